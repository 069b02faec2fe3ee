package org.beachmark.sn.internal.curves;

import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CurveCatalogue;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.units.Dimension;

/** AASHTO LRFD: N = A/Δσ³ for every range, unless none exceeds the constant-amplitude threshold. */
public final class Aashto implements CurveCatalogue {
    /** The detail categories, falling. */
    public static final List<String> NAMES = List.of("A", "B", "B'", "C", "C'", "D", "E", "E'");
    /** A in 1e8 ksi³ and the threshold in ksi, in the order above. */
    private static final double[][] CONSTANTS = {
        {250, 24}, {120, 16}, {61, 12}, {44, 10}, {44, 12}, {22, 7}, {11, 4.5}, {3.9, 2.6}
    };

    private static final Parameter<String> CATEGORY = Corrections.category(Messages.DETAIL_CATEGORY.text(), NAMES);

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CATEGORY, Corrections.GAMMA);
    }

    @Override
    public DesignCurve create(Context context) {
        return Corrections.apply(
                curve(context.values().get(CATEGORY)), 0, "AASHTO LRFD; " + Corrections.SECONDARY, context);
    }

    /** The curve of a category, before any correction. */
    public static DesignCurve curve(String category) {
        double[] row = CONSTANTS[NAMES.indexOf(category)];
        double ksi = Dimension.STRESS.parse("1 ksi");
        SnLine line = SnLine.through(
                ksi * Math.cbrt(1e8 * row[0] / Corrections.REFERENCE_CYCLES), Corrections.REFERENCE_CYCLES, 3);
        return new DesignCurve(Messages.AASHTO_LRFD_CATEGORY.text(category), line, ksi * row[1], true, 1, true);
    }
}
