package org.beachmark.io.internal.streams;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/** A text without the line in which it breaks off: the "12" of "125.4" would pass for a sample. */
public final class WholeLines extends InputStream {
    private final InputStream in;
    private final Unpacking source;
    private final Optional<Logger> logger;
    private byte[] bytes = new byte[1 << 16];
    private int at;
    /** The bytes before this index may be given out. */
    private int whole;

    private int size;
    private boolean ended;
    private String lastWhole = "";

    /**
     * The writer of a text whose rows all have the same cells.
     *
     * @param endsLastRow whether it puts a line break after the last row too
     */
    public record Logger(boolean endsLastRow, Consumer<String> warnings) {}

    private WholeLines(InputStream in, Unpacking source, Optional<Logger> logger) {
        this.in = in;
        this.source = source;
        this.logger = logger;
    }

    /** Any text that is made of some bytes. Its last line needs no line break, unless the bytes are cut short. */
    public static InputStream of(InputStream text, Unpacking source) {
        return source.mayBeCutShort() ? new WholeLines(text, source, Optional.empty()) : text;
    }

    /** The text of a logger, whose last row is left out if it lacks cells. */
    public static InputStream ofLogger(InputStream text, Unpacking source, Logger logger) {
        return source.endsInBreak() ? text : new WholeLines(text, source, Optional.of(logger));
    }

    @Override
    public int read() throws IOException {
        return refill() ? bytes[at++] & 0xff : -1;
    }

    @Override
    public int read(byte @Nullable [] buffer, int offset, int length) throws IOException {
        if (!refill()) {
            return -1;
        }
        int count = Math.min(length, whole - at);
        System.arraycopy(bytes, at, buffer, offset, count);
        at += count;
        return count;
    }

    private boolean refill() throws IOException {
        while (at == whole && !ended) {
            size -= at;
            if (size > Limits.LINE_BYTES) {
                throw Limits.longLine();
            }
            byte[] next = size == bytes.length ? new byte[2 * size] : bytes;
            System.arraycopy(bytes, at, next, 0, size);
            bytes = next;
            at = 0;
            size += in.readNBytes(bytes, size, bytes.length - size);
            ended = size < bytes.length;
            whole = lineStart(size);
            if (whole > 0) {
                int end = whole > 1 && bytes[whole - 2] == '\r' ? whole - 2 : whole - 1;
                lastWhole = text(lineStart(end), end);
            }
            if (ended && !source.isCutShort() && keeps(text(whole, size))) {
                whole = size;
            }
        }
        return at < whole;
    }

    /** Whether a last line without a line break has all its cells. */
    private boolean keeps(String line) {
        if (logger.isEmpty() || line.trim().isEmpty()) {
            return true;
        }
        char delimiter = lastWhole.contains(";") ? ';' : ',';
        char used = lastWhole.contains("\t") ? '\t' : delimiter;
        boolean filled = count(line.stripTrailing(), used) >= count(lastWhole.stripTrailing(), used)
                && count(line, '"') % 2 == 0
                && !line.matches("(?s).*(\\d[eE]|[-+,;])");
        if (!filled) {
            logger.get().warnings().accept(Messages.LAST_LINE_IS_CUT_SHORT.text());
        } else if (logger.get().endsLastRow()) {
            logger.get().warnings().accept(Messages.LAST_LINE_HAS_NO_BREAK.text());
        }
        return filled;
    }

    private static long count(String line, char wanted) {
        return line.chars().filter(each -> each == wanted).count();
    }

    private String text(int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }

    /** The index after the last line break before another. */
    private int lineStart(int before) {
        int start = before;
        while (start > 0 && bytes[start - 1] != '\n' && bytes[start - 1] != '\r') {
            start--;
        }
        return start;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
