package org.beachmark.loads.counting;

import org.beachmark.core.InputException;
import org.beachmark.loads.internal.rainflow.RainflowCounter;

/** A rainflow count of samples that come one by one. It keeps only the open turning points. For one thread. */
public final class RunningCount {
    /** Takes each cycle as it closes. */
    @FunctionalInterface
    public interface Cycles {
        /** The count is 1, or 0.5 for a half cycle. */
        void add(double range, double mean, double count);
    }

    private final RainflowCounter counter;

    /** An empty count. */
    public RunningCount(Cycles cycles) {
        counter = new RainflowCounter((range, mean, count, place) -> cycles.add(range, mean, count));
    }

    /**
     * Takes the next sample.
     *
     * @throws InputException if it is not finite
     */
    public void add(double sample) {
        if (!Double.isFinite(sample)) {
            throw new InputException(Messages.SAMPLE_IS_NOT_FINITE.text(sample));
        }
        counter.add(sample);
    }

    /** Counts the residue, and leaves the count empty for the next record. */
    public void finish(Residue residue) {
        counter.finish(residue == Residue.REPEAT);
    }
}
