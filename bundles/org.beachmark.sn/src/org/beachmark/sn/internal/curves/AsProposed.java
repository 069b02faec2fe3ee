package org.beachmark.sn.internal.curves;

import java.util.List;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.internal.details.ProposedCurve;
import org.beachmark.core.parameters.Parameter;

/** The curve that the joint type proposes, with the user's own factors. */
public final class AsProposed implements ProposedCurve {
    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Corrections.GAMMA, Corrections.THICKNESS, Corrections.EXPONENT);
    }

    @Override
    public DesignCurve create(Context context) {
        throw new InputException(Messages.NO_CURVE_IS_PROPOSED.text());
    }
}
