package org.beachmark.io.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.DensityHeading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.headings.Words;
import org.beachmark.io.internal.roles.Asides;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.tables.Missing;

/**
 * Reads the column headings out of the lines above a table's data.
 *
 * @param least the cells that rows fill
 * @param most the cells that rows have, with the empty ones at the end
 * @param valued the columns in which most rows have a number
 */
public record Header(Delimiter delimiter, int least, int most, int[] valued, String name, Context context) {

    private static final int MOST_ASIDES = 100;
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

    List<DataTable.Column> read(List<String> texts) {
        List<DataTable.Column> columns = find(texts);
        Limits.checkColumns(columns.size(), name);
        for (String text : texts.subList(0, Math.min(texts.size(), MOST_ASIDES))) {
            if (!isHeading(text, columns)) {
                Asides.beyond(HeaderCells.shortened(text), columns, context.values())
                        .ifPresent(said -> context.warn(Messages.TEXT_ABOVE_DATA_MENTIONS.text(name, said)));
            } else {
                checkBeside(delimiter.split(text));
            }
        }
        return columns;
    }

    /** Cells of a line of headings that head no numbers may be a note. */
    private void checkBeside(List<String> cells) {
        List<String> spare = IntStream.range(0, Math.min(cells.size(), MOST_ASIDES))
                .filter(i -> IntStream.of(valued).noneMatch(column -> column == i))
                .mapToObj(i -> HeaderCells.shortened(cells.get(i)))
                .toList();
        Asides.beside(spare, context.values())
                .ifPresent(said -> context.warn(Messages.TEXT_BESIDE_DATA_MENTIONS.text(name, said)));
    }

    private boolean isHeading(String text, List<DataTable.Column> columns) {
        List<String> cells = isComment(text) ? commentCells(text) : delimiter.split(text);
        return fits(cells) && HeaderCells.columns(cells, List.of(), least).equals(columns)
                || !isComment(text) && least > 1 && filledWidth(cells) > 1 && fits(cells);
    }

    private List<DataTable.Column> find(List<String> texts) {
        List<Line> lines = new ArrayList<>();
        List<List<String>> comments = new ArrayList<>(List.of(List.of(), List.of()));
        for (int i = 0; i < texts.size(); i++) {
            String text = texts.get(i);
            if (isComment(text)) {
                List<String> cells = commentCells(text);
                if (isRowOfData(cells) && (!lines.isEmpty() || fits(comments.get(0)))) {
                    context.warn(Messages.COMMENT_LOOKS_LIKE_DATA.text(name, i + 1));
                } else {
                    comments.add(0, cells);
                }
            } else if (filledWidth(delimiter.split(text)) > 0
                    && !text.matches("(?i)\"?sep=.\"?|[\\s|+]*[-=_]{3}[-=_\\s|+,;]*")) {
                lines.add(new Line(i + 1, delimiter.split(text)));
            }
        }
        if (fits(comments.get(0))
                && (lines.isEmpty()
                        || !fits(lines.get(lines.size() - 1).cells()) && isComment(texts.get(texts.size() - 1)))) {
            warnOfSkipped(lines);
            return commented(comments.get(1), comments.get(0));
        }
        return lines.isEmpty() ? HeaderCells.columns(List.of(), List.of(), least) : pick(lines);
    }

    /** A column of numbers may be headed by the sign alone. */
    private boolean isComment(String text) {
        return Cells.isComment(text.strip()) && !(text.matches("#[,;\\t|].*") && fits(delimiter.split(text)));
    }

    /** Numerical libraries write the header as a comment, and its units may be a second one. */
    private List<DataTable.Column> commented(List<String> above, List<String> last) {
        boolean units =
                fits(above) && isUnits(last, above) && last.stream().allMatch(cell -> isUnit(cell) || Missing.is(cell));
        return units ? HeaderCells.columns(above, last, least) : HeaderCells.columns(last, List.of(), least);
    }

    /** The line above a row of units; failing that, the last one. */
    private List<DataTable.Column> pick(List<Line> lines) {
        if (context.values().find(Layout.DATA_LINE).isEmpty()) {
            checkIsNoData(lines);
        }
        for (int i = 1; i < lines.size(); i++) {
            List<String> cells = lines.get(i).cells();
            // Beside "max", a "min" is no minute.
            if (fits(lines.get(i - 1).cells())
                    && isUnits(cells, lines.get(i - 1).cells())
                    && cells.stream().noneMatch(cell -> !isUnit(cell) && HeaderCells.isQualifier(cell))) {
                lines.remove(i);
                List<String> names = take(lines, i - 1);
                warnOfSkipped(lines);
                return HeaderCells.columns(names, cells, least);
            }
        }
        int last = lines.size() - 1;
        int index = IntStream.iterate(last, i -> i >= 0, i -> i - 1)
                .filter(i -> !hasNumber(lines.get(i)))
                .findFirst()
                .orElse(last);
        int chosen = context.values().find(Layout.DATA_LINE).isPresent()
                        && fits(lines.get(index).cells())
                ? index
                : last;
        Line header = lines.get(chosen);
        List<String> names = take(lines, chosen);
        if (!fits(names) && context.values().find(Layout.DATA_LINE).isPresent() && 2 * names.size() < least) {
            lines.add(header);
            warnOfSkipped(lines);
            return HeaderCells.columns(List.of(), List.of(), least);
        }
        if (!fits(names)) {
            throw new InputException((delimiter == Delimiter.COMMA
                            ? Messages.LINE_HEADER_HAS_COLUMN_S
                            : Messages.LINE_HEADER_HAS_COLUMN_S_BUT_ROWS_HAVE)
                    .text(name, header.number(), header.cells().size(), least));
        }
        warnOfSkipped(lines);
        return HeaderCells.columns(names, List.of(), least);
    }

