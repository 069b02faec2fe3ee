package org.beachmark.loads.internal.records;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.loads.counting.Residue;
import org.beachmark.loads.internal.cleaning.AnomalyDetector;
import org.beachmark.loads.internal.cleaning.DriftFilter;
import org.beachmark.loads.internal.cleaning.Gate;
import org.beachmark.loads.internal.cleaning.Occurrences;
import org.beachmark.loads.internal.cleaning.Samples;
import org.beachmark.loads.internal.cleaning.SpikeFilter;
import org.beachmark.loads.internal.rainflow.CycleSink;
import org.beachmark.loads.internal.rainflow.RainflowCounter;
import org.beachmark.loads.internal.results.CountSummary;

/** One column of a record on its way from the file's numbers to cycles. */
public final class Channel {
    static final Parameter<String> SENTINEL = Parameter.of(
                    "sentinel", Messages.SENTINEL_LABEL.text(), TextType.NAME, Messages.SENTINEL_HELP.text())
            .optional()
            .inGroup(Groups.CLEANING);
    public static final Parameter<Double> SPIKE = Parameter.of(
                    "spike",
                    Messages.SPIKE_LABEL.text(),
                    NumberType.positive(Dimension.NONE),
                    Messages.SPIKE_HELP.text())
            .optional()
            .inGroup(Groups.CLEANING);
    public static final Parameter<Double> DRIFT = Parameter.of(
                    "drift",
                    Messages.DRIFT_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(10).atMost(2e6).whole(),
                    Messages.DRIFT_HELP.text())
            .optional()
            .inGroup(Groups.CLEANING);
    public static final Parameter<Double> GATE = Parameter.of(
                    "gate", Messages.GATE_LABEL.text(), NumberType.positive(Dimension.NONE), Messages.GATE_HELP.text())
            .optional()
            .inGroup(Groups.CLEANING);
    private static final double LARGEST_SAMPLE = 1e30;

    private final int column;
    private final Scaling scaling;
    private final double[] sentinels;
    private final Occurrences missing = new Occurrences();
    private final Occurrences marked = new Occurrences();
    private final AnomalyDetector anomalies;
    private final Values values;
    private RainflowCounter counter = new RainflowCounter(this::closed);
    private final Optional<Gate> gate;
    private final CycleSink cycles;
    private final CycleSink sink;
    private final Optional<Trace> trace;
    private CycleSink target;
    private Samples stages;
    private double[] scaled = new double[1];
    private long samples;
    private long rows;
    private boolean unflushed;

    /**
     * Rows of a file.
     *
     * @param times of each row, to be drawn at time × scale + offset
     */
    public record Rows(
            DataTable table,
            DataTable.Block block,
            IntFunction<String> place,
            double[] times,
            double scale,
            double offset) {}

    /** What a part of the record, counted apart, adds to a channel. */
    record Part(
            long rows,
            long samples,
            double[] openPoints,
            CountSummary.Part cycles,
            Optional<SpikeFilter.Part> spikes,
            Optional<Gate.Part> gate,
            Occurrences.Part missing,
            Occurrences.Part marked,
            AnomalyDetector.Part anomalies) {}

    public Channel(int column, Scaling scaling, Values values, CycleSink cycles, Optional<Trace> trace) {
        this.column = column;
        this.scaling = scaling;
        this.trace = trace;
        this.values = values;
        this.cycles = cycles;
        sentinels = sentinels(values);
        gate = values.find(GATE).map(least -> new Gate(least, cycles));
        sink = gate.isPresent() ? gate.get() : cycles;
        target = sink;
        anomalies = new AnomalyDetector(
                scaling.factor(),
                values.find(SPIKE).isEmpty(),
                values.find(DRIFT).isEmpty());
        stages = stages();
    }

    private Samples stages() {
        Samples counting = (array, from, to, place) -> {
            if (trace.isPresent()) {
                trace.get().counted(array, from, to);
            }
            counter.add(array, from, to);
            samples += to - from;
        };
        Samples levelled = values.find(DRIFT).isPresent()
                ? new DriftFilter(values.get(DRIFT).intValue(), counting)
                : counting;
        if (values.find(SPIKE).isEmpty()) {
            return levelled;
        }
        return new SpikeFilter(values.get(SPIKE), levelled, index -> trace.ifPresent(own -> own.dropped(index)));
    }

    /** Whether a sample's fate depends on its neighbours, so that pieces cleaned apart differ at their joins. */
    public static boolean isFiltered(Values values) {
        return values.find(SPIKE).isPresent() || values.find(DRIFT).isPresent();
    }

    private static double[] sentinels(Values values) {
        try {
            return values.find(SENTINEL).stream()
                    .flatMap(text -> Arrays.stream(text.split("[,;]")))
                    .mapToDouble(Dimension.NONE::parse)
                    .toArray();
        } catch (InputException e) {
            throw SENTINEL.fault(e.getMessage());
        }
    }

    /** Its index in the first file. */
    int column() {
        return column;
    }

    Scaling scaling() {
        return scaling;
    }

    long samples() {
        return samples;
    }

    double[] openPoints() {
        return counter.openPoints();
    }

    /** Starts the count anew, and gives the points that were open. The filters carry on. */
    public double[] cut() {
        double[] open = openPoints();
        counter = new RainflowCounter(this::closed);
        return open;
    }

    /** What its gate has met, if it has one. */
    public Optional<Gate.Part> gated() {
        return gate.map(Gate::part);
    }

    /** Also hands the cycles that close to another sink, ungated. */
    void copyTo(CycleSink copy) {
        target = (range, mean, count, place) -> {
            copy.cycle(range, mean, count, place);
            sink.cycle(range, mean, count, place);
        };
    }

