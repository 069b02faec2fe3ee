package org.beachmark.io.internal.streams;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.beachmark.core.extensions.TableReader;
import org.beachmark.core.parameters.Parameter;

/** A format that is known by its first bytes, packed or not. Its parameters are those of delimited text. */
public abstract class PackedReader implements TableReader {
    /** Whether a file that starts so, once it is unpacked, is of this format. */
    public abstract boolean isMarked(byte[] start);

    @Override
    public final List<Parameter<?>> parameters() {
        return List.of();
    }

    /** No zip fits, since its format is that of the member which the user picks. */
    @Override
    public final Fit fit(Path file) {
        return isMarked(Unpacking.start(file)) ? Fit.CERTAIN : Fit.NO;
    }

    /** Whether the characters of a text, each as one byte, stand at an index. */
    public static boolean has(byte[] bytes, int at, String mark) {
        int end = at + mark.length();
        return end <= bytes.length
                && Arrays.equals(bytes, at, end, mark.getBytes(StandardCharsets.ISO_8859_1), 0, mark.length());
    }
}
