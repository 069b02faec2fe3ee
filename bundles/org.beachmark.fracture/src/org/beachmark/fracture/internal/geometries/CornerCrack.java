package org.beachmark.fracture.internal.geometries;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CrackGeometry;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Step;
import org.beachmark.fracture.internal.stress.CrackStress;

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
        CrackStress stress = CrackStress.withBending(bending);
        return new EllipticalCrack(
                (a, c, deep, part) -> NewmanRaju.corner(a / c, a / t, part.isSecondary() ? 0 : c / width, deep)
                        * part.factor(deep ? a : 0, 1, part.bends() ? NewmanRaju.cornerBending(a / c, a / t, deep) : 0),
                stress,
                context.values().get(Plate.ASPECT),
                new EllipticalCrack.Section(t, width, width / 2, 0.2),
                EdgeCrack.in(width, stress),
                Optional.of(EdgeCrack.across(t, stress, SurfaceCrack.Notch.NONE)),
                false,
                () -> CrackSketch.corner(t, width),
                Optional.empty());
    }
}
