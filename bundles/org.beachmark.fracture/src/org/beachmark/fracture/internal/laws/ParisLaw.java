package org.beachmark.fracture.internal.laws;

import java.util.List;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.GrowthLaw;
import org.beachmark.core.parameters.Parameter;

/** The inputs of {@link Paris}. */
public final class ParisLaw implements GrowthLaw {
    @Override
    public List<Parameter<?>> parameters() {
        return Threshold.after(Constants.C, Constants.UNITS, Constants.M);
    }

    @Override
    public GrowthCurve create(Context context) {
        double m = context.values().get(Constants.M);
        double c = Constants.coefficient(context.values(), m);
        Threshold threshold = Threshold.of(context);
        return Constants.explained(
                threshold.on(least -> new Paris(c, m, least)),
                Messages.DA_DN_C_M_FOR_OTHERWISE.text(),
                () -> Messages.DA_DN_M_CYCLE.text(Numbers.text(c), Numbers.exact(m), threshold.text()),
                Messages.PARIS_LAW_WITH_THRESHOLD.text(),
                context);
    }
}
