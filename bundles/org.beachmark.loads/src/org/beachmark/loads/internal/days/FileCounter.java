package org.beachmark.loads.internal.days;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.tasks.FileTasks;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.io.internal.tables.FileSeries;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.io.internal.tables.Survey;
import org.beachmark.loads.internal.records.ColumnChoice;
import org.beachmark.loads.internal.records.CountedRecord;
import org.beachmark.loads.internal.records.RecordFile;

/** Counts the file that a context names, by gauge and by day. */
public final class FileCounter {
    /** Its own parameters, beside those of any record. */
    public static final List<Parameter<?>> PARAMETERS = List.of(Calendar.ZONE, FileClock.GAP, GaugeWatch.DEAD_AFTER);

    /** The count of one file may take one byte in so many of the heap. Several are under way, and each is copied. */
    private static final int HEAP_SHARE = 10;

    private final Listener context;
    private final Calendar calendar;
    private final RecordFile file;
    private final Survey table;
    private final Map<Integer, Scaling> scalings = new LinkedHashMap<>();
    private final List<GaugeCounter> counters = new ArrayList<>();
    private long day;
    private double dayEnd = Double.NEGATIVE_INFINITY;
    private long keptValues;

    private FileCounter(DataTable source, Listener context) {
        this.context = context;
        calendar = Calendar.of(context.values());
        file = new RecordFile(source, true, context, context::warn);
        table = file.table();
    }

    /**
     * The count of the whole file, but for the gauges that have a time in {@code after}, by their keys.
     *
     * @param named the gauges, in the place of those that the user has numbered; or none
     * @throws InputException if it cannot be read or dated
     */
    public static FileCount count(String name, List<String> named, Map<String, Double> after, Context outer) {
        Listener context = new Listener(outer, name);
        try (DataTable all = context.open(CountedRecord.FILE);
                DataTable table = FileSeries.of(all).open(name)) {
            return new FileCounter(table, context).count(named, after);
        }
    }

    /** The user's gauges, with that file's headings for their numbers. */
    public static List<String> headings(String name, Context outer) {
        Listener context = new Listener(outer, name);
        try (DataTable all = context.open(CountedRecord.FILE);
                DataTable table = FileSeries.of(all).open(name)) {
            return GaugeNames.headed(table, context.values());
        }
    }

    /** A fault as a clause, led by the input that would mend it. */
    public static String describe(InputException fault) {
        String message = String.valueOf(fault.getMessage());
        return fault.parameter()
                .filter(name -> !name.equals(CountedRecord.FILE.name()))
                .map(name -> Messages.FAULT_OF_INPUT.text(name, message))
                .orElse(message);
    }

    private FileCount count(List<String> named, Map<String, Double> after) {
        chooseGauges(
                named.isEmpty()
                        ? file.chooseAmongPresent()
                        : ColumnChoice.found(named, name -> GaugeNames.column(table, name), context));
        List<Integer> columns = List.copyOf(scalings.keySet());
        file.prepare(columns, true);
        FileClock clock = new FileClock(
                table.name(), file.clock(), table.sampling(columns.get(0)).start(), context.values());
        List<FileCount.Gauge> gauges = new ArrayList<>();
        scalings.forEach((column, scaling) -> {
            FileCount.Gauge gauge =
                    new FileCount.Gauge(nameOf(column), Scaling.unitOf(table.heading(column)), scaling.factor());
            gauges.add(gauge);
            double from = after.getOrDefault(gauge.key(), Double.NEGATIVE_INFINITY);
            counters.add(new GaugeCounter(column, scaling, from, columns.size(), clock, context.values()));
        });
        file.stream(new FileTasks.Piece(table.name()), columns, block -> take(block, clock.take(block)), share -> {});
        clock.settle();
        List<FileCount.GaugeCount> counts = new ArrayList<>();
        for (int i = 0; i < gauges.size(); i++) {
            String gauge = gauges.get(i).name();
            counts.add(counters.get(i)
                    .finish(
                            day,
                            sentence -> context.warn(gauge, Messages.ON_GAUGE.text(table.name(), gauge, sentence))));
        }
        file.account().report(table.name(), clock.rows());
        return new FileCount(
                new FileCount.Head(clock.span(), clock.gap(), clock.isZoned(), gauges), counts, context.remarks());
    }

    /** A logger's file also has temperatures and voltages, which give no stress. */
    private void chooseGauges(List<Integer> columns) {
        Map<Integer, InputException> faults = new LinkedHashMap<>();
        for (int column : columns) {
            try {
                scalings.put(column, Scaling.toStress(table, column, context.values(), context));
                file.account().use(column, "", "");
            } catch (InputException e) {
                faults.put(column, e);
            }
        }
        if (scalings.isEmpty()) {
            throw faults.values().stream()
                    .findFirst()
                    .orElseGet(() -> new InputException(Messages.HAS_NO_GAUGE.text(table.name())));
        }
        faults.forEach((column, fault) -> context.warn(
                nameOf(column), Messages.COLUMN_IS_NO_GAUGE.text(table.name(), nameOf(column), describe(fault))));
    }

    private String nameOf(int column) {
        return GaugeNames.of(table, column);
    }

    private void take(DataTable.Block block, double[] times) {
        for (int from = block.from(); from < block.to(); ) {
            if (times[from] >= dayEnd) {
                beginDay(calendar.dayOf(times[from]));
            }
            int to = from + 1;
            while (to < block.to() && times[to] < dayEnd) {
                to++;
            }
            DataTable.Block part = new DataTable.Block(block.numbers(), from, to, block.place());
            for (int i = 0; i < counters.size(); i++) {
                counters.get(i).take(block.numbers()[i], table, part, times);
            }
            from = to;
        }
    }

    private void beginDay(long next) {
        for (GaugeCounter counter : counters) {
            keptValues += counter.endDay(day);
        }
        if (keptValues * Double.BYTES > Runtime.getRuntime().maxMemory() / HEAP_SHARE) {
            throw new InputException(Messages.COUNT_IS_TOO_LARGE.text(table.name()));
        }
        day = next;
        dayEnd = calendar.startOf(next + 1);
    }
}
