package org.beachmark.io.internal.tables;

import java.nio.file.Path;
import java.util.List;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.DataTable;

/** The files that one parameter names, in order. A table that the runtime opens for a path is also one of these. */
public interface FileSeries {
    /** The files behind a table that a context opened. */
    static FileSeries of(DataTable table) {
        if (table instanceof FileSeries files) {
            return files;
        }
        throw new InputException(Messages.WAS_NOT_OPENED_FROM_FILES_OPEN.text(table.name()));
    }

    /** What messages call each file. */
    List<String> names();

    /** Where a file of that name is, be it one of these or not. */
    Path path(String name);

    /** Opens one of the files alone. The caller closes it. */
    DataTable open(String name);
}
