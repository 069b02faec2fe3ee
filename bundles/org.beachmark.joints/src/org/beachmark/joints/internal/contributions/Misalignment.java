package org.beachmark.joints.internal.contributions;

import java.util.List;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;

/** The bending that a plate's own tension causes where two plates meet out of line. Simple statics, as in BS 7910. */
final class Misalignment {
    private static final NumberType LENGTH = NumberType.of(Dimension.LENGTH).atLeast(0);

    static final Parameter<Double> AXIAL = Parameter.of(
                    "misalignment", Messages.MISALIGNMENT_LABEL.text(), LENGTH, Messages.MISALIGNMENT_HELP.text())
            .withSymbol("e")
            .optional()
            .inGroup(Groups.SECONDARY_STRESS);
    private static final Parameter<Double> PEAKING = Parameter.of(
                    "peaking", Messages.PEAKING_LABEL.text(), LENGTH, Messages.PEAKING_HELP.text())
            .withSymbol("y")
            .optional()
            .inGroup(Groups.SECONDARY_STRESS);

    static final List<Parameter<?>> PARAMETERS = List.of(AXIAL, PEAKING);

    /** A rule of thumb: workmanship rules allow no more than this e/t. */
    private static final double USUAL_OFFSET = 0.25;

    private Misalignment() {}

    /** σb/σm = 3e/t + 6y/t: each plate takes half the moment of the offset, and the ends are free to turn. */
    static double bending(Values values, double thickness) {
        return (3 * values.find(AXIAL).orElse(0.0) + 6 * values.find(PEAKING).orElse(0.0)) / thickness;
    }

    /** Adds the working and the warnings at a toe. */
    static void explain(Context context, double thickness) {
        double bending = bending(context.values(), thickness);
        if (bending > 0) {
            context.step(new Step(
                    Messages.MISALIGNMENT_STEP.text(),
                    Messages.MISALIGNMENT_FORMULA.text(),
                    "km = " + Numbers.text(1 + bending),
                    Messages.MISALIGNMENT_SOURCE.text()));
            checkSize(bending / 3, context);
        }
    }

    /** Warns of an offset, in plate thicknesses, that is beyond the formulas. */
    static void checkSize(double offset, Context context) {
        if (offset > USUAL_OFFSET * (1 + 1e-9)) {
            context.warn(Messages.MISALIGNMENT_IS_LARGE.text());
        }
    }
}
