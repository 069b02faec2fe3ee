package org.beachmark.runtime.internal.outcomes;

/**
 * Why an analysis or a sweep has no result.
 *
 * @param itemId the item at fault
 * @param place that item as a user knows it, such as: loading "Traffic"
 * @param parameter the parameter at fault; may be empty
 */
public record Problem(Kind kind, String itemId, String place, String parameter, String message) {
    /** Whose fault it is. */
    public enum Kind {
        /** The user can mend it. */
        BAD_INPUT,
        /** A numerical method missed its tolerance. */
        NOT_CONVERGED,
        /** A contribution threw something unforeseen. */
        DEFECT
    }

    /** Where, what, and what is allowed, on one line. */
    public String text() {
        return place + (parameter.isEmpty() ? "" : ", " + parameter) + ": " + message;
    }
}
