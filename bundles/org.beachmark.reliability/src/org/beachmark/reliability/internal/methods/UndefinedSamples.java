package org.beachmark.reliability.internal.methods;

import java.util.Optional;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;

/** Samples at which a limit state has no value. A few count as failures, which is safe; many mean a wrong model. */
public final class UndefinedSamples {
    private static final double TOLERATED = 0.05;

    private UndefinedSamples() {}

    /** Refuses a model that is undefined with too high a probability. */
    public static void check(LimitState state, double probability, double[] example) {
        if (probability > TOLERATED) {
            throw new InputException("the limit state is not defined for " + Numbers.text(100 * probability, 2)
                    + " % of the samples, as at " + state.whyUndefined(example)
                    + "; use distributions that stay in range, such as lognormal or truncated");
        }
    }

    /** The warning, if there were such samples. */
    public static Optional<String> warning(LimitState state, double probability, double pf, double[] example) {
        return example.length == 0
                ? Optional.empty()
                : Optional.of("The limit state is not defined at some samples, as at " + state.whyUndefined(example)
                        + ". They count as failures, and make " + Numbers.text(100 * probability / pf, 2)
                        + " % of the sampled Pf.");
    }
}
