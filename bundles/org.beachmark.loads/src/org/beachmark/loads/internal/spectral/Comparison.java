package org.beachmark.loads.internal.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.PowerSpectrum;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.SpectralModel;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.spectral.GaussianStress;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Table;
import org.beachmark.core.units.Dimension;

/** The states of a Gaussian stress, and its methods side by side with rainflow counts, by one analysis's measure. */
final class Comparison {
    /** A count that does more than this times the method's damage is warned of. */
    private static final double UNSAFE = 1.1;

    private static final int POINTS = 120;

    /** The chart of the ranges goes down to this share of the cycles. */
    private static final double RAREST = 1e-7;

    private final RandomStress stress;
    private final GaussianStress.Measure measure;
    private final AnalysisContext context;
    private final StressCycles chosen;
    private final double chosenRate;
    private final List<List<Cell>> rows = new ArrayList<>();
    private final List<Series> lines = new ArrayList<>();

    Comparison(RandomStress stress, GaussianStress.Measure measure, AnalysisContext context) {
        this.stress = stress;
        this.measure = measure;
        this.context = context;
        chosen = stress.cycles();
        chosenRate = damageRate(chosen);
    }

    /** The damage in a second. */
    private double damageRate(StressCycles loading) {
        context.checkCancelled();
        return measure.damage().applyAsDouble(loading) * loading.cycleRate().orElseThrow();
    }

    void addTo(Result.Builder result) {
        context.alternatives(Role.SPECTRAL_METHOD).forEach((name, model) -> attempt(name, () -> method(name, model)));
        addCounts(result);
        List<Output> columns = new ArrayList<>(List.of(new Output("method", Messages.METHOD.text(), "")));
        measure.seconds().ifPresent(any -> columns.add(new Output("damage", Messages.DAMAGE.text(), "")));
        columns.addAll(List.of(
                new Output("lifeYears", Messages.LIFE.text(), "years"),
                new Output("ratio", Messages.RATIO.text(), ""),
                new Output("standardError", Messages.STANDARD_ERROR.text(), "%"),
                new Output("remark", Messages.REMARK.text(), "")));
        result.table(states()).table(new Table("spectralMethods", Messages.METHODS_COMPARED.text(), columns, rows));
        if (context.wantsCharts() && !lines.isEmpty()) {
            result.chart(new Chart(
                    "psd-ranges",
                    Messages.RANGES_BY_METHOD.text(),
                    Chart.Axis.of(new Output("cyclesPerYear", Messages.CYCLES_IN_YEAR.text(), ""), true),
                    Chart.Axis.of(new Output("range", Messages.NOMINAL_RANGE.text(), "MPa"), false),
                    lines,
                    ""));
        }
    }

    /** The warnings alone. No table says why a count is missing, so a warning does. */
    void warn(Result.Builder result) {
        addCounts(result).forEach(result::warning);
    }

    /** Gives a sentence for each count that could not be compared. */
    private List<String> addCounts(Result.Builder result) {
        List<String> skipped = new ArrayList<>();
        if (stress.simulation().records() > 0) {
            attempt(Messages.SIMULATED.text(), () -> simulated(result)).ifPresent(skipped::add);
        }
        stress.recorded()
                .flatMap(record -> attempt(Messages.RECORDED.text(), () -> recorded(record.count(), result)))
                .ifPresent(skipped::add);
        return skipped;
    }

