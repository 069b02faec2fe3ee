package org.beachmark.sn.internal.curves;

import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CurveCatalogue;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;

/** DNV-RP-C203, April 2016: log N = log a − m log Δσ, with slope 5 beyond the knee unless corrosion is free. */
public final class Dnv implements CurveCatalogue {
    private static final List<String> NAMES =
            List.of("B1", "B2", "C", "C1", "C2", "D", "E", "F", "F1", "F3", "G", "W1", "W2", "W3");
    /**
     * m1; log a1 in air and with cathodic protection; log a2; k; log a and k for free corrosion. In the order above.
     */
    private static final double[][] CONSTANTS = {
        {4, 15.117, 14.917, 17.146, 0, 12.436, 0},
        {4, 14.885, 14.685, 16.856, 0, 12.262, 0},
        {3, 12.592, 12.192, 16.320, 0.05, 12.115, 0.15},
        {3, 12.449, 12.049, 16.081, 0.10, 11.972, 0.15},
        {3, 12.301, 11.901, 15.835, 0.15, 11.824, 0.15},
        {3, 12.164, 11.764, 15.606, 0.20, 11.687, 0.20},
        {3, 12.010, 11.610, 15.350, 0.20, 11.533, 0.20},
        {3, 11.855, 11.455, 15.091, 0.25, 11.378, 0.25},
        {3, 11.699, 11.299, 14.832, 0.25, 11.222, 0.25},
        {3, 11.546, 11.146, 14.576, 0.25, 11.068, 0.25},
        {3, 11.398, 10.998, 14.330, 0.25, 10.921, 0.25},
        {3, 11.261, 10.861, 14.101, 0.25, 10.784, 0.25},
        {3, 11.107, 10.707, 13.845, 0.25, 10.630, 0.25},
        {3, 10.970, 10.570, 13.617, 0.25, 10.493, 0.25}
    };

    private static final Parameter<String> CATEGORY = Corrections.category(Messages.CLASS.text(), NAMES);
    private static final Parameter<String> ENVIRONMENT = Parameter.of(
                    "environment",
                    Messages.ENVIRONMENT_LABEL.text(),
                    ChoiceType.of("air", "cathodic", "free-corrosion"),
                    Messages.ENVIRONMENT_HELP.text())
            .withDefault("air")
            .withOptionLabels(
                    Messages.OPTION_ENVIRONMENT_AIR.text(),
                    Messages.OPTION_ENVIRONMENT_CATHODIC.text(),
                    Messages.OPTION_ENVIRONMENT_FREE_CORROSION.text());

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CATEGORY, ENVIRONMENT, Corrections.GAMMA, Corrections.THICKNESS, Corrections.EXPONENT);
    }

    @Override
    public DesignCurve create(Context context) {
        String environment = context.values().get(ENVIRONMENT);
        double[] row = CONSTANTS[NAMES.indexOf(context.values().get(CATEGORY))];
        String name = Messages.DNV_RP_C203_APRIL_CLASS.text(context.values().get(CATEGORY), environment);
        String source = Messages.DNV_RP_C203_APRIL.text(Corrections.SECONDARY);
        if (environment.equals("free-corrosion")) {
            SnLine line = new SnLine(List.of(piece(3, row[5], 1e7, false)));
            return Corrections.apply(new DesignCurve(name, line, 0, false, 1, true), row[6], source, context);
        }
        boolean air = environment.equals("air");
        double knee = air ? 1e7 : 1e6;
        SnLine.Piece first = piece(row[0], row[air ? 1 : 2], knee, true);
        SnLine.Piece second = piece(5, row[3], knee, false);
        double limit = air ? first.end() : second.rangeAt(1e7);
        return Corrections.apply(
                new DesignCurve(name, new SnLine(List.of(first, second)), limit, false, 1, true),
                row[4],
                source,
                context);
    }

    private static SnLine.Piece piece(double slope, double logA, double knee, boolean endsThere) {
        double range = Math.pow(10, (logA - Math.log10(knee)) / slope);
        return new SnLine.Piece(slope, range, knee, endsThere ? range : 0);
    }
}
