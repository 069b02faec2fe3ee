package org.beachmark.loads.internal.spectra;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.units.Dimension;
import org.beachmark.numerics.internal.Roots;

/** A spectrum with every range put through a continuous function that never falls. */
public record MappedSpectrum(Spectrum base, DoubleUnaryOperator newRange) implements Spectrum {
    private static final int HALVINGS = 60;
    private static final int PROBES = 32;

    /** Refuses a function that is seen to fall or to give no range, since the search for a cut-off relies on it. */
    public MappedSpectrum {
        double before = 0;
        for (int i = 1; i <= PROBES; i++) {
            double range = base.maxRange() * i / PROBES;
            double mapped = newRange.applyAsDouble(range);
            if (!(mapped >= before * (1 - 1e-12) && mapped < Double.POSITIVE_INFINITY)) {
                throw new InputException(
                        Messages.MAPPED_RANGE_FALLS.text(Dimension.STRESS.text(range), Double.toString(mapped)));
            }
            before = mapped;
        }
    }

    @Override
    public double maxRange() {
        return newRange.applyAsDouble(base.maxRange());
    }

    @Override
    public double[] levels() {
        return Arrays.stream(base.levels()).map(newRange).distinct().toArray();
    }

    @Override
    public double mean(DoubleUnaryOperator f, double cutOff) {
        if (cutOff >= maxRange()) {
            return 0;
        }
        return base.mean(range -> f.applyAsDouble(newRange.applyAsDouble(range)), before(cutOff));
    }

    @Override
    public DoubleUnaryOperator moment(double m) {
        if (!(base instanceof ContinuousSpectrum continuous)) {
            return cutOff -> mean(range -> Math.pow(range, m), cutOff);
        }
        DoubleUnaryOperator tail = continuous.tail(range -> Math.pow(newRange.applyAsDouble(range), m));
        double largest = maxRange();
        return cutOff -> cutOff >= largest ? 0 : tail.applyAsDouble(before(cutOff));
    }

    /** The last range of the base that stays at or below a cut-off. */
    private double before(double cutOff) {
        return cutOff < 0
                ? cutOff
                : new Roots.Bracket(base.maxRange(), 0)
                        .halved(range -> newRange.applyAsDouble(range) > cutOff, HALVINGS)
                        .fails();
    }
}
