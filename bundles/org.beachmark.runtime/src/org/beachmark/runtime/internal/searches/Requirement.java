package org.beachmark.runtime.internal.searches;

import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.internal.OutputUnits;
import org.beachmark.core.results.Output;
import org.beachmark.runtime.internal.cases.Case;
import org.beachmark.runtime.internal.jobs.Job;

/** A bound on an output. */
record Requirement(Output output, boolean atLeast, double bound) {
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
            return new Requirement(
                    output, lower, OutputUnits.of(output).parse(lower ? bound.atLeast() : bound.atMost()));
        } catch (InputException e) {
            throw new InputException(lower ? "atLeast" : "atMost", e.getMessage());
        }
    }

    boolean isMetBy(double value) {
        return atLeast ? value >= bound : value <= bound;
    }

    String text() {
        return (output.name() + (atLeast ? " ≥ " : " ≤ ") + Numbers.exact(bound) + " " + output.unit()).strip();
    }
}
