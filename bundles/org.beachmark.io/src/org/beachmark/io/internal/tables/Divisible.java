package org.beachmark.io.internal.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A table whose file has parts that can be read apart, such as the row groups of Parquet. */
public interface Divisible {
    /** The number of rows in each part, in order. */
    List<Long> parts();

    /**
     * Narrows the table to the parts from one index to before another. It then stands before their first row, and
     * a row's place stays that in the whole file.
     */
    void keep(int from, int to);

    /** Narrows the table to one of some nearly equal shares of whole parts; false if no part falls to that share. */
    default boolean keepShare(int share, int shares) {
        List<Long> parts = parts();
        long all = parts.stream().mapToLong(Long::longValue).sum();
        int from = 0;
        int to = 0;
        long before = 0;
        for (long rows : parts) {
            // A part belongs to the share in which it starts.
            long own = Math.min(shares - 1, before * shares / Math.max(1, all));
            from += own < share ? 1 : 0;
            to += own <= share ? 1 : 0;
            before += rows;
        }
        if (from < to) {
            keep(from, to);
        }
        return from < to;
    }

    /**
     * The number of shares in which a file is worth reading, told without opening its table: one for each 32 MB of bare
     * Parquet, unless the system property beachmark.shareBytes gives another size.
     */
    static int sharesOf(Path file) {
        long shares = (file.toFile().length() - 1) / Math.max(1, Long.getLong("beachmark.shareBytes", 32L << 20)) + 1;
        if (shares < 2) {
            return 1;
        }
        try (InputStream in = Files.newInputStream(file)) {
            boolean parquet = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1).equals("PAR1");
            return parquet ? (int) Math.min(shares, 100_000) : 1;
        } catch (IOException e) {
            // Whoever reads it will say what is wrong.
            return 1;
        }
    }
}
