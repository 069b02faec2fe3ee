package org.beachmark.runtime;

import java.util.List;
import java.util.Map;
import org.beachmark.runtime.internal.catalog.ItemKind;
import org.beachmark.runtime.internal.jobs.Job;

/** A calculation for every combination of some values. Its result has the table "cases". Immutable. */
public final class Sweep {
    private final Calculation calculation;
    private final Map<String, String> values;

    private Sweep(Calculation calculation, Map<String, String> values) {
        this.calculation = calculation;
        this.values = values;
    }

    /** A sweep that varies nothing yet. */
    public static Sweep of(Calculation calculation) {
        return new Sweep(calculation, Map.of());
    }

    /** Varies one more input, over a list such as "0.5, 1, 2" or a range such as "40 to 400, 25 points, log". */
    public Sweep vary(String path, String list) {
        return new Sweep(calculation, Texts.withNew(values, path, list));
    }

    Calculation calculation() {
        return calculation;
    }

    Job.Swept job() {
        List<Job.Varied> variations = values.entrySet().stream()
                .map(entry -> new Job.Varied(entry.getKey(), entry.getValue(), List.of()))
                .toList();
        return new Job.Swept(
                calculation.origin(ItemKind.SWEEP), calculation.job(), variations, new Job.Display("", "", "", ""));
    }
}
