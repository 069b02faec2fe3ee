package org.beachmark.core.results;

import org.beachmark.core.ConvergenceException;
import org.beachmark.core.Numbers;

/**
 * One number of a result. It is never NaN, and positive infinity means unlimited.
 *
 * @param note a remark; an unlimited value must say here why it is
 */
public record Value(Output output, double number, String note) {
    /** Refuses a number that no report could show honestly. */
    public Value {
        if (!Double.isFinite(number) && !(number > 0 && !note.isEmpty())) {
            throw new ConvergenceException(
                    Messages.CAME_OUT_AS_CHECK_INPUTS.text(output.label(), Double.toString(number)));
        }
    }

    /** The number with its unit, or the word "unlimited". */
    public String text() {
        return Double.isFinite(number) ? (Numbers.shown(number) + " " + output.unit()).strip() : Numbers.text(number);
    }
}
