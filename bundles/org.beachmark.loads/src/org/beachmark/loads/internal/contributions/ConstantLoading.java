package org.beachmark.loads.internal.contributions;

import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.LoadingType;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.spectra.Spectra;

/** Every cycle has the same range. */
public final class ConstantLoading implements LoadingType {
    private static final Parameter<Double> RANGE = Parameter.of(
                    "range",
                    Messages.RANGE_LABEL.text(),
                    NumberType.positive(Dimension.STRESS),
                    Messages.RANGE_HELP.text())
            .withSymbol("Δσ");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RANGE, CycleRate.RATE);
    }

    @Override
    public StressCycles create(Context context) {
        return CycleRate.endless(Spectra.constant(context.values().get(RANGE)), context);
    }
}
