package org.beachmark.loads.internal.records;

import java.util.OptionalDouble;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.units.Dimension;

/**
 * The times of a record, or of several joined.
 *
 * @param origin the second since 1970 from which dated stamps count; 0 for other times
 * @param shift what must be added to the last time, since the clock was set back to zero between files
 * @param fault why the times cannot be trusted, with its place; empty if they can
 */
record TimeSpan(
        long rows, long advances, long origin, double first, double last, double shift, Jump jump, String fault) {
    static final TimeSpan NONE = new TimeSpan(0, 0, 0, 0, 0, 0, new Jump(0, ""), "");
    /** A step this many times the mean step is a hole in the record. */
    private static final double HOLE = 10;

    /** With more ticks of a coarse clock than this, the one that is lost is under 1 % of the duration. */
    private static final int FEW_TICKS = 100;

    /** The longest step, in s. */
    record Jump(double length, String place) {}

    /** What puts a time of the next file on this clock. */
    double offset(long nextOrigin, double nextFirst) {
        if (rows == 0) {
            return 0;
        }
        double step = rows > 1 ? elapsed() / (rows - 1) : 0;
        boolean restarts = origin == 0
                && nextOrigin == 0
                && nextFirst < last
                && (nextFirst == first || Math.abs(nextFirst) <= step);
        return shift + (restarts ? last + step - nextFirst : nextOrigin - origin);
    }

    /** This record followed by the one in that file. */
    TimeSpan then(TimeSpan next, String name) {
        if (rows == 0 && fault.isEmpty()) {
            return next;
        }
        double offset = offset(next.origin, next.first);
        double gap = next.first + offset - last - shift;
        String newFault = fault.isEmpty() ? next.fault : fault;
        if (newFault.isEmpty() && (next.rows == 0 || origin == 0 != (next.origin == 0))) {
            newFault = Messages.ITS_TIMES_ARE_MISSING.text(name);
        } else if (newFault.isEmpty() && gap < 0) {
            newFault = Messages.IT_STARTS_BEFORE_END_OF_FILE.text(name);
        }
        Jump longest = gap > jump.length ? new Jump(gap, Messages.AT_ITS_START.text(name)) : jump;
        double moved = next.origin - origin;
        return new TimeSpan(
                rows + next.rows,
                advances + next.advances + (gap > 0 ? 1 : 0),
                origin,
                first,
                next.last + moved,
                offset - moved + next.shift,
                next.jump.length > longest.length ? next.jump : longest,
                newFault);
    }

    /** Rows × mean step, in s: the period with which the record would repeat. Warns where that is in doubt. */
    OptionalDouble duration(boolean evenSteps, Context context) {
        if (!fault.isEmpty()) {
            context.warn(Messages.RECORD_DURATION_IS_NOT_TAKEN.text(fault));
            return OptionalDouble.empty();
        }
        if (advances == 0) {
            return OptionalDouble.empty();
        }
        if (jump.length > HOLE * elapsed() / advances) {
            Messages warning = evenSteps ? Messages.TIME_JUMPS_SAMPLES_ARE_JOINED : Messages.TIME_JUMPS_BY_JUMP_COUNTS;
            context.warn(warning.text(jump.place, Dimension.TIME.text(jump.length)));
        }
        if (advances < FEW_TICKS && rows > 2 * (advances + 1)) {
            context.warn(Messages.TIMES_ARE_COARSE.text(Dimension.TIME.text(elapsed() / advances)));
        }
        return OptionalDouble.of(elapsed() * rows / (rows - 1));
    }

    private double elapsed() {
        return last + shift - first;
    }
}
