package org.beachmark.fracture.internal.geometries;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CrackGeometry;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Sketch;
import org.beachmark.core.results.Step;

/** A crack with a straight front, growing into a plate whose stress varies with the depth. */
public final class ProfileCrack implements CrackGeometry {
    private static final Parameter<String> METHOD = Parameter.of(
                    "profile-method",
                    Messages.PROFILE_METHOD_LABEL.text(),
                    ChoiceType.of("weight-function", "albrecht-yamada"),
                    Messages.PROFILE_METHOD_HELP.text())
            .withDefault("weight-function");

    /** The a/t at which the weight function's fit ends. */
    private static final double DEEPEST = 0.9;

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(StressProfile.ROWS, Plate.THICKNESS, METHOD);
    }

    @Override
    public GeometryFactor create(Context context) {
        StressProfile profile = StressProfile.of(context.values());
        double t = context.values().get(Plate.THICKNESS);
        boolean weight = context.values().get(METHOD).equals("weight-function");
        context.step(new Step(
                Messages.PROFILE_CRACK_GEOMETRY_EDGE_CRACK_STEP.text(),
                weight
                        ? "ΔK = Δσ ∫ Kt(s) m(s, a) ds, m = 2 (1 + M1 e^0.5 + M2 e + M3 e^1.5)/√(2π (a − s)), e"
                                + " = 1 − s/a"
                        : Messages.PROFILE_CRACK_GEOMETRY_EDGE_CRACK_FORMULA.text(),
                Numbers.fill("t = %s mm, Kt(0) = %s", t, profile.atSurface()),
                weight
                        ? Messages.PROFILE_CRACK_GEOMETRY_EDGE_CRACK_SOURCE.text(Plate.UNCHECKED)
                        : Messages.ALBRECHT_AND_YAMADA_NOT_CHECKED.text()));
        return new Factor(
                weight
                        ? size -> profile.weightFactor(size, t)
                        : size -> EdgeCrack.tension(size / t) * profile.gradientFactor(size),
                t,
                Math.min(profile.end(), DEEPEST * t),
                profile.depths());
    }

    private record Factor(DoubleUnaryOperator formula, double thickness, double largestSize, List<Double> corners)
            implements GeometryFactor {
        @Override
        public double at(double size) {
            return formula.applyAsDouble(size);
        }

        @Override
        public OptionalDouble netFactor(double size) {
            return OptionalDouble.of(1 / (1 - size / thickness));
        }

        @Override
        public List<String> warnings(double from, double to) {
            return StripCrack.beyond(to / thickness, 0.8);
        }

        @Override
        public Optional<Sketch> sketch() {
            return Optional.of(CrackSketch.profile(thickness));
        }
    }
}