    /** Takes a closed cycle, from its own counter or from a saved count. */
    void closed(double range, double mean, double count, long place) {
        target.cycle(range, mean, count, place);
    }

    /** Counts the samples that the filters hold back, since a saved count comes next. */
    void interrupt(Consumer<String> warnings) {
        if (unflushed) {
            stages.finish(warnings);
            stages = stages();
            unflushed = false;
        }
    }

    /** Takes what a saved count left open, and the number of its samples. */
    void resume(double[] openPoints, long savedSamples) {
        counter.add(openPoints, 0, openPoints.length);
        samples += savedSamples;
    }

    /** Whether parts of its record can be counted apart. They cannot if anything must see each sample or cycle. */
    boolean takesParts() {
        return cycles instanceof CountSummary summary
                && summary.takesParts()
                && target == sink
                && trace.isEmpty()
                && values.find(DRIFT).isEmpty();
    }

    /** Whether a channel that {@link #takesParts} wants each kind of cycle from them. */
    boolean isListing() {
        return ((CountSummary) cycles).isListing();
    }

    /** Makes it the channel of a part that is counted apart. */
    void startMidway() {
        spikes().ifPresent(SpikeFilter::startMidway);
    }

    /** Whether that part could be counted without the samples before it. */
    boolean hasPart() {
        return spikes().map(SpikeFilter::hasPart).orElse(true);
    }

    private Optional<SpikeFilter> spikes() {
        return stages instanceof SpikeFilter filter ? Optional.of(filter) : Optional.empty();
    }

    /** All that it has taken, for a channel that {@link #takesParts}. */
    Part part() {
        return new Part(
                rows,
                samples,
                openPoints(),
                ((CountSummary) cycles).part(),
                spikes().map(SpikeFilter::part),
                gate.map(Gate::part),
                missing.part(),
                marked.part(),
                anomalies.part());
    }

    /** The same as to take the rows of the part that comes next. Its open points close the cycles across the join. */
    void add(Part next) {
        next.spikes().ifPresent(part -> spikes().orElseThrow().add(part));
        ((CountSummary) cycles).add(next.cycles());
        next.gate().ifPresent(part -> gate.orElseThrow().add(part));
        missing.add(next.missing());
        marked.add(next.marked());
        anomalies.add(next.anomalies());
        resume(next.openPoints(), next.samples());
        rows += next.rows();
        unflushed = unflushed || next.rows() > 0;
    }

    public void take(double[] numbers, double factor, Rows source) {
        int from = source.block().from();
        int to = source.block().to();
        scaled = scaled.length < to ? new double[numbers.length] : scaled;
        for (int start = from; start < to; ) {
            int end = scale(numbers, start, to, factor);
            if (end > start) {
                anomalies.take(scaled, start, end, source.place());
                if (trace.isPresent()) {
                    for (int i = start; i < end; i++) {
                        trace.get()
                                .add(
                                        scaled[i],
                                        rows + i - from + 1,
                                        source.times()[i] * source.scale() + source.offset());
                    }
                }
                stages.take(scaled, start, end, source.place());
            }
            if (end < to) {
                skip(numbers[end], end, source);
            }
            start = end + 1;
        }
        rows += to - from;
        unflushed = true;
    }

    /** Scales numbers up to the first that is no sample, and returns its index. */
    private int scale(double[] numbers, int from, int to, double factor) {
        double[] into = scaled;
        boolean screened = sentinels.length > 0;
        for (int i = from; i < to; i++) {
            double sample = numbers[i] * factor;
            if (!(Math.abs(sample) <= LARGEST_SAMPLE) || screened && isSentinel(numbers[i])) {
                return i;
            }
            into[i] = sample;
        }
        return to;
    }

    private boolean isSentinel(double number) {
        for (double sentinel : sentinels) {
            if (number == sentinel || number == (float) sentinel) {
                return true;
            }
        }
        return false;
    }

    private void skip(double number, int index, Rows source) {
        if (Double.isNaN(number)) {
            missing.add(source.place(), index);
        } else if (isSentinel(number)) {
            marked.add(source.place(), index);
        } else {
            throw new InputException(Messages.IS_TOO_LARGE_FOR_MEASUREMENT.text(
                    source.table().name(),
                    source.block().place().apply(index),
                    Double.isFinite(number) ? Numbers.exact(number) : Messages.INFINITY.text()));
        }
    }

    /** Counts the samples that the filters held back, and says what was left out. */
    public void flush(Consumer<String> warnings) {
        missing.report((count, places) ->
                warnings.accept((count == 1 ? Messages.VALUE_IS_MISSING_SAMPLES : Messages.VALUES_ARE_MISSING_SAMPLES)
                        .text(count, places)));
        marked.report((count, places) -> warnings.accept(
                (count == 1 ? Messages.SENTINEL_IS_LEFT_OUT_SAMPLES : Messages.SENTINELS_ARE_LEFT_OUT_SAMPLES)
                        .text(count, places)));
        interrupt(warnings);
        anomalies.finish(warnings);
    }

    /** The rows in which it had no value. */
    List<DataTable.Omission> omissions() {
        return Stream.concat(
                        missing.omission(Messages.WHY_MISSING.text(column + 1)).stream(),
                        marked.omission(Messages.WHY_SENTINEL.text(column + 1)).stream())
                .toList();
    }

    /** Counts the residue, which goes into no copy. */
    void finish(Residue residue, Consumer<String> warnings) {
        target = sink;
        counter.finish(residue == Residue.REPEAT);
        gate.ifPresent(used -> used.report(warnings));
    }
}
