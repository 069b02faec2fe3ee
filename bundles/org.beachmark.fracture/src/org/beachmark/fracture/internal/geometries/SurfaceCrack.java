package org.beachmark.fracture.internal.geometries;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CrackGeometry;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;

/** A semi-elliptical surface crack of depth a and length 2c, in tension and bending. */
public class SurfaceCrack implements CrackGeometry {
    /** A factor on F for the stress that a notch adds, at a depth or else at the surface. */
    @FunctionalInterface
    interface Notch {
        double at(double depth, boolean deep, boolean bending);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Plate.THICKNESS, Plate.WIDTH, Plate.ASPECT, Plate.BENDING);
    }

    @Override
    public GeometryFactor create(Context context) {
        return crack(context, context.values().get(Plate.BENDING), (depth, deep, bending) -> 1, Optional.empty());
    }

    static GeometryFactor crack(Context context, double bending, Notch notch, Optional<Double> attachment) {
        double t = context.values().get(Plate.THICKNESS);
        double width = context.values().get(Plate.WIDTH);
        if (!context.isSample()) {
            context.step(new Step(
                    "Geometry: surface crack of depth a and length 2c",
                    "ΔK = F Δσ √(πa), F = (1 − Ω + Ω H) M g fφ fw/√Q, at the deepest point and at the surface;"
                            + " after breakthrough a centre crack under the whole stress",
                    Numbers.fill("t = %s mm, W = %s mm, Ω = %s; valid for a/c ≤ 2 and 2c/W < 0.5", t, width, bending),
                    "Newman and Raju" + Plate.UNCHECKED));
        }
        EllipticalCrack.Formula formula = (a, c, deep) -> {
            double bent = bending == 0
                    ? 0
                    : bending * notch.at(a, deep, true) * NewmanRaju.surfaceBending(a / c, a / t, deep);
            return NewmanRaju.surface(a / c, a / t, deep)
                    * NewmanRaju.width(2 * c / width, a / t)
                    * ((1 - bending) * notch.at(a, deep, false) + bent);
        };
        return new EllipticalCrack(
                formula,
                context.values().get(Plate.ASPECT),
                new EllipticalCrack.Section(t, width / 2, width / 4, 0),
                CentreCrack.in(width),
                () -> CrackSketch.surface(t, width, attachment));
    }

    /** At the toe of a weld. */
    public static final class AtWeldToe extends SurfaceCrack {
        private static final Parameter<Double> ATTACHMENT = Parameter.of(
                        "toe-to-toe",
                        "Attachment length",
                        NumberType.positive(Dimension.LENGTH),
                        "From weld toe to weld toe, along the stress.")
                .withSymbol("L");

        /** The depth in mm whose Mk stands for the surface. */
        private static final double SURFACE = 0.15;

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(Plate.THICKNESS, Plate.WIDTH, ATTACHMENT, Plate.ASPECT, Plate.BENDING);
        }

        @Override
        public GeometryFactor create(Context context) {
            double t = context.values().get(Plate.THICKNESS);
            double length = context.values().get(ATTACHMENT);
            WeldToeFactor axial = WeldToeFactor.axial(length / t);
            WeldToeFactor bent = WeldToeFactor.bending(length / t);
            double axialSurface = axial.at(SURFACE / t);
            double bentSurface = bent.at(SURFACE / t);
            if (!context.isSample()) {
                context.step(new Step(
                        "Weld-toe factor",
                        "F is multiplied by Mk = max(1, v (z/t)^w), with z = a at the deepest point and 0.15 mm"
                                + " at the surface",
                        Numbers.fill(
                                "L/t = %s; at the surface Mk = %s in tension and %s in bending",
                                length / t, axialSurface, bentSurface),
                        "Maddox and Andrews, as in BS 7910, for a sharp 45° toe" + Plate.UNCHECKED));
            }
            return crack(
                    context,
                    context.values().get(Plate.BENDING),
                    (depth, deep, bending) -> {
                        if (deep) {
                            return (bending ? bent : axial).at(depth / t);
                        }
                        return bending ? bentSurface : axialSurface;
                    },
                    Optional.of(length));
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
            StressProfile profile = StressProfile.of(context.values());
            double t = context.values().get(Plate.THICKNESS);
            if (profile.end() < t * Plate.ALMOST) {
                throw StressProfile.ROWS.fault("must reach through the thickness, " + Dimension.LENGTH.text(t)
                        + ", but ends at " + Dimension.LENGTH.text(profile.end()));
            }
            context.step(new Step(
                    "Gradient factor",
                    "F is multiplied by FG = (2/π) ∫ Kt(s)/√(a² − s²) ds at the deepest point, and by Kt(0) at"
                            + " the surface",
                    "Kt(0) = " + Numbers.text(profile.atSurface()),
                    "Albrecht and Yamada; not checked against the original"));
            return crack(
                    context,
                    0,
                    (depth, deep, bending) -> deep ? profile.gradientFactor(depth) : profile.atSurface(),
                    Optional.empty());
        }
    }
}
