package org.beachmark.io.internal.streams;

import java.io.IOException;
import org.beachmark.core.InputException;

/** The most that a data file may hold, and the checks that hold it to that. */
public final class Limits {
    public static final int LINE_BYTES = 1 << 20;
    public static final int COLUMNS = 16_384;
    /** A packed file may unpack to this many bytes, or to {@link #UNPACKED_RATIO} times its size if that is more. */
    static final long UNPACKED_BYTES = 64L << 20;

    static final int UNPACKED_RATIO = 500;

    private Limits() {}

    public static void checkColumns(long columns, String name) {
        if (columns > COLUMNS) {
            throw new InputException(Messages.HAS_COLUMNS_LIMIT.text(name, columns, COLUMNS));
        }
    }

    public static IOException longLine() {
        return new IOException(Messages.LINE_IS_LONGER_THAN_MB.text());
    }

    /** Text from a file, short enough for a message. */
    public static String quoted(String text) {
        String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
        return "\"" + oneLine(shown) + "\"";
    }

    /** A name from a binary file, which may hold any byte. */
    public static String oneLine(String text) {
        return text.replace('\n', ' ').replace('\r', ' ').replace('\0', ' ');
    }
}
