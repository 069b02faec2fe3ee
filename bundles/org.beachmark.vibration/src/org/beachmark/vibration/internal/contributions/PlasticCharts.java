package org.beachmark.vibration.internal.contributions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beachmark.core.Numbers;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TableType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Table;
import org.beachmark.core.units.Dimension;
import org.beachmark.numerics.internal.Gaussian;
import org.beachmark.vibration.internal.oscillators.Excursions;

/**
 * The probability of failure against duration, and the random-fatigue S-N curves.
 *
 * @param capacity Na μDcr
 * @param spread √(δDcr² + δD²)
 */
record PlasticCharts(Oscillator oscillator, double capacity, double spread) {
    static final Parameter<List<List<Double>>> LEVELS = Parameter.of(
                    "pf-levels",
                    Messages.PF_LEVELS_LABEL.text(),
                    new TableType(List.of(Parameter.of(
                            "pf",
                            "Pf",
                            NumberType.of(Dimension.NONE).atLeast(1e-15).atMost(0.999),
                            ""))),
                    Messages.PF_LEVELS_HELP.text())
            .withDefault("0.5; 0.01; 1e-4")
            .inGroup(Groups.CHARTS);

    private static final int POINTS = 41;
    private static final double LONGEST = 1e12;

    void add(Values values, Result.Builder result) {
        List<Double> levels = values.get(LEVELS).stream().map(row -> row.get(0)).toList();
        Excursions own = oscillator.excursions();
        result.table(new Table(
                "durations",
                Messages.ALLOWED_DURATION.text(),
                List.of(new Output("pf", "Pf", ""), new Output("cycles", Messages.CYCLES_LABEL.text(), "cycles")),
                levels.stream()
                        .map(pf -> Cell.row(pf, capacity * relativeLife(own, spread, Gaussian.quantile(pf))))
                        .toList()));
        if (capacity * relativeLife(own, spread, 0) < LONGEST) {
            result.chart(againstDuration());
        }
        result.chart(curves(levels));
    }

    /** N0/(Na μDcr) = exp(z δ)/(G I) at Pf = Φ(z). */
    private static double relativeLife(Excursions model, double spread, double z) {
        return Math.exp(z * spread - model.logDamage());
    }

    private Chart againstDuration() {
        Excursions own = oscillator.excursions();
        List<Series.Point> curve = Arrays.stream(Numbers.linearGrid(-5.5, 3, POINTS))
                .mapToObj(z -> new Series.Point(capacity * relativeLife(own, spread, z), Gaussian.cdf(z)))
                .toList();
        double pf = Gaussian.cdf((Math.log(oscillator.cycles() / capacity) + own.logDamage()) / spread);
        return new Chart(
                "duration",
                Messages.PF_AGAINST_DURATION.text(),
                Chart.Axis.of(new Output("periods", Messages.DURATION_N0.text(), "natural periods"), true),
                Chart.Axis.of(new Output("pf", Messages.PROBABILITY_OF_FAILURE.text(), ""), true),
                List.of(
                        new Series("Pf", Series.Style.LINE, 0, curve),
                        new Series(
                                Messages.THIS_DURATION.text(),
                                Series.Style.MARKERS,
                                1,
                                pf < 1e-12 ? List.of() : List.of(new Series.Point(oscillator.cycles(), pf)))),
                "");
    }

    /** The scatter of the excursions follows r; that of the parameters stays as at this oscillator's r. */
    private Chart curves(List<Double> levels) {
        Excursions own = oscillator.excursions();
        double rest = Math.sqrt(Math.max(0, spread * spread - Math.pow(own.scatter(), 2)));
        List<Excursions> models = Arrays.stream(Numbers.logGrid(1, 4.5, POINTS))
                .mapToObj(r -> new Excursions(r, own.h(), own.b()))
                .toList();
        List<Series> series = new ArrayList<>();
        for (double pf : levels) {
            series.add(new Series(
                    "Pf = " + Numbers.text(pf),
                    Series.Style.LINE,
                    series.size(),
                    models.stream()
                            .map(model -> new Series.Point(
                                    relativeLife(model, Math.hypot(rest, model.scatter()), Gaussian.quantile(pf)),
                                    1 / model.r()))
                            .toList()));
        }
        series.add(new Series(
                Messages.ELASTIC.text(),
                Series.Style.DASHED,
                series.size(),
                models.stream()
                        .map(model -> new Series.Point(Math.exp(-model.logElasticDamage()), 1 / model.r()))
                        .toList()));
        series.add(new Series(
                Messages.THIS_OSCILLATOR.text(),
                Series.Style.MARKERS,
                series.size(),
                List.of(new Series.Point(oscillator.cycles() / capacity, 1 / own.r()))));
        return new Chart(
                "sn",
                Messages.RANDOM_FATIGUE_S_N_CURVES.text(),
                Chart.Axis.of(new Output("reducedDuration", "N0/(Na μDcr)", ""), true),
                Chart.Axis.of(new Output("inverseRatio", "1/r = σx/xy", ""), true),
                series,
                Messages.ELASTIC_NARROW_BAND_MINER.text());
    }
}
