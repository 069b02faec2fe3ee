package org.beachmark.sn.internal.curves;

import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CurveCatalogue;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;

/**
 * The IIW recommendations, normal stress: slope 3 to the knee at 1e7 cycles, or 5 for FAT 160. Beyond it the slope is 5
 * under variable amplitude and 22 under constant amplitude, with no cut-off.
 */
public final class Iiw implements CurveCatalogue {
    private static final Parameter<String> CATEGORY =
            Corrections.category(Messages.FAT_CLASS.text(), Eurocode.CATEGORIES);

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CATEGORY, Corrections.GAMMA, Corrections.THICKNESS, Corrections.EXPONENT);
    }

    @Override
    public DesignCurve create(Context context) {
        Values values = context.values();
        String category = values.get(CATEGORY);
        boolean plain = category.equals("160");
        SnLine upper = SnLine.through(Double.parseDouble(category), Corrections.REFERENCE_CYCLES, plain ? 5 : 3);
        double knee = upper.rangeAt(1e7);
        if (plain) {
            context.warn(Messages.FAT_IS_TAKEN_WITH_SLOPE.text());
        }
        if (values.find(Corrections.THICKNESS).isPresent()
                && values.find(Corrections.EXPONENT).isEmpty()) {
            context.warn(Messages.THICKNESS_EXPONENT_IS_TAKEN.text());
        }
        DesignCurve curve = new DesignCurve(
                "IIW, FAT " + category, upper.bentAt(knee, 5), knee, false, 0.5, true, upper.bentAt(knee, 22));
        return Corrections.apply(curve, 0.3, "IIW-1823-07; " + Corrections.SECONDARY, context);
    }
}
