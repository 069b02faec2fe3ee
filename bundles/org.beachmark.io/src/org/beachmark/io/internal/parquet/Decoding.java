package org.beachmark.io.internal.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.apache.parquet.column.values.ValuesReader;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.beachmark.io.internal.streams.Floats;
import org.beachmark.io.internal.tables.Stamps;

/** What the stored values of a column mean, and how one of them is put into a window. */
record Decoding(Window.Kind kind, Step step) {
    private static final long MILLIS = 1_000;
    private static final long MICROS = 1_000_000;
    private static final long NANOS = 1_000_000_000;
    private static final int JULIAN_DAY_OF_1970 = 2_440_588;

    /** Up to these, a whole number and a power of ten are exact as doubles, and so their quotient is well rounded. */
    private static final long EXACT_WHOLE = 1L << 53;

    private static final int EXACT_POWER = 22;

    /** Reads the next value. */
    @FunctionalInterface
    interface Step {
        void read(ValuesReader values, Window into, int index);
    }

    static Decoding of(SchemaElement element) {
        LogicalType logical = element.isSetLogicalType() ? element.getLogicalType() : new LogicalType();
        if (logical.isSetDECIMAL()) {
            return decimal(element, logical.getDECIMAL().getScale());
        }
        if (element.getConverted_type() == ConvertedType.DECIMAL) {
            return decimal(element, element.getScale());
        }
        if (logical.isSetFLOAT16()) {
            return new Decoding(
                    Window.Kind.NUMBER,
                    (values, into, i) ->
                            into.setNarrow(i, half(lowestFirst(values).getChar()), Floats.HALF));
        }
        return time(element, logical).orElseGet(() -> plain(element, logical));
    }

    /** In seconds. */
    static Decoding duration(long ticks) {
        return number(values -> (double) values.readLong() / ticks);
    }

    private static Decoding plain(SchemaElement element, LogicalType logical) {
        boolean unsigned = logical.isSetINTEGER() && !logical.getINTEGER().isIsSigned()
                || String.valueOf(element.getConverted_type()).startsWith("UINT");
        return switch (element.getType()) {
            case DOUBLE -> new Decoding(Window.Kind.NUMBER, (values, into, i) -> into.set(i, values.readDouble()));
            case FLOAT ->
                new Decoding(
                        Window.Kind.NUMBER, (values, into, i) -> into.setNarrow(i, values.readFloat(), Floats.SINGLE));
            case INT32 ->
                number(unsigned ? values -> Integer.toUnsignedLong(values.readInteger()) : ValuesReader::readInteger);
            case INT64 -> number(unsigned ? values -> unsigned(values.readLong()) : ValuesReader::readLong);
            case INT96 -> new Decoding(Window.Kind.STAMP, Decoding::readInt96);
            case BOOLEAN ->
                new Decoding(Window.Kind.TEXT, (values, into, i) -> into.set(i, String.valueOf(values.readBoolean())));
            case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY ->
                new Decoding(
                        Window.Kind.TEXT,
                        (values, into, i) -> into.set(i, values.readBytes().toStringUsingUTF8()));
        };
    }

    private static Optional<Decoding> time(SchemaElement element, LogicalType logical) {
        if (logical.isSetTIMESTAMP()) {
            Window.Kind kind = logical.getTIMESTAMP().isIsAdjustedToUTC() ? Window.Kind.UTC_STAMP : Window.Kind.STAMP;
            return Optional.of(
                    ticking(kind, element, ticks(logical.getTIMESTAMP().getUnit())));
        }
        if (logical.isSetTIME()) {
            return Optional.of(ticking(
                    Window.Kind.TIME_OF_DAY, element, ticks(logical.getTIME().getUnit())));
        }
        if (logical.isSetDATE() || element.getConverted_type() == ConvertedType.DATE) {
            return Optional.of(new Decoding(
                    Window.Kind.DATE, (values, into, i) -> into.set(i, (long) Stamps.DAY * values.readInteger(), 0)));
        }
        return Optional.ofNullable(element.getConverted_type()).flatMap(older -> switch (older) {
            case TIMESTAMP_MILLIS -> Optional.of(ticking(Window.Kind.UTC_STAMP, element, MILLIS));
            case TIMESTAMP_MICROS -> Optional.of(ticking(Window.Kind.UTC_STAMP, element, MICROS));
            case TIME_MILLIS -> Optional.of(ticking(Window.Kind.TIME_OF_DAY, element, MILLIS));
            case TIME_MICROS -> Optional.of(ticking(Window.Kind.TIME_OF_DAY, element, MICROS));
            default -> Optional.empty();
        });
    }

