package org.beachmark.io.internal.instruments;

import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.beachmark.io.internal.tables.Stamps;

/** The times at which records start. One without a zone is taken as UTC, as a time stamp in a column is. */
public final class StartTimes {
    /** Since 1970, in 1985 and 2200. A logger without a clock starts at its own zero, in 1899, 1904, 1970 or 1980. */
    private static final double EARLIEST = 4.7e8;

    private static final double LATEST = 7.3e9;

    private StartTimes() {}

    /** Some seconds after a second since 1970; empty if no clock that was set would show that. */
    public static Optional<Instant> of(long origin, double seconds) {
        if (!(origin + seconds > EARLIEST && origin + seconds < LATEST)) {
            return Optional.empty();
        }
        long whole = (long) Math.floor(seconds);
        return Optional.of(Instant.ofEpochSecond(origin + whole, 1000 * Math.round((seconds - whole) * 1e6)));
    }

    /** Empty if the text is no time stamp, or if its day and month could be either way round. */
    static Optional<Instant> of(String text) {
        return Stamps.parse(text.strip())
                .filter(stamp -> Set.copyOf(stamp.days()).size() == 1)
                .flatMap(stamp -> of(stamp.days().get(0) * Stamps.DAY + stamp.second(), stamp.nano() * 1e-9));
    }
}
