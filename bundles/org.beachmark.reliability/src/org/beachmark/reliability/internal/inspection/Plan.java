package org.beachmark.reliability.internal.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.beachmark.core.extensions.Context;

/**
 * The inspections of a joint's life: those done, then each as late as the target allows, on a grid of dates.
 *
 * @param held false if the target is missed and no further inspection can be planned to hold it
 */
public record Plan(Posterior prior, List<Inspection> inspections, boolean held) {
    private static final int MAX_INSPECTIONS = 200;

    /** One inspection, with what is believed just before it and after it. */
    public record Inspection(double year, double measured, boolean done, Posterior before, Posterior after) {}

    /** After the inspections done. A planned one is taken to find nothing. */
    public static Plan of(
            Posterior prior,
            List<Inspection> done,
            double[] dates,
            Target target,
            Optional<Detection> detection,
            Context context) {
        List<Inspection> inspections = new ArrayList<>(done);
        Posterior posterior = done.isEmpty() ? prior : done.get(done.size() - 1).after();
        // A known crack will be found again, so nothing can be assumed of the next inspection.
        boolean open = detection.isEmpty() || done.stream().anyMatch(inspection -> inspection.measured() > 0);
        double lastSafe = posterior.since();
        int next = 0;
        while (next < dates.length) {
            context.checkCancelled();
            if (holds(posterior, lastSafe, dates[next], target)) {
                lastSafe = Math.max(lastSafe, dates[next++]);
            } else if (lastSafe <= posterior.since() || inspections.size() >= MAX_INSPECTIONS) {
                return new Plan(prior, inspections, false);
            } else {
                Posterior after = open ? posterior : posterior.after(lastSafe, 0, detection.get());
                inspections.add(new Inspection(lastSafe, 0, false, posterior, after));
                if (open) {
                    return new Plan(prior, inspections, false);
                }
                posterior = after;
            }
        }
        return new Plan(prior, inspections, true);
    }

    /** In every year from one date to the next, since an annual probability need not rise. */
    private static boolean holds(Posterior posterior, double from, double to, Target target) {
        return DoubleStream.iterate(to, year -> year > from + 1e-9, year -> year - 1)
                .allMatch(year -> posterior.pf(year, target.annual()) <= target.pf());
    }

    /** The inspections still to come. */
    public List<Inspection> planned() {
        return inspections.stream().filter(inspection -> !inspection.done()).toList();
    }

    /** What is believed just before a date, with the planned inspections or without. */
    public Posterior before(double year, boolean withPlanned) {
        return inspections.stream()
                .filter(inspection -> inspection.year() < year && (withPlanned || inspection.done()))
                .map(Inspection::after)
                .reduce(prior, (earlier, later) -> later);
    }
}
