package org.beachmark.io.internal.tdms;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The data types of TDMS, by their codes. */
final class TdmsType {
    static final int STRING = 0x20;
    static final int STAMP = 0x44;
    /** The seconds from 1904 to 1970. */
    private static final long EPOCH = 2_082_844_800L;
    /** The codes of DAQmx's own types 0 to 9. */
    private static final int[] OF_DAQMX = {5, 1, 6, 2, 7, 3, 8, 4, 9, 10};

    /** A second since 1970, and a share of the next. */
    record Stamp(long second, double fraction) {}

    private TdmsType() {}

    static int ofDaqmx(int code) throws IOException {
        if (code < 0 || code >= OF_DAQMX.length) {
            throw new IOException(Messages.IT_HAS_DAQMX_DATA_OF_UNKNOWN.text(code));
        }
        return OF_DAQMX[code];
    }

    static int size(int type) throws IOException {
        return switch (type) {
            case 1, 5, 0x21 -> 1;
            case 2, 6 -> 2;
            case 3, 7, 9, 0x19 -> 4;
            case 4, 8, 10, 0x1a, 0x08000c -> 8;
            case STAMP, 0x10000d -> 16;
            default -> throw new IOException(Messages.IT_HAS_DATA_OF_UNKNOWN_TYPE.text(type));
        };
    }

    static boolean isReal(int type) {
        return type >= 1 && type <= 10 || type == 0x19 || type == 0x1a || type == 0x21;
    }

    /** Of the stamp at an index, since 1970. A stamp is one number of 128 bits, whose upper half counts seconds. */
    static long second(ByteBuffer bytes, int at) {
        return bytes.getLong(bytes.order() == ByteOrder.BIG_ENDIAN ? at : at + Long.BYTES) - EPOCH;
    }

    static double fraction(ByteBuffer bytes, int at) {
        return (bytes.getLong(bytes.order() == ByteOrder.BIG_ENDIAN ? at + Long.BYTES : at) >>> 11) * 0x1p-53;
    }

    /** The value of a real type at an index. */
    static double value(int type, ByteBuffer bytes, int at) {
        return switch (type) {
            case 1 -> bytes.get(at);
            case 2 -> bytes.getShort(at);
            case 3 -> bytes.getInt(at);
            case 4 -> bytes.getLong(at);
            case 5, 0x21 -> bytes.get(at) & 0xff;
            case 6 -> bytes.getShort(at) & 0xffff;
            case 7 -> bytes.getInt(at) & 0xffffffffL;
            case 8 -> bytes.getLong(at) + (bytes.getLong(at) < 0 ? 0x1p64 : 0);
            case 9, 0x19 -> bytes.getFloat(at);
            default -> bytes.getDouble(at);
        };
    }
}
