package org.beachmark.io.internal.campbell;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.Encodings;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.text.Cells;

/**
 * One field of a binary record.
 *
 * @param offset in the record, in bytes
 */
record TobField(DataTable.Column column, String processing, Kind kind, ByteOrder order, int offset, int bytes) {
    /** The seconds from 1970 to 1990, from which the loggers count. */
    static final long EPOCH = 631_152_000L;

    private static final Pattern TEXT = Pattern.compile("ASCII\\(([1-9]\\d{0,4})\\)");
    private static final Set<String> LOWEST_BYTE_FIRST =
            Set.of("IEEE4", "IEEE4L", "IEEE8", "IEEE8L", "SHORT", "USHORT", "LONG", "ULONG", "SECNANO");
    private static final double[] DECIMALS = {1, 10, 100, 1000};
    /** Of the 13 bits of an FP2. The numbers end at 7999, and 8190 is NAN. */
    private static final int FP2_INFINITE = 8191;

    private static final int FP2_LARGEST = 7999;

    /** What a field holds. */
    enum Kind {
        FLOAT,
        FP2,
        SIGNED,
        UNSIGNED,
        FLAG,
        STAMP,
        TEXT
    }

    static TobField of(DataTable.Column column, String processing, String typeName, int offset) throws IOException {
        String type = typeName.toUpperCase(Locale.ROOT);
        Matcher text = TEXT.matcher(type);
        ByteOrder order = LOWEST_BYTE_FIRST.contains(type) ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        if (text.matches()) {
            return new TobField(column, processing, Kind.TEXT, order, offset, Integer.parseInt(text.group(1)));
        }
        Kind kind =
                switch (type) {
                    case "IEEE4", "IEEE4L", "IEEE4B", "IEEE8", "IEEE8L", "IEEE8B" -> Kind.FLOAT;
                    case "FP2" -> Kind.FP2;
                    case "SHORT", "INT2", "LONG", "INT4" -> Kind.SIGNED;
                    case "BOOL8", "USHORT", "UINT2", "ULONG", "UINT4" -> Kind.UNSIGNED;
                    case "BOOL", "BOOL2", "BOOL4" -> Kind.FLAG;
                    case "SECNANO", "NSEC" -> Kind.STAMP;
                    default ->
                        throw new IOException(Messages.FIELD_HAS_UNKNOWN_TYPE.text(
                                Limits.quoted(column.name()), Limits.quoted(typeName)));
                };
        int bytes =
                switch (type) {
                    case "BOOL", "BOOL8" -> 1;
                    case "FP2", "SHORT", "USHORT", "INT2", "UINT2", "BOOL2" -> 2;
                    case "IEEE8", "IEEE8L", "IEEE8B", "SECNANO", "NSEC" -> 8;
                    default -> 4;
                };
        return new TobField(column, processing, kind, order, offset, bytes);
    }

    /** In the record at an index. A time stamp is in seconds after a second since 1970. */
    double value(ByteBuffer records, int record, long origin) {
        int at = record + offset;
        records.order(order);
        return switch (kind) {
            case FLOAT -> bytes == Float.BYTES ? records.getFloat(at) : records.getDouble(at);
            case FP2 -> fp2(records.getShort(at));
            case SIGNED -> orMissing(integer(records, at), Integer.MIN_VALUE);
            case UNSIGNED ->
                orMissing(integer(records, at) & (1L << Byte.SIZE * bytes) - 1, bytes == Short.BYTES ? 0xffff : -1);
            case FLAG -> integer(records, at) == 0 ? 0 : -1;
            case STAMP -> EPOCH + records.getInt(at) - origin + 1e-9 * records.getInt(at + Integer.BYTES);
            case TEXT -> Cells.number(text(records, record), '.');
        };
    }

    /** Up to its first zero. */
    String text(ByteBuffer records, int record) {
        return new String(records.array(), record + offset, bytes, Encodings.WESTERN)
                .replaceFirst("(?s)\0.*", "")
                .strip();
    }

    private long integer(ByteBuffer records, int at) {
        return switch (bytes) {
            case 1 -> records.get(at);
            case 2 -> records.getShort(at);
            default -> records.getInt(at);
        };
    }

    /** An integer has one value that stands for NAN. */
    private static double orMissing(long value, long missing) {
        return value == missing ? Double.NaN : value;
    }

    /** A sign, two bits that count the decimals, and the digits. */
    private static double fp2(short bits) {
        int digits = bits & FP2_INFINITE;
        int decimals = bits >> 13 & 3;
        if (decimals == 0 && digits > FP2_LARGEST) {
            return digits == FP2_INFINITE ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        return (bits < 0 ? -digits : digits) / DECIMALS[decimals];
    }
}
