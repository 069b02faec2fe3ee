package org.beachmark.loads.internal.contributions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Analysis;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Step;
import org.beachmark.core.results.Table;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.loads.internal.rainflow.CycleSink;
import org.beachmark.loads.internal.records.Campaign;
import org.beachmark.loads.internal.records.Channel;
import org.beachmark.loads.internal.records.CountedRecord;
import org.beachmark.loads.internal.records.ThinnedRecord;
import org.beachmark.loads.internal.results.CountSummary;
import org.beachmark.loads.internal.results.MatrixChart;
import org.beachmark.loads.internal.results.RangeHistogram;

/** The rainflow count of a record. Its memory does not grow with the record's length. */
public final class CountAnalysis implements Analysis {
    private static final Parameter<String> RESIDUE = CountedRecord.residue("half");

    private static final Output EQUIVALENT_RANGE = new Output("equivalentRange", "Equivalent range, m = 3", "");
    private static final Output MAX_RANGE = new Output("maxRange", "Largest range", "");
    private static final Output TOTAL_CYCLES = new Output("totalCycles", "Cycles", "cycles");
    private static final Output SAMPLES = new Output("samples", "Samples", "");
    private static final Output DURATION = new Output("duration", "Duration", "s");
    private static final Output COUNT = new Output("count", "Count", "cycles");

    @Override
    public List<Parameter<?>> parameters() {
        return CountedRecord.parameters(
                Scaling.SCALE, RESIDUE, CountSummary.BIN_WIDTH, CountSummary.LIST_LIMIT, Campaign.SAVE);
    }

    @Override
    public List<Role<?>> needs() {
        return List.of();
    }

    @Override
    public List<Output> outputs() {
        return List.of(EQUIVALENT_RANGE, MAX_RANGE, TOTAL_CYCLES, SAMPLES, DURATION);
    }

    @Override
    public Result run(AnalysisContext context) {
        List<CountSummary> tallies = new ArrayList<>();
        Optional<ThinnedRecord> trace = context.wantsCharts() ? Optional.of(new ThinnedRecord()) : Optional.empty();
        IntFunction<CycleSink> sinks = channel -> {
            tallies.add(new CountSummary(context.values(), channel == 0 && context.wantsCharts()));
            return tallies.get(channel);
        };
        List<CountedRecord> records = new Campaign(context, Scaling::asRecorded, sinks, trace).count(RESIDUE);
        CountedRecord record = records.get(0);
        CountSummary tally = tallies.get(0);
        String unit = record.unit();
        String note = records.size() == 1 ? "" : record.name();
        Result.Builder result = new Result.Builder()
                .value(EQUIVALENT_RANGE.in(unit), tally.equivalentRange(), note)
                .value(MAX_RANGE.in(unit), tally.maxRange(), note)
                .value(TOTAL_CYCLES, tally.cycles(), note)
                .value(SAMPLES, record.samples(), note);
        record.duration().ifPresent(duration -> result.value(DURATION, duration));
        if (records.size() > 1) {
            channels(records, tallies, result);
        } else if (tally.cycles() == 0) {
            result.verdict(
                    context.values().find(Channel.GATE).isPresent()
                            ? "The record has no cycles that pass the gate."
                            : "The record has no cycles: its value never changes.");
        } else {
            single(tally, unit, result);
        }
        for (int i = 0; i < records.size(); i++) {
            String key = i == 0 ? "" : "-" + (i + 1);
            String title = records.size() == 1 ? "" : ": " + records.get(i).name();
            if (tallies.get(i).cycles() > 0) {
                histogram(tallies.get(i).bins(), records.get(i).unit(), key, title, result);
            }
            if (!tallies.get(i).list().isEmpty()) {
                result.table(cycleList(tallies.get(i).list(), records.get(i).unit(), key, title));
            }
        }
        if (!tally.matrix().isEmpty()) {
            Table matrix = new Table(
                    "matrix",
                    "Cycles by range and mean",
                    List.of(new Output("range", "Range", unit), new Output("mean", "Mean", unit), COUNT),
                    tally.matrix().stream()
                            .map(bin -> Cell.row(bin.range(), bin.mean(), bin.count()))
                            .toList());
            result.table(matrix).chart(MatrixChart.of(matrix));
        }
        if (trace.isPresent() && record.ordered()) {
            result.chart(trace.get()
                    .chart(
                            record.duration().isPresent(),
                            new Output("value", record.name(), unit),
                            Channel.isFiltered(context.values())));
        }
        return result.build();
    }

