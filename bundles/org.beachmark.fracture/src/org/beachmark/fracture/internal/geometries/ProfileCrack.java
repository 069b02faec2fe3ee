package org.beachmark.fracture.internal.geometries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CrackGeometry;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.UnitStress;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Sketch;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.diagram.CrackedSection;
import org.beachmark.fracture.internal.diagram.Sectioned;
import org.beachmark.fracture.internal.stress.CrackStress;
import org.beachmark.fracture.internal.stress.StressProfile;

/** A crack with a straight front, growing into a plate whose stress varies with the depth. */
public final class ProfileCrack implements CrackGeometry {
    private static final Parameter<String> METHOD = Parameter.of(
                    "profile-method",
                    Messages.PROFILE_METHOD_LABEL.text(),
                    ChoiceType.of("weight-function", "albrecht-yamada"),
                    Messages.PROFILE_METHOD_HELP.text())
            .withDefault("weight-function")
            .withOptionLabels(Messages.OPTION_PROFILE_WEIGHT_FUNCTION.text(), Messages.OPTION_PROFILE_GRADIENT.text())
            .inGroup(Groups.SOLUTION);

    /** The a/t at which the weight function's fit ends. */
    private static final double DEEPEST = 0.9;

    /** The share by which the gradient factor may miss the weight function without a warning. */
    private static final double TOLERATED = 0.1;

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(StressProfile.ROWS, Plate.THICKNESS, METHOD);
    }

    @Override
    public GeometryFactor create(Context context) {
        double t = context.values().get(Plate.THICKNESS);
        StressProfile profile = StressProfile.of(context.values(), t);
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
        return new Factor(profile, CrackStress.of(profile), weight, t);
    }

    private record Factor(StressProfile profile, CrackStress stress, boolean weight, double thickness)
            implements GeometryFactor, Sectioned {
        @Override
        public double at(double size) {
            double share = size / thickness;
            return weight
                    ? profile.weightFactor(size)
                    : profile.gradientFactor(size, EdgeCrack.tension(share), EdgeCrack.bending(share));
        }

        @Override
        public double at(double size, UnitStress part) {
            double share = size / thickness;
            return part == UnitStress.MEMBRANE
                    ? at(size)
                    : stress.part(part).factor(EdgeCrack.tension(share), EdgeCrack.bending(share));
        }

        @Override
        public double largestSize() {
            return Math.min(profile.end(), DEEPEST * thickness);
        }

        @Override
        public List<Double> corners() {
            return profile.depths();
        }

        @Override
        public OptionalDouble netFactor(double size) {
            return stress.net(size / thickness);
        }

        @Override
        public List<String> warnings(double from, double to) {
            List<String> warnings = new ArrayList<>(StripCrack.beyond(to / thickness, 0.8));
            Arrays.stream(Numbers.logGrid(from, to, 32))
                    .filter(size -> Math.abs(at(size) - profile.weightFactor(size)) > TOLERATED * Math.abs(at(size)))
                    .findFirst()
                    .ifPresent(size -> warnings.add(Messages.GRADIENT_FACTOR_MISSES.text(
                            Dimension.LENGTH.text(size),
                            Numbers.text(at(size), 3),
                            Numbers.text(profile.weightFactor(size), 3))));
            return warnings;
        }

        @Override
        public Optional<CrackedSection> cut() {
            return Optional.of(CrackedSection.edge(thickness).withThickness(thickness))
                    .filter(section -> profile.reachesThrough());
        }

        @Override
        public Optional<Sketch> sketch() {
            return Optional.of(CrackSketch.profile(thickness));
        }
    }
}
