package org.beachmark.io.internal.streams;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;

/** Finds a text's encoding from its first bytes. */
public final class Encodings {
    public static final Parameter<String> ENCODING = Parameter.of(
                    "encoding",
                    Messages.ENCODING_LABEL.text(),
                    ChoiceType.of("auto", "utf-8", "latin-1", "shift-jis"),
                    Messages.ENCODING_HELP.text())
            .withDefault("auto")
            .withOptionLabels(
                    Messages.OPTION_ENCODING_AUTO.text(),
                    Messages.OPTION_ENCODING_UTF_8.text(),
                    Messages.OPTION_ENCODING_LATIN.text(),
                    Messages.OPTION_ENCODING_SHIFT_JIS.text())
            .inGroup(Groups.FILE_FORMAT);
    /** The supersets of Latin-1 and Shift_JIS that Windows writes. */
    public static final Charset WESTERN = Charset.forName("windows-1252");

    public static final Charset JAPANESE = Charset.forName("windows-31j");
    /** Kana, Greek, full-width signs, or two kanji in a row. An umlaut and its next letter can pass for one kanji. */
    private static final Pattern READS_AS_JAPANESE =
            Pattern.compile("[\\u3000-\\u30ff\\u0391-\\u03c9\\uff01-\\uff5e℃]|[\\u4e00-\\u9fff]{2}");

    private Encodings() {}

    /** The start is the whole file, or may break off within a character. */
    public static Charset of(byte[] start, boolean whole, Context context) {
        String mark = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        if (mark.matches("fffe.*|..00..00") || isWide(start, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        if (mark.matches("feff.*|00..00..") || isWide(start, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        String chosen = mark.startsWith("efbbbf") ? "utf-8" : context.values().get(ENCODING);
        return switch (chosen) {
            case "utf-8" -> StandardCharsets.UTF_8;
            case "latin-1" -> WESTERN;
            case "shift-jis" -> JAPANESE;
            default -> guess(start, whole);
        };
    }

    /** A short text in UTF-8 or, failing that, Latin-1. */
    public static String decode(byte[] bytes) {
        return new String(bytes, decodes(StandardCharsets.UTF_8, bytes, true) ? StandardCharsets.UTF_8 : WESTERN);
    }

    /** The bytes of the byte-order mark. */
    public static int markLength(byte[] start) {
        String mark = HexFormat.of().formatHex(start, 0, Math.min(3, start.length));
        if (mark.equals("efbbbf")) {
            return 3;
        }
        return mark.matches("(fffe|feff).*") ? 2 : 0;
    }

    /** UTF-16 as UTF-8, in which delimiters and digits are single bytes. */
    public static InputStream narrowed(InputStream wide, Charset charset) {
        Reader reader = new InputStreamReader(wide, charset);
        char[] buffer = new char[1 << 14];
        return new Utf8Stream() {
            @Override
            protected String more() throws IOException {
                int count = Math.max(0, reader.read(buffer, 0, buffer.length - 1));
                if (count > 0 && Character.isHighSurrogate(buffer[count - 1])) {
                    count += Math.max(0, reader.read(buffer, count, 1));
                }
                return new String(buffer, 0, count);
            }

            @Override
            public void close() throws IOException {
                reader.close();
            }
        };
    }

    /** UTF-16 without a mark: every other byte of digits and delimiters is zero, and hardly any of the rest. */
    private static boolean isWide(byte[] start, int parity) {
        int size = Math.min(start.length, 1024);
        long[] zeros = new long[2];
        IntStream.range(0, size).filter(i -> start[i] == 0).forEach(i -> zeros[i % 2]++);
        return 4 * zeros[parity] > size && 10 * zeros[1 - parity] < zeros[parity];
    }

    private static Charset guess(byte[] start, boolean whole) {
        if (decodes(StandardCharsets.UTF_8, start, whole)) {
            return StandardCharsets.UTF_8;
        }
        return decodes(JAPANESE, start, whole)
                        && READS_AS_JAPANESE
                                .matcher(new String(start, JAPANESE))
                                .find()
                ? JAPANESE
                : WESTERN;
    }

    private static boolean decodes(Charset charset, byte[] bytes, boolean whole) {
        return !charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), whole)
                .isError();
    }
}
