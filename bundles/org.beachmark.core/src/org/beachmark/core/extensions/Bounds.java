package org.beachmark.core.extensions;

import org.beachmark.core.InputException;
import org.beachmark.core.internal.messages.Message;

/** The checks of this package's records, which scripts and plug-ins make from their own numbers. */
final class Bounds {
    private Bounds() {}

    static void atLeastZero(Message quantity, double value) {
        if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
            throw new InputException(Messages.MUST_BE_AT_LEAST_ZERO.text(quantity.text(), value));
        }
    }

    static void aboveZero(Message quantity, double value) {
        if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
            throw new InputException(Messages.MUST_BE_ABOVE_ZERO.text(quantity.text(), value));
        }
    }
}
