package org.beachmark.runtime.internal.cases;

import java.util.Optional;
import org.beachmark.runtime.internal.catalog.Slot;

/**
 * What the inputs of a result show where the analysis's own value is not the one that was run.
 *
 * @param text in place of the value
 * @param remark what replaces it, and the value that it replaces
 */
public record Replacement(String text, String remark) {
    /** By a sweep or a search. */
    public static Replacement varied(String text, Optional<String> own) {
        return of(text, Messages.VARIED, own);
    }

    /** By a distribution. */
    public static Replacement random(String text, Optional<String> own) {
        return of(text, Messages.RANDOM, own);
    }

    /** By a column of a structure. */
    public static Replacement listed(String text, Optional<String> own) {
        return of(text, Messages.FROM_LIST_OF_DETAILS, own);
    }

    /** The key, beside the paths of inputs, for the choice in a slot itself. Only its remark is shown. */
    public static String keyOf(Slot slot) {
        return slot.path("");
    }

    private static Replacement of(String text, Messages how, Optional<String> own) {
        return new Replacement(
                text,
                own.map(value -> Messages.IN_PLACE_OF.text(how.text(), value)).orElse(how.text()));
    }
}
