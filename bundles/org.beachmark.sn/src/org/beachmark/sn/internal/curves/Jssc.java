package org.beachmark.sn.internal.curves;

import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CurveCatalogue;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.parameters.Parameter;

/** The JSSC recommendations: one slope down to a cut-off, and no damage if no range exceeds a higher limit. */
public final class Jssc implements CurveCatalogue {
    /** The classes. */
    public static final List<String> NAMES = List.of("A", "B", "C", "D", "E", "F", "G", "H", "H'", "S");
    /** In MPa: the strength at 2e6 cycles, and the limits for constant and variable amplitude. In the order above. */
    private static final double[][] CONSTANTS = {
        {190, 190, 88}, {155, 155, 72}, {125, 115, 53}, {100, 84, 39}, {80, 62, 29},
        {65, 46, 21}, {50, 32, 15}, {40, 23, 11}, {30, 16, 7}, {80, 67, 42}
    };

    private static final Parameter<String> CATEGORY = Corrections.category(Messages.CLASS.text(), NAMES);

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CATEGORY, Corrections.GAMMA, Corrections.THICKNESS, Corrections.EXPONENT);
    }

    @Override
    public DesignCurve create(Context context) {
        return Corrections.apply(
                curve(context.values().get(CATEGORY), context),
                0.25,
                Messages.JSSC_RECOMMENDATIONS_UNCONFIRMED.text(),
                context);
    }

    /** The curve of a class, before any correction. The context gets its warning. */
    public static DesignCurve curve(String category, Context context) {
        double[] row = CONSTANTS[NAMES.indexOf(category)];
        context.warn(Messages.JSSC_CONSTANTS_ARE_UNCONFIRMED.text());
        SnLine line = SnLine.through(row[0], Corrections.REFERENCE_CYCLES, category.equals("S") ? 5 : 3)
                .endingAt(row[2]);
        return new DesignCurve(Messages.JSSC_CLASS.text(category), line, row[1], true, 1, true);
    }
}
