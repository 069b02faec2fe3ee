package org.beachmark.loads.internal.contributions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.FileReading;
import org.beachmark.core.internal.Presetting;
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
import org.beachmark.loads.internal.records.Trace;
import org.beachmark.loads.internal.results.CountSummary;
import org.beachmark.loads.internal.results.MatrixChart;
import org.beachmark.loads.internal.results.RangeHistogram;
import org.beachmark.loads.internal.traces.RecordDrawing;
import org.beachmark.loads.internal.traces.ThinnedRecord;

/** The rainflow count of a file, in memory that does not grow with its length, or else of the analysis's loading. */
public final class CountAnalysis implements Presetting, FileReading, FileReading.Drawable {
    private static final Parameter<String> FILE = CountedRecord.FILE.optional();

    /** The parameters that do not need a file. */
    private static final List<Parameter<?>> SUMMARY =
            List.of(CountSummary.SLOPE, CountSummary.BIN_WIDTH, CountSummary.LIST_LIMIT);

    private static final Parameter<String> RESIDUE = CountedRecord.residue("half");

    private static final Output EQUIVALENT_RANGE =
            new Output("equivalentRange", Messages.EQUIVALENT_RANGE_STEP.text(), "");
    private static final Output MAX_RANGE = new Output("maxRange", Messages.MAX_RANGE_LABEL.text(), "");
    private static final Output TOTAL_CYCLES = new Output("totalCycles", Messages.CYCLES_LABEL.text(), "cycles");
    private static final Output SAMPLES = new Output("samples", Messages.SAMPLES.text(), "");
    private static final Output DURATION = new Output("duration", Messages.DURATION.text(), "s");
    private static final Output COUNT = new Output("count", Messages.COUNT.text(), "cycles");

    @Override
    public List<Parameter<?>> parameters() {
        return withOptionalFile(CountedRecord.parameters(
                Scaling.SCALE,
                RESIDUE,
                CountSummary.SLOPE,
                CountSummary.BIN_WIDTH,
                CountSummary.LIST_LIMIT,
                Campaign.SAVE));
    }

    @Override
    public List<Parameter<?>> readingParameters() {
        return withOptionalFile(CountedRecord.reading(Scaling.SCALE));
    }

    private static List<Parameter<?>> withOptionalFile(List<Parameter<?>> parameters) {
        return parameters.stream()
                .<Parameter<?>>map(parameter -> parameter == CountedRecord.FILE ? FILE : parameter)
                .toList();
    }

    @Override
    public boolean isIdle(Parameter<?> parameter, Map<String, String> texts) {
        return FILE.textIn(texts).isEmpty() && !SUMMARY.contains(parameter);
    }

    @Override
    public void readFile(Context context) {
        if (context.values().find(FILE).isEmpty()) {
            throw FILE.fault(Messages.GIVE_FILE_OR_LOADING.text());
        }
        read(context, Optional.empty());
    }

    @Override
    public List<Parameter<?>> drawingParameters() {
        return RecordDrawing.parameters(readingParameters());
    }

    @Override
    public Optional<Stretch> draw(Context context) {
        return RecordDrawing.whole(trace -> read(context, Optional.of(trace)), CountedRecord::name);
    }

    @Override
    public Stretch draw(Context context, Stretch whole, double from, double to) {
        return RecordDrawing.part(trace -> read(context, Optional.of(trace)), whole, from, to);
    }

    private static CountedRecord read(Context context, Optional<Trace> trace) {
        return new Campaign(
                        context,
                        CountedRecord.Conversion.AS_RECORDED,
                        channel -> (range, mean, count, place) -> {},
                        trace)
                .count(RESIDUE)
                .get(0);
    }

    @Override
    public List<Role<?>> needs() {
        return List.of();
    }

    @Override
    public List<Role<?>> mayUse() {
        return List.of(Role.LOADING);
    }

    @Override
    public List<Role<?>> setsAside(Map<String, String> texts) {
        return FILE.textIn(texts).isEmpty() ? List.of() : mayUse();
    }

    @Override
    public Map<String, String> presets(Map<String, String> texts) {
        return Map.of();
    }

    @Override
    public List<Output> outputs() {
        return List.of(EQUIVALENT_RANGE, MAX_RANGE, TOTAL_CYCLES, SAMPLES, DURATION);
    }

    @Override
    public Result run(AnalysisContext context) {
        List<CountSummary> tallies = new ArrayList<>();
        boolean own = context.values().find(FILE).isPresent();
        Optional<ThinnedRecord> trace =
                own && context.wantsCharts() ? Optional.of(new ThinnedRecord()) : Optional.empty();
        IntFunction<CycleSink> sinks = channel -> {
            tallies.add(new CountSummary(context.values(), channel == 0 && context.wantsCharts()));
            return tallies.get(channel);
        };
        List<CountedRecord> records = own
                ? new Campaign(context, CountedRecord.Conversion.AS_RECORDED, sinks, trace.map(Trace.class::cast))
                        .count(RESIDUE)
                : List.of(ofLoading(context, sinks.apply(0)));
        Result.Builder result = report(records, tallies, context);
        if (trace.isPresent() && records.get(0).ordered()) {
            result.chart(trace.get().chart(records.get(0), records.get(0).name(), context.values()));
        }
        return result.build();
    }

