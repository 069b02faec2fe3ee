package org.beachmark.fracture.internal.geometries;

import java.util.List;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CrackGeometry;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.stress.Mouth;

/** A geometry factor that does not change with the crack's size. */
public final class ConstantFactor implements CrackGeometry {
    private static final Parameter<Double> Y = Parameter.of(
                    "Y", Messages.Y_LABEL.text(), NumberType.positive(Dimension.NONE), Messages.Y_HELP.text())
            .withSymbol("Y");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Y);
    }

    @Override
    public GeometryFactor create(Context context) {
        double factor = context.values().get(Y);
        context.step(new Step(
                Messages.GEOMETRY_CONSTANT_STEP.text(), "ΔK = F Δσ √(πa), F = Y", "F = " + Numbers.exact(factor), ""));
        return new FixedFactor(factor, CrackSketch::anyCrack, Mouth.UNKNOWN);
    }
}
