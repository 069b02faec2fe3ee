package org.beachmark.core.internal;

import java.util.function.Consumer;
import org.beachmark.core.InputException;
import org.beachmark.core.parameters.NumberType;

/**
 * An input of a solver that takes values. Its faults name it in words, and know no flag.
 *
 * @param name such as "initial crack size"
 */
public record Quantity(String name) {
    /** A fault in one quantity. */
    public static final class Fault extends InputException {
        private static final long serialVersionUID = 1L;
        private final transient Quantity quantity;
        private final String reason;

        private Fault(Quantity quantity, String reason) {
            super(quantity.name() + ": " + reason);
            this.quantity = quantity;
            this.reason = reason;
        }

        Quantity quantity() {
            return quantity;
        }

        String reason() {
            return reason;
        }
    }

    /** The exception for a value that does not fit. */
    public InputException fault(String reason) {
        return new Fault(this, reason);
    }

    /** A value, if it is within the valid range of a type. */
    public double checked(NumberType type, double value) {
        if (!type.accepts(value)) {
            throw fault(Messages.MUST_BE_GOT.text(
                    type.allowed(), Double.isFinite(value) ? type.format(value) : Double.toString(value)));
        }
        return value;
    }

    /** The same, with a warning if it is outside the usual range. */
    public double checked(NumberType type, double value, Consumer<String> warnings) {
        type.doubt(checked(type, value))
                .ifPresent(doubt -> warnings.accept(Messages.DOUBTFUL_QUANTITY.text(name, doubt)));
        return value;
    }
}
