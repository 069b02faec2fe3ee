package org.beachmark.io.internal.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.roles.Asides;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.tables.Missing;
import org.beachmark.io.internal.tables.Stamps;

/** The rows of a delimited text whose layout is known. */
public final class DelimitedTable implements DataTable {
    private static final int MOST_CLOSING_LINES = 100;

    /** Notes beside a table are sought in so many rows, and cells of a row. */
    private static final int NOTED_LINES = 30;

    private final TextFile text;
    private final Lines lines;
    private final Layout layout;
    private final Dialect dialect;
    private final Context context;
    private final Set<String> headerLines;
    private final Remarks remarks;

    /** Whether the table is a PSD, once that has been asked. */
    private Optional<Boolean> density = Optional.empty();

    /** Lines that are no whole rows. They close the file, unless a row follows them. */
    private final Deque<Line> held = new ArrayDeque<>();

    private boolean releasing;

    /** Whether the rows open with a number or a time, and not with a label. */
    private boolean numeric;

    private Optional<RowParser> parser = Optional.empty();
    private List<String> cells = List.of();
    private long line;
    private long rows;
    private long firstEmpty;
    private long empties;

    private record Line(long number, List<String> cells) {}

    /**
     * What sets a format apart from plain text.
     *
     * @param lineWord what a place is called
     * @param ragged whether a row may end before its last column, or go on after it
     * @param noValue the number that stands for a missing value; NaN if none does
     * @param rows how many the header promises; 0 if it does not say
     */
    public record Dialect(String lineWord, boolean ragged, double noValue, long rows) {
        public static final Dialect PLAIN = new Dialect(Messages.LINE.text(), false, Double.NaN, 0);
    }

    /** Takes over a text that stands at its start. */
    public DelimitedTable(TextFile text, Layout layout, Dialect dialect, Context context) {
        this.text = text;
        this.lines = text.lines();
        this.layout = layout;
        this.dialect = dialect;
        this.context = context;
        remarks = new Remarks(dialect.lineWord());
        headerLines = Set.copyOf(layout.head());
        lines.skip(layout.head().size());
        line = lines.number();
    }

    @Override
    public String name() {
        return text.name();
    }

    @Override
    public List<Column> columns() {
        return layout.columns();
    }

    @Override
    public boolean next() {
        while (!releasing && lines.next()) {
            line = lines.number();
            if (line % 4096 == 0) {
                context.checkCancelled();
            }
            if (isRow(lines.text())) {
                held.add(new Line(line, cells));
                releasing = !mayClose() || held.size() > MOST_CLOSING_LINES;
            }
        }
        if (releasing) {
            release();
            return true;
        }
        for (Line closing : held) {
            remarks.add(isWords(closing.cells) ? Remarks.Kind.CLOSING : Remarks.Kind.CUT, closing.number, 1);
        }
        held.clear();
        remarks.warn(name(), context);
        if (rows < dialect.rows()) {
            context.warn(Messages.HAS_ROWS_THOUGH_ITS_HEADER.text(name(), rows, dialect.rows()));
        }
        return false;
    }

    /** Stands on the first of the lines that are held. */
    private void release() {
        Line first = held.remove();
        releasing = !held.isEmpty();
        line = first.number;
        cells = first.cells;
        if (!fits()) {
            throw fault((rows == 0 ? Messages.FIRST_ROW_DOES_NOT_FIT : Messages.ROW_HAS_VALUE_S_BUT_TABLE_HAS)
                    .text(
                            Math.min(Header.filledWidth(cells), cells.size()),
                            columns().size()));
        }
        if (rows < NOTED_LINES) {
            checkBeside();
        }
        if (rows++ == 0) {
            numeric = Cells.isNumber(cells.get(0)) || Stamps.isStamp(cells.get(0));
        } else if (numeric
                && rows > OddRows.ALIKE_LINES
                && isWords(cells)
                && cells.get(0).matches("\\D{2,}")) {
            remarks.add(Remarks.Kind.LABELLED, line, 1);
        }
        countEmpties();
    }

    /** Whether the line would be text below the data, or a row cut short, if it came last. */
    private boolean mayClose() {
        if (rows == 0) {
            return false;
        }
        if (isWords(cells)) {
            boolean bare = cells.stream().noneMatch(Cells::startsAsNumber);
            return !fits() || bare && (columns().size() > 1 || cells.get(0).contains(" ") || held.size() > 1);
        }
        // Two short rows are no power failure.
        if (cells.size() < columns().size() && !dialect.ragged()) {
            return held.size() == 1 || isWords(held.getFirst().cells);
        }
        List<String> before = lines.beforeUnended(MOST_CLOSING_LINES);
        return !before.isEmpty()
                && OddRows.isCutShort(
                        last(cells),
                        before.stream()
                                .map(row -> last(layout.delimiter().split(row)))
                                .toList());
    }

    private static String last(List<String> row) {
        return row.isEmpty() ? "" : row.get(row.size() - 1);
    }

    /** Whether the first cell that is filled holds words. */
    private static boolean isWords(List<String> row) {
        return OddRows.isWords(label(row));
    }