    private static void single(CountSummary tally, String unit, Result.Builder result) {
        result.verdict("The record has " + Numbers.text(tally.cycles()) + " cycles, with ranges up to "
                + (Numbers.text(tally.maxRange(), 4) + " " + unit).strip() + ".");
        result.step(new Step(
                "Equivalent range",
                "Δσeq = (Σ n Δσ³ / Σ n)^(1/3)",
                "Δσeq = (" + Numbers.text(tally.cubes()) + " / " + Numbers.text(tally.cycles()) + ")^(1/3) = "
                        + (Numbers.text(tally.equivalentRange()) + " " + unit).strip(),
                "Miner's rule with m = 3"));
    }

    private static void channels(List<CountedRecord> records, List<CountSummary> tallies, Result.Builder result) {
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < records.size(); i++) {
            CountedRecord record = records.get(i);
            CountSummary tally = tallies.get(i);
            List<Cell> row = new ArrayList<>(List.of(new Cell.Words(record.name()), new Cell.Words(record.unit())));
            row.addAll(Cell.row(record.samples(), tally.cycles(), tally.maxRange(), tally.equivalentRange()));
            rows.add(row);
        }
        result.verdict(records.size()
                        + " channels are counted. The values are those of the first; the table has them all.")
                .table(new Table(
                        "channels",
                        "Channels",
                        List.of(
                                new Output("channel", "Channel", ""),
                                new Output("unit", "Unit", ""),
                                SAMPLES,
                                TOTAL_CYCLES,
                                MAX_RANGE,
                                EQUIVALENT_RANGE),
                        rows));
    }

    private static Table cycleList(Map<CountSummary.Cycle, Double> list, String unit, String key, String title) {
        return new Table(
                "cycles" + key,
                "Cycles, unbinned" + title,
                List.of(new Output("range", "Range", unit), new Output("mean", "Mean", unit), COUNT),
                list.entrySet().stream()
                        .map(entry ->
                                Cell.row(entry.getKey().range(), entry.getKey().mean(), entry.getValue()))
                        .toList());
    }

    private static void histogram(
            RangeHistogram.Bins bins, String unit, String key, String title, Result.Builder result) {
        List<List<Cell>> rows = new ArrayList<>();
        List<Series.Point> exceeding = new ArrayList<>();
        double above = 0;
        for (int bin = bins.counts().size(); bin >= 1; bin--) {
            double count = bins.counts().get(bin - 1);
            double from = Double.parseDouble(Numbers.exact((bin - 1) * bins.width()));
            double to = Double.parseDouble(Numbers.exact(bin * bins.width()));
            above += count;
            exceeding.add(new Series.Point(above, to));
            exceeding.add(new Series.Point(above, from));
            if (count > 0) {
                rows.add(Cell.row(bin, from, to, count));
            }
        }
        Collections.reverse(rows);
        List<Output> columns = List.of(
                new Output("bin", "Bin", ""),
                new Output("from", "Above", unit),
                new Output("to", "Up to", unit),
                COUNT);
        result.table(new Table("histogram" + key, "Cycles by range" + title, columns, rows));
        result.chart(new Chart(
                "spectrum" + key,
                "Spectrum" + title,
                Chart.Axis.of(new Output("cyclesAbove", "Cycles of this range or more", ""), true),
                Chart.Axis.of(new Output("range", "Range", unit), false),
                List.of(new Series("Rainflow count", Series.Style.LINE, 0, exceeding)),
                "Drawn at the upper edges of bins " + Numbers.exact(bins.width()) + " wide."));
    }
}
