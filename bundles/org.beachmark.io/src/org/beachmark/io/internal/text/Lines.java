package org.beachmark.io.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.numerics.internal.Blocks;

/** The lines of a text: one by one as strings, or in bulk as numbers, for which other cores parse ahead. */
public final class Lines {
    private static final int MAX_HELPERS = 5;
    private static final int TAIL_BYTES = 1 << 15;
    /** So many of a process's first chunks are parsed without helpers, which leaves a core to Java's compiler. */
    private static final int WARMING_CHUNKS = 80;

    private static final AtomicLong PARSED = new AtomicLong();

    private final InputStream in;
    private final Closeable owner;
    private final Charset charset;
    private final String name;
    private final Deque<FutureTask<Chunk>> ahead = new ArrayDeque<>();
    private final Deque<Chunk> spare = new ArrayDeque<>();
    private final int helperCount = Math.min(MAX_HELPERS, Blocks.threads() - 1);
    private Optional<ExecutorService> helpers = Optional.empty();
    private Optional<RowParser> parser = Optional.empty();
    /** A fault met while reading ahead, which is told when its turn comes. */
    private Optional<IOException> failure = Optional.empty();

    private Chunk chunk = new Chunk();
    /** The start of a line that did not fit into the last chunk. */
    private byte[] rest = new byte[0];

    private boolean ended;
    private long number;
    private String text = "";

    Lines(InputStream in, Closeable owner, Charset charset, String name) {
        this.in = in;
        this.owner = owner;
        this.charset = charset;
        this.name = name;
    }

    /** Moves to the next line; false after the last. */
    public boolean next() {
        if (!hasMore()) {
            return false;
        }
        int length = chunk.endOfLine(chunk.position) - chunk.position;
        text = new String(chunk.bytes, chunk.position, length, charset);
        chunk.position = chunk.nextLine(chunk.position + length);
        chunk.row++;
        number++;
        return true;
    }

    public void skip(int count) {
        for (int i = 0; i < count; i++) {
            next();
        }
    }

    public String text() {
        return text;
    }

    /** If the line last passed ends the text without a line break: up to so many of those before it. Else none. */
    List<String> beforeUnended(int most) {
        if (!chunk.unended || chunk.position < chunk.length) {
            return List.of();
        }
        int from = Math.max(0, chunk.length - TAIL_BYTES);
        List<String> tail = new String(chunk.bytes, from, chunk.length - from, charset)
                .lines()
                .toList();
        return tail.subList(Math.min(tail.size() - 1, Math.max(1, tail.size() - 1 - most)), tail.size() - 1);
    }

    /** Of the line last passed, from 1. */
    public long number() {
        return number;
    }

    /** Passes the plain rows that come next. The first call settles the parser. */
    Optional<DataTable.Block> nextBlock(RowParser wanted, String lineWord) {
        if (parser.isEmpty()) {
            parser = Optional.of(wanted);
            wanted.parse(chunk);
        }
        if (!hasMore() || chunk.row >= chunk.rows || chunk.odd.get(chunk.row)) {
            return Optional.empty();
        }
        int from = chunk.row;
        int odd = chunk.odd.nextSetBit(from);
        chunk.row = odd < 0 ? chunk.rows : odd;
        chunk.position = chunk.starts[chunk.row];
        long offset = number + 1 - from;
        number += chunk.row - from;
        return Optional.of(
                new DataTable.Block(chunk.numbers, from, chunk.row, index -> lineWord + " " + (offset + index)));
    }

    public void close() {
        helpers.ifPresent(ExecutorService::shutdownNow);
        try {
            owner.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean hasMore() {
        while (chunk.position == chunk.length) {
            while (!ended && ahead.size() < (parser.isPresent() ? 1 + 7 * Math.min(2, helperCount) : 1)) {
                readAhead();
            }
            if (ahead.isEmpty()) {
                if (failure.isPresent()) {
                    throw new InputException(Messages.LINE_FILE_CANNOT_BE_READ.text(
                            name,
                            number + 1,
                            Objects.toString(failure.get().getMessage(), Messages.IT_ENDS_TOO_SOON.text())));
                }
                return false;
            }
            spare.push(chunk);
            chunk = take();
        }
        return true;
    }

    private void readAhead() {
        Chunk next = spare.isEmpty() ? new Chunk() : spare.pop();
        try {
            fill(next);
        } catch (IOException e) {
            failure = Optional.of(e);
            ended = true;
            return;
        }
        Optional<RowParser> used = parser;
        FutureTask<Chunk> task = new FutureTask<>(() -> used.ifPresent(rows -> rows.parse(next)), next);
        ahead.add(task);
        if (used.isPresent() && helperCount > 0 && !ended && PARSED.incrementAndGet() > WARMING_CHUNKS) {
            if (helpers.isEmpty()) {
                helpers = Optional.of(Executors.newFixedThreadPool(helperCount, work -> {
                    Thread thread = new Thread(work, "beachmark-rows");
                    thread.setDaemon(true);
                    return thread;
                }));
            }
            helpers.get().execute(task);
        }
    }

    private Chunk take() {
        FutureTask<Chunk> first = ahead.remove();
        first.run();
        // A task runs only once. While a helper has the first, this thread takes a later one.
        for (Iterator<FutureTask<Chunk>> later = ahead.iterator(); !first.isDone() && later.hasNext(); ) {
            later.next().run();
        }
        try {
            return first.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private void fill(Chunk next) throws IOException {
        int size = rest.length;
        next.bytes = next.bytes.length >= 2 * size + Chunk.SPARE ? next.bytes : new byte[2 * size + Chunk.SPARE];
        System.arraycopy(rest, 0, next.bytes, 0, size);
        size += in.readNBytes(next.bytes, size, next.bytes.length - Chunk.SPARE - size);
        ended = size < next.bytes.length - Chunk.SPARE;
        int end = size;
        next.unended = ended && size > 0 && !RowParser.isBreak(next.bytes[size - 1]);
        if (!ended) {
            // A carriage return at the very end may be half of a line break.
            end -= next.bytes[end - 1] == '\r' ? 1 : 0;
            while (end > 0 && !RowParser.isBreak(next.bytes[end - 1])) {
                end--;
            }
        } else if (next.unended) {
            next.bytes[size++] = '\n';
            end = size;
        }
        if (size - end > Limits.LINE_BYTES || end > 0 && next.endOfLine(0) > Limits.LINE_BYTES) {
            throw Limits.longLine();
        }
        rest = Arrays.copyOfRange(next.bytes, end, size);
        next.length = end;
        next.position = 0;
        next.rows = 0;
        next.row = 0;
    }
}
