package org.beachmark.reliability.internal.inspection;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.beachmark.core.Progress;
import org.beachmark.numerics.internal.Blocks;
import org.beachmark.numerics.internal.Draws;
import org.beachmark.reliability.internal.methods.Subset;

/**
 * How much is sampled, in {@link Subset#RUNS} independent runs.
 *
 * @param samples over all runs; in each level, where there are levels
 * @param rarest the probability down to which short lives are resolved
 */
public record Effort(int samples, long seed, double rarest, Progress progress) {
    /** What random numbers are drawn for. Each use has streams of its own. */
    public enum Use {
        LIVES,
        EVEN_LIVES,
        PILOT,
        TEMPERING,
        MEMBERS,
        REPAIRS,
        BRANCHES,
        COMMON_FACTORS
    }

    public int perRun() {
        return samples / Subset.RUNS;
    }

    /** A pilot run goes at least to 1e-5, so that frequent inspections, and repairs, have failures to weigh. */
    double pilotRarest() {
        return Math.min(1e-5, rarest);
    }

    public Draws draws(Use use, long stream) {
        return new Draws(seed, ((long) use.ordinal() << 56) + stream);
    }

    /** The results of all runs, from all cores. */
    public <T> List<T> runs(IntFunction<T> work) {
        AtomicInteger finished = new AtomicInteger();
        return Blocks.map(Subset.RUNS, run -> {
            progress.checkCancelled();
            T result = work.apply(run);
            progress.progress((double) finished.incrementAndGet() / Subset.RUNS);
            return result;
        });
    }
}
