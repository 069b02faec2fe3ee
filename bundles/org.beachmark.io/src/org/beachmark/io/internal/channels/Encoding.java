package org.beachmark.io.internal.channels;

import java.nio.ByteBuffer;

/** How a binary number is stored. */
public enum Encoding {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    /** Only with the lowest byte first. */
    UINT48(6),
    INT64(8),
    UINT64(8),
    FLOAT32(4),
    FLOAT64(8);

    private final int bytes;

    Encoding(int bytes) {
        this.bytes = bytes;
    }

    public int bytes() {
        return bytes;
    }

    /** The number at an index, in the buffer's byte order. */
    public double value(ByteBuffer buffer, int at) {
        return switch (this) {
            case INT8 -> buffer.get(at);
            case UINT8 -> buffer.get(at) & 0xff;
            case INT16 -> buffer.getShort(at);
            case UINT16 -> buffer.getShort(at) & 0xffff;
            case INT32 -> buffer.getInt(at);
            case UINT32 -> buffer.getInt(at) & 0xffffffffL;
            case UINT48 -> (buffer.getInt(at) & 0xffffffffL) + 0x1p32 * (buffer.getShort(at + 4) & 0xffff);
            case INT64 -> buffer.getLong(at);
            case UINT64 -> buffer.getLong(at) + (buffer.getLong(at) < 0 ? 0x1p64 : 0);
            case FLOAT32 -> buffer.getFloat(at);
            case FLOAT64 -> buffer.getDouble(at);
        };
    }
}
