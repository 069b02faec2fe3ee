package org.beachmark.io.internal.tables;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.beachmark.core.extensions.DataTable;

/** The files that one parameter names, in order. A table that the engine opens for a path is also one of these. */
public interface FileSeries {
    /** Fills a file. */
    @FunctionalInterface
    interface Content {
        /** Writes all of it. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** What messages call each file. */
    List<String> names();

    /** Where a file of that name is, be it one of these or not. */
    Path path(String name);

    /** Opens one of the files alone. The caller closes it. */
    DataTable open(String name);

    /** Replaces a file at one stroke; on failure the old content stands. */
    void write(String name, Content content);
}
