package org.beachmark.loads.internal.records;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.messages.English;
import org.beachmark.loads.internal.rainflow.CycleSink;

/**
 * Writes a count as it is made, in bounded memory. After a first line of text come the head, the cycles, the tail and a
 * CRC-32 of it all, in the big-endian forms of {@link DataOutputStream}; each list is led by its length.
 */
final class CountWriter {
    /** Equal cycles are gathered until there are this many kinds. */
    private static final int GATHERED = 200_000;

    private static final int LONGEST_TEXT = 10_000;
    private final CheckedOutputStream checked;
    private final DataOutputStream out;
    private final Map<Cycle, Long> gathered = new LinkedHashMap<>();

    private record Cycle(int channel, double range, double mean) {}

    CountWriter(OutputStream file) {
        checked = new CheckedOutputStream(file, new CRC32());
        out = new DataOutputStream(new BufferedOutputStream(checked, 1 << 16));
    }

    void head(SavedCount.Head head) throws IOException {
        out.writeBytes(SavedCount.FIRST_LINE);
        out.writeInt(head.settings().size());
        for (Map.Entry<String, String> setting : head.settings().entrySet()) {
            text(setting.getKey());
            text(setting.getValue());
        }
        out.writeInt(head.headings().columns().size());
        for (DataTable.Column column : head.headings().columns()) {
            text(column.name());
            text(column.unit());
        }
        out.writeInt(head.columns().size());
        for (int i = 0; i < head.columns().size(); i++) {
            out.writeInt(head.columns().get(i));
            out.writeDouble(head.factors().get(i));
        }
        out.writeBoolean(head.filtered());
    }

    /** Takes the whole cycles of one channel. */
    CycleSink sink(int channel) {
        return (range, mean, count, place) -> {
            gathered.merge(new Cycle(channel, range, mean), (long) count, Long::sum);
            if (gathered.size() == GATHERED) {
                try {
                    writeCycles();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
    }

    void tail(SavedCount.Tail tail) throws IOException {
        writeCycles();
        out.writeShort(-1);
        for (SavedCount.Open open : tail.channels()) {
            out.writeLong(open.samples());
            out.writeInt(open.points().length);
            for (double point : open.points()) {
                out.writeDouble(point);
            }
        }
        TimeSpan times = tail.times();
        for (long number : new long[] {times.rows(), times.advances(), times.origin()}) {
            out.writeLong(number);
        }
        for (double number : new double[] {
            times.first(), times.last(), times.shift(), times.jump().length()
        }) {
            out.writeDouble(number);
        }
        text(English.of(times.jump().place()));
        text(English.of(times.fault()));
        for (List<String> texts : List.of(
                tail.sources(), tail.warnings().stream().map(English::of).toList())) {
            out.writeInt(texts.size());
            for (String text : texts) {
                text(text);
            }
        }
        out.flush();
        out.writeInt((int) checked.getChecksum().getValue());
        out.flush();
    }

    private void writeCycles() throws IOException {
        for (Map.Entry<Cycle, Long> entry : gathered.entrySet()) {
            for (long left = entry.getValue(); left > 0; left -= Integer.MAX_VALUE) {
                out.writeShort(entry.getKey().channel());
                out.writeDouble(entry.getKey().range());
                out.writeDouble(entry.getKey().mean());
                out.writeInt((int) Math.min(left, Integer.MAX_VALUE));
            }
        }
        gathered.clear();
    }

    private void text(String text) throws IOException {
        out.writeUTF(text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
    }
}
