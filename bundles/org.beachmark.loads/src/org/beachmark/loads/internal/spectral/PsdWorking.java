package org.beachmark.loads.internal.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.PowerSpectrum;
import org.beachmark.core.extensions.SpectralModel;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Step;
import org.beachmark.numerics.internal.Roots;

/** The steps and the chart of a loading by a PSD. */
public final class PsdWorking {
    /** The table of the states has the others. */
    private static final int MOST_STEPS = 3;

    private static final int MOST_LINES = 8;
    private static final int POINTS = 400;

    /** The chart has logarithmic axes if the frequencies that matter span more than this factor. */
    private static final double WIDE = 30;

    /** Logarithmic axes go down to this share of the highest density. */
    private static final double FLOOR = 1e-7;

    private PsdWorking() {}

    /** The moments and the terms of the states that matter most, and the sum of all. */
    public static List<Step> steps(RandomStress stress, StressCycles cycles) {
        List<State> worst = stress.active().stream()
                .sorted(Comparator.comparingDouble(
                        state -> -state.share() * Math.pow(state.psd().deviation(), 3)))
                .limit(MOST_STEPS)
                .toList();
        List<Step> steps = new ArrayList<>();
        for (State state : worst) {
            PowerSpectrum psd = state.psd();
            steps.add(new Step(
                    Messages.MOMENTS_STEP.text(state.name()),
                    "m_n = ∫ f^n G df; σ = √(m0); ν0 = √(m2/m0); νp = √(m4/m2); α1 = m1/√(m0 m2); α2 = m2/√(m0 m4)",
                    Numbers.fill(
                            "m0 = %s, m1 = %s, m2 = %s, m4 = %s; σ = %s MPa, ν0 = %s Hz, νp = %s Hz, α1 = %s, α2 = %s",
                            psd.moment(0),
                            psd.moment(1),
                            psd.moment(2),
                            psd.moment(4),
                            psd.deviation(),
                            psd.upcrossingRate(),
                            psd.peakRate(),
                            psd.bandwidth(1),
                            psd.bandwidth(2)),
                    ""));
            if (stress.model() instanceof SpectralModel.Distribution distribution) {
                steps.add(new Step(
                        Messages.TERMS_STEP.text(state.name()),
                        Messages.TERMS_FORMULA.text(),
                        distribution.terms(psd).stream()
                                .map(term -> Numbers.fill(
                                        "n = %s Hz, s = %s MPa, h = %s", term.rate(), term.scale(), term.shape()))
                                .collect(Collectors.joining("; ")),
                        ""));
            }
        }
        steps.add(new Step(
                Messages.CYCLES_STEP.text(),
                (stress.model() instanceof SpectralModel.OneSlope
                                ? Messages.EQUIVALENT_FORMULA
                                : Messages.CYCLES_FORMULA)
                        .text(),
                Messages.CYCLES_NUMBERS.fill(cycles.cycleRate().orElseThrow()),
                ""));
        return steps;
    }

    /** The PSD of the states with the most variance. */
    public static Chart chart(List<State> states) {
        List<State> shown = states.stream()
                .filter(State::isActive)
                .sorted(Comparator.comparingDouble(state -> -state.psd().moment(0)))
                .limit(MOST_LINES)
                .toList();
        PowerSpectrum first = shown.get(0).psd();
        double[] own = first.frequencies();
        boolean wide = quantile(first, 0.99) > WIDE * quantile(first, 0.02)
                || own[own.length - 1] > WIDE * quantile(first, 0.9);
        double floor =
                wide ? FLOOR * Arrays.stream(own).map(first::densityAt).max().orElseThrow() : 0;
        List<Series> series = new ArrayList<>();
        shown.forEach(state -> series.add(
                new Series(state.name(), Series.Style.LINE, series.size(), points(state.psd(), wide, floor))));
        return new Chart(
                "psd",
                Messages.PSD.text(),
                Chart.Axis.of(new Output("frequency", Messages.FREQUENCY.text(), "Hz"), wide),
                Chart.Axis.of(new Output("density", Messages.PSD_OF_STRESS.text(), "MPa²/Hz"), wide),
                series,
                states.size() > MOST_LINES ? Messages.STRONGEST_STATES.text(shown.size(), states.size()) : "");
    }

    /** The frequency below which a share of the variance lies. */
    private static double quantile(PowerSpectrum psd, double share) {
        double[] own = psd.frequencies();
        return new Roots.Bracket(own[own.length - 1], 0)
                .halved(frequency -> psd.moment(0, 0, frequency) >= share * psd.moment(0), 30)
                .holds();
    }

    /** Its own points, both sides of each where they are few and may be steps, and enough between them for a curve. */
    private static List<Series.Point> points(PowerSpectrum psd, boolean wide, double floor) {
        double[] own = psd.frequencies();
        double last = own[own.length - 1];
        double lowest = own[0] > 0 ? own[0] : Math.min(own[1] / 2, quantile(psd, 0.1));
        double[] grid = wide ? Numbers.logGrid(lowest, last, POINTS) : Numbers.linearGrid(own[0], last, POINTS);
        DoubleStream before = Arrays.stream(own).skip(1).limit(POINTS).map(Math::nextDown);
        return Stream.of(Arrays.stream(own), before, Arrays.stream(grid))
                .flatMapToDouble(Function.identity())
                .filter(frequency -> frequency >= own[0] && frequency <= last)
                .sorted()
                .mapToObj(frequency -> new Series.Point(frequency, psd.densityAt(frequency)))
                .filter(point -> point.y() >= floor)
                .toList();
    }
}
