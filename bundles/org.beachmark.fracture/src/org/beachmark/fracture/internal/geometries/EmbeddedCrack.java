package org.beachmark.fracture.internal.geometries;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CrackGeometry;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Step;
import org.beachmark.fracture.internal.diagram.CrackedSection;
import org.beachmark.fracture.internal.stress.CrackStress;
import org.beachmark.fracture.internal.stress.Mouth;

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
        return crack(half, width, context.values().get(Plate.ASPECT), CrackStress.withBending(bending));
    }

    private static GeometryFactor crack(double half, double width, double aspect, CrackStress stress) {
        // A tunnel across the width is a centre crack in the thickness; bending adds a/t of itself at the worse tip.
        GeometryFactor tunnel = new StripCrack(
                (share, part) -> (part.isSecondary() ? 1 : CentreCrack.secant(share)) * part.factor(1, share / 2),
                stress,
                half,
                0.8,
                () -> CrackSketch.centre(2 * half),
                CrackedSection.centre(2 * half),
                true);
        return new EllipticalCrack(
                (a, c, deep, part) -> NewmanRaju.embedded(a / c, a / half, deep)
                        * (part.isSecondary() ? 1 : NewmanRaju.width(2 * c / width, a / half))
                        * part.factor(1, part.bends() ? NewmanRaju.embeddedBending(a / c, a / half, deep) : 0),
                stress,
                aspect,
                new EllipticalCrack.Section(half, width / 2, width / 4, 0),
                CentreCrack.in(width, stress),
                Optional.of(tunnel),
                false,
                Mouth.BURIED,
                () -> CrackSketch.embedded(2 * half, width),
                Optional.of(other -> crack(half, width, aspect, other)));
    }
}
