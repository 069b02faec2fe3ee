package org.beachmark.io.internal.text;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.Encodings;
import org.beachmark.io.internal.streams.ForeignFormats;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.streams.Sheets;
import org.beachmark.io.internal.streams.Unpacking;
import org.beachmark.io.internal.streams.WholeLines;

/**
 * A text, opened.
 *
 * @param head its first lines, by which its layout is judged
 * @param lines all of them, from the first
 * @param guessed whether the encoding is a guess
 */
public record TextFile(
        String name, List<String> head, Lines lines, Charset charset, boolean guessed, DoubleSupplier progress) {
    private static final int HEAD_BYTES = 1 << 18;
    /** Where the lines are so long that the above holds few of them. */
    private static final int LONG_HEAD_BYTES = 1 << 21;

    private static final int FEW_LINES = 50;
    private static final int HEAD_LINES = 2000;

    /** Makes a table that takes the text over. */
    @FunctionalInterface
    public interface Use {
        DataTable table(TextFile text) throws IOException;
    }

    /** Opens a file as text, and closes it again if no table comes of it. */
    public static DataTable read(Path file, String name, Context context, Use use) throws IOException {
        return read(file, name, context, WholeLines::of, use);
    }

    /** The same for the rows that a logger has written, of which a power failure may have cut the last. */
    public static DataTable readLogged(Path file, String name, boolean endsLastRow, Context context, Use use)
            throws IOException {
        WholeLines.Logger logger = new WholeLines.Logger(endsLastRow, sentence -> context.warn(name + ": " + sentence));
        return read(file, name, context, (text, bytes) -> WholeLines.ofLogger(text, bytes, logger), use);
    }

    private static DataTable read(
            Path file, String name, Context context, BiFunction<InputStream, Unpacking, InputStream> ending, Use use)
            throws IOException {
        Sheets.checkNone(file, name, context);
        Unpacking bytes = Unpacking.openText(file, name, context);
        try {
            byte[] start = bytes.readNBytes(HEAD_BYTES);
            ForeignFormats.check(start, name);
            Charset charset = Encodings.of(start, start.length < HEAD_BYTES, context);
            int mark = Encodings.markLength(start);
            InputStream all =
                    new SequenceInputStream(new ByteArrayInputStream(start, mark, start.length - mark), bytes);
            boolean wide = charset.name().startsWith("UTF-16");
            boolean guessed = !charset.name().startsWith("UTF")
                    && context.values().get(Encodings.ENCODING).equals("auto");
            return use.table(of(
                    name,
                    ending.apply(wide ? Encodings.narrowed(all, charset) : all, bytes),
                    bytes,
                    wide ? StandardCharsets.UTF_8 : charset,
                    guessed,
                    bytes::progress));
        } catch (IOException | RuntimeException e) {
            bytes.close();
            throw e;
        }
    }

    /** A text from bytes in which ASCII stands for itself. */
    public static TextFile of(
            String name, InputStream in, Closeable owner, Charset charset, boolean guessed, DoubleSupplier progress)
            throws IOException {
        ByteArrayOutputStream start = new ByteArrayOutputStream();
        start.write(in.readNBytes(HEAD_BYTES));
        boolean whole = start.size() < HEAD_BYTES;
        if (!whole && start.toString(charset).lines().limit(FEW_LINES).count() < FEW_LINES) {
            start.write(in.readNBytes(LONG_HEAD_BYTES - HEAD_BYTES));
            whole = start.size() < LONG_HEAD_BYTES;
        }
        String text = start.toString(charset);
        if (text.indexOf(0) >= 0) {
            throw new InputException(name + notText(text));
        }
        List<String> head = text.lines().limit(HEAD_LINES + 1).toList();
        if (head.stream().anyMatch(line -> line.length() > Limits.LINE_BYTES)) {
            throw Limits.longLine();
        }
        Lines lines = new Lines(
                new SequenceInputStream(new ByteArrayInputStream(start.toByteArray()), in), owner, charset, name);
        return new TextFile(name, whole ? head : head.subList(0, head.size() - 1), lines, charset, guessed, progress);
    }

    private static String notText(String text) {
        if (text.startsWith("Beachmark count ")) {
            return Messages.IS_SAVED_COUNT_WHICH_CAN_STAND.text();
        }
        if (text.startsWith("PK") || text.startsWith("\u001f") || text.startsWith("TDSm")) {
            return Messages.HOLDS_ANOTHER_ARCHIVE_WORKBOOK.text();
        }
        return Messages.IS_NOT_TEXT_NOR_IN_FORMAT.text();
    }

    /** The index of the first line of the head, from some index on, that passes a test. */
    public int find(int from, Predicate<String> test, String what) {
        return IntStream.range(from, head.size())
                .filter(i -> test.test(head.get(i)))
                .findFirst()
                .orElseThrow(() -> new InputException(Messages.IS_DAMAGED_OR_CUT_SHORT_IT_LACKS.text(name, what)));
    }
}
