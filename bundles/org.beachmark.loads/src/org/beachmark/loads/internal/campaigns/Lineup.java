package org.beachmark.loads.internal.campaigns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.core.parameters.Values;
import org.beachmark.io.internal.headings.Units;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.loads.internal.days.Calendar;
import org.beachmark.loads.internal.days.FileCount;
import org.beachmark.loads.internal.days.FileCounter;
import org.beachmark.loads.internal.days.Stretch;
import org.beachmark.loads.internal.records.CountedRecord;
import org.beachmark.loads.internal.store.Store;

/** Puts a campaign's files in the order of their times, so that each gauge is counted once at any moment. */
final class Lineup {
    /** Two files may give one moment as doubles that differ by this much, in s. */
    private static final double SAME_TIME = 1e-6;

    private static final Comparator<Stock.Entry> IN_TIME = Comparator.<Stock.Entry>comparingDouble(
                    entry -> entry.head().span().from())
            .thenComparing(Lineup::isInstant, Comparator.reverseOrder())
            .thenComparingDouble(entry -> -entry.head().span().to())
            .thenComparing(Stock.Entry::name);

    private final Values values;
    private final Calendar calendar;
    private final Remarks remarks;
    private final Map<String, String> byChecksum = new HashMap<>();

    /** By their keys, as the first file that has them gives them. */
    private final Map<String, FileCount.Gauge> gauges = new LinkedHashMap<>();

    /** For each gauge, the file that reaches furthest so far. */
    private final Map<String, Stock.Entry> latest = new HashMap<>();

    private final Map<String, String> leftOut = new LinkedHashMap<>();
    private final List<Stock.Entry> entries = new ArrayList<>();
    private final List<Store.Key> shortened = new ArrayList<>();

    /** Counts the files that overlap others again, without the rows that those have. */
    Lineup(List<Stock.Entry> whole, Stock stock, Values values, Remarks remarks) {
        this.values = values;
        this.remarks = remarks;
        calendar = Calendar.of(values);
        whole.stream().sorted(IN_TIME).forEach(this::add);
        entries.addAll(stock.counted(shortened));
        entries.sort(IN_TIME);
        stock.faults().forEach((name, fault) -> leftOut.put(name, FileCounter.describe(fault.exception())));
    }

    /** A file of one moment comes before a longer one that starts with it, and so is not lost in it. */
    private static boolean isInstant(Stock.Entry entry) {
        return entry.head().span().length() == 0;
    }

    private void add(Stock.Entry entry) {
        String original = byChecksum.computeIfAbsent(entry.key().checksum(), checksum -> entry.name());
        if (!original.equals(entry.name())) {
            remarks.add(entry.name(), "", Messages.IS_COPY.text(entry.name(), original));
            return;
        }
        Optional<String> fault = entry.head().gauges().stream()
                .flatMap(gauge -> unitFault(entry, gauge).stream())
                .findFirst();
        if (fault.isPresent()) {
            leftOut.put(entry.name(), fault.get());
        } else {
            place(entry);
        }
    }

    /** Beside a file in ksi, one without a unit is hardly in MPa; and one scale cannot suit two units. */
    private Optional<String> unitFault(Stock.Entry entry, FileCount.Gauge gauge) {
        FileCount.Gauge first = gauges.getOrDefault(gauge.key(), gauge);
        boolean bare = gauge.unit().isEmpty() || first.unit().isEmpty();
        boolean mended = bare ? values.find(Scaling.UNIT).isPresent() : gauge.factor() != first.factor();
        Messages fault = !bare && isScaled() ? Messages.UNIT_DIFFERS_UNDER_SCALE : Messages.UNIT_DIFFERS;
        return gauge.unit().equals(first.unit()) || mended || Units.same(gauge.unit(), first.unit())
                ? Optional.empty()
                : Optional.of(fault.text(entry.name(), gauge.name(), gauge.unit(), first.unit()));
    }

    /** With a modulus, the scale multiplies the converted numbers and so suits any unit. */
    private boolean isScaled() {
        return values.find(CountedRecord.SIGNED_SCALE).isPresent()
                && values.find(Scaling.MODULUS).isEmpty();
    }

    private void place(Stock.Entry entry) {
        Stretch span = entry.head().span();
        Map<String, Double> after = new HashMap<>();
        String other = "";
        for (FileCount.Gauge gauge : entry.head().gauges()) {
            gauges.putIfAbsent(gauge.key(), gauge);
            Stock.Entry before = latest.get(gauge.key());
            double end = before == null
                    ? Double.NEGATIVE_INFINITY
                    : before.head().span().to();
            if (before != null && span.from() < end - SAME_TIME) {
                after.put(gauge.key(), end);
                other = before.name();
            }
            if (span.to() >= end) {
                latest.put(gauge.key(), entry);
            }
        }
        boolean repeated = !entry.head().zoned() && calendar.isShownTwice(span.from());
        if (after.isEmpty()) {
            entries.add(entry);
        } else if (after.size() == entry.head().gauges().size() && Collections.min(after.values()) >= span.to()) {
            Messages cause = repeated ? Messages.LIES_IN_REPEATED_HOUR : Messages.LIES_WITHIN;
            leftOut.put(entry.name(), cause.text(entry.name(), other));
        } else {
            double until = Math.min(span.to(), Collections.max(after.values()));
            remarks.add(
                    entry.name(),
                    "",
                    Messages.OVERLAPS.text(entry.name(), other, calendar.text(span.from()), calendar.text(until)));
            if (repeated) {
                remarks.add(entry.name(), "", Messages.STARTS_IN_REPEATED_HOUR.text(entry.name()));
            }
            shortened.add(new Store.Key(entry.name(), entry.key().checksum(), after));
        }
    }

    /** The counts to be joined, in order. */
    List<Stock.Entry> entries() {
        return entries;
    }

    List<FileCount.Gauge> gauges() {
        return List.copyOf(gauges.values());
    }

    /** The cause, by the name of each file that adds nothing and is no copy of another. */
    Map<String, String> leftOut() {
        return leftOut;
    }
}
