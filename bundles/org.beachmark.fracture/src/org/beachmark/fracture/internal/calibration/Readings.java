package org.beachmark.fracture.internal.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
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
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.tables.Columns;

/**
 * Reads crack sizes against cycles. A file has one column of sizes and one of cycles for each specimen, or the reverse,
 * or the three columns specimen, size and cycles.
 */
final class Readings {
    static final Parameter<String> FILE =
            Parameter.of("file", Messages.FILE_LABEL.text(), TextType.FILE, Messages.FILE_HELP.text());

    private static final Pattern SPAN = Pattern.compile("(\\d{1,6})(?:\\s*-\\s*(\\d{1,6}))?");

    private Readings() {}

    static List<Specimen> read(Context context) {
        try (DataTable table = context.open(FILE)) {
            List<Integer> cycles = Columns.where(table, column -> Columns.mentions(column, "n|cycles?"));
            List<Integer> sizes = Columns.where(
                    table,
                    column ->
                            Columns.mentions(column, "a|size|length|depth") && !Columns.mentions(column, "n|cycles?"));
            List<Integer> names = Columns.where(
                    table, column -> column.name().toLowerCase(Locale.ROOT).matches("specimen|test|id"));
            int pairs = Math.max(sizes.size(), cycles.size());
            if (Math.min(sizes.size(), cycles.size()) != 1 || !names.isEmpty() && pairs > 1) {
                throw FILE.fault(Messages.NEEDS_ONE_COLUMN_OF_SIZES_SIZE.text(table.name(), Columns.list(table)));
            }
            cycles.forEach(column -> checkPlainCycles(table, column));
            double[] scales = sizes.stream()
                    .mapToDouble(column -> toMillimetres(table, column))
                    .toArray();
            Map<String, List<double[]>> readings = new LinkedHashMap<>();
            List<String> headings = (cycles.size() == pairs ? cycles : sizes)
                    .stream()
                            .map(column -> Messages.COLUMN.text(Columns.describe(table, column)))
                            .toList();
            if (names.isEmpty()) {
                headings.forEach(heading -> readings.put(heading, new ArrayList<>()));
            }
            while (table.next()) {
                context.checkCancelled();
                for (int i = 0; i < pairs; i++) {
                    String name = names.isEmpty() ? headings.get(i) : table.text(names.get(0));
                    int size = i % sizes.size();
                    add(
                            readings.computeIfAbsent(name, key -> new ArrayList<>()),
                            scales[size] * table.number(sizes.get(size)),
                            table.number(cycles.get(i % cycles.size())),
                            name,
                            table);
                }
            }
            if (readings.isEmpty()) {
                throw FILE.fault(Messages.HAS_NO_ROWS_OF_NUMBERS.text(table.name()));
            }
            return readings.entrySet().stream()
                    .map(entry -> new Specimen(
                            entry.getKey(),
                            entry.getValue().stream()
                                    .mapToDouble(pair -> pair[0])
                                    .toArray(),
                            entry.getValue().stream()
                                    .mapToDouble(pair -> pair[1])
                                    .toArray()))
                    .toList();
        }
    }

    private static void checkPlainCycles(DataTable table, int column) {
        DataTable.Column heading = table.columns().get(column);
        if (Columns.namesAMultiple(heading.name() + " " + heading.unit())
                || heading.unit().equalsIgnoreCase("k")) {
            throw FILE.fault(
                    Messages.COLUMN_OF_COUNTS_IN_MULTIPLES.text(Columns.describe(table, column), table.name()));
        }
    }

    private static double toMillimetres(DataTable table, int column) {
        if (table.columns().get(column).name().matches("(?i)(.*[^\\p{L}\\d])?2[ac]([^\\p{L}].*)?")) {
            throw FILE.fault(Messages.COLUMN_OF_IS_WHOLE_LENGTH.text(Columns.describe(table, column), table.name()));
        }
        String unit = Columns.unit(table.columns().get(column), Dimension.LENGTH);
        return unit.isEmpty()
                ? 1
                : Dimension.LENGTH
                        .factor(unit)
                        .orElseThrow(() -> FILE.fault(Messages.COLUMN_OF_IS_NOT_IN_UNIT.text(
                                Columns.describe(table, column),
                                table.name(),
                                String.join(", ", Dimension.LENGTH.units()))));
    }

    /** An empty cell is a reading that was not taken. */
    private static void add(List<double[]> readings, double size, double cycles, String name, DataTable table) {
        if (Double.isNaN(size) || Double.isNaN(cycles)) {
            return;
        }
        double[] before =
                readings.isEmpty() ? new double[] {0, Double.NEGATIVE_INFINITY} : readings.get(readings.size() - 1);
        if (size <= before[0] || cycles <= before[1]) {
            throw new InputException(Messages.SIZE_AND_CYCLES_OF_MUST_BOTH.text(
                    table.name(), table.place(), name, Messages.BUT_MM_AT_CYCLES_DOES_NOT_REMOVE.fill(size, cycles)));
        }
        readings.add(new double[] {size, cycles});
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
