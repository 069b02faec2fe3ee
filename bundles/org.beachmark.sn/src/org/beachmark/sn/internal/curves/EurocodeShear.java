package org.beachmark.sn.internal.curves;

import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CurveCatalogue;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.parameters.Parameter;

/** EN 1993-1-9:2005, shear stress: slope 5 to the cut-off at 1e8 cycles. */
public final class EurocodeShear implements CurveCatalogue {
    /** The detail categories: strengths in MPa at 2e6 cycles. */
    public static final List<String> CATEGORIES = List.of("100", "80");

    private static final Parameter<String> CATEGORY = Corrections.category(Messages.DETAIL_CATEGORY.text(), CATEGORIES);

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CATEGORY, Corrections.GAMMA);
    }

    @Override
    public DesignCurve create(Context context) {
        return Corrections.apply(
                curve(context.values().get(CATEGORY)), 0, "EN 1993-1-9:2005; " + Corrections.SECONDARY, context);
    }

    /** The curve of a category, before any correction. */
    public static DesignCurve curve(String category) {
        SnLine line = SnLine.through(Double.parseDouble(category), Corrections.REFERENCE_CYCLES, 5);
        double cutOff = line.rangeAt(1e8);
        return new DesignCurve(Messages.EN_SHEAR_CATEGORY.text(category), line.endingAt(cutOff), cutOff, true, 1, true);
    }
}
