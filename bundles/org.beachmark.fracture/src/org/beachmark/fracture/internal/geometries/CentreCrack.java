package org.beachmark.fracture.internal.geometries;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CrackGeometry;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.diagram.CrackedSection;
import org.beachmark.fracture.internal.stress.CrackStress;
import org.beachmark.numerics.internal.Powers;

/** A through crack of length 2a in the middle of a plate: F = √sec(πa/W) (Feddersen), or Tada's refinement of it. */
public final class CentreCrack implements CrackGeometry {
    private static final Parameter<String> FIT = Parameter.of(
                    "centre-fit",
                    Messages.CENTRE_FIT_LABEL.text(),
                    ChoiceType.of("feddersen", "tada"),
                    Messages.CENTRE_FIT_HELP.text())
            .withDefault("feddersen")
            .withOptionLabels(Messages.OPTION_FIT_FEDDERSEN.text(), Messages.OPTION_FIT_TADA.text())
            .inGroup(Groups.SOLUTION);

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Plate.WIDTH, FIT);
    }

    @Override
    public GeometryFactor create(Context context) {
        double width = context.values().get(Plate.WIDTH);
        boolean tada = context.values().get(FIT).equals("tada");
        context.step(new Step(
                Messages.GEOMETRY_CENTRE_CRACK_STEP.text(),
                "ΔK = F Δσ √(πa), F = " + (tada ? "(1 − 0.025α² + 0.06α⁴) √sec(πa/W), α = 2a/W" : "√sec(πa/W)"),
                "W = " + Dimension.LENGTH.text(width),
                (tada
                                ? Messages.GEOMETRY_CENTRE_CRACK_SOURCE.text()
                                : Messages.CENTRE_CRACK_GEOMETRY_CENTRE_CRACK_SOURCE.text())
                        + Plate.UNCHECKED));
        return strip(
                width,
                CrackStress.EVEN,
                tada
                        ? share -> (1 - 0.025 * share * share + 0.06 * Powers.of(share, 4)) * secant(share)
                        : CentreCrack::secant);
    }

    /** Feddersen's crack in a plate of that width. */
    static GeometryFactor in(double width, CrackStress stress) {
        return strip(width, stress, CentreCrack::secant);
    }

    private static GeometryFactor strip(double width, CrackStress stress, DoubleUnaryOperator formula) {
        return new StripCrack(
                (share, part) -> part.isSecondary() ? 1 : part.section() * formula.applyAsDouble(share),
                stress,
                width / 2,
                0.8,
                () -> CrackSketch.centre(width),
                CrackedSection.centre(width),
                true);
    }

    /** √sec(πα/2). */
    static double secant(double share) {
        return 1 / Math.sqrt(Math.cos(Math.PI * share / 2));
    }
}