    /** Takes out a line of headings, and the one right above it if that is their first half. */
    private List<String> take(List<Line> lines, int index) {
        Line own = lines.remove(index);
        boolean stacked = index > 0
                && lines.get(index - 1).number() == own.number() - 1
                && filledWidth(own.cells()) <= most
                && !hasNumber(own)
                && HeaderCells.areStacked(lines.get(index - 1).cells(), own.cells(), least);
        return stacked
                ? HeaderCells.stacked(lines.remove(index - 1).cells(), own.cells(), least, Header::isUnit)
                : own.cells();
    }

    /** Refuses a last line that may be the first row of data with a slip in it. */
    private void checkIsNoData(List<Line> lines) {
        Line last = lines.get(lines.size() - 1);
        List<String> above = lines.size() > 1 ? lines.get(lines.size() - 2).cells() : List.of();
        boolean doubtful;
        if (hasNumber(last)) {
            doubtful = fits(last.cells()) && !numbersChannels(last.cells()) && !headsMatrix(last.cells(), above);
        } else {
            String text = last.cells().get(0);
            boolean gap = Cells.startsAsNumber(text) && filledWidth(last.cells()) < filledWidth(above);
            doubtful = gap
                    || least == 1
                            && !above.isEmpty()
                            && !isUnits(last.cells(), above)
                            && !KNOWN_HEADING
                                    .matcher(HeaderCells.shortened(text))
                                    .matches()
                            && (!above.get(0).contains(" ")
                                    || HeaderCells.isBracketed(HeaderCells.shortened(above.get(0))));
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

    /** A comment may part its headings by commas, whatever parts the rows. */
    private List<String> commentCells(String comment) {
        String text = comment.replaceFirst("^\\s*[#/]+ *", "");
        List<String> listed = Delimiter.COMMA.split(text);
        boolean headings = least > 1
                && listed.size() == least
                && listed.stream()
                        .allMatch(cell -> !Words.of(HeaderCells.shortened(cell)).namesOnly()
                                || Words.of(HeaderCells.shortened(cell)).has(Term.RUN_OUT));
        return headings ? listed : delimiter.split(text);
    }

    private boolean isRowOfData(List<String> cells) {
        return fits(cells)
                && valued.length > 0
                && Arrays.stream(valued).allMatch(i -> i < cells.size() && Cells.startsAsNumber(cells.get(i)));
    }

    private boolean hasNumber(Line line) {
        return Arrays.stream(valued)
                .filter(i -> i < line.cells().size())
                .mapToObj(line.cells()::get)
                .anyMatch(cell -> Cells.isNumber(cell) || Notation.isGrouped(cell));
    }

    /** As in "time,1,2,3". */
    private static boolean numbersChannels(List<String> cells) {
        return TIME.matcher(HeaderCells.shortened(cells.get(0))).matches()
                && cells.stream().filter(Cells::isNumber).allMatch(cell -> cell.matches("\\d+"));
    }

    /** As in "from/to,0,50,100", with no header above it. */
    private static boolean headsMatrix(List<String> cells, List<String> above) {
        Words corner = Words.of(HeaderCells.shortened(cells.get(0)));
        return filledWidth(cells) > 2
                && filledWidth(above) < filledWidth(cells)
                && corner.has(Term.FROM, Term.RANGE, Term.AMPLITUDE, Term.MATRIX, Term.MAXIMUM, Term.STRESS);
    }

    private boolean fits(List<String> cells) {
        return cells.size() >= least && filledWidth(cells) <= most;
    }

    /** Whether half of the cells are units or dashes, under a line that has a heading for most of them. */
    private boolean isUnits(List<String> cells, List<String> above) {
        long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
        long units = cells.stream()
                .filter(cell -> cell.matches("[-–—]") || isUnit(HeaderCells.shortened(cell)))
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
    static boolean isUnit(String cell) {
        return !cell.equals("S")
                && (OTHER_UNIT.matcher(cell).matches()
                        || cell.matches("rad/s|rpm")
                        || DensityHeading.of("", cell)
                                .filter(density -> density.band() != DensityHeading.Band.SECOND)
                                .isPresent()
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
