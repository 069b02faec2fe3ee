package org.beachmark.loads.internal.contributions;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.LoadingType;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.FileReading;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.loads.internal.rainflow.CycleList;
import org.beachmark.loads.internal.rainflow.CycleSink;
import org.beachmark.loads.internal.records.Campaign;
import org.beachmark.loads.internal.records.ColumnChoice;
import org.beachmark.loads.internal.records.CountedRecord;
import org.beachmark.loads.internal.records.Trace;
import org.beachmark.loads.internal.traces.RecordDrawing;
import org.beachmark.loads.internal.traces.ThinnedRecord;

/** A measured record, rainflow counted. Its cycles keep the order of their peaks, for whatever needs one. */
public final class HistoryLoading implements LoadingType, FileReading, FileReading.Drawable {
    private static final Parameter<String> RESIDUE = CountedRecord.residue("repeat");

    @Override
    public List<Parameter<?>> parameters() {
        return CountedRecord.parameters(CountedRecord.SIGNED_SCALE, RESIDUE, CycleRate.DURATION, CycleRate.RATE);
    }

    @Override
    public List<Parameter<?>> readingParameters() {
        return CountedRecord.reading(CountedRecord.SIGNED_SCALE);
    }

    @Override
    public void readFile(Context context) {
        read(context, Optional.empty());
    }

    @Override
    public List<Parameter<?>> drawingParameters() {
        return RecordDrawing.parameters(readingParameters());
    }

    @Override
    public Optional<Stretch> draw(Context context) {
        return RecordDrawing.whole(trace -> read(context, Optional.of(trace)), record -> Messages.STRESS.text());
    }

    @Override
    public Stretch draw(Context context, Stretch whole, double from, double to) {
        return RecordDrawing.part(trace -> read(context, Optional.of(trace)), whole, from, to);
    }

    private static CountedRecord read(Context context, Optional<Trace> trace) {
        return count(context, (range, mean, count, place) -> {}, trace);
    }

    @Override
    public StressCycles create(Context context) {
        CycleList levels = new CycleList(CycleList.Kind.RECORD);
        Optional<FileReading.Plot> plot = context instanceof FileReading.Plot shown && shown.wantsCharts()
                ? Optional.of(shown)
                : Optional.empty();
        Optional<ThinnedRecord> trace = plot.map(any -> new ThinnedRecord());
        CountedRecord record = count(context, levels, trace.map(Trace.class::cast));
        if (!record.ordered()) {
            levels.forgetOrder();
        } else if (plot.isPresent()) {
            plot.get().plot(trace.orElseThrow().chart(record, Messages.STRESS.text(), context.values()));
        }
        StressCycles block = CycleRate.block(levels, record.duration(), context);
        return new StressCycles(
                block.spectrum(), block.blockCycles(), block.cycleRate(), block.means(), new Recorded(record, levels));
    }

    /** The one channel of a loading, in MPa. */
    static CountedRecord count(Context context, CycleSink levels, Optional<Trace> trace) {
        double[] largest = {0};
        IntFunction<CycleSink> onlyOne = channel -> {
            if (channel > 0) {
                throw ColumnChoice.COLUMN.fault(Messages.LOADING_IS_ONE_COLUMN.text());
            }
            return (range, mean, count, place) -> {
                largest[0] = Math.max(largest[0], range);
                levels.cycle(range, mean, count, place);
            };
        };
        CountedRecord record = new Campaign(context, CountedRecord.Conversion.TO_STRESS, onlyOne, trace)
                .count(RESIDUE)
                .get(0);
        Scaling.checkSize(largest[0], context.values().get(CountedRecord.FILE), context.values(), context);
        return record;
    }
}
