package org.beachmark.runtime.internal.cases;

import java.util.stream.Stream;
import org.beachmark.core.results.Result;

/** Joins results with the steps and warnings that came of making them. */
public final class Remarks {
    private Remarks() {}

    /** A contribution's own result, led by the remarks so far. Their charts, if they are wanted, follow its own. */
    static Result merged(Result own, Result.Builder remarks, boolean charts) {
        Result lead = remarks.build();
        Result.Builder whole = add(lead, new Result.Builder()).verdict(own.verdict());
        lead.tables().forEach(whole::table);
        lead.sketches().forEach(whole::sketch);
        own.values().forEach(value -> whole.value(value.output(), value.number(), value.note()));
        own.tables().forEach(whole::table);
        own.charts().forEach(whole::chart);
        if (charts) {
            lead.charts().forEach(whole::chart);
        }
        own.sketches().forEach(whole::sketch);
        return Accounts.settled(add(own, whole).build());
    }

    /** A result with the warnings and tables of another after its own. */
    public static Result added(Result own, Result more) {
        Result.Builder whole = add(more, add(own, new Result.Builder())).verdict(own.verdict());
        own.values().forEach(value -> whole.value(value.output(), value.number(), value.note()));
        Stream.concat(own.tables().stream(), more.tables().stream()).forEach(whole::table);
        own.charts().forEach(whole::chart);
        return whole.build();
    }

    static Result.Builder add(Result from, Result.Builder to) {
        from.steps().forEach(to::step);
        from.warnings().forEach(to::warning);
        return to;
    }
}
