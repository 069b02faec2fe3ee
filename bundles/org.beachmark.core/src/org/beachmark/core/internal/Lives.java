package org.beachmark.core.internal;

/** The outputs by which a question finds a life, whichever analysis gives it. */
public final class Lives {
    /** The name of the life in years. */
    public static final String YEARS = "lifeYears";

    /** The name of the years that are left to a structure with a past. */
    public static final String REMAINING_YEARS = "remainingYears";

    private Lives() {}
}
