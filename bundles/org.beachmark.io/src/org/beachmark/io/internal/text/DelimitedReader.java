package org.beachmark.io.internal.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.extensions.TableReader;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.io.internal.streams.Encodings;
import org.beachmark.io.internal.streams.Sheets;
import org.beachmark.io.internal.tables.NamedRows;

/** Delimited text, plain or packed. It is the fallback for any file that no other reader is certain of. */
public final class DelimitedReader implements TableReader {
    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Notation.DECIMAL, Encodings.ENCODING, Layout.DATA_LINE, Sheets.SHEET);
    }

    @Override
    public Fit fit(Path file) {
        return Fit.POSSIBLE;
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {

        return TextFile.read(file, name, context, text -> {
            DataTable table = context instanceof NamedRows
                    ? new NamedTable(text, Messages.LINE.text(), false, context)
                    : new DelimitedTable(
                            text, Layout.of(text.head(), name, context), DelimitedTable.Dialect.PLAIN, context);
            if (text.guessed()) {
                context.warn((text.charset().equals(Encodings.JAPANESE)
                                ? Messages.IS_NOT_UNICODE_AND_WAS_READ
                                : Messages.IS_NOT_UNICODE_AND_WAS_READ_AS_WESTERN)
                        .text(name));
            }
            return table;
        });
    }

    /** A heading as a line of text has it, with its unit in the last bracket. */
    public static DataTable.Column column(String heading) {
        return HeaderCells.columns(List.of(heading), List.of(), 1).get(0);
    }
}
