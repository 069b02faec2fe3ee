package org.beachmark.fracture.internal.laws;

import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.GrowthLaw;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;

/** The two-stage laws of BS 7910, for steel in air and in sea water. */
public final class Bs7910Law implements GrowthLaw {
    private static final List<String> ENVIRONMENTS = List.of("air", "free-corrosion", "cathodic-850mV");
    private static final Parameter<String> ENVIRONMENT = Parameter.of(
                    "environment",
                    Messages.ENVIRONMENT_LABEL.text(),
                    new ChoiceType(ENVIRONMENTS),
                    Messages.ENVIRONMENT_HELP.text())
            .withDefault("air")
            .withOptionLabels(
                    Messages.OPTION_ENVIRONMENT_AIR.text(),
                    Messages.OPTION_ENVIRONMENT_FREE_CORROSION.text(),
                    Messages.OPTION_ENVIRONMENT_CATHODIC.text());
    private static final Parameter<String> RATIOS = Parameter.of(
                    "ratio-class",
                    Messages.RATIO_CLASS_LABEL.text(),
                    ChoiceType.of("high", "low", "each-cycle"),
                    Messages.RATIO_CLASS_HELP.text())
            .withDefault("high")
            .withOptionLabels(
                    Messages.OPTION_RATIO_HIGH.text(),
                    Messages.OPTION_RATIO_LOW.text(),
                    Messages.OPTION_RATIO_EACH_CYCLE.text());
    private static final Parameter<String> BOUND = Parameter.of(
                    "rate-curve",
                    Messages.RATE_CURVE_LABEL.text(),
                    ChoiceType.of("upper", "mean"),
                    Messages.RATE_CURVE_HELP.text())
            .withDefault("upper")
            .withOptionLabels(Messages.OPTION_CURVE_UPPER.text(), Messages.OPTION_CURVE_MEAN.text());

    /**
     * N-mm units. For each environment, R < 0.5 and then R ≥ 0.5: m, mean C and upper C of stage A, then of stage B.
     */
    private static final double[][] STAGES = {
        {8.16, 1.21e-26, 4.37e-26, 2.88, 3.98e-13, 6.77e-13},
        {5.10, 4.80e-18, 2.10e-17, 2.88, 5.86e-13, 1.29e-12},
        {3.42, 3.0e-14, 8.55e-14, 1.30, 1.27e-7, 1.93e-7},
        {3.42, 5.37e-14, 1.72e-13, 1.11, 5.67e-7, 7.48e-7},
        {8.16, 1.21e-26, 4.37e-26, 2.67, 5.16e-12, 1.32e-11},
        {5.10, 4.80e-18, 2.10e-17, 2.67, 6.0e-12, 2.02e-11}
    };

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ENVIRONMENT, RATIOS, BOUND, Constants.C_FACTOR);
    }

    @Override
    public GrowthCurve create(Context context) {
        Values values = context.values();
        int row = 2 * ENVIRONMENTS.indexOf(values.get(ENVIRONMENT));
        boolean corroding = values.get(ENVIRONMENT).equals("free-corrosion");
        String ratios = values.get(RATIOS);
        double least = corroding ? 0 : 63 * Constants.N_MM;
        Threshold threshold = ratios.equals("each-cycle") && !corroding
                ? Threshold.unwelded(context)
                : new Threshold("fixed", least, 0);
        PowerPieces low = curve(STAGES[row], values, least);
        PowerPieces high = curve(STAGES[row + 1], values, least);
        GrowthCurve law =
                switch (ratios) {
                    case "low" -> low;
                    case "high" -> high;
                    default ->
                        RatioLaw.of(ratio -> new PowerPieces((ratio < 0.5 ? low : high).pieces(), threshold.at(ratio)));
                };
        return Constants.explained(
                law,
                TwoStageLaw.FORMULA,
                () -> (law == high ? "" : "R < 0.5: " + text(low))
                        + (law == low ? "" : "R ≥ 0.5: " + text(high))
                        + threshold.text(),
                Messages.BS_FROM_SECONDARY_SOURCES.text(),
                context);
    }

    private static PowerPieces curve(double[] row, Values values, double threshold) {
        int column = values.get(BOUND).equals("mean") ? 1 : 2;
        double factor = values.get(Constants.C_FACTOR);
        return PowerPieces.twoStage(
                factor * row[column] * Constants.toSi("N-mm", row[0]),
                row[0],
                factor * row[3 + column] * Constants.toSi("N-mm", row[3]),
                row[3],
                threshold);
    }

    private static String text(PowerPieces law) {
        PowerPieces.Piece steep = law.pieces().get(0);
        PowerPieces.Piece flat = law.pieces().get(1);
        return Messages.M_CYCLE_UP_TO_MPA_M_THEN.fill(
                steep.rate(), steep.slope(), steep.end(), flat.rate(), flat.slope());
    }
}
