package org.beachmark.io.internal.campbell;

import java.io.IOException;
import java.nio.file.Path;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.BinaryFile;
import org.beachmark.io.internal.streams.PackedReader;
import org.beachmark.io.internal.streams.Sheets;

/** Campbell Scientific's TOB1 and TOB3: a header in text, then binary records. */
public final class TobReader extends PackedReader {
    @Override
    public boolean isMarked(byte[] start) {
        return has(start, 0, "\"TOB1\",") || has(start, 0, "\"TOB3\",");
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {
        Sheets.checkNone(file, name, context);
        return BinaryFile.read(file, name, context, in -> {
            TobHeader header = TobHeader.of(in, name);
            return header.table().isPresent()
                    ? new Tob3Table(in, header, name, context)
                    : new Tob1Table(in, header, name, context);
        });
    }
}
