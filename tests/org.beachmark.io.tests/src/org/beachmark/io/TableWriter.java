package org.beachmark.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a known table in one of many ways: the order of its columns, its delimiter, its header and its odd rows. */
final class TableWriter {
    private final SplittableRandom random;
    private final List<Column> columns = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();

    /** A cell is a Double or a text. */
    private record Column(String name, String unit, List<?> cells) {}

    /**
     * A way to head a column.
     *
     * @param cell turns the true value into what the column holds
     * @param doubt what a warning about it would say; empty if it is clear
     */
    record Wording(String name, String unit, DoubleUnaryOperator cell, String doubt) {
        static List<Wording> of(DoubleUnaryOperator cell, String... names) {
            return Stream.of(names).map(name -> new Wording(name, "", cell, "")).toList();
        }

        static List<Wording> doubted(String doubt, DoubleUnaryOperator cell, String... names) {
            return Stream.of(names)
                    .map(name -> new Wording(name, "", cell, doubt))
                    .toList();
        }

        /** In a unit of which one is so many of the true value's. */
        Wording in(String other, double factor) {
            return new Wording(name, other, value -> cell.applyAsDouble(value) / factor, doubt);
        }
    }

    TableWriter(long seed) {
        random = new SplittableRandom(seed);
    }

    <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    /** Any of any group, so that a small group is as likely as a large one. */
    Wording anyOf(List<List<Wording>> groups) {
        return any(any(groups));
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    void add(Wording wording, double... values) {
        columns.add(new Column(
                wording.name(),
                wording.unit(),
                Arrays.stream(values).map(wording.cell()).boxed().toList()));
        expect(wording.doubt());
    }

    void add(String name, List<?> cells) {
        columns.add(new Column(name, "", cells));
    }

    /** Notes that the table gives cause for a warning. */
    void expect(String doubt) {
        if (!doubt.isEmpty()) {
            doubts.add(doubt);
        }
    }

    /** As patterns; none for a clean table. */
    List<String> doubts() {
        return doubts;
    }

    /** The table as text. */
    String text() {
        int rows = columns.get(0).cells().size();
        if (oneIn(4)) {
            add(
                    any(List.of("Remarks", "Comment", "Bemerkung", "備考")),
                    IntStream.range(0, rows)
                            .mapToObj(i -> i == 1 ? "checked" : "")
                            .toList());
        }
        for (int i = columns.size() - 1; i > 0 && oneIn(2); i--) {
            Collections.swap(columns, i, random.nextInt(i + 1));
        }
        if (oneIn(4)) {
            columns.add(
                    0,
                    new Column(
                            any(List.of("No.", "#", "Nr", "番号", "N°", "Row")),
                            "",
                            IntStream.rangeClosed(1, rows)
                                    .mapToObj(String::valueOf)
                                    .toList()));
        }
        String delimiter = any(List.of(",", ",", ";", "\t"));
        List<String> lines = new ArrayList<>(header(delimiter));
        char mark = delimiter.equals(";") && oneIn(2) ? ',' : '.';
        for (int row = 0; row < rows; row++) {
            int index = row;
            lines.add(columns.stream()
                    .map(column -> cell(column.cells().get(index), mark))
                    .collect(Collectors.joining(delimiter)));
        }
        if (oneIn(6)) {
            lines.add(0, "Synthetic data of the east span");
            expect("title");
        }
        if (oneIn(6)) {
            lines.addAll(List.of("", any(List.of("End of data.", "Source: made up", "以上"))));
            expect("below the data");
        }
        return String.join(oneIn(3) ? "\r\n" : "\n", lines) + "\n";
    }

    private List<String> header(String delimiter) {
        String form = any(List.of("%s (%s)", "%s [%s]", "%s(%s)", "%s in %s", "%s / %s", "%s_%s", "%s（%s）", ""));
        boolean unitRow = form.isEmpty()
                && columns.stream().anyMatch(column -> !column.unit().isEmpty());
        String names = columns.stream()
                .map(column -> unitRow || column.unit().isEmpty()
                        ? column.name()
                        : form.formatted(column.name(), column.unit()))
                .map(name -> name.contains(delimiter) || oneIn(8) ? '"' + name + '"' : name)
                .collect(Collectors.joining(delimiter));
        return unitRow
                ? List.of(names, columns.stream().map(Column::unit).collect(Collectors.joining(delimiter)))
                : List.of(names);
    }

    /** Never with three decimals, where the mark could part thousands. */
    private static String cell(Object value, char mark) {
        if (!(value instanceof Double number)) {
            return value.toString();
        }
        BigDecimal plain = new BigDecimal(number, new MathContext(12)).stripTrailingZeros();
        return (plain.scale() == 3 ? plain.setScale(4) : plain).toPlainString().replace('.', mark);
    }
}
