package org.beachmark.fracture.internal.laws;

import java.util.List;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.GrowthLaw;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;

/** The lower of two power laws: a steep one near the threshold, then Paris's. */
public final class TwoStageLaw implements GrowthLaw {
    static final String FORMULA = Messages.DA_DN_MIN_CA_MA_C_M.text();

    private static final Parameter<Double> STEEP_C = Parameter.of(
                    "CA", Messages.CA_LABEL.text(), NumberType.positive(Dimension.NONE), Messages.CA_HELP.text())
            .withSymbol("CA");
    private static final Parameter<Double> STEEP_M = Parameter.of(
                    "mA",
                    Messages.MA_LABEL.text(),
                    NumberType.positive(Dimension.NONE).atMost(20),
                    Messages.MA_HELP.text())
            .withSymbol("mA");

    @Override
    public List<Parameter<?>> parameters() {
        return Threshold.after(STEEP_C, STEEP_M, Constants.C, Constants.UNITS, Constants.M);
    }

    @Override
    public GrowthCurve create(Context context) {
        Values values = context.values();
        double m = values.get(Constants.M);
        double steepM = values.get(STEEP_M);
        if (steepM <= m) {
            throw STEEP_M.fault(Messages.MUST_BE_ABOVE_M.fill(m, steepM));
        }
        double c = Constants.coefficient(values, m);
        double steepC = values.get(STEEP_C) * Constants.toSi(values.get(Constants.UNITS), steepM);
        Threshold threshold = Threshold.of(context);
        return Constants.explained(
                threshold.on(least -> PowerPieces.twoStage(steepC, steepM, c, m, least)),
                FORMULA,
                () -> Numbers.fill("CA = %s, mA = %s, C = %s, m = %s, ", steepC, steepM, c, m) + threshold.text(),
                "",
                context);
    }
}
