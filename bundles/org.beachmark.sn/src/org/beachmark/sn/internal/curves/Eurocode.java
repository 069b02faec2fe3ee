package org.beachmark.sn.internal.curves;

import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CurveCatalogue;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.parameters.Parameter;

/** EN 1993-1-9:2005, direct stress: slope 3 to the limit at 5e6 cycles, then slope 5 to the cut-off at 1e8. */
public final class Eurocode implements CurveCatalogue {
    /** The detail categories: strengths in MPa at 2e6 cycles, falling. IIW's FAT classes are the same numbers. */
    public static final List<String> CATEGORIES =
            List.of("160", "140", "125", "112", "100", "90", "80", "71", "63", "56", "50", "45", "40", "36");

    private static final Parameter<String> CATEGORY = Corrections.category(Messages.DETAIL_CATEGORY.text(), CATEGORIES);

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CATEGORY, Corrections.GAMMA, Corrections.THICKNESS, Corrections.EXPONENT);
    }

    @Override
    public DesignCurve create(Context context) {
        return Corrections.apply(
                curve(context.values().get(CATEGORY)), 0.2, "EN 1993-1-9:2005; " + Corrections.SECONDARY, context);
    }

    /** The curve of a category, before any correction. */
    public static DesignCurve curve(String category) {
        SnLine upper = SnLine.through(Double.parseDouble(category), Corrections.REFERENCE_CYCLES, 3);
        double limit = upper.rangeAt(5e6);
        SnLine bent = upper.bentAt(limit, 5);
        return new DesignCurve(
                Messages.EN_CATEGORY.text(category), bent.endingAt(bent.rangeAt(1e8)), limit, true, 1, true);
    }
}
