package org.beachmark.io.internal.parquet;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.beachmark.io.internal.streams.BinaryFile;

/** Moves a window down one column, across the row groups. */
final class ColumnCursor {
    private final BinaryFile file;
    private final Field field;
    private final List<Footer.Group> groups;
    private final int column;
    private final Codecs codecs;
    private final Window window;

    private Optional<Pages> pages = Optional.empty();
    private int group;

    /** The row that the pages give next. */
    private long next;

    /** The first row of the window. */
    private long loaded = -1;

    ColumnCursor(BinaryFile file, Footer footer, int column, Codecs codecs, int size) {
        this.file = file;
        this.column = column;
        this.codecs = codecs;
        field = footer.fields().get(column);
        groups = footer.groups();
        window = new Window(field.decoding().kind(), size);
    }

    /** The rows from one to before another. They lie after those of the last window, or are the same. */
    Window window(long from, long to) throws IOException {
        return loaded == from ? window : Guard.call(() -> load(from, to));
    }

    private Window load(long from, long to) throws IOException {
        for (long row = from; row < to; row = next) {
            Pages source = pagesAt(row);
            long end = groups.get(group).end();
            next = Math.min(to, end);
            source.read(window, (int) (row - from), (int) (next - from));
            if (next == end) {
                source.checkEnd();
            }
        }
        if (loaded < 0) {
            // Every column's first rows are looked at, and most are not wanted after that.
            pages = Optional.empty();
        }
        loaded = from;
        return window;
    }

    private Pages pagesAt(long row) throws IOException {
        while (groups.get(group).end() <= row) {
            group++;
            pages = Optional.empty();
        }
        if (pages.isEmpty()) {
            pages = Optional.of(
                    new Pages(file, field, groups.get(group).chunks().get(column), codecs));
            next = groups.get(group).first();
        }
        pages.get().skip(row - next, window);
        return pages.get();
    }
}
