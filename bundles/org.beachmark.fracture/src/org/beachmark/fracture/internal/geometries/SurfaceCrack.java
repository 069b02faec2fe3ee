package org.beachmark.fracture.internal.geometries;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CrackGeometry;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.stress.CrackStress;
import org.beachmark.fracture.internal.stress.Mouth;
import org.beachmark.fracture.internal.stress.StressProfile;
import org.beachmark.fracture.internal.welds.SolidToe;

/** A semi-elliptical surface crack of depth a and length 2c, in tension and bending. */
public class SurfaceCrack implements CrackGeometry {
    /** A factor on F for the stress that a notch adds, at the deepest point or else at the surface. */
    @FunctionalInterface
    interface Notch {
        Notch NONE = (depth, length, deep, bending) -> 1;

        double at(double depth, double length, boolean deep, boolean bending);

        /** What it has to say of a crack outside its valid range. */
        default List<String> warnings(double depth, double length) {
            return List.of();
        }
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Plate.THICKNESS, Plate.WIDTH, Plate.ASPECT, Plate.BENDING);
    }

    @Override
    public GeometryFactor create(Context context) {
        return crack(
                context, CrackStress.withBending(context.values().get(Plate.BENDING)), Notch.NONE, Optional.empty());
    }

    static GeometryFactor crack(Context context, CrackStress stress, Notch notch, Optional<Double> attachment) {
        double t = context.values().get(Plate.THICKNESS);
        double width = context.values().get(Plate.WIDTH);
        if (!context.isSample()) {
            context.step(new Step(
                    Messages.GEOMETRY_SURFACE_CRACK_STEP.text(),
                    Messages.GEOMETRY_SURFACE_CRACK_FORMULA.text(),
                    Messages.GEOMETRY_EMBEDDED_NUMBERS.fill(
                            t, width, stress.section() == 0 ? 0 : stress.bending() / stress.section()),
                    Messages.GEOMETRY_CORNER_CRACK_SOURCE.text(Plate.UNCHECKED)));
        }
        return crack(t, width, context.values().get(Plate.ASPECT), stress, notch, attachment);
    }

    private static GeometryFactor crack(
            double t, double width, double aspect, CrackStress stress, Notch notch, Optional<Double> attachment) {
        EllipticalCrack.Formula formula = (a, c, deep, part) -> {
            double plain = NewmanRaju.surface(a / c, a / t, deep);
            if (part.isSecondary()) {
                return plain;
            }
            double bent =
                    part.varies() ? notch.at(a, c, deep, true) * NewmanRaju.surfaceBending(a / c, a / t, deep) : 0;
            double pulled = notch.at(a, c, deep, false);
            double finite = NewmanRaju.width(2 * c / width, a / t);
            return part.profile().isEmpty()
                    ? plain * finite * part.factor(pulled, bent)
                    : finite * part.factor(a, deep, plain * pulled, plain * bent);
        };
        return new EllipticalCrack(
                formula,
                stress,
                aspect,
                new EllipticalCrack.Section(t, width / 2, width / 4, 0, notch::warnings),
                CentreCrack.in(width, stress),
                Optional.of(EdgeCrack.across(t, stress, notch)),
                attachment.isPresent(),
                Mouth.TWO_ENDED,
                () -> CrackSketch.surface(t, width, attachment),
                Optional.of(other -> crack(t, width, aspect, other, notch, attachment)));
    }

    private record Solid(SolidToe toe) implements Notch {
        @Override
        public double at(double depth, double length, boolean deep, boolean bending) {
            return toe.at(depth, length, deep, bending);
        }

        @Override
        public List<String> warnings(double depth, double length) {
            return toe.warnings(depth, length);
        }
    }

    /** At the toe of a weld. */
    public static final class AtWeldToe extends SurfaceCrack {
        private static final Parameter<Double> ATTACHMENT = Parameter.of(
                        "toe-to-toe",
                        Messages.TOE_TO_TOE_LABEL.text(),
                        NumberType.positive(Dimension.LENGTH),
                        Messages.TOE_TO_TOE_HELP.text())
                .withSymbol("L");

        /** The depth in mm whose Mk stands for the surface. */
        private static final double SURFACE = 0.15;

        @Override
        public List<Parameter<?>> parameters() {
            return Stream.concat(
                            Stream.of(Plate.THICKNESS, Plate.WIDTH, ATTACHMENT, Plate.ASPECT, Plate.BENDING),
                            SolidToe.PARAMETERS.stream())
                    .toList();
        }

        @Override
        public GeometryFactor create(Context context) {
            double t = context.values().get(Plate.THICKNESS);
            double toes = context.values().get(ATTACHMENT);
            Optional<SolidToe> solid = SolidToe.chosen(t, toes, context);
            if (solid.isPresent()) {
                return crack(
                        context,
                        CrackStress.withBending(context.values().get(Plate.BENDING)),
                        new Solid(solid.get()),
                        Optional.of(toes));
            }
            WeldToeFactor axial = WeldToeFactor.axial(toes / t);
            WeldToeFactor bent = WeldToeFactor.bending(toes / t);
            double axialSurface = axial.at(SURFACE / t);
            double bentSurface = bent.at(SURFACE / t);
            if (!context.isSample()) {
                context.step(new Step(
                        Messages.WELD_TOE_FACTOR_STEP.text(),
                        Messages.WELD_TOE_FACTOR_FORMULA.text(),
                        Messages.WELD_TOE_FACTOR_NUMBERS.fill(toes / t, axialSurface, bentSurface),
                        Messages.WELD_TOE_FACTOR_SOURCE.text(Plate.UNCHECKED)));
            }
            return crack(
                    context,
                    CrackStress.withBending(context.values().get(Plate.BENDING)),
                    (depth, length, deep, bending) -> {
                        if (deep) {
                            return (bending ? bent : axial).at(depth / t);
                        }
                        return bending ? bentSurface : axialSurface;
                    },
                    Optional.of(toes));
        }
    }

    /** In a stress that varies through the thickness. */
    public static final class InProfile extends SurfaceCrack {
        @Override
        public List<Parameter<?>> parameters() {
            return List.of(Plate.THICKNESS, Plate.WIDTH, StressProfile.ROWS, Plate.ASPECT);
        }

        @Override
        public GeometryFactor create(Context context) {
            double t = context.values().get(Plate.THICKNESS);
            StressProfile profile = StressProfile.of(context.values(), t);
            if (!profile.reachesThrough()) {
                throw StressProfile.ROWS.fault(Messages.MUST_REACH_THROUGH_THICKNESS.text(
                        Dimension.LENGTH.text(t), Dimension.LENGTH.text(profile.end())));
            }
            context.step(new Step(
                    Messages.WEIGHT_FUNCTIONS_STEP.text(),
                    Messages.WEIGHT_FUNCTIONS_FORMULA.text(),
                    "Kt(0) = " + Numbers.text(profile.atSurface()),
                    Messages.WEIGHT_FUNCTIONS_SOURCE.text()));
            return crack(context, CrackStress.of(profile), Notch.NONE, Optional.empty());
        }
    }
}
