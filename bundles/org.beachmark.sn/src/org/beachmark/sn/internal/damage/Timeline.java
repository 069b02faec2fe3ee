package org.beachmark.sn.internal.damage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.Service;
import org.beachmark.loads.spectra.Spectra;

/** The cycles of a loading from a structure's opening: those of its past, then today's. Most loadings have no past. */
public final class Timeline {
    /** A loading, with the ranges of it that meet the curve. */
    private record Stretch(double years, StressCycles loading, Spectrum spectrum) {
        double cyclesIn(double span) {
            return loading.cyclesIn(span).orElseThrow(() -> new InputException(Messages.PAST_NEEDS_RATE.text()));
        }

        double perCycle(SnLine line) {
            return line.damageAbove(spectrum).applyAsDouble(0);
        }
    }

    private final List<Stretch> past;
    private final Stretch today;

    /**
     * Each period drives in its worse direction, where that is not known.
     *
     * @param ranges those that meet the curve under a loading
     * @param damage that of one cycle of such ranges
     */
    public Timeline(StressCycles loading, Function<StressCycles, Spectrum> ranges, ToDoubleFunction<Spectrum> damage) {
        ToDoubleFunction<StressCycles> harm = way -> damage.applyAsDouble(ranges.apply(way));
        StressCycles worst = Service.worst(loading, harm);
        today = new Stretch(Double.POSITIVE_INFINITY, worst, ranges.apply(worst));
        past = loading.source() instanceof Service service
                ? service.past().stream()
                        .map(period -> {
                            StressCycles own = Service.worst(period.loading(), harm);
                            return new Stretch(period.years(), own, ranges.apply(own));
                        })
                        .toList()
                : List.of();
    }

    /** Today's loading, in its worse direction. */
    public StressCycles loading() {
        return today.loading();
    }

    /** Today's ranges. */
    public Spectrum spectrum() {
        return today.spectrum();
    }

    /** Whether there is a past. */
    public boolean hasPast() {
        return !past.isEmpty();
    }

    /** The years of the past. */
    public double age() {
        return past.stream().mapToDouble(Stretch::years).sum();
    }

    /** The past and so many more years, on a curve. */
    public DamageSum sum(DesignCurve curve, double moreYears, double allowed) {
        List<Stretch> all = new ArrayList<>(past);
        if (moreYears > 0) {
            all.add(new Stretch(moreYears, today.loading(), today.spectrum()));
        }
        double[] cycles = all.stream()
                .mapToDouble(stretch -> stretch.cyclesIn(stretch.years()))
                .toArray();
        return new DamageSum(
                curve,
                Spectra.mixed(all.stream().map(Stretch::spectrum).toList(), cycles),
                Arrays.stream(cycles).sum(),
                allowed);
    }

    /** The damage of each period of the past. */
    public double[] used(SnLine line) {
        return past.stream()
                .mapToDouble(stretch -> stretch.cyclesIn(stretch.years()) * stretch.perCycle(line))
                .toArray();
    }

    /** The years of each period of the past. */
    public double[] periods() {
        return past.stream().mapToDouble(Stretch::years).toArray();
    }

    /** The years from the opening until the allowed damage; infinite if it is never reached. */
    public double life(SnLine line, double allowed) {
        double years = 0;
        double left = allowed;
        for (Stretch stretch : past) {
            double own = stretch.cyclesIn(stretch.years()) * stretch.perCycle(line);
            if (own >= left) {
                return years
                        + stretch.loading().years(left / stretch.perCycle(line)).orElseThrow();
            }
            years += stretch.years();
            left -= own;
        }
        return years
                + today.loading()
                        .years(left / today.perCycle(line))
                        .orElseThrow(() -> new InputException(Messages.PAST_NEEDS_RATE.text()));
    }
}
