package org.beachmark.core.internal;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.extensions.StressCycles;

/**
 * Refuses a loading whose means belong to other cycles than its spectrum does. This is checked where the means are
 * read, not where the loading is made, so a calculation that needs only the spectrum pays nothing.
 */
public final class SameCycles {
    /** Lets ranges pass that were rounded on one side only. It is 0.3 % of a life. */
    private static final double TOLERANCE = 1e-3;

    /** In MPa. The cubes of far smaller ranges underflow. */
    private static final double NEGLIGIBLE = 1e-9;

    private SameCycles() {}

    /** Compares listed cycles with a spectrum, by the largest range and by the equivalent one for m = 3. */
    public static void check(Spectrum spectrum, int size, IntToDoubleFunction range, IntToDoubleFunction count) {
        double largest = 0;
        double cubes = 0;
        double cycles = 0;
        for (int i = 0; i < size; i++) {
            double n = count.applyAsDouble(i);
            if (n > 0) {
                double own = range.applyAsDouble(i);
                largest = Math.max(largest, own);
                cubes += n * own * own * own;
                cycles += n;
            }
        }
        compare(Messages.LARGEST_RANGES_DISAGREE, spectrum.maxRange(), largest);
        if (cycles > 0) {
            compare(Messages.EQUIVALENT_RANGES_DISAGREE, spectrum.equivalentRange(3), Math.cbrt(cubes / cycles));
        }
    }

    /** {@link StressCycles.Means#map}, which also compares the largest range that it meets with the spectrum's. */
    public static Spectrum mapped(Spectrum spectrum, StressCycles.Means means, DoubleBinaryOperator newRange) {
        DoubleSummaryStatistics met = new DoubleSummaryStatistics();
        Spectrum mapped = means.map((range, mean) -> {
            met.accept(range);
            return newRange.applyAsDouble(range, mean);
        });
        if (differ(spectrum.maxRange(), met.getMax())) {
            // The means may map lazily, or have rows without cycles.
            double largest = means.map((range, mean) -> range).maxRange();
            compare(Messages.LARGEST_RANGES_DISAGREE, spectrum.maxRange(), largest);
        }
        return mapped;
    }

    private static void compare(Messages fault, double ofSpectrum, double ofMeans) {
        if (differ(ofSpectrum, ofMeans)) {
            throw new InputException(fault.text(Numbers.text(ofSpectrum), Numbers.text(ofMeans)));
        }
    }

    private static boolean differ(double ofSpectrum, double ofMeans) {
        return Math.abs(ofSpectrum - ofMeans) > TOLERANCE * ofSpectrum + NEGLIGIBLE;
    }
}
