package org.beachmark.reliability.internal.inspection;

/**
 * An entry of the log, or a planned inspection, with what is believed just before it and after it.
 *
 * @param chance the probability that was given to it beforehand, or to a measurement further from the expected one
 */
public record Update(Event event, Posterior before, Posterior after, double chance) {
    public double year() {
        return event.year();
    }
}