    /** The very cycles that a life under the loading has. The loading brings its own chart. */
    private static CountedRecord ofLoading(AnalysisContext context, CycleSink sink) {
        StressCycles loading =
                context.find(Role.LOADING).orElseThrow(() -> FILE.fault(Messages.GIVE_FILE_OR_LOADING.text()));
        if (!(loading.source() instanceof Recorded recorded)) {
            throw FILE.fault(Messages.LOADING_IS_NO_RECORD.text());
        }
        recorded.cycles().replay(sink);
        return recorded.record();
    }

    private static Result.Builder report(List<CountedRecord> records, List<CountSummary> tallies, Context context) {
        CountedRecord record = records.get(0);
        CountSummary tally = tallies.get(0);
        String unit = record.unit();
        String note = records.size() == 1 ? "" : record.name();
        String slope = Numbers.exact(context.values().get(CountSummary.SLOPE));
        Output equivalent = new Output(EQUIVALENT_RANGE.name(), Messages.EQUIVALENT_RANGE_M.text(slope), "");
        Result.Builder result = new Result.Builder()
                .value(equivalent.in(unit), tally.equivalentRange(), note)
                .value(MAX_RANGE.in(unit), tally.maxRange(), note)
                .value(TOTAL_CYCLES, tally.cycles(), note)
                .value(SAMPLES, record.samples(), note);
        record.duration().ifPresent(duration -> result.value(DURATION, duration));
        if (records.size() > 1) {
            channels(records, tallies, equivalent, result);
        } else if (tally.cycles() == 0) {
            result.verdict(
                    context.values().find(Channel.GATE).isPresent()
                            ? Messages.RECORD_HAS_NO_CYCLES_THAT_PASS.text()
                            : Messages.RECORD_HAS_NO_CYCLES_ITS_VALUE.text());
        } else {
            single(tally, unit, slope, result);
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
                    Messages.CYCLES_BY_RANGE_AND_MEAN.text(),
                    List.of(
                            new Output("range", Messages.RANGE.text(), unit),
                            new Output("mean", Messages.MEAN.text(), unit),
                            COUNT),
                    tally.matrix().stream()
                            .map(bin -> Cell.row(bin.range(), bin.mean(), bin.count()))
                            .toList());
            result.table(matrix).chart(MatrixChart.of(matrix));
        }
        return result;
    }

    private static void single(CountSummary tally, String unit, String slope, Result.Builder result) {
        result.verdict(Messages.RECORD_HAS_CYCLES_WITH_RANGES_UP.text(
                Numbers.text(tally.cycles()), (Numbers.text(tally.maxRange(), 4) + " " + unit).strip()));
        result.step(new Step(
                Messages.EQUIVALENT_RANGE_STEP.text(),
                "Δσeq = (Σ n Δσ^m / Σ n)^(1/m)",
                "Δσeq = (" + tally.powers().text() + " / " + Numbers.text(tally.cycles()) + ")^(1/" + slope + ") = "
                        + (Numbers.text(tally.equivalentRange()) + " " + unit).strip(),
                Messages.EQUIVALENT_RANGE_SOURCE.text(slope)));
    }

    private static void channels(
            List<CountedRecord> records, List<CountSummary> tallies, Output equivalent, Result.Builder result) {
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < records.size(); i++) {
            CountedRecord record = records.get(i);
            CountSummary tally = tallies.get(i);
            List<Cell> row = new ArrayList<>(List.of(new Cell.Words(record.name()), new Cell.Words(record.unit())));
            row.addAll(Cell.row(record.samples(), tally.cycles(), tally.maxRange(), tally.equivalentRange()));
            rows.add(row);
        }
        result.verdict(Messages.CHANNELS_ARE_COUNTED_VALUES.text(records.size()))
                .table(new Table(
                        "channels",
                        Messages.CHANNELS.text(),
                        List.of(
                                new Output("channel", Messages.CHANNEL.text(), ""),
                                new Output("unit", Messages.UNIT.text(), ""),
                                SAMPLES,
                                TOTAL_CYCLES,
                                MAX_RANGE,
                                equivalent),
                        rows));
    }

    private static Table cycleList(Map<CountSummary.Cycle, Double> list, String unit, String key, String title) {
        return new Table(
                "cycles" + key,
                Messages.CYCLES_UNBINNED.text(title),
                List.of(
                        new Output("range", Messages.RANGE.text(), unit),
                        new Output("mean", Messages.MEAN.text(), unit),
                        COUNT),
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
                new Output("bin", Messages.BIN.text(), ""),
                new Output("from", Messages.ABOVE.text(), unit),
                new Output("to", Messages.UP_TO.text(), unit),
                COUNT);
        result.table(new Table("histogram" + key, Messages.CYCLES_BY_RANGE.text(title), columns, rows));
        result.chart(new Chart(
                "spectrum" + key,
                "Spectrum" + title,
                Chart.Axis.of(new Output("cyclesAbove", Messages.CYCLES_OF_THIS_RANGE_OR_MORE.text(), ""), true),
                Chart.Axis.of(new Output("range", Messages.RANGE.text(), unit), false),
                List.of(new Series(Messages.RAINFLOW_COUNT.text(), Series.Style.LINE, 0, exceeding)),
                Messages.DRAWN_AT_UPPER_EDGES_OF_BINS.text(Numbers.exact(bins.width()))));
    }
}
