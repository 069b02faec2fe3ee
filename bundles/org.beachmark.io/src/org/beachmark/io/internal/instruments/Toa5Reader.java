package org.beachmark.io.internal.instruments;

import java.io.IOException;
import java.nio.file.Path;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.MarkedReader;
import org.beachmark.io.internal.text.DelimitedTable;
import org.beachmark.io.internal.text.Layout;
import org.beachmark.io.internal.text.TextFile;

/** Campbell Scientific's TOA5: a line on the station, then field names, units and processing, then the rows. */
public final class Toa5Reader extends MarkedReader {
    /** For the extension registry. */
    public Toa5Reader() {
        super("\"?TOA5\"?[,;\t]");
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {
        return TextFile.read(
                file,
                name,
                context,
                text -> new DelimitedTable(
                        text, Layout.known(text, 1, 4, context), DelimitedTable.Dialect.PLAIN, context));
    }
}
