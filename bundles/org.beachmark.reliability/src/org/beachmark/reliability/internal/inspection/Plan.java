package org.beachmark.reliability.internal.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Inspections on a grid of dates, each as late as the target allows, if those before it found nothing.
 *
 * @param held false if the target is missed and no further inspection can be planned to hold it
 */
public record Plan(Belief belief, List<Update> planned, double step, boolean held) {
    private static final int MAX_INSPECTIONS = 200;

    public static Plan of(
            Belief belief, double[] dates, Target target, Optional<Detection> detection, Updating updating) {
        List<Update> planned = new ArrayList<>();
        Posterior posterior = belief.today();
        // A known crack will be found again, so nothing can be assumed of the next inspection.
        boolean open = detection.isEmpty() || belief.hasKnownCrack();
        double visited = belief.lastVisit();
        double lastSafe = posterior.since();
        int next = 0;
        while (next < dates.length) {
            updating.effort().progress().checkCancelled();
            Event clean = Event.of(lastSafe, Event.Kind.NOTHING, detection);
            if (holds(posterior, lastSafe, dates[next], target)) {
                lastSafe = Math.max(lastSafe, dates[next++]);
            } else if (lastSafe <= visited || belief.log().size() + planned.size() >= MAX_INSPECTIONS) {
                return new Plan(belief, planned, dates[0], false);
            } else if (open) {
                return new Plan(belief, List.of(new Update(clean, posterior, posterior, 1)), dates[0], false);
            } else {
                planned.add(updating.planned(posterior, clean));
                posterior = planned.get(planned.size() - 1).after();
                visited = lastSafe;
            }
        }
        return new Plan(belief, planned, dates[0], true);
    }

    /** In every year from one date to the next, since an annual probability need not rise. */
    private static boolean holds(Posterior posterior, double from, double to, Target target) {
        return DoubleStream.iterate(to, year -> year > from + 1e-9, year -> year - 1)
                .allMatch(year -> posterior.pf(year, target.isAnnual()) <= target.pf());
    }

    /** What is believed just before a date, with the planned inspections. */
    public Posterior before(double year) {
        return planned.stream()
                .filter(inspection -> inspection.year() < year)
                .map(Update::after)
                .reduce(belief.before(year), (earlier, later) -> later);
    }
}
