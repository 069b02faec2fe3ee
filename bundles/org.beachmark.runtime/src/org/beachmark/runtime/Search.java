package org.beachmark.runtime;

import org.beachmark.core.InputException;
import org.beachmark.runtime.internal.catalog.ItemKind;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.jobs.Origin;

/**
 * A search for the value of an input at which an output keeps a bound. Its result has the value "solution". Immutable.
 */
public final class Search {
    private final Calculation calculation;
    private final Job.Searched job;

    private Search(Calculation calculation, Job.Searched job) {
        this.calculation = calculation;
        this.job = job;
    }

    /** For the lowest value of an input between two ends, such as "1 mm" and "10 mm". It still needs a bound. */
    public static Search lowest(Calculation calculation, String path, String from, String to) {
        return of(calculation, "lowest", path, from, to);
    }

    /** For the highest such value. */
    public static Search highest(Calculation calculation, String path, String from, String to) {
        return of(calculation, "highest", path, from, to);
    }

    private static Search of(Calculation calculation, String find, String path, String from, String to) {
        Origin origin = calculation.origin(ItemKind.SOLVE);
        return new Search(
                calculation,
                new Job.Searched(origin, calculation.job(), find, path, from, to, new Job.Bound("", "", "")));
    }

    /** With an output, such as "lifeYears", that must reach a bound. A search takes one bound. */
    public Search atLeast(String output, String bound) {
        return bounded(new Job.Bound(output, bound, ""));
    }

    /** With an output that must not exceed a bound. */
    public Search atMost(String output, String bound) {
        return bounded(new Job.Bound(output, "", bound));
    }

    private Search bounded(Job.Bound bound) {
        if (!job.bound().atLeast().isEmpty() || !job.bound().atMost().isEmpty()) {
            throw new InputException(Messages.SEARCH_TAKES_ONE_BOUND_AND_THIS.text());
        }
        return new Search(
                calculation,
                new Job.Searched(job.origin(), job.analysis(), job.find(), job.input(), job.from(), job.to(), bound));
    }

    Calculation calculation() {
        return calculation;
    }

    Job.Searched job() {
        return job;
    }
}
