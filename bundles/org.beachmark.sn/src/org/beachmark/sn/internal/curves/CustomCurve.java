package org.beachmark.sn.internal.curves;

import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CurveCatalogue;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TableType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;

/** A user's own curve of any number of slopes. */
public final class CustomCurve implements CurveCatalogue {
    private static final NumberType SLOPE_TYPE =
            NumberType.positive(Dimension.NONE).atMost(50);
    private static final NumberType CYCLES = NumberType.of(Dimension.CYCLES).atLeast(1);
    private static final Parameter<Double> STRENGTH = Parameter.of(
                    "strength",
                    Messages.STRENGTH_LABEL.text(),
                    NumberType.positive(Dimension.STRESS),
                    Messages.STRENGTH_HELP.text())
            .withSymbol("ΔσC");
    private static final Parameter<Double> SLOPE = Parameter.of(
                    "slope", Messages.SLOPE_LABEL.text(), SLOPE_TYPE, Messages.SLOPE_HELP.text())
            .withSymbol("m")
            .withDefault("3");
    private static final Parameter<List<List<Double>>> KNEES = Parameter.of(
                    "knees",
                    Messages.KNEES_LABEL.text(),
                    new TableType(List.of(
                            Parameter.of("cycles", Messages.CYCLES_LABEL.text(), CYCLES, ""),
                            Parameter.of("slope", Messages.CUSTOM_CURVE_SLOPE_LABEL.text(), SLOPE_TYPE, ""))),
                    Messages.KNEES_HELP.text())
            .optional();
    private static final Parameter<Double> LIMIT = Parameter.of(
                    "limit-cycles", Messages.LIMIT_CYCLES_LABEL.text(), CYCLES, Messages.LIMIT_CYCLES_HELP.text())
            .optional();
    private static final Parameter<Double> CUT_OFF = Parameter.of(
                    "cut-off-cycles", Messages.CUT_OFF_CYCLES_LABEL.text(), CYCLES, Messages.CUT_OFF_CYCLES_HELP.text())
            .optional();

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                STRENGTH, SLOPE, KNEES, LIMIT, CUT_OFF, Corrections.GAMMA, Corrections.THICKNESS, Corrections.EXPONENT);
    }

    @Override
    public DesignCurve create(Context context) {
        Values values = context.values();
        if (values.find(Corrections.THICKNESS).isPresent()
                && values.find(Corrections.EXPONENT).isEmpty()) {
            throw Corrections.EXPONENT.fault(Messages.IS_MISSING_CUSTOM_CURVE_HAS_NO.text());
        }
        SnLine line = SnLine.through(values.get(STRENGTH), Corrections.REFERENCE_CYCLES, values.get(SLOPE));
        double reached = 0;
        for (List<Double> knee : values.find(KNEES).orElse(List.of())) {
            if (knee.get(0) <= reached) {
                throw KNEES.fault(Messages.CYCLES_MUST_RISE_BUT_FOLLOWS.fill(knee.get(0), reached));
            }
            reached = knee.get(0);
            line = line.bentAt(line.rangeAt(reached), knee.get(1));
        }
        double cutOff = values.find(CUT_OFF).map(line::rangeAt).orElse(0.0);
        double limit = values.find(LIMIT).map(line::rangeAt).orElse(cutOff);
        if (limit < cutOff) {
            throw LIMIT.fault(Messages.MUST_NOT_LIE_BEYOND_CUT_OFF.text(Dimension.CYCLES.text(values.get(CUT_OFF))));
        }
        return Corrections.apply(
                new DesignCurve(Messages.OF_YOUR_OWN.text(), line.endingAt(cutOff), limit, true, 1, false),
                0,
                "",
                context);
    }
}
