package org.beachmark.core.extensions;

import java.util.List;
import org.beachmark.core.InputException;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Sketch;

/** A constructional detail, whose dimensions decide its design curve. One instance serves every thread. */
public interface Detail {
    /**
     * What a detail comes to with some dimensions.
     *
     * @param category as its standard writes it, such as 71 or E'
     * @param curve that category's, before the size effect and any partial factor
     * @param sizeFactor multiplies the curve's ranges; 1 where there is no size effect
     */
    record Rating(String category, DesignCurve curve, double sizeFactor) {
        /** Refuses a factor that no curve can take. */
        public Rating {
            Bounds.aboveZero(Messages.FACTOR_ON_LINE, sizeFactor);
        }
    }

    /** What studies and flags call it: at least one id, the usual one first. They must never change. */
    List<String> ids();

    /** What it is, in one line, with the stress that is meant. */
    String title();

    /** Further words by which a search finds it. */
    default String keywords() {
        return "";
    }

    /** Its standard, table and number. */
    String reference();

    /** The categories that it can come to, as a list of details shows them. */
    String categories();

    /** What its categories rest on, in a few words. */
    String evidence();

    /** The dimensions that it asks for. Details that use the same name must declare it alike. */
    List<Parameter<?>> parameters();

    /** A drawing with the stress, the crack and the dimensions. */
    Sketch sketch();

    /**
     * Rates it with the values of its {@link #parameters}.
     *
     * @throws InputException if they do not fit together
     */
    Rating rate(Context context);
}
