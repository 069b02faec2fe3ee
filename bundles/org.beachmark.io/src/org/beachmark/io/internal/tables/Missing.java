package org.beachmark.io.internal.tables;

import java.util.regex.Pattern;

/** The marks that stand in a cell for no value. */
public final class Missing {
    private static final Pattern MARK =
            Pattern.compile("|[+-]?nan|nat|n/?a|#n/a|#nv|<na>|null|none|[-–—]+", Pattern.CASE_INSENSITIVE);

    private Missing() {}

    /** Whether a cell is empty, or holds one of them. */
    public static boolean is(String cell) {
        return (cell.isEmpty() || !Character.isDigit(cell.charAt(cell.length() - 1)))
                && MARK.matcher(cell).matches();
    }
}
