package org.beachmark.io.internal.arrays;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.channels.SignalGroup;
import org.beachmark.io.internal.streams.BinaryFile;
import org.beachmark.io.internal.streams.PackedReader;

/** HDF5, and with it MAT 7.3 and netCDF-4. */
public final class Hdf5Reader extends PackedReader {
    static final String FORMAT = "HDF5";
    static final String MARK = "\u0089HDF\r\n\u001a\n";

    /** The mark may follow a block of the writer's own, as in a MAT file. */
    @Override
    public boolean isMarked(byte[] start) {
        return has(start, 0, MARK) || has(start, 512, MARK) || has(start, 1024, MARK) || has(start, 2048, MARK);
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {
        return BinaryFile.read(file, name, context, in -> {
            List<SignalGroup> groups = Library.call(FORMAT, () -> new Hdf5Tree(in, name, context).groups());
            return SignalGroup.table(groups, in, file, name, context);
        });
    }
}
