package org.beachmark.io.internal.arrays;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.channels.SignalGroup;
import org.beachmark.io.internal.streams.BinaryFile;
import org.beachmark.io.internal.streams.PackedReader;

/** MATLAB's MAT files of versions 5 to 7. Those of version 7.3 are HDF5. */
public final class MatReader extends PackedReader {
    static final String FORMAT = "MAT";
    /** After a text of free form stand the version, 0x0100, and "MI", both in the file's byte order. */
    private static final int VERSION_AT = 124;

    @Override
    public boolean isMarked(byte[] start) {
        return has(start, VERSION_AT, "\0\1IM") || has(start, VERSION_AT, "\1\0MI");
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {
        return BinaryFile.read(file, name, context, in -> {
            List<SignalGroup> groups = Library.call(FORMAT, () -> new MatVariables(in, name, context).groups());
            return SignalGroup.table(groups, in, file, name, context);
        });
    }
}
