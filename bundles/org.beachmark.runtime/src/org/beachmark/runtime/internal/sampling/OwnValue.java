package org.beachmark.runtime.internal.sampling;

import java.util.Optional;
import org.beachmark.core.Numbers;
import org.beachmark.core.internal.OutputUnits;
import org.beachmark.core.internal.RandomModel;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.runtime.internal.cases.Case;

/** Says that the value which an analysis gives a random input is not the one that counts. */
final class OwnValue {
    /** A value within this share of the mean is that mean, rounded. */
    private static final double SAME = 1e-3;

    private OwnValue() {}

    /** A warning with both numbers, if they differ. {@code fitted} says that a fit to tests has used the value. */
    static Optional<String> warning(Case base, RandomModel.Input input, double mean, boolean fitted) {
        Case.Target target = base.target(input.name());
        String text = target.parameter().textIn(target.configuration().texts());
        return base.givenValueOf(input.name())
                .filter(own -> Math.abs(input.type().parse(text) - mean) > SAME * Math.abs(mean))
                .map(own -> (fitted ? Messages.OWN_VALUE_SERVES_FIT_ALONE : Messages.OWN_VALUE_IS_NOT_USED)
                        .text(input.label(), inUnitOf(text, input.type(), mean), own));
    }

    /** Where the base unit is not what a user means, as seconds for a service life, the typed one is kept. */
    private static String inUnitOf(String text, NumberType type, double value) {
        String typed = OutputUnits.typedIn(text);
        String unit = type.needsUnit() ? typed : type.dimension().unit();
        return (Numbers.text(value / type.dimension().factor(unit).orElseThrow(), 4) + " " + unit).strip();
    }
}
