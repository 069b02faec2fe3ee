package org.beachmark.loads.spectra;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.loads.internal.spectra.LevelSpectrum;
import org.beachmark.numerics.internal.Roots;

/** Spectra made from others. */
public final class Spectra {
    private Spectra() {}

    /** The ranges that govern in a joint under a nominal spectrum. */
    public static Spectrum through(JointStress joint, Spectrum nominal) {
        return joint.isProportional() ? scaled(nominal, joint.governing(1)) : mapped(nominal, joint::governing);
    }

    /** Every range multiplied by a factor above zero. */
    public static Spectrum scaled(Spectrum base, double factor) {
        if (factor == 1) {
            return base;
        }
        // Levels are multiplied out, so that a level and a cut-off compare the same way everywhere.
        return base instanceof LevelSpectrum levels ? levels.map(range -> factor * range) : new Scaled(base, factor);
    }

    /** Every range put through a continuous function that never falls. */
    public static Spectrum mapped(Spectrum base, DoubleUnaryOperator newRange) {
        return base instanceof LevelSpectrum levels ? levels.map(newRange) : new Mapped(base, newRange);
    }

    private record Scaled(Spectrum base, double factor) implements Spectrum {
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

    private record Mapped(Spectrum base, DoubleUnaryOperator newRange) implements Spectrum {
        private static final int HALVINGS = 60;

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
            // The last range of the base that stays at or below the cut-off.
            double before = cutOff < 0
                    ? cutOff
                    : new Roots.Bracket(base.maxRange(), 0)
                            .halved(range -> newRange.applyAsDouble(range) > cutOff, HALVINGS)
                            .fails();
            return base.mean(range -> f.applyAsDouble(newRange.applyAsDouble(range)), before);
        }

        @Override
        public DoubleUnaryOperator moment(double m) {
            return cutOff -> mean(range -> Math.pow(range, m), cutOff);
        }
    }
}
