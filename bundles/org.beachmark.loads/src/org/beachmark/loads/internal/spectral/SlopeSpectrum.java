package org.beachmark.loads.internal.spectral;

import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Spectrum;

/**
 * All that a method of one slope knows of the ranges: the mean of a power of them. Anything else is refused.
 *
 * @param power the mean of Δσ^m, against m
 */
record SlopeSpectrum(DoubleUnaryOperator power, double maxRange) implements Spectrum {
    /** More was asked than such a method gives. */
    static final class Refusal extends InputException {
        private static final long serialVersionUID = 1L;

        Refusal() {
            super(Messages.METHOD_GIVES_NO_RANGES.text());
        }
    }

    @Override
    public double[] levels() {
        return new double[0];
    }

    @Override
    public double mean(DoubleUnaryOperator f, double cutOff) {
        throw new Refusal();
    }

    @Override
    public DoubleUnaryOperator moment(double m) {
        return cutOff -> {
            if (cutOff > 0) {
                throw new Refusal();
            }
            return m == 0 ? 1 : power.applyAsDouble(m);
        };
    }
}
