package org.beachmark.io.internal.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.Limits;

/** The rows of a delimited text whose layout is known. */
public final class DelimitedTable implements DataTable {
    private final TextFile text;
    private final Lines lines;
    private final Layout layout;
    private final Dialect dialect;
    private final Context context;
    private final Set<String> headerLines;
    /** For each kind of line that was passed over or joined: where the first is, and how many there are. */
    private final Map<String, long[]> remarks = new LinkedHashMap<>();

    private Optional<RowParser> parser = Optional.empty();
    private List<String> cells = List.of();
    private long line;
    private long rows;
    private long firstEmpty;
    private long empties;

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
        while (lines.next()) {
            line = lines.number();
            if (line % 4096 == 0) {
                context.checkCancelled();
            }
            if (isRow(lines.text())) {
                countEmpties();
                rows++;
                return true;
            }
        }
        remarks.forEach((sentence, found) -> context.warn(
                found[1] > 1
                        ? Messages.FIRST_AT_THERE.text(name(), sentence, dialect.lineWord(), found[0], found[1])
                        : Messages.FIRST_AT.text(name(), sentence, dialect.lineWord(), found[0])));
        if (rows < dialect.rows()) {
            context.warn(Messages.HAS_ROWS_THOUGH_ITS_HEADER.text(name(), rows, dialect.rows()));
        }
        return false;
    }

    private boolean isRow(String start) {
        boolean comment = Cells.isComment(start.stripLeading());
        cells = layout.delimiter().split(comment ? start : whole(start));
        int filled = Header.filledWidth(cells);
        // DOS programs end a file with Ctrl-Z.
        if (filled == 0 || start.equals("\u001a")) {
            firstEmpty = empties++ == 0 ? line : firstEmpty;
            return false;
        }
        if (comment || Cells.isComment(cells.get(0))) {
            if (cells.size() >= columns().size()
                    && (cells.stream().anyMatch(Cells::isNumber)
                            || Cells.isNumber(cells.get(0).substring(1).strip()))) {
                remark(Messages.ROWS_THAT_OPEN_AS_COMMENT_WERE.text(), line, 1);
            }
            return false;
        }
        if (columns().size() > 1 && Cells.isTotal(cells.get(0))) {
            remark(Messages.ROWS_OF_TOTALS_OR_MEANS_WERE.text(), line, 1);
            return false;
        }
        if (headerLines.contains(start)) {
            remark(Messages.LINES_THAT_REPEAT_HEADER_WERE.text(), line, 1);
            return false;
        }
        checkWidth(filled);
        return true;
    }

    private void checkWidth(int filled) {
        if (!dialect.ragged()
                && (cells.size() < columns().size() || filled > columns().size())) {
            throw fault(Messages.ROW_HAS_VALUE_S_BUT_TABLE_HAS.text(
                    Math.min(filled, cells.size()), columns().size()));
        }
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
            remark(Messages.CELLS_IN_QUOTES_THAT_RUN_OVER.text(), line, 1);
        }
        return row;
    }

    /** Empty lines are remarked on only once a row follows them. */
    private void countEmpties() {
        if (empties > 0) {
            remark(Messages.EMPTY_ROWS_AMONG_DATA_WERE.text(), firstEmpty, empties);
            empties = 0;
        }
    }

    private void remark(String sentence, long at, long count) {
        remarks.computeIfAbsent(sentence, key -> new long[] {at, 0})[1] += count;
    }

    @Override
    public Optional<Block> nextBlock(Wanted wanted) {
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
        if (Double.isNaN(number) && !Cells.isMissing(cell)) {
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
