package org.beachmark.io.internal.instruments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.MarkedReader;
import org.beachmark.io.internal.text.Cells;
import org.beachmark.io.internal.text.DelimitedTable;
import org.beachmark.io.internal.text.Layout;
import org.beachmark.io.internal.text.TextFile;

/** HBM catman's ASCII export: a block on the file, names, units, a long block on the channels, then the rows. */
public final class CatmanReader extends MarkedReader {
    /** What catman writes for a channel that is off or out of range. */
    private static final double OVERFLOW = -1e6;

    /** For the extension registry. */
    public CatmanReader() {
        super("HBM_CATMAN_DATAFILE");
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {
        return TextFile.read(file, name, context, text -> {
            int size = text.find(0, line -> line.matches("MAXLINES: *\\d{1,18}\\s*"), Messages.LINE_MAXLINES.text());
            int names = text.find(size + 1, line -> !line.isBlank(), Messages.CHANNELS_NAMES.text());
            int first = text.find(names + 2, CatmanReader::isData, Messages.ROWS_OF_NUMBERS.text());
            Layout layout = Layout.known(text, names, first, context);
            List<DataTable.Column> columns = layout.columns().stream()
                    .map(column -> new DataTable.Column(column.name().replaceFirst(" CH=\\d+$", ""), column.unit()))
                    .toList();
            long rows = Long.parseLong(text.head().get(size).replaceAll("\\D", ""));
            return new DelimitedTable(
                    text,
                    new Layout(layout.delimiter(), layout.notation(), layout.head(), columns),
                    new DelimitedTable.Dialect(Messages.LINE.text(), false, OVERFLOW, rows),
                    context);
        });
    }

    /** One number is enough, so that a faulty first row is reported and not taken for part of the header. */
    private static boolean isData(String line) {
        String[] cells = line.split(line.contains("\t") ? "\t" : ";");
        return Arrays.stream(cells).anyMatch(cell -> Cells.isNumber(cell.strip()))
                || line.matches("[-+.,\\deE]*\\.[-+.,\\deE]*") && line.contains(",");
    }
}
