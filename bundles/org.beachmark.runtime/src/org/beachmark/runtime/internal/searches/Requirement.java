package org.beachmark.runtime.internal.searches;

import java.util.Optional;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.internal.OutputUnits;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Value;
import org.beachmark.runtime.internal.cases.Case;
import org.beachmark.runtime.internal.cases.VariantRunner;
import org.beachmark.runtime.internal.jobs.Job;

/** A bound on an output. */
record Requirement(Output output, boolean atLeast, double bound, Optional<String> doubt) {
    /** From the attributes output, atLeast and atMost, of which the last two exclude each other. */
    static Requirement of(Case base, Job.Bound bound) {
        Output output = bound.output().isBlank()
                ? base.outputs().get(0)
                : base.output(bound.output().strip(), "output");
        boolean lower = !bound.atLeast().isBlank();
        if (lower != bound.atMost().isBlank()) {
            throw new InputException("atLeast", Messages.GIVE_EXACTLY_ONE_OF_AT_LEAST.text());
        }
        try {
            String text = lower ? bound.atLeast() : bound.atMost();
            Output bounded = OutputUnits.bounded(output, text, base.outputs());
            double value = OutputUnits.of(bounded).parse(text);
            return new Requirement(bounded, lower, value, OutputUnits.doubt(bounded, text, value));
        } catch (InputException e) {
            throw new InputException(lower ? "atLeast" : "atMost", e.getMessage());
        }
    }

    boolean isMetBy(double value) {
        return atLeast ? value >= bound : value <= bound;
    }

    String text() {
        return output.label() + (atLeast ? " ≥ " : " ≤ ") + OutputUnits.withUnit(Numbers.text(bound), output);
    }

    /** Its output in a result. */
    Value valueIn(Result result) {
        try {
            OutputUnits.checkYears(output, result);
        } catch (InputException e) {
            throw new InputException(atLeast ? "atLeast" : "atMost", e.getMessage());
        }
        return VariantRunner.value(result, output);
    }
}
