package org.beachmark.io.internal.streams;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** A format that is known by its first characters, in any encoding. */
public abstract class MarkedReader extends PackedReader {
    private static final int MARK_BYTES = 1024;
    private final Pattern mark;

    public MarkedReader(String mark) {
        this.mark = Pattern.compile(mark);
    }

    @Override
    public final boolean isMarked(byte[] start) {
        int from = Encodings.markLength(start);
        String text = new String(start, from, Math.min(start.length, MARK_BYTES) - from, StandardCharsets.ISO_8859_1);
        return mark.matcher(text.replace("\0", "")).lookingAt();
    }
}
