package org.beachmark.loads.internal.records;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.loads.internal.rainflow.CycleSink;

/**
 * Reads a saved count: the closed cycles of each channel, unbinned, and the turning points still open. {@link
 * CountWriter} gives the layout.
 */
final class SavedCount implements AutoCloseable {
    static final String MARK = "Beachmark count ";
    static final String FIRST_LINE = MARK + "1\n";
    private static final int MAX_ITEMS = 1 << 22;
    private final String name;
    private final DataInputStream in;

    /**
     * What was counted.
     *
     * @param settings the texts of the parameters that scale the numbers
     * @param factors what the numbers of each counted column were multiplied by
     * @param filtered whether spikes or drift were removed
     */
    record Head(
            Map<String, String> settings,
            Headings headings,
            List<Integer> columns,
            List<Double> factors,
            boolean filtered) {}

    /** What one channel left open. */
    record Open(long samples, double[] points) {}

    /**
     * What follows the cycles.
     *
     * @param sources the name and the number of rows of each file counted
     */
    record Tail(List<Open> channels, TimeSpan times, List<String> sources, List<String> warnings) {}

    /** Checks the whole file first, so that nothing is taken from a damaged one. */
    SavedCount(Path file, String name) throws IOException {
        this.name = name;
        if (!start(file).equals(FIRST_LINE)) {
            throw new InputException(Messages.IS_SAVED_COUNT_IN_NEWER_FORMAT.text(name));
        }
        try (CheckedInputStream checked = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            byte[] buffer = new byte[1 << 16];
            for (long left = Files.size(file) - Integer.BYTES; left > 0; left -= buffer.length) {
                checked.readNBytes(buffer, 0, (int) Math.min(left, buffer.length));
            }
            check((int) checked.getChecksum().getValue() == new DataInputStream(checked).readInt());
        }
        in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16));
        in.skipNBytes(FIRST_LINE.length());
    }

    static boolean isOne(Path file) throws IOException {
        return start(file).startsWith(MARK) && start(file).matches("(?s).*\\d\n?");
    }

    private static String start(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            return new String(bytes.readNBytes(FIRST_LINE.length()), StandardCharsets.ISO_8859_1);
        }
    }

    Head head() throws IOException {
        Map<String, String> settings = new TreeMap<>();
        for (int i = size(); i > 0; i--) {
            settings.put(in.readUTF(), in.readUTF());
        }
        List<DataTable.Column> headings = new ArrayList<>();
        for (int i = size(); i > 0; i--) {
            headings.add(new DataTable.Column(in.readUTF(), in.readUTF()));
        }
        List<Integer> columns = new ArrayList<>();
        List<Double> factors = new ArrayList<>();
        for (int i = size(); i > 0; i--) {
            columns.add(size());
            factors.add(finite());
        }
        check(!columns.isEmpty() && Collections.max(columns) < headings.size() && Collections.min(factors) > 0);
        return new Head(settings, new Headings(name, headings), columns, factors, in.readBoolean());
    }

    /** Hands each cycle to the sink of its channel. */
    void cycles(List<CycleSink> sinks, Context context) throws IOException {
        for (int channel = in.readShort(); channel >= 0; channel = in.readShort()) {
            context.checkCancelled();
            double range = finite();
            double mean = finite();
            int count = in.readInt();
            check(channel < sinks.size() && range > 0 && count > 0);
            sinks.get(channel).cycle(range, mean, count, 0);
        }
    }

    Tail tail(int channels) throws IOException {
        List<Open> open = new ArrayList<>();
        for (int channel = 0; channel < channels; channel++) {
            long samples = in.readLong();
            double[] points = new double[size()];
            for (int i = 0; i < points.length; i++) {
                points[i] = finite();
            }
            open.add(new Open(samples, points));
        }
        TimeSpan times = new TimeSpan(
                in.readLong(),
                in.readLong(),
                in.readLong(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                new TimeSpan.Jump(in.readDouble(), in.readUTF()),
                in.readUTF());
        return new Tail(open, times, texts(), texts());
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private List<String> texts() throws IOException {
        List<String> texts = new ArrayList<>();
        for (int i = size(); i > 0; i--) {
            texts.add(in.readUTF());
        }
        return texts;
    }

    private int size() throws IOException {
        int size = in.readInt();
        check(size >= 0 && size <= MAX_ITEMS);
        return size;
    }

    private double finite() throws IOException {
        double value = in.readDouble();
        check(Math.abs(value) < 1e40);
        return value;
    }

    private void check(boolean sound) {
        if (!sound) {
            throw new InputException(Messages.IS_SAVED_COUNT_THAT_IS_DAMAGED.text(name));
        }
    }
}
