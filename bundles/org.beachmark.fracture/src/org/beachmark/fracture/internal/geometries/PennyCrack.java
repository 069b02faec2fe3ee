package org.beachmark.fracture.internal.geometries;

import java.util.List;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CrackGeometry;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Step;
import org.beachmark.fracture.internal.stress.Mouth;

/** A circular crack of radius a inside the metal, as grows from a blowhole in a web-to-flange fillet weld. */
public final class PennyCrack implements CrackGeometry {
    @Override
    public List<Parameter<?>> parameters() {
        return List.of();
    }

    @Override
    public GeometryFactor create(Context context) {
        context.step(new Step(
                Messages.GEOMETRY_PENNY_CRACK_STEP.text(),
                "ΔK = F Δσ √(πa), F = 2/π",
                "F = " + Numbers.text(2 / Math.PI),
                Messages.GEOMETRY_PENNY_CRACK_SOURCE.text()));
        return new FixedFactor(2 / Math.PI, CrackSketch::penny, Mouth.BURIED);
    }
}
