package org.beachmark.reliability.internal.methods;

/** How a probability of failure is found. */
public enum Method {
    /** First order, at the nearest design point; checked by a short importance sampling. */
    FORM,
    /** Second order, by Breitung's formula over all design points; checked in the same way. */
    SORM,
    /** Plain sampling. */
    MONTE_CARLO,
    /** Sampling about the design points. */
    IMPORTANCE,
    /** Subset simulation. */
    SUBSET,
    /** Cornell's index, from the means and the standard deviations alone. */
    MEAN_VALUE
}
