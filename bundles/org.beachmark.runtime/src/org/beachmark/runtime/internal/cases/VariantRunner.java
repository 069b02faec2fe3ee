package org.beachmark.runtime.internal.cases;

import java.util.List;
import org.beachmark.core.InputException;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Value;
import org.beachmark.runtime.internal.jobs.Origin;
import org.beachmark.runtime.internal.outcomes.Problem;

/** Runs changed cases of an analysis for a sweep or a search. One bad case fails the whole: a hole would go unseen. */
public final class VariantRunner {
    private final Origin origin;
    private final Case base;
    private final CaseRunner runner;
    private final Refits refits = new Refits();

    public VariantRunner(Origin origin, Case base, CaseRunner runner) {
        this.origin = origin;
        this.base = base;
        this.runner = runner;
    }

    /** Runs a case without its working. A problem names the case by its label. */
    public Result run(Case inputs, String label, boolean charts) {
        try {
            return runner.run(inputs, false, charts, refits);
        } catch (Origin.Failure e) {
            throw atCase(e, label);
        }
    }

    /** What is to be said of the cases so far, taken together. */
    public List<String> warnings() {
        return refits.warnings();
    }

    /** A problem that the analysis has anyway stays as it is, and so is told once. */
    Origin.Failure atCase(Origin.Failure failure, String label) {
        Problem problem = failure.problem();
        try {
            runner.run(base, false, false);
        } catch (Origin.Failure e) {
            if (e.problem().equals(problem)) {
                return failure;
            }
        }
        return new Origin.Failure(new Problem(
                problem.kind(), origin.itemId(), Messages.AT.text(origin.place(), label), "", problem.text()));
    }

    /** An output of a result. */
    public static Value value(Result result, Output output) {
        return result.value(output.name())
                .orElseThrow(() -> new InputException("output", Messages.ANALYSIS_DOES_NOT.text(output.name())));
    }
}
