package org.beachmark.fracture.internal.geometries;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CrackGeometry;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Step;
import org.beachmark.fracture.internal.stress.CrackStress;
import org.beachmark.fracture.internal.stress.Mouth;

/** A quarter-elliptical crack at the edge of a plate: a through the thickness, c along the face. */
public final class CornerCrack implements CrackGeometry {
    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Plate.THICKNESS, Plate.WIDTH, Plate.ASPECT, Plate.BENDING);
    }

    @Override
    public GeometryFactor create(Context context) {
        double t = context.values().get(Plate.THICKNESS);
        double width = context.values().get(Plate.WIDTH);
        double bending = context.values().get(Plate.BENDING);
        if (bending > 0) {
            context.warn(Messages.CORNER_CRACK_FACTOR_FOR_BENDING.text());
        }
        context.step(new Step(
                Messages.GEOMETRY_CORNER_CRACK_STEP.text(),
                Messages.GEOMETRY_CORNER_CRACK_FORMULA.text(),
                Messages.GEOMETRY_CORNER_CRACK_NUMBERS.fill(t, width, bending),
                Messages.GEOMETRY_CORNER_CRACK_SOURCE.text(Plate.UNCHECKED)));
        return crack(t, width, context.values().get(Plate.ASPECT), CrackStress.withBending(bending));
    }

    private static GeometryFactor crack(double t, double width, double aspect, CrackStress stress) {
        // Misalignment may bend a crack that was given no bending.
        List<String> doubts = stress.bends() ? List.of(Messages.CORNER_CRACK_FACTOR_FOR_BENDING.text()) : List.of();
        return new EllipticalCrack(
                (a, c, deep, part) -> NewmanRaju.corner(a / c, a / t, part.isSecondary() ? 0 : c / width, deep)
                        * part.factor(1, part.bends() ? NewmanRaju.cornerBending(a / c, a / t, deep) : 0),
                stress,
                aspect,
                new EllipticalCrack.Section(t, width, width / 2, 0.2, (a, c) -> doubts),
                EdgeCrack.in(width, stress),
                Optional.of(EdgeCrack.across(t, stress, SurfaceCrack.Notch.NONE)),
                false,
                Mouth.ONE_ENDED,
                () -> CrackSketch.corner(t, width),
                Optional.of(other -> crack(t, width, aspect, other)));
    }
}
