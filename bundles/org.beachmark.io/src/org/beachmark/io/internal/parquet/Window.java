package org.beachmark.io.internal.parquet;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.beachmark.core.Numbers;
import org.beachmark.io.internal.streams.Floats;

/** The decoded values of one column in some successive rows. */
final class Window {
    /** What the values are. */
    enum Kind {
        NUMBER,
        /** As a clock showed it, in a zone that the file does not name. */
        STAMP,
        UTC_STAMP,
        DATE,
        TIME_OF_DAY,
        TEXT
    }

    /** Since 1970, in the year 3000. */
    private static final double LAST_SECOND = 3.25e10;

    private static final int LONGEST_TEXT = 1000;

    private final Kind kind;

    /** For times, the whole seconds since 1970 or midnight. NaN where a value is missing. */
    private final double[] numbers;

    private final int[] nanos;
    private final String[] texts;

    /** The significant bits of floats that are narrower than a double; otherwise 0. */
    private int bits;

    Window(Kind kind, int size) {
        this.kind = kind;
        numbers = new double[size];
        nanos = new int[kind == Kind.NUMBER || kind == Kind.TEXT ? 0 : size];
        texts = new String[kind == Kind.TEXT ? size : 0];
    }

    void set(int index, double number) {
        numbers[index] = number;
    }

    void setNarrow(int index, double number, int significantBits) {
        numbers[index] = number;
        bits = significantBits;
    }

    void set(int index, long second, int nano) {
        numbers[index] = Math.abs((double) second) < LAST_SECOND ? second : Double.NaN;
        nanos[index] = nano;
    }

    void set(int index, String text) {
        numbers[index] = 0;
        texts[index] = text.substring(0, Math.min(text.length(), LONGEST_TEXT)).strip();
    }

    Kind kind() {
        return kind;
    }

    /** Not a copy. */
    double[] numbers() {
        return numbers;
    }

    /** A stamp, in seconds after that second since 1970. */
    double after(long origin, int index) {
        return numbers[index] - origin + nanos[index] * 1e-9;
    }

    /** As a CSV would have it; empty where the value is missing. */
    String text(int index) {
        double number = numbers[index];
        if (Double.isNaN(number)) {
            return "";
        }
        return switch (kind) {
            case NUMBER ->
                Double.isFinite(number) ? Numbers.text(Floats.decimal(number, bits), 17) : Double.toString(number);
            case STAMP -> time(index, DateTimeFormatter.ISO_LOCAL_DATE_TIME).replace('T', ' ');
            case UTC_STAMP -> time(index, DateTimeFormatter.ISO_LOCAL_DATE_TIME).replace('T', ' ') + "Z";
            case DATE -> time(index, DateTimeFormatter.ISO_LOCAL_DATE);
            case TIME_OF_DAY -> time(index, DateTimeFormatter.ISO_LOCAL_TIME);
            case TEXT -> texts[index];
        };
    }

    private String time(int index, DateTimeFormatter form) {
        return form.format(LocalDateTime.ofEpochSecond((long) numbers[index], nanos[index], ZoneOffset.UTC));
    }
}
