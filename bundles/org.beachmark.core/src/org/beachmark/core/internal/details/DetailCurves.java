package org.beachmark.core.internal.details;

import java.util.List;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CurveCatalogue;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.Detail;
import org.beachmark.core.results.Result;

/** The design curve that is chosen by a detail and its dimensions. The runtime hands it the installed details. */
public interface DetailCurves extends CurveCatalogue {
    /** The id of the contribution. */
    String ID = "detail";

    /** The parameter that holds the detail's id. It is the one that ID:CATEGORY sets for any curve. */
    String CHOICE = "category";

    /** This contribution, offering those details. */
    DetailCurves offering(List<Detail> details);

    /** What it offers. */
    List<Detail> details();

    /**
     * The detail of that id, in any letter case.
     *
     * @throws InputException at {@link #CHOICE}, if there is none, or it cannot be used
     */
    Detail detail(String id);

    /** The curve. The detail's category, strength and sketch go into a result. */
    DesignCurve create(Context context, Result.Builder shown);

    @Override
    default DesignCurve create(Context context) {
        return create(context, new Result.Builder());
    }
}
