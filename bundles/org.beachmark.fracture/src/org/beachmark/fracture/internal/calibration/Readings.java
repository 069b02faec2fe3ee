package org.beachmark.fracture.internal.calibration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.io.internal.roles.CycleColumn;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.RowFilter;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.io.internal.tables.Survey;
import org.beachmark.io.internal.tables.UnitColumns;

/** Reads crack sizes against cycles. */
final class Readings {
    static final Parameter<String> FILE =
            Parameter.of("file", Messages.FILE_LABEL.text(), TextType.FILE, Messages.FILE_HELP.text());

    /** What settles how the file is read. */
    static final List<Parameter<?>> ROLES = List.of(
            ReadingColumns.SIZE,
            Scaling.UNIT,
            CycleColumn.COLUMN,
            CycleColumn.FACTOR,
            ReadingColumns.SPECIMEN,
            RowFilter.WHERE);

    private static final Pattern SPAN = Pattern.compile("(\\d{1,6})(?:\\s*-\\s*(\\d{1,6}))?");

    /** A size down to this share of the one before it is scatter in the reading; a smaller one is a slip. */
    private static final double SCATTER = 0.95;

    private final Survey table;
    private final Account account;
    private final ReadingColumns columns;
    private final OwnLoads loads;
    private final Map<String, List<Reading>> readings = new LinkedHashMap<>();

    /** Of specimens side by side: the places of the gaps since each one's last reading. */
    private final Map<String, List<String>> gaps = new HashMap<>();

    private record Reading(double size, double cycles, String place) {}

    private Readings(DataTable file, Context context) {
        table = new Survey(new RowFilter(file, context), Survey.ROWS);
        if (table.size() == 0) {
            throw FILE.fault(Messages.HAS_NO_ROWS_OF_NUMBERS.text(table.name()));
        }
        account = new Account(table, context);
        UnitColumns units = new UnitColumns(table, account);
        columns = ReadingColumns.of(table, account, context);
        loads = new OwnLoads(table, account);
        String name = "";
        while (table.next()) {
            units.checkRow();
            for (int i = 0; i < columns.pairs(); i++) {
                name = name(i, name);
                add(
                        name,
                        new Reading(
                                columns.size(i).factor()
                                        * table.number(columns.size(i).index()),
                                columns.cycles(i).read(table),
                                table.place()));
                loads.take(name);
            }
        }
    }

    /** Reads the file that a context names, and accounts for it. */
    static Readings read(Context context) {
        try (DataTable file = context.open(FILE)) {
            Readings read = new Readings(file, context);
            read.report();
            return read;
        }
    }

    /** A name that is left empty is that of the row above. */
    private String name(int pair, String above) {
        if (columns.names().isEmpty()) {
            return Messages.COLUMN.text(account.describe(columns.own(pair)));
        }
        String own = table.text(columns.names().getAsInt());
        return own.isEmpty() ? above : own;
    }

    private void add(String name, Reading next) {
        List<Reading> own = readings.computeIfAbsent(name, key -> new ArrayList<>());
        List<String> waiting = gaps.computeIfAbsent(name, key -> new ArrayList<>());
        if (Double.isNaN(next.size + next.cycles)) {
            waiting.add(next.place);
        }
        // Side by side, the columns of the shorter tests end early.
        if (columns.pairs() == 1 || !Double.isNaN(next.size + next.cycles)) {
            waiting.forEach(place -> account.leaveOut(Messages.VALUE_IS_MISSING.text(), place));
            waiting.clear();
        }
        if (next.size == 0 && own.isEmpty()) {
            account.leaveOut(Messages.HAS_NO_CRACK_YET.text(), next.place);
        } else if (!Double.isNaN(next.size + next.cycles)) {
            addInOrder(own, name, next);
        }
    }

    /** Of equal first readings the last is kept, since the crack grew from then on. */
    private void addInOrder(List<Reading> own, String name, Reading next) {
        Reading before = own.isEmpty() ? new Reading(0, Double.NEGATIVE_INFINITY, "") : own.get(own.size() - 1);
        if (next.size <= SCATTER * before.size || next.cycles <= before.cycles) {
            throw new InputException(Messages.SIZE_AND_CYCLES_OF_MUST_BOTH.text(
                    table.name(),
                    table.place(),
                    name,
                    Messages.BUT_MM_AT_CYCLES_DOES_NOT_REMOVE.fill(next.size, next.cycles)));
        }
        if (next.size > before.size) {
            own.add(next);
        } else if (own.size() == 1 && next.size == before.size) {
            account.leaveOut(Messages.HAS_NOT_GROWN.text(), own.set(0, next).place);
        } else {
            account.leaveOut(Messages.HAS_NOT_GROWN.text(), next.place);
        }
    }

    private void report() {
        double[] cycles = readings.values().stream()
                .flatMap(List::stream)
                .mapToDouble(Reading::cycles)
                .toArray();
        if (cycles.length > 0) {
            columns.cycles(0).checkCounted(cycles, table.name(), account);
        }
        account.report(
                table.name(),
                readings.values().stream()
                        .flatMap(List::stream)
                        .map(Reading::place)
                        .distinct()
                        .count());
    }

    List<Specimen> specimens() {
        return readings.entrySet().stream()
                .map(entry -> new Specimen(
                        entry.getKey(),
                        entry.getValue().stream().mapToDouble(Reading::size).toArray(),
                        entry.getValue().stream().mapToDouble(Reading::cycles).toArray()))
                .toList();
    }

    OwnLoads loads() {
        return loads;
    }

    /** The specimens that a text such as "1-34, 40" names by their places in the file. */
    static List<Specimen> select(List<Specimen> all, Parameter<String> parameter, String text) {
        Set<Integer> places = new TreeSet<>();
        for (String part : text.split(",", -1)) {
            Matcher span = SPAN.matcher(part.strip());
            int from = span.matches() ? Integer.parseInt(span.group(1)) : 0;
            int to = from > 0 && span.group(2) != null ? Integer.parseInt(span.group(2)) : from;
            if (from < 1 || to < from || to > all.size()) {
                throw parameter.fault(Messages.MUST_BE_NUMBERS_OR_SPANS.text(all.size(), part.strip()));
            }
            IntStream.rangeClosed(from, to).forEach(places::add);
        }
        return places.stream().map(place -> all.get(place - 1)).toList();
    }
}
