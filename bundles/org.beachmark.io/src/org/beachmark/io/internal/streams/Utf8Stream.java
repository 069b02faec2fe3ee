package org.beachmark.io.internal.streams;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.Nullable;

/** Text that is made piece by piece, as bytes. */
public abstract class Utf8Stream extends InputStream {
    private byte[] piece = new byte[0];
    private int at;

    /** The next piece; empty at the end. */
    protected abstract String more() throws IOException;

    @Override
    public int read() throws IOException {
        return refill() ? piece[at++] & 0xff : -1;
    }

    @Override
    public int read(byte @Nullable [] buffer, int offset, int length) throws IOException {
        if (!refill()) {
            return -1;
        }
        int count = Math.min(length, piece.length - at);
        System.arraycopy(piece, at, buffer, offset, count);
        at += count;
        return count;
    }

    private boolean refill() throws IOException {
        if (at == piece.length) {
            piece = more().getBytes(StandardCharsets.UTF_8);
            at = 0;
        }
        return at < piece.length;
    }
}
