package org.beachmark.reliability.internal.inspection;

import java.util.List;

/**
 * What is believed of a joint: at first, after each entry of its log, and today.
 *
 * @param today after the whole log, and after those of like details
 */
public record Belief(Posterior prior, List<Update> log, Posterior today) {
    public static Belief of(Posterior prior, List<Update> log) {
        return new Belief(
                prior, log, log.isEmpty() ? prior : log.get(log.size() - 1).after());
    }

    /** What was believed just before a date. */
    public Posterior before(double year) {
        if (year > today.since()) {
            return today;
        }
        return log.stream()
                .filter(update -> update.year() < year)
                .map(Update::after)
                .reduce(prior, (earlier, later) -> later);
    }

    /** The year of the last inspection or repair, or 0. */
    public double lastVisit() {
        return log.stream()
                .map(Update::event)
                .filter(event -> event.isInspection() || event.kind() == Event.Kind.REPAIRED)
                .mapToDouble(Event::year)
                .max()
                .orElse(0);
    }

    /** Whether a crack was found and has not been repaired. */
    public boolean hasKnownCrack() {
        boolean known = false;
        for (Update update : log) {
            known = update.event().leavesCrack(known);
        }
        return known;
    }
}
