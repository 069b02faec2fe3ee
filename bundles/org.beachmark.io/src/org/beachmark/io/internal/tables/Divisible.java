package org.beachmark.io.internal.tables;

import java.util.List;

/** A table whose file has parts that can be read apart, such as the row groups of Parquet. */
public interface Divisible {
    /** The number of rows in each part, in order. */
    List<Long> parts();

    /**
     * Narrows the table to the parts from one index to before another. To be called before any row is read. A row's
     * place stays that in the whole file.
     */
    void keep(int from, int to);
}
