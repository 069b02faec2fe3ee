package org.beachmark.io.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.tables.Columns;

/**
 * Reads the column headings out of the lines above a table's data.
 *
 * @param least the cells that rows fill
 * @param most the cells that rows have, with the empty ones at the end
 * @param valued the columns in which most rows have a number
 */
public record Header(Delimiter delimiter, int least, int most, int[] valued, String name, Context context) {
    private static final int LONGEST_HEADING = 500;
    private static final Pattern BRACKETED_UNIT = Pattern.compile("(.*?)[(\\[【](.*)[)\\]】]");
    private static final Pattern OTHER_UNIT = Pattern.compile("[(\\[].*[)\\]]|[mµμu]?[VA](/V)?|[Vv]olts?|°[CF]|℃|[Dd]eg"
            + " ?[CF]|k?Hz|k?N[·.]?m|m/s|回|(?i:k(ilo)?cycles|cycles)|[x×]?10\\^\\d( cycles)?");
    private static final Pattern KNOWN_HEADING =
            Pattern.compile("(?iu).*(stress|strain|value|load|force|acc|range|spannung|dehnung|応力|ひずみ|[(\\[]).*");
    private static final Pattern TIME = Pattern.compile("(?iu)t|t[ _(\\[].*|.*(time|date|zeit|時).*");

    private record Line(int number, List<String> cells) {}

