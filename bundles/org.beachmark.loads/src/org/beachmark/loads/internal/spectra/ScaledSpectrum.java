package org.beachmark.loads.internal.spectra;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.extensions.Spectrum;

/** A spectrum with every range multiplied. */
public record ScaledSpectrum(Spectrum base, double factor) implements Spectrum {
    @Override
    public double maxRange() {
        return factor * base.maxRange();
    }

    @Override
    public double[] levels() {
        return Arrays.stream(base.levels()).map(level -> factor * level).toArray();
    }

    @Override
    public double mean(DoubleUnaryOperator f, double cutOff) {
        return base.mean(range -> f.applyAsDouble(factor * range), cutOff / factor);
    }

    @Override
    public DoubleUnaryOperator moment(double m) {
        DoubleUnaryOperator moment = base.moment(m);
        double power = Math.pow(factor, m);
        return cutOff -> power * moment.applyAsDouble(cutOff / factor);
    }
}
