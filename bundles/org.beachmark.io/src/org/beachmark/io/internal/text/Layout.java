package org.beachmark.io.internal.text;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.tables.Missing;
import org.beachmark.io.internal.tables.Stamps;

/**
 * How a delimited text is laid out, judged by its first lines. What is ambiguous is refused.
 *
 * @param head the lines above the first row of data
 * @param numbered whether a row may open with a label such as #1, which is then no comment
 */
public record Layout(
        Delimiter delimiter, Notation notation, List<String> head, List<DataTable.Column> columns, boolean numbered) {
    static final Parameter<Double> DATA_LINE = Parameter.of(
                    "data-line",
                    Messages.DATA_LINE_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(1).atMost(2000).whole(),
                    Messages.DATA_LINE_HELP.text())
            .optional()
            .inGroup(Groups.FILE_FORMAT);
    private static final int SAMPLE_ROWS = 1000;
    private static final Pattern HAS_NUMBER = Pattern.compile("(^|[\\h;,，|\">])[+−－-]?[.,]?[\\d０-９]");

    /** Of a text whose rows have no such labels. */
    public Layout(Delimiter delimiter, Notation notation, List<String> head, List<DataTable.Column> columns) {
        this(delimiter, notation, head, columns, false);
    }

    /** Of a text about which nothing is known. */
    static Layout of(List<String> head, String name, Context context) {
        List<String> lines = labelled(Quotes.joined(head));
        List<String> typical = typicalLines(lines, name, context);
        boolean decimalComma = context.values().get(Notation.DECIMAL).equals("comma");
        Delimiter delimiter = commonest(typical.stream().map(line -> Delimiter.of(line, decimalComma)));
        return of(lines, typical, delimiter, rows -> Notation.of(rows, delimiter, name, context), name, context)
                .numberedAs(head);
    }

    /** Labels such as #1 are no comments where no other row opens with a number. */
    private static boolean isNumbered(List<String> lines) {
        return lines.stream()
                        .noneMatch(line ->
                                Cells.startsAsNumber(line.replace("\"", "").strip()))
                && lines.stream().anyMatch(Cells::isNumbered);
    }

    /** With such labels in a form that passes for no comment. */
    private static List<String> labelled(List<String> lines) {
        return isNumbered(lines)
                ? lines.stream()
                        .map(line -> Cells.isNumbered(line) ? line.replaceFirst("# ?", "No") : line)
                        .toList()
                : lines;
    }

    private Layout numberedAs(List<String> lines) {
        return new Layout(delimiter, notation, head, columns, isNumbered(lines));
    }

    /** Of a sheet, written out with tabs. Its rows end at their last filled cell. */
    public static Layout ofSheet(List<String> head, String name, Context context) {
        int width = head.stream()
                .mapToInt(line -> line.split("\t", -1).length)
                .max()
                .orElse(1);
        List<String> lines = labelled(head).stream()
                .limit(Math.max(20, 1_000_000 / width))
                .map(line -> line + "\t".repeat(width - line.split("\t", -1).length))
                .toList();
        boolean told = !context.values().get(Notation.DECIMAL).equals("auto");
        if (told) {
            throw Notation.DECIMAL.fault(Messages.HAS_NO_USE_WITH_WORKBOOK_WHOSE.text(name));
        }
        return of(lines, typicalLines(lines, name, context), Delimiter.TAB, rows -> Notation.PLAIN, name, context)
                .numberedAs(head);
    }

    /** Of a format that has its headings on a known line, their units on the next, and its data from another. */
    public static Layout known(TextFile text, int names, int first, Context context) {
        if (text.head().size() <= first) {
            throw noNumbers(text.name());
        }
        Delimiter found = Delimiter.of(text.head().get(names), false);
        Delimiter delimiter = found == Delimiter.SPACES ? Delimiter.NONE : found;
        List<String> headings = delimiter.split(text.head().get(names));
        Limits.checkColumns(headings.size(), text.name());
        List<List<String>> rows = text.head().stream()
                .skip(first)
                .limit(SAMPLE_ROWS)
                .map(delimiter::split)
                .toList();
        return new Layout(
                delimiter,
                Notation.of(rows, delimiter, text.name(), context),
                text.head().subList(0, first),
                HeaderCells.columns(headings, delimiter.split(text.head().get(names + 1)), 1));
    }

    private static Layout of(
            List<String> lines,
            List<String> typical,
            Delimiter delimiter,
            Function<List<List<String>>, Notation> notation,
            String name,
            Context context) {
        typical.forEach(line -> Limits.checkColumns(
                line.chars().filter(c -> c == delimiter.separator()).count() + 1, name));
        List<List<String>> rows = typical.stream().map(delimiter::split).toList();
        int width = commonest(rows.stream().map(List::size));
        Limits.checkColumns(width, name);
        int[] valued = IntStream.range(0, width)
                .filter(i -> 2
                                * rows.stream()
                                        .filter(row -> i < row.size() && Cells.startsAsNumber(row.get(i)))
                                        .count()
                        >= rows.size())
                .toArray();
        int first = context.values()
                .find(DATA_LINE)
                .map(line -> line.intValue() - 1)
                .orElseGet(() -> IntStream.range(0, lines.size())
                        .filter(i -> !Cells.isComment(lines.get(i).strip())
                                && isData(delimiter.split(lines.get(i)), width, valued))
                        .findFirst()
                        .orElseThrow(() -> noNumbers(name)));
        int filled = rows.stream()
                .filter(row -> row.size() == width)
                .mapToInt(Header::filledWidth)
                .max()
                .orElse(width);
        List<DataTable.Column> columns =
                new Header(delimiter, filled, width, valued, name, context).read(lines.subList(0, first));
        List<List<String>> data = lines.stream()
                .skip(first)
                .filter(line -> !Cells.isComment(line.strip()))
                .limit(SAMPLE_ROWS)
                .map(delimiter::split)
                .toList();
        return new Layout(delimiter, notation.apply(data), lines.subList(0, first), columns);
    }

    /** The lines that open with a number, or failing those, the lines that hold one. */
    private static List<String> typicalLines(List<String> lines, String name, Context context) {
        List<String> withNumbers = lines.stream()
                .skip(context.values().find(DATA_LINE).orElse(1.0).longValue() - 1)
                .filter(line -> !Cells.isComment(line.strip())
                        && HAS_NUMBER.matcher(line).find())
                .limit(SAMPLE_ROWS)
                .toList();
        if (withNumbers.isEmpty()) {
            throw noNumbers(name);
        }
        List<String> opening = withNumbers.stream()
                .filter(line -> Cells.startsAsNumber(
                        Cells.narrow(line.replace("\"", "")).strip()))
                .toList();
        // A title that opens with a date must not outweigh rows that open with a name.
        return opening.isEmpty() || opening.size() == 1 && withNumbers.size() > 3 ? withNumbers : opening;
    }

    /** A row that opens with a number is data even if it is faulty, so that it is reported and not skipped. */
    private static boolean isData(List<String> cells, int width, int[] valued) {
        if (Header.filledWidth(cells) == 0 || isNumberedHeader(cells)) {
            return false;
        }
        if (Cells.isNumber(cells.get(0))) {
            return true;
        }
        if (cells.size() != width) {
            return false;
        }
        if (Stamps.isStamp(cells.get(0))) {
            return true;
        }
        // Dashes alone are a row of units.
        return Arrays.stream(valued).anyMatch(i -> !cells.get(i).matches("-*"))
                && Arrays.stream(valued)
                        .allMatch(i -> Cells.startsAsNumber(cells.get(i))
                                || Missing.is(cells.get(i))
                                || Cells.isSlip(cells.get(i)))
                && (width == 1 || Header.filledWidth(cells) > 1 || valued.length == 1);
    }

    /** The header ",0,1,2" that a data frame without column names is written with. */
    private static boolean isNumberedHeader(List<String> cells) {
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(i == 0 ? "" : "" + (i - 1)));
    }

    /** The value that occurs most often; of equals, the first. */
    static <T> T commonest(Stream<T> values) {
        Map<T, Integer> counts = new LinkedHashMap<>();
        values.forEach(value -> counts.merge(value, 1, Integer::sum));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private static InputException noNumbers(String name) {
        return new InputException(Messages.HAS_NO_ROWS_OF_NUMBERS_NEAR.text(name));
    }
}