    /** The cells up to the last one that is not empty. */
    public static int filledWidth(List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** At least that many columns, of headings and the row of units below them, which may be empty. */
    static List<DataTable.Column> columns(List<String> names, List<String> units, int least) {
        List<DataTable.Column> columns = new ArrayList<>();
        for (int i = 0; i < Math.max(least, filledWidth(names)); i++) {
            String heading = i < names.size() ? shortened(names.get(i)) : "";
            Matcher bracketed = BRACKETED_UNIT.matcher(heading);
            String unit = i < units.size() ? shortened(units.get(i)).replaceAll("^[(\\[](.*)[)\\]]$", "$1") : "";
            columns.add(
                    unit.matches("-?") && bracketed.matches()
                            ? new DataTable.Column(
                                    bracketed.group(1).replaceFirst("[\\s_]+$", ""),
                                    bracketed.group(2).strip())
                            : new DataTable.Column(heading, unit));
        }
        return List.copyOf(columns);
    }

    private static String shortened(String cell) {
        return Cells.narrow(cell.substring(0, Math.min(cell.length(), LONGEST_HEADING)));
    }

    List<DataTable.Column> read(List<String> texts) {
        List<DataTable.Column> columns = find(texts);
        Limits.checkColumns(columns.size(), name);
        Dimension[] measured = {Dimension.STRESS, Dimension.STRAIN};
        if (columns.stream().allMatch(column -> Columns.unit(column, measured).isEmpty())) {
            texts.stream()
                    .map(text -> Columns.unit(new DataTable.Column(shortened(text), ""), measured))
                    .filter(unit ->
                            !unit.isEmpty() && Dimension.STRESS.factor(unit).orElse(0) != 1)
                    .findFirst()
                    .ifPresent(unit -> context.warn(Messages.TEXT_ABOVE_DATA_MENTIONS.text(name, unit)));
        }
        return columns;
    }

    private List<DataTable.Column> find(List<String> texts) {
        List<Line> lines = new ArrayList<>();
        List<String> lastComment = List.of();
        for (int i = 0; i < texts.size(); i++) {
            String text = texts.get(i);
            if (Cells.isComment(text.strip())) {
                lastComment = delimiter.split(text.replaceFirst("^\\s*[#/]+ *", ""));
            } else if (filledWidth(delimiter.split(text)) > 0
                    && !text.matches("(?i)\"?sep=.\"?|[\\s|+]*[-=_]{3}[-=_\\s|+,;]*")) {
                lines.add(new Line(i + 1, delimiter.split(text)));
            }
        }
        if (fits(lastComment)
                && (lines.isEmpty()
                        || !fits(lines.get(lines.size() - 1).cells())
                                && Cells.isComment(texts.get(texts.size() - 1).strip()))) {
            // Numerical libraries write the header as a comment.
            warnOfSkipped(lines);
            return columns(lastComment, List.of(), least);
        }
        return lines.isEmpty() ? columns(List.of(), List.of(), least) : pick(lines);
    }

    /** The line above a row of units; failing that, the last one. */
    private List<DataTable.Column> pick(List<Line> lines) {
        if (context.values().find(Layout.DATA_LINE).isEmpty()) {
            checkIsNoData(lines);
        }
        for (int i = 1; i < lines.size(); i++) {
            if (fits(lines.get(i - 1).cells())
                    && isUnits(lines.get(i).cells(), lines.get(i - 1).cells())) {
                List<DataTable.Column> columns =
                        columns(lines.get(i - 1).cells(), lines.get(i).cells(), least);
                lines.subList(i - 1, i + 1).clear();
                warnOfSkipped(lines);
                return columns;
            }
        }
        int last = lines.size() - 1;
        int index = IntStream.iterate(last, i -> i >= 0, i -> i - 1)
                .filter(i -> !hasNumber(lines.get(i)))
                .findFirst()
                .orElse(last);
        Line header = lines.remove(
                context.values().find(Layout.DATA_LINE).isPresent()
                                && fits(lines.get(index).cells())
                        ? index
                        : last);
        if (!fits(header.cells())) {
            throw new InputException((delimiter == Delimiter.COMMA
                            ? Messages.LINE_HEADER_HAS_COLUMN_S
                            : Messages.LINE_HEADER_HAS_COLUMN_S_BUT_ROWS_HAVE)
                    .text(name, header.number(), header.cells().size(), least));
        }
        warnOfSkipped(lines);
        return columns(header.cells(), List.of(), least);
    }

    /** Refuses a last line that may be the first row of data with a slip in it. */
    private void checkIsNoData(List<Line> lines) {
        Line last = lines.get(lines.size() - 1);
        List<String> above = lines.size() > 1 ? lines.get(lines.size() - 2).cells() : List.of();
        boolean doubtful;
        if (hasNumber(last)) {
            doubtful = fits(last.cells()) && !numbersChannels(last.cells());
        } else {
            String text = last.cells().get(0);
            boolean gap = Cells.startsAsNumber(text) && filledWidth(last.cells()) < filledWidth(above);
            doubtful = gap
                    || least == 1
                            && !above.isEmpty()
                            && !isUnits(last.cells(), above)
                            && !KNOWN_HEADING.matcher(shortened(text)).matches()
                            && (!above.get(0).contains(" ")
                                    || BRACKETED_UNIT
                                            .matcher(shortened(above.get(0)))
                                            .matches());
        }
        if (doubtful) {
            int column = Arrays.stream(valued)
                    .filter(i -> i < last.cells().size()
                            && !Cells.startsAsNumber(last.cells().get(i)))
                    .findFirst()
                    .orElse(0);
            throw new InputException(Messages.LINE_IN_COLUMN_IS_NOT_NUMBER.text(
                    name, last.number(), Limits.quoted(last.cells().get(column)), column + 1, last.number() + 1));
        }
    }

    private boolean hasNumber(Line line) {
        return Arrays.stream(valued)
                .filter(i -> i < line.cells().size())
                .mapToObj(line.cells()::get)
                .anyMatch(cell -> Cells.isNumber(cell) || Notation.isGrouped(cell));
    }

    /** As in "time,1,2,3". */
    private static boolean numbersChannels(List<String> cells) {
        return TIME.matcher(shortened(cells.get(0))).matches()
                && cells.stream().filter(Cells::isNumber).allMatch(cell -> cell.matches("\\d+"));
    }

    private boolean fits(List<String> cells) {
        return cells.size() >= least && filledWidth(cells) <= most;
    }

    /** Whether half of the cells are units or dashes, under a line that has a heading for most of them. */
    private boolean isUnits(List<String> cells, List<String> above) {
        long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
        long units = cells.stream()
                .filter(cell -> cell.matches("[-–—]") || isUnit(shortened(cell)))
                .count();
        boolean measured = cells.stream()
                .anyMatch(cell -> Dimension.STRESS.factor(cell).isPresent()
                        || Dimension.STRAIN.factor(cell).isPresent());
        return filledWidth(cells) <= most
                && units > 0
                && (measured || 2 * units >= filled)
                && 2 * above.stream().filter(cell -> !cell.isEmpty()).count() > filled;
    }

    /** A capital S heads a column of stress, and is no second. */
    private static boolean isUnit(String cell) {
        return !cell.equals("S")
                && (OTHER_UNIT.matcher(cell).matches()
                        || Stream.of(
                                        Dimension.STRESS,
                                        Dimension.STRAIN,
                                        Dimension.TIME,
                                        Dimension.FORCE,
                                        Dimension.LENGTH,
                                        Dimension.ACCELERATION)
                                .anyMatch(dimension -> dimension.factor(cell).isPresent()));
    }

    private void warnOfSkipped(List<Line> lines) {
        if (!lines.isEmpty()) {
            context.warn(Messages.LINE_S_OF_TEXT_ABOVE_DATA.text(
                    name, lines.size(), lines.get(0).number()));
        }
    }
}
