package org.beachmark.sn.damage;

import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.internal.Quantity;
import org.beachmark.sn.internal.curves.Eurocode;

/** Design curves from numbers. Those of the other standards are contributions, which the runtime makes. */
public final class DesignCurves {
    private static final Quantity CATEGORY = new Quantity(Messages.DETAIL_CATEGORY.text());

    private DesignCurves() {}

    /**
     * A detail category of EN 1993-1-9:2005 for direct stress, without a partial factor or a size effect. Its constants
     * come from secondary sources, and were not checked against the standard itself.
     */
    public static DesignCurve en1993(int category) {
        if (!Eurocode.CATEGORIES.contains(String.valueOf(category))) {
            throw CATEGORY.fault(Messages.MUST_BE_ONE.text(String.join(", ", Eurocode.CATEGORIES), category));
        }
        return Eurocode.curve(String.valueOf(category));
    }
}
