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
            newFault = name + ": its times are missing, or of another kind than those before it";
        } else if (newFault.isEmpty() && gap < 0) {
            newFault = name
                    + ": it starts before the end of the file before it. The files were counted in the order given";
        }
        Jump longest = gap > jump.length ? new Jump(gap, name + ", at its start") : jump;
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
    OptionalDouble duration(Context context) {
        if (!fault.isEmpty()) {
            context.warn(
                    fault + ". The record's duration is not taken from this column; give it, for a life in years.");
            return OptionalDouble.empty();
        }
        if (advances == 0) {
            return OptionalDouble.empty();
        }
        if (jump.length > HOLE * elapsed() / advances) {
            context.warn(jump.place + ": the time jumps by " + Dimension.TIME.text(jump.length)
                    + ". The jump counts as time without cycles, which lengthens a life in years; give"
                    + " the duration if that is wrong.");
        }
        return OptionalDouble.of(elapsed() * rows / (rows - 1));
    }

    private double elapsed() {
        return last + shift - first;
    }
}
