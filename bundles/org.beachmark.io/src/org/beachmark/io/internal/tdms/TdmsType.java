package org.beachmark.io.internal.tdms;

import java.io.IOException;
import java.nio.ByteBuffer;

/** The data types of TDMS, by their codes. */
final class TdmsType {
    static final int STRING = 0x20;
    /** The codes of DAQmx's own types 0 to 9. */
    private static final int[] OF_DAQMX = {5, 1, 6, 2, 7, 3, 8, 4, 9, 10};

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
            case 0x44, 0x10000d -> 16;
            default -> throw new IOException(Messages.IT_HAS_DATA_OF_UNKNOWN_TYPE.text(type));
        };
    }

    static boolean isReal(int type) {
        return type >= 1 && type <= 10 || type == 0x19 || type == 0x1a || type == 0x21;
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
