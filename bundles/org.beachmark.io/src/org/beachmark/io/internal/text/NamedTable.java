package org.beachmark.io.internal.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.tables.NamedRows;

/**
 * A text read as {@link NamedRows}. Its numbers come out with a decimal point and no thousands separators. The cells of
 * a row at fault, but for its name, throw when they are asked for, so that the rows after it can still be read.
 */
public final class NamedTable implements DataTable {
    private static final int MOST_LINES = 100_000;
    private static final int MOST_TITLE_LINES = 50;
    private static final Pattern QUANTITY =
            Pattern.compile("([+−-]?[.,]?\\d(?:[\\d.,'’\\h]*\\d)?(?:[eE][+-]?\\d+)?)(.*)");
    private static final Pattern INNER_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
    private static final Pattern SEVERAL_COMMAS = Pattern.compile("\\d,\\d{1,2},\\d");
    private static final Pattern DIGIT = Pattern.compile("\\d");
    private static final Pattern UNIT = Pattern.compile("(mm|cm|m|in)\\^?[234²³⁴]|1?/\\p{L}+");
    private static final Pattern REMARK = Pattern.compile("\"?(#\\s++\\D|//).*");

    private record Row(int line, List<String> cells) {}

    private final String name;
    private final String lineWord;
    private final boolean sheet;
    private final Context context;
    private final NamedRows inputs;
    private final Remarks remarks;
    private final Delimiter delimiter;
    private final List<Column> columns;
    private final List<NamedRows.Content> contents;
    private final List<Row> rows = new ArrayList<>();
    private final Notation notation;

    /** The empty columns to the left of the table. */
    private final int margin;

    /** The cells that a whole row has. */
    private final int width;

    private int index = -1;

    /** Reads all of a text, and closes it. A sheet's rows are parted by tabs, and end at their last filled cell. */
    public NamedTable(TextFile text, String lineWord, boolean sheet, Context context) {
        this.name = text.name();
        this.lineWord = lineWord;
        this.sheet = sheet;
        this.context = context;
        this.inputs = (NamedRows) context;
        this.remarks = new Remarks(lineWord);
        List<String> lines = Quotes.joined(all(text));
        int header = header(lines);
        delimiter = delimiterOf(lines.get(header));
        List<String> headings = delimiter.split(lines.get(header));
        Limits.checkColumns(headings.size(), name);
        warnOfTitle(lines.subList(0, header));
        List<String> below = header + 1 < lines.size() ? delimiter.split(lines.get(header + 1)) : List.of();
        List<String> units = isUnits(below) ? below : List.of();
        collect(lines, header + (units.isEmpty() ? 1 : 2), headings);
        margin = Stream.concat(Stream.of(headings), rows.stream().map(Row::cells))
                .mapToInt(NamedTable::indent)
                .min()
                .orElse(0);
        List<Column> found = HeaderCells.columns(headings, units, headings.size());
        columns = found.subList(margin, found.size());
        contents =
                columns.stream().map(column -> inputs.contentOf(column.name())).toList();
        // Some programs close every row with a delimiter, but not the header.
        boolean closed = rows.stream().allMatch(row -> row.cells().size() == headings.size() + 1);
        width = closed ? headings.size() + 1 : headings.size();
        notation = sheet ? Notation.PLAIN : Notation.of(numbers(), delimiter, name, context);
        remarks.warn(name, context);
    }

    private static List<String> all(TextFile text) {
        List<String> lines = new ArrayList<>();
        try {
            while (text.lines().next()) {
                lines.add(text.lines().text());
                if (lines.size() > MOST_LINES) {
                    throw new InputException(Messages.HAS_TOO_MANY_NAMED_ROWS.text(text.name(), MOST_LINES));
                }
            }
        } finally {
            text.lines().close();
        }
        return lines;
    }

    private Delimiter delimiterOf(String line) {
        return sheet ? Delimiter.TAB : Delimiter.of(line, false);
    }

    /** The line with the most headings that name inputs. A comment or a line parted by spaces is the last resort. */
    private int header(List<String> lines) {
        int best = -1;
        double most = 0;
        for (int i = 0; i < Math.min(lines.size(), MOST_TITLE_LINES); i++) {
            Delimiter parting = delimiterOf(lines.get(i));
            List<String> cells = parting.split(lines.get(i));
            if (cells.stream().filter(cell -> !cell.isEmpty()).count() > (cells.indexOf("") == 0 ? 0 : 1)) {
                long known = HeaderCells.columns(cells, List.of(), 1).stream()
                        .skip(1)
                        .filter(column -> inputs.isInput(column.name()))
                        .count();
                boolean doubtful = parting == Delimiter.SPACES || Cells.isComment(lines.get(i));
                double score = doubtful ? Math.min(known, 1) * 0.75 : known + 0.5;
                best = score > most ? i : best;
                most = Math.max(most, score);
            }
        }
        if (best < 0) {
            throw new InputException(Messages.HAS_NO_HEADER_OF_INPUTS.text(name));
        }
        return best;
    }

