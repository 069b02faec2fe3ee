package org.beachmark.loads.spectra;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.internal.spectra.BetaSpectrum;
import org.beachmark.loads.internal.spectra.LevelSpectrum;
import org.beachmark.loads.internal.spectra.MappedSpectrum;
import org.beachmark.loads.internal.spectra.MixedSpectrum;
import org.beachmark.loads.internal.spectra.ScaledSpectrum;

/** Spectra of stress ranges in MPa, made from numbers or from other spectra. */
public final class Spectra {
    private static final NumberType POSITIVE = NumberType.positive(Dimension.NONE);
    private static final NumberType STRESS = NumberType.positive(Dimension.STRESS);
    private static final Quantity RANGE = new Quantity(Messages.STRESS_RANGE.text());
    private static final Quantity COUNT = new Quantity(Messages.COUNT.text());
    private static final Quantity SHAPE = new Quantity(Messages.SHAPE_PARAMETER.text());
    private static final Quantity FACTOR = new Quantity(Messages.FACTOR_ON_STRESS.text());

    private Spectra() {}

    /** Every cycle has the same range. */
    public static Spectrum constant(double range) {
        return new LevelSpectrum.Builder().add(RANGE.checked(STRESS, range), 1).build();
    }

    /** Ranges with their counts, of which only the shares matter. */
    public static Spectrum of(double[] ranges, double[] counts) {
        if (ranges.length != counts.length || ranges.length == 0) {
            throw COUNT.fault(Messages.GIVE_ONE_FOR_EACH_RANGE.text(counts.length, ranges.length));
        }
        LevelSpectrum.Builder levels = new LevelSpectrum.Builder();
        for (int i = 0; i < ranges.length; i++) {
            levels.add(RANGE.checked(STRESS.atLeast(0), ranges[i]), COUNT.checked(POSITIVE.atLeast(0), counts[i]));
        }
        return levels.build();
    }

    /** Ranges in a beta distribution up to a maximum (Yamada). With p below q, low ranges dominate. */
    public static Spectrum beta(double p, double q, double maxRange) {
        return new BetaSpectrum(
                SHAPE.checked(BetaSpectrum.SHAPE, p),
                SHAPE.checked(BetaSpectrum.SHAPE, q),
                RANGE.checked(STRESS, maxRange));
    }

    /** Every range multiplied by a factor above zero. */
    public static Spectrum scaled(Spectrum base, double factor) {
        FACTOR.checked(POSITIVE, factor);
        if (factor == 1) {
            return base;
        }
        // Levels are multiplied out, so that a level and a cut-off compare the same way everywhere.
        return base instanceof LevelSpectrum levels
                ? levels.map(range -> factor * range)
                : new ScaledSpectrum(base, factor);
    }

    /** Every range put through a continuous function that never falls. */
    public static Spectrum mapped(Spectrum base, DoubleUnaryOperator newRange) {
        return base instanceof LevelSpectrum levels ? levels.map(newRange) : new MappedSpectrum(base, newRange);
    }

    /** Several spectra as one, each with its number of cycles, of which only the shares matter. */
    public static Spectrum mixed(List<Spectrum> spectra, double[] counts) {
        if (spectra.size() != counts.length || counts.length == 0) {
            throw COUNT.fault(Messages.GIVE_ONE_FOR_EACH_SPECTRUM.text(counts.length, spectra.size()));
        }
        double total = Arrays.stream(counts)
                .map(count -> COUNT.checked(POSITIVE, count))
                .sum();
        return spectra.size() == 1
                ? spectra.get(0)
                : new MixedSpectrum(
                        List.copyOf(spectra),
                        Arrays.stream(counts).map(count -> count / total).toArray());
    }
}