    /** What does not fit the PSD or the analysis keeps its row, with the reason, and gives that as a sentence. */
    private Optional<String> attempt(String name, Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            // Another method's bug must not fail this analysis.
            boolean explained = e instanceof InputException || e instanceof ConvergenceException;
            String reason = explained ? String.valueOf(e.getMessage()) : e.toString();
            List<Cell> row = new ArrayList<>(List.of(new Cell.Words(name)));
            row.addAll(Collections.nCopies(measure.seconds().isPresent() ? 4 : 3, new Cell.Words("")));
            row.add(new Cell.Words(e instanceof SlopeSpectrum.Refusal ? Messages.ONE_SLOPE_ONLY.text() : reason));
            rows.add(row);
            return Optional.of(Messages.CHECK_IS_SKIPPED.text(name, reason));
        }
    }

    private void method(String name, SpectralModel model) {
        boolean own = rows.isEmpty();
        StressCycles loading = stress.by(model).cycles();
        add(name, own ? chosenRate : damageRate(loading), new Cell.Words(""), own ? Messages.CHOSEN.text() : "");
        if (model instanceof SpectralModel.Distribution) {
            draw(name, own ? Series.Style.LINE : Series.Style.DASHED, List.of(loading));
        }
    }

    private void simulated(Result.Builder result) {
        double largest = stress.largest().orElse(Double.POSITIVE_INFINITY);
        List<StressCycles> drawn = context.wantsWorking()
                ? stress.simulation().counts(stress.active(), largest, context)
                : SharedCounts.of(stress.simulation(), stress.active(), largest, context);
        List<StressCycles> counts = drawn.stream()
                .map(count -> stress.loading(count.spectrum(), count.cycleRate().orElseThrow()))
                .toList();
        double[] rates = counts.stream().mapToDouble(this::damageRate).toArray();
        double mean = Arrays.stream(rates).sum() / rates.length;
        double squares =
                Arrays.stream(rates).map(rate -> (rate - mean) * (rate - mean)).sum();
        double error = Math.sqrt(squares / (rates.length - 1) / rates.length);
        add(
                Messages.SIMULATED.text(),
                mean,
                error >= 0 && mean > 0 ? new Cell.Numeric(100 * error / mean) : new Cell.Words(""),
                Messages.RECORDS_AND_SEED.text(rates.length, stress.simulation().seed()));
        draw(Messages.SIMULATED.text(), Series.Style.MARKERS, counts);
        if (mean - 2 * error > UNSAFE * chosenRate && chosenRate > 0) {
            result.warning(Messages.SIMULATION_DOES_MORE.text(Numbers.text(mean / chosenRate, 3)));
        }
    }

    private void recorded(StressCycles count, Result.Builder result) {
        double rate = damageRate(count);
        add(Messages.RECORDED.text(), rate, new Cell.Words(""), "");
        draw(Messages.RECORDED.text(), Series.Style.MARKERS, List.of(count));
        if (rate > UNSAFE * chosenRate) {
            result.warning(Messages.RECORD_DOES_MORE.text(Numbers.shown(rate / chosenRate)));
        }
    }

    private void add(String name, double rate, Cell error, String remark) {
        List<Cell> row = new ArrayList<>(List.of(new Cell.Words(name)));
        measure.seconds().ifPresent(seconds -> row.add(new Cell.Numeric(rate * seconds)));
        row.add(new Cell.Numeric(measure.allowed() / rate / Dimension.SECONDS_PER_YEAR));
        row.add(
                chosenRate > 0 && Double.isFinite(chosenRate)
                        ? new Cell.Numeric(rate / chosenRate)
                        : new Cell.Words(""));
        row.addAll(List.of(error, new Cell.Words(remark)));
        rows.add(row);
    }

    /** The cycles in a year that exceed each range, as the mean of some loadings. */
    private void draw(String name, Series.Style style, List<StressCycles> loadings) {
        if (!context.wantsCharts() || !context.wantsWorking()) {
            return;
        }
        double largest = loadings.stream()
                .mapToDouble(own -> own.spectrum().maxRange())
                .max()
                .orElseThrow();
        double[] ranges =
                Numbers.linearGrid(0, Math.nextDown(largest), style == Series.Style.MARKERS ? POINTS / 3 : POINTS);
        double[] cycles = new double[ranges.length];
        for (StressCycles loading : loadings) {
            DoubleUnaryOperator share = loading.spectrum().moment(0);
            double all = loading.cyclesIn(1).orElseThrow() / loadings.size();
            Arrays.setAll(cycles, i -> cycles[i] + all * share.applyAsDouble(ranges[i]));
        }
        List<Series.Point> points = IntStream.range(0, ranges.length)
                .filter(i -> cycles[i] > RAREST * chosen.cyclesIn(1).orElseThrow())
                .mapToObj(i -> new Series.Point(cycles[i], ranges[i]))
                .toList();
        lines.add(new Series(name, style, lines.size(), points));
    }

    /** The shares are of Σ Δσ³, which needs no curve and adds up under crack growth too. */
    private Table states() {
        List<State> active = stress.active();
        double[] cubes = active.stream()
                .map(state -> stress.only(state).cycles())
                .mapToDouble(own ->
                        own.cycleRate().orElseThrow() * own.spectrum().moment(3).applyAsDouble(0))
                .toArray();
        List<List<Cell>> table = new ArrayList<>();
        for (int i = 0; i < cubes.length; i++) {
            PowerSpectrum psd = active.get(i).psd();
            List<Cell> row =
                    new ArrayList<>(List.of(new Cell.Words(active.get(i).name())));
            row.addAll(Cell.row(
                    100 * active.get(i).share(),
                    psd.deviation(),
                    psd.upcrossingRate(),
                    psd.peakRate(),
                    psd.bandwidth(2),
                    100 * cubes[i] / Arrays.stream(cubes).sum()));
            table.add(row);
        }
        return new Table(
                "states",
                Messages.STATES.text(),
                List.of(
                        new Output("state", Messages.STATE.text(), ""),
                        new Output("share", Messages.TIME.text(), "%"),
                        new Output("deviation", "σ", "MPa"),
                        new Output("upcrossingRate", Messages.UPCROSSINGS.text(), "Hz"),
                        new Output("peakRate", Messages.PEAKS.text(), "Hz"),
                        new Output("bandwidth", "α2", ""),
                        new Output("damageShare", Messages.SHARE_OF_DAMAGE.text(), "%")),
                table);
    }
}
