package org.beachmark.io.internal.imc;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.text.Cells;

/** The cells of one key, which commas part, read one after the other. */
final class ImcKey {
    private static final int LONGEST_TEXT = 1000;
    private final String name;
    /** Each byte as one character. */
    private final String cells;

    private int at;

    ImcKey(String name, ByteBuffer bytes) {
        this.name = name;
        cells = new String(bytes.array(), StandardCharsets.ISO_8859_1);
    }

    /** The bytes that have been read. */
    int position() {
        return at;
    }

    double number() throws IOException {
        int comma = cells.indexOf(',', at);
        int end = comma < 0 ? cells.length() : comma;
        double number =
                at > end ? Double.NaN : Cells.number(cells.substring(at, end).strip(), '.');
        if (!Double.isFinite(number)) {
            throw damaged();
        }
        at = end + 1;
        return number;
    }

    /** A whole number that is not negative. */
    long count() throws IOException {
        double number = number();
        if (number < 0 || number > 0x1p50 || number != Math.rint(number)) {
            throw damaged();
        }
        return (long) number;
    }

    /** Its length is the cell before it, and does not count the quotes in which it may stand. */
    String text(Charset charset) throws IOException {
        long length = count();
        if (length > 0 && length > cells.length() - at) {
            throw damaged();
        }
        int size = (int) length;
        int quote = cells.startsWith("\"", at) && cells.startsWith("\"", at + size + 1) ? 1 : 0;
        String text = size == 0 ? "" : cells.substring(at + quote, at + quote + Math.min(size, LONGEST_TEXT));
        at += size + 2 * quote + 1;
        return Limits.oneLine(new String(text.getBytes(StandardCharsets.ISO_8859_1), charset));
    }

    IOException damaged() {
        return new IOException(Messages.ITS_KEY_IS_DAMAGED.text(name));
    }
}
