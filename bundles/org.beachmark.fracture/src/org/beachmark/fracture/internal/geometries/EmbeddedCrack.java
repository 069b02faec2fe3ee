package org.beachmark.fracture.internal.geometries;

import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CrackGeometry;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Step;

/** An elliptical crack of 2a by 2c in the middle of a plate. In bending it grows as its worse tip does. */
public final class EmbeddedCrack implements CrackGeometry {
    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Plate.THICKNESS, Plate.WIDTH, Plate.ASPECT, Plate.BENDING);
    }

    @Override
    public GeometryFactor create(Context context) {
        double half = context.values().get(Plate.THICKNESS) / 2;
        double width = context.values().get(Plate.WIDTH);
        double bending = context.values().get(Plate.BENDING);
        context.step(new Step(
                Messages.GEOMETRY_EMBEDDED_STEP.text(),
                Messages.GEOMETRY_EMBEDDED_FORMULA.text(),
                Messages.GEOMETRY_EMBEDDED_NUMBERS.fill(2 * half, width, bending),
                Messages.GEOMETRY_EMBEDDED_SOURCE.text(Plate.UNCHECKED)));
        return new EllipticalCrack(
                (a, c, deep) -> NewmanRaju.embedded(a / c, a / half, deep)
                        * NewmanRaju.width(2 * c / width, a / half)
                        * (bending == 0
                                ? 1
                                : 1 - bending + bending * NewmanRaju.embeddedBending(a / c, a / half, deep)),
                context.values().get(Plate.ASPECT),
                new EllipticalCrack.Section(half, width / 2, width / 4, 0),
                CentreCrack.in(width),
                () -> CrackSketch.embedded(2 * half, width));
    }
}
