package org.beachmark.fracture.internal.geometries;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CrackGeometry;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Step;
import org.beachmark.fracture.internal.diagram.CrackedSection;
import org.beachmark.fracture.internal.stress.CrackStress;
import org.beachmark.numerics.internal.Powers;

/** A through crack of depth a from one edge of a plate that is free to bend, in tension and in-plane bending (Tada). */
public final class EdgeCrack implements CrackGeometry {
    private static final Parameter<String> FIT = Parameter.of(
                    "edge-fit",
                    Messages.CENTRE_FIT_LABEL.text(),
                    ChoiceType.of("tada", "polynomial"),
                    Messages.EDGE_FIT_HELP.text())
            .withDefault("tada")
            .withOptionLabels(Messages.OPTION_FIT_TADA.text(), Messages.OPTION_FIT_POLYNOMIAL.text())
            .inGroup(Groups.SOLUTION);

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Plate.WIDTH, Plate.BENDING, FIT);
    }

    @Override
    public GeometryFactor create(Context context) {
        double width = context.values().get(Plate.WIDTH);
        double bending = context.values().get(Plate.BENDING);
        boolean tada = context.values().get(FIT).equals("tada");
        context.step(new Step(
                Messages.GEOMETRY_EDGE_CRACK_STEP.text(),
                "ΔK = F Δσ √(πa), F = "
                        + (tada
                                ? "√(tan θ/θ) [0.752 + 2.02 a/W + 0.37 (1 − sin θ)³] / cos θ"
                                : "1.12 − 0.231α + 10.55α² − 21.72α³ + 30.39α⁴, α = a/W")
                        + (bending > 0 ? Messages.GEOMETRY_EDGE_CRACK_FORMULA.text() : "")
                        + ", θ = πa/(2W)",
                Numbers.fill("W = %s mm, Ω = %s", width, bending),
                (tada ? Messages.GEOMETRY_CENTRE_CRACK_SOURCE.text() : Messages.GEOMETRY_EDGE_CRACK_SOURCE.text())
                        + Plate.UNCHECKED));
        DoubleUnaryOperator pulled =
                tada ? EdgeCrack::tension : x -> 1.12 + x * (-0.231 + x * (10.55 + x * (-21.72 + x * 30.39)));
        return new StripCrack(
                (share, part) -> part.factor(pulled.applyAsDouble(share), part.bends() ? bending(share) : 0),
                CrackStress.withBending(bending),
                width,
                tada ? 0.8 : 0.6,
                () -> CrackSketch.edge(width),
                CrackedSection.edge(width),
                false);
    }

    /** Tada's crack in tension, in a plate of that width. */
    static GeometryFactor in(double width, CrackStress stress) {
        return new StripCrack(
                (share, part) -> part.section() * tension(share),
                stress,
                width,
                0.8,
                () -> CrackSketch.edge(width),
                CrackedSection.edge(width),
                true);
    }

    /** A crack with a straight front across the whole width, which grows through that thickness from a notch. */
    static GeometryFactor across(double thickness, CrackStress stress, SurfaceCrack.Notch notch) {
        return new StripCrack(
                (share, part) -> {
                    double depth = share * thickness;
                    return part.factor(
                            depth,
                            true,
                            tension(share)
                                    * (part.isSecondary() ? 1 : notch.at(depth, Double.POSITIVE_INFINITY, true, false)),
                            part.varies() ? bending(share) * notch.at(depth, Double.POSITIVE_INFINITY, true, true) : 0);
                },
                stress,
                thickness,
                0.8,
                () -> CrackSketch.profile(thickness),
                CrackedSection.edge(thickness).withThickness(thickness),
                false);
    }

    /** F in tension at α = a/W. */
    static double tension(double share) {
        double theta = Math.PI * share / 2;
        return ligament(theta) * (0.752 + 2.02 * share + 0.37 * Powers.of(1 - Math.sin(theta), 3));
    }

    /** F in bending at α = a/W. */
    static double bending(double share) {
        double theta = Math.PI * share / 2;
        return ligament(theta) * (0.923 + 0.199 * Powers.of(1 - Math.sin(theta), 4));
    }

    private static double ligament(double theta) {
        return Math.sqrt(Math.tan(theta) / theta) / Math.cos(theta);
    }
}
