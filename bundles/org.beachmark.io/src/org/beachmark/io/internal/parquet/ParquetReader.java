package org.beachmark.io.internal.parquet;

import java.io.IOException;
import java.nio.file.Path;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.BinaryFile;
import org.beachmark.io.internal.streams.PackedReader;

/** Apache Parquet. It names no class of the libraries, so that they are loaded for such a file alone. */
public final class ParquetReader extends PackedReader {
    static final String MARK = "PAR1";
    static final String ENCRYPTED_MARK = "PARE";

    /** A page's header follows the mark, or else the length of an encrypted one. A heading "PAR1" has neither. */
    @Override
    public boolean isMarked(byte[] start) {
        return (has(start, 0, MARK) || has(start, 0, ENCRYPTED_MARK))
                && (has(start, MARK.length(), "\u0015") || has(start, MARK.length() + 2, "\0\0"));
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {
        return BinaryFile.read(
                file, name, context, in -> Guard.call(() -> new ParquetTable(name, in, Footer.of(in, name))));
    }
}
