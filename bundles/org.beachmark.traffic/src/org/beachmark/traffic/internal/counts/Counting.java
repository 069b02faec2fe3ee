package org.beachmark.traffic.internal.counts;

import java.util.Comparator;
import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.Traffic;

/** Traffic that says itself how it loads a detail, where its vehicles do not simply cross alone. */
public interface Counting extends Traffic {
    /** Its count for each way of driving that gives other cycles. */
    List<Count> count(Site site, Context context);

    /** The same for any traffic, the worst by Σ n Δσ³ first. */
    static List<Count> of(Traffic traffic, Site site, Context context) {
        List<Count> counts = traffic instanceof Counting own
                ? own.count(site, context)
                : Alone.count(traffic.flows(), traffic.perYear(), site);
        return counts.size() == 1
                ? counts
                : counts.stream()
                        .sorted(Comparator.comparingDouble(
                                count -> -count.cycles().cubes()))
                        .toList();
    }
}
