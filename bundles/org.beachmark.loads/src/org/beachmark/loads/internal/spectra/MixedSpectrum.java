package org.beachmark.loads.internal.spectra;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.beachmark.core.extensions.Spectrum;

/** Several spectra, each with its share of the cycles. */
public final class MixedSpectrum implements Spectrum {
    private final List<Spectrum> parts;
    private final double[] shares;

    /** The shares sum to 1. */
    public MixedSpectrum(List<Spectrum> parts, double[] shares) {
        this.parts = parts;
        this.shares = shares.clone();
    }

    @Override
    public double maxRange() {
        return parts.stream().mapToDouble(Spectrum::maxRange).max().orElse(0);
    }

    @Override
    public double[] levels() {
        List<double[]> each = parts.stream().map(Spectrum::levels).toList();
        return each.stream().anyMatch(levels -> levels.length == 0)
                ? new double[0]
                : each.stream()
                        .flatMapToDouble(Arrays::stream)
                        .sorted()
                        .distinct()
                        .toArray();
    }

    @Override
    public double mean(DoubleUnaryOperator f, double cutOff) {
        return weighted(i -> parts.get(i).mean(f, cutOff));
    }

    @Override
    public DoubleUnaryOperator moment(double m) {
        List<DoubleUnaryOperator> moments =
                parts.stream().map(part -> part.moment(m)).toList();
        return cutOff -> weighted(i -> moments.get(i).applyAsDouble(cutOff));
    }

    private double weighted(IntToDoubleFunction value) {
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            sum += shares[i] * value.applyAsDouble(i);
        }
        return sum;
    }
}