    private static long ticks(TimeUnit unit) {
        if (unit.isSetMILLIS()) {
            return MILLIS;
        }
        return unit.isSetMICROS() ? MICROS : NANOS;
    }

    private static Decoding ticking(Window.Kind kind, SchemaElement element, long ticks) {
        boolean wide = element.getType() == Type.INT64;
        long nanos = NANOS / ticks;
        return new Decoding(kind, (values, into, i) -> {
            long count = wide ? values.readLong() : values.readInteger();
            long second = Math.floorDiv(count, ticks);
            into.set(i, second, (int) ((count - second * ticks) * nanos));
        });
    }

    /** The nanoseconds of the day, and then the Julian day. */
    private static void readInt96(ValuesReader values, Window into, int index) {
        ByteBuffer bytes = lowestFirst(values);
        long nanos = bytes.getLong();
        long midnight = ((long) bytes.getInt() - JULIAN_DAY_OF_1970) * Stamps.DAY;
        into.set(index, midnight + Math.floorDiv(nanos, NANOS), (int) Math.floorMod(nanos, NANOS));
    }

    /** The double that the decimal's digits would give as text. */
    private static Decoding decimal(SchemaElement element, int scale) {
        if (element.getType() != Type.INT32 && element.getType() != Type.INT64) {
            return number(values -> {
                BigInteger digits = new BigInteger(values.readBytes().getBytes());
                return digits.bitLength() < Long.SIZE ? scaled(digits.longValue(), scale) : parsed(digits, scale);
            });
        }
        ToLongFunction<ValuesReader> digits =
                element.getType() == Type.INT32 ? ValuesReader::readInteger : ValuesReader::readLong;
        return number(values -> scaled(digits.applyAsLong(values), scale));
    }

    private static double scaled(long digits, int scale) {
        return digits > -EXACT_WHOLE && digits < EXACT_WHOLE && scale >= 0 && scale <= EXACT_POWER
                ? digits / Math.pow(10, scale)
                : parsed(BigInteger.valueOf(digits), scale);
    }

    private static double parsed(BigInteger digits, int scale) {
        return Double.parseDouble(new BigDecimal(digits, scale).toString());
    }

    private static double unsigned(long bits) {
        return bits >= 0 ? bits : Double.parseDouble(Long.toUnsignedString(bits));
    }

    /** IEEE 754 in 16 bits: a sign, five of the exponent and ten of the fraction. */
    private static double half(int bits) {
        int exponent = bits >> 10 & 0x1f;
        int fraction = bits & 0x3ff;
        double sign = bits >> 15 == 0 ? 1 : -1;
        if (exponent == 0x1f) {
            return fraction == 0 ? sign * Double.POSITIVE_INFINITY : Double.NaN;
        }
        return exponent == 0 ? Math.scalb(sign * fraction, -24) : Math.scalb(sign * (0x400 + fraction), exponent - 25);
    }

    private static ByteBuffer lowestFirst(ValuesReader values) {
        return values.readBytes().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
    }

    private static Decoding number(ToDoubleFunction<ValuesReader> read) {
        return new Decoding(Window.Kind.NUMBER, (values, into, i) -> into.set(i, read.applyAsDouble(values)));
    }
}
