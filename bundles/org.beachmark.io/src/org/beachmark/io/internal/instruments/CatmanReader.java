package org.beachmark.io.internal.instruments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.MarkedReader;
import org.beachmark.io.internal.tables.ForwardingTable;
import org.beachmark.io.internal.text.Cells;
import org.beachmark.io.internal.text.DelimitedTable;
import org.beachmark.io.internal.text.Layout;
import org.beachmark.io.internal.text.TextFile;

/** HBM catman's ASCII export: a block on the file, names, units, a long block on the channels, then the rows. */
public final class CatmanReader extends MarkedReader {
    /** What catman writes for a channel that is off or out of range. */
    private static final double OVERFLOW = -1e6;

    /** The block on the channels ends within so many lines. */
    private static final int BLOCK_LINES = 40;

    /** For the extension registry. */
    public CatmanReader() {
        super("HBM_CATMAN_DATAFILE");
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {
        return TextFile.readLogged(file, name, false, context, text -> {
            int size = text.find(0, line -> line.matches("MAXLINES: *\\d{1,18}\\s*"), Messages.LINE_MAXLINES.text());
            int names = text.find(size + 1, line -> !line.isBlank(), Messages.CHANNELS_NAMES.text());
            int first = firstRow(text, names);
            Layout layout = Layout.known(text, names, first, context);
            List<DataTable.Column> columns = layout.columns().stream()
                    .map(column -> new DataTable.Column(column.name().replaceFirst(" CH=\\d+$", ""), column.unit()))
                    .toList();
            long rows = Long.parseLong(text.head().get(size).replaceAll("\\D", ""));
            DataTable table = new DelimitedTable(
                    text,
                    new Layout(layout.delimiter(), layout.notation(), layout.head(), columns),
                    new DelimitedTable.Dialect(Messages.LINE.text(), false, OVERFLOW, rows),
                    context);
            CatmanTimes times = new CatmanTimes(columns, text.head().subList(names + 2, first + 1));
            return new ForwardingTable() {
                @Override
                protected DataTable table() {
                    return table;
                }

                @Override
                public Sampling sampling(int column) {
                    return times.sampling(column);
                }
            };
        });
    }

    /** A comment or a serial number in the block on the channels may be a bare number. */
    private static int firstRow(TextFile text, int names) {
        List<String> head = text.head();
        int from = names + 2;
        for (int i = from; i < Math.min(head.size(), names + BLOCK_LINES); i++) {
            from = head.get(i).matches("(?s)(T0|dt) *=.*") ? i + 1 : from;
        }
        int first = text.find(from, CatmanReader::isData, Messages.ROWS_OF_NUMBERS.text());
        // An empty line after words closes the block, and stands before the rows.
        for (int i = first + 1; i < Math.min(head.size() - 1, names + BLOCK_LINES); i++) {
            if (head.get(i).isEmpty() && !head.get(first - 1).isEmpty() && isInBlock(head, names, first, i)) {
                return text.find(i, CatmanReader::isData, Messages.ROWS_OF_NUMBERS.text());
            }
        }
        return first;
    }

    /** Whether a line with a number is the comment below the dates, or has only words between it and an empty line. */
    private static boolean isInBlock(List<String> head, int names, int line, int empty) {
        boolean comment = line == names + 3 && head.get(line - 1).matches("(?s)\\d+[./]\\d+[./]\\d+-\\d.*");
        return (comment || line + 1 < empty)
                && head.subList(line + 1, empty).stream().noneMatch(CatmanReader::isData);
    }

    /** One number is enough, so that a faulty first row is reported and not taken for part of the header. */
    private static boolean isData(String line) {
        String[] cells = line.split(line.contains("\t") ? "\t" : ";");
        return Arrays.stream(cells).anyMatch(cell -> Cells.isNumber(cell.strip()))
                || line.matches("[-+.,\\deE]*\\.[-+.,\\deE]*") && line.contains(",");
    }
}