    private static String label(List<String> row) {
        for (String cell : row) {
            if (!cell.isEmpty()) {
                return cell;
            }
        }
        return "";
    }

    private boolean isRow(String start) {
        boolean label = layout.numbered() && Cells.isNumbered(start);
        boolean comment = !label && Cells.isComment(start.stripLeading());
        cells = layout.delimiter().split(comment ? start : whole(start));
        // DOS programs end a file with Ctrl-Z.
        if (Header.filledWidth(cells) == 0 || start.equals("\u001a")) {
            firstEmpty = empties++ == 0 ? line : firstEmpty;
            return false;
        }
        if (comment || !label && Cells.isComment(cells.get(0))) {
            remarkOnComment();
            return false;
        }
        if (headerLines.contains(start)) {
            remarks.add(Remarks.Kind.HEADER, line, 1);
            return false;
        }
        if (columns().size() > 1 && isWords(cells) && OddRows.isSummary(label(cells), numeric)) {
            remarks.add(Remarks.Kind.TOTAL, line, 1);
            return false;
        }
        return true;
    }

    private void remarkOnComment() {
        if (cells.size() >= columns().size()
                && (cells.stream().anyMatch(Cells::isNumber)
                        || Cells.isNumber(cells.get(0).substring(1).strip()))) {
            remarks.add(Remarks.Kind.COMMENT, line, 1);
        } else if (rows > 0 && isDensity()) {
            remarks.add(Remarks.Kind.NOTE_IN_PSD, line, 1);
        } else if (rows > 0 && Asides.partsRows(HeaderCells.shortened(String.join(" ", cells)))) {
            remarks.add(Remarks.Kind.NOTE, line, 1);
        }
    }

    private boolean isDensity() {
        if (density.isEmpty()) {
            density = Optional.of(Asides.isDensity(columns(), context.values()));
        }
        return density.orElseThrow();
    }

    /** Words to the right of a row's numbers may be a note, which an empty cell sets apart in any table but a PSD. */
    private void checkBeside() {
        List<String> spare = cells.stream()
                .dropWhile(cell -> !cell.isEmpty() && !(OddRows.isWords(cell) && isDensity()))
                .limit(NOTED_LINES)
                .map(HeaderCells::shortened)
                .toList();
        Asides.beside(spare, context.values())
                .ifPresent(said -> context.warn(Messages.TEXT_BESIDE_DATA_MENTIONS.text(name(), said)));
    }

    private boolean fits() {
        return dialect.ragged()
                || cells.size() >= columns().size()
                        && Header.filledWidth(cells) <= columns().size();
    }

    /** With the further lines of a quoted cell. */
    private String whole(String start) {
        String row = start;
        while (layout.delimiter() != Delimiter.SPACES && Quotes.isOpen(row)) {
            if (lines.number() - line + 1 >= Quotes.MAX_LINES || !lines.next()) {
                throw fault(Messages.QUOTE_IS_NOT_CLOSED_CELL_MAY_RUN.text(Quotes.MAX_LINES));
            }
            row += " " + lines.text();
        }
        if (lines.number() > line) {
            remarks.add(Remarks.Kind.JOINED, line, 1);
        }
        return row;
    }

    /** Empty lines are remarked on only once a row follows them. */
    private void countEmpties() {
        if (empties > 0) {
            remarks.add(Remarks.Kind.EMPTY, firstEmpty, empties);
            empties = 0;
        }
    }

    @Override
    public List<Omission> omissions() {
        return remarks.omissions();
    }

    @Override
    public Optional<Block> nextBlock(Wanted wanted) {
        if (!held.isEmpty()) {
            return Optional.empty();
        }
        if (parser.isEmpty()) {
            if (layout.delimiter() == Delimiter.WIDE_COMMA
                    || wanted.columns().isEmpty()
                    || Set.copyOf(wanted.columns()).size() < wanted.columns().size()) {
                return Optional.empty();
            }
            parser = Optional.of(new RowParser(layout, dialect.noValue(), wanted));
        }
        Optional<Block> block = lines.nextBlock(parser.get(), dialect.lineWord());
        rows += block.map(found -> found.to() - found.from()).orElse(0);
        return block;
    }

    @Override
    public double number(int column) {
        String cell = text(column);
        double number = parse(cell);
        if (Double.isNaN(number) && !Missing.is(cell)) {
            throw fault((Notation.isGrouped(cell) && !dialect.ragged()
                            ? Messages.IN_COLUMN_IS_NOT_NUMBER_WRITE_IT
                            : Messages.IN_COLUMN_IS_NOT_NUMBER_WRITE_IT_LIKE_OR_NAN)
                    .text(Limits.quoted(cell), column + 1, layout.notation().mark()));
        }
        return number == dialect.noValue() ? Double.NaN : number;
    }

    @Override
    public double parse(String cell) {
        return layout.notation().number(cell);
    }

    @Override
    public String text(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    @Override
    public String place() {
        return dialect.lineWord() + " " + line;
    }

    @Override
    public double progress() {
        return text.progress().getAsDouble();
    }

    @Override
    public void close() {
        lines.close();
    }

    private InputException fault(String message) {
        return new InputException(name() + ", " + place() + ": " + message);
    }
}