    private void warnOfTitle(List<String> above) {
        int[] titles = IntStream.range(0, above.size())
                .filter(i -> Header.filledWidth(delimiter.split(above.get(i))) > 0
                        && !above.get(i).matches("(?i)\"?sep=.\"?"))
                .toArray();
        if (titles.length > 0) {
            context.warn(Messages.LINE_S_OF_TEXT_ABOVE_DATA.text(name, titles.length, titles[0] + 1));
        }
    }

    /** Whether a line has units, and nothing else but dashes. Under the heading of the names it may say so. */
    private static boolean isUnits(List<String> cells) {
        List<String> filled = cells.stream()
                .filter(cell -> !cell.matches("(?i)[-–—]?|units?"))
                .toList();
        return Header.filledWidth(cells) > 0
                && cells.get(0).matches("(?i)[(\\[]?[-–—]?[)\\]]?|units?")
                && filled.stream()
                        .allMatch(cell ->
                                Header.isUnit(cell) || UNIT.matcher(cell).matches());
    }

    private void collect(List<String> lines, int first, List<String> headings) {
        for (int i = first; i < lines.size(); i++) {
            List<String> cells = delimiter.split(lines.get(i));
            if (Header.filledWidth(cells) == 0 || lines.get(i).equals("\u001a")) {
                continue;
            }
            String label = cells.get(indent(cells));
            if (REMARK.matcher(label).matches()) {
                remarks.add(Remarks.Kind.COMMENT, i + 1, 1);
            } else if (cells.equals(headings)) {
                remarks.add(Remarks.Kind.HEADER, i + 1, 1);
            } else if (!DIGIT.matcher(label).find() && OddRows.isWords(label) && OddRows.isSummary(label, false)) {
                remarks.add(Remarks.Kind.TOTAL, i + 1, 1);
            } else {
                rows.add(new Row(i + 1, cells));
            }
        }
    }

    private static int indent(List<String> cells) {
        return (int) cells.stream().takeWhile(String::isEmpty).count();
    }

    /** The numbers that could show the notation, without their units. Lists have no say, since commas part them. */
    private List<List<String>> numbers() {
        return rows.stream()
                .filter(this::fits)
                .map(row -> IntStream.range(1, columns.size())
                        .mapToObj(column -> {
                            Matcher quantity = QUANTITY.matcher(cell(row, column));
                            return quantity.matches() && content(column) == NamedRows.Content.NUMBER
                                    ? quantity.group(1)
                                    : "";
                        })
                        .toList())
                .toList();
    }

    private NamedRows.Content content(int column) {
        return contents.get(column);
    }

    private boolean fits(Row row) {
        return Header.filledWidth(row.cells()) <= margin + columns.size()
                && (sheet || row.cells().size() == width);
    }

    private String cell(Row row, int column) {
        return margin + column < row.cells().size() ? row.cells().get(margin + column) : "";
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public List<Omission> omissions() {
        return remarks.omissions();
    }

    @Override
    public boolean next() {
        return ++index < rows.size();
    }

    @Override
    public double number(int column) {
        return parse(text(column));
    }

    @Override
    public String text(int column) {
        Row row = rows.get(index);
        String cell = cell(row, column);
        if (column == 0) {
            return cell;
        }
        if (!fits(row)) {
            throw new InputException(
                    Messages.NAMED_ROW_DOES_NOT_FIT.text(row.cells().size() - margin, columns.size()));
        }
        return switch (content(column)) {
            case NUMBER -> plainNumber(cell);
            case LIST -> plainList(cell, column);
            case TEXT -> cell;
        };
    }

    private String plainNumber(String cell) {
        Matcher quantity = QUANTITY.matcher(cell);
        if (!quantity.matches()) {
            return cell;
        }
        double number = notation.number(quantity.group(1));
        if (Double.isNaN(number) && Notation.isGrouped(quantity.group(1))) {
            throw new InputException(Messages.IS_NOT_IN_NOTATION.text(Limits.quoted(cell), notation.mark()));
        }
        return Double.isNaN(number) || number == Cells.number(quantity.group(1), '.')
                ? cell
                : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString() + quantity.group(2);
    }

    /** "12,5" is one span where numbers have a decimal comma, and two where they have a point. */
    private String plainList(String cell, int column) {
        if (sheet
                || !QUANTITY.matcher(cell).matches()
                || !INNER_COMMA.matcher(cell).find()) {
            return cell;
        }
        String heading = columns.get(column).name();
        if (notation.mark() == ',') {
            context.warn(Messages.COMMA_IN_LIST_IS_DECIMAL.text(name, heading));
            return INNER_COMMA.matcher(cell).replaceAll(".");
        }
        if (delimiter == Delimiter.COMMA
                || cell.contains(".")
                || SEVERAL_COMMAS.matcher(cell).find()
                || context.values().get(Notation.DECIMAL).equals("point")) {
            return cell;
        }
        throw new InputException(Messages.COMMA_IN_LIST_IS_OPEN.text(heading, Limits.quoted(cell)));
    }

    @Override
    public String place() {
        return lineWord + " " + rows.get(index).line();
    }

    @Override
    public void close() {
        // The text was closed when it had been read.
    }
}
