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
            throw new InputException(Messages.LIMIT_STATE_IS_NOT_DEFINED.text(
                    Numbers.text(100 * probability, 2), state.whyUndefined(example)));
        }
    }

    /** The warning, if there were such samples. */
    public static Optional<String> warning(LimitState state, double probability, double pf, double[] example) {
        return example.length == 0
                ? Optional.empty()
                : Optional.of(Messages.LIMIT_STATE_IS_NOT_DEFINED_AT_SOME_SAMPLES.text(
                        state.whyUndefined(example), Numbers.text(100 * probability / pf, 2)));
    }
}
