package org.beachmark.io.internal.channels;

import java.io.IOException;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.TimeUnits;

/** Knows a logger's own channel of times. */
public final class Clocks {
    private static final Pattern NAME = Pattern.compile(
            "(?iu)(?:.*[\\W_])?(?:times?|zeit|time_?stamps?|tout|時間|時刻)(?:[\\W_\\d].*)?|t(?:[ _]*[(\\[].*|_.{1,3})?");
    private static final Pattern LAST_WORD = Pattern.compile("[\\s_(\\[/](\\p{L}+)[)\\]]?$");
    /** A duration that is measured, such as a "loop time", falls within so many samples. */
    private static final int TRIED = 1000;

    private Clocks() {}

    /** Whether it is named as one, and has no unit but one of time. */
    public static boolean isNamed(DataTable.Column column) {
        return NAME.matcher(column.name()).matches()
                && (column.unit().isEmpty() || seconds(column).isPresent());
    }

    /** Whether it has the name or the stamps of one, and its values rise. */
    static boolean isClock(Signal signal) throws IOException {
        if (signal.origin().isEmpty() && !isNamed(signal.column())) {
            return false;
        }
        Samples samples = signal.source().open(TRIED * Double.BYTES);
        for (int i = 1; i < Math.min(TRIED, signal.length()); i++) {
            if (samples.at(i - 1) > samples.at(i)) {
                return false;
            }
        }
        return signal.meanStep() > 0;
    }

    /** The seconds in a clock's unit; empty if it has none. */
    static OptionalDouble seconds(Signal clock) {
        return clock.origin().isPresent() ? OptionalDouble.of(1) : seconds(clock.column());
    }

    /** The unit may end the name. */
    private static OptionalDouble seconds(DataTable.Column column) {
        Matcher word = LAST_WORD.matcher(column.name());
        return TimeUnits.seconds(column.unit().isEmpty() && word.find() ? word.group(1) : column.unit());
    }
}
