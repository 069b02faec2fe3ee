package org.beachmark.io.internal.instruments;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.Encodings;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.streams.MarkedReader;
import org.beachmark.io.internal.streams.Sheets;
import org.beachmark.io.internal.streams.Unpacking;
import org.beachmark.io.internal.text.Cells;

/** MTS's RPC III time history: blocks of keywords and values, then groups in which each channel has its turn. */
public final class Rpc3Reader extends MarkedReader {
    private static final int BLOCK = 512;
    private static final int ENTRY = 128;
    private static final int KEY = 32;
    private static final int MAX_BLOCKS = 16_384;
    private static final int MAX_GROUP_BYTES = 32 << 20;

    /** For the extension registry. */
    public Rpc3Reader() {
        super("FORMAT *(BINARY|ASCII)\\w* *NUM_HEADER_BLOCKS");
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {
        Sheets.checkNone(file, name, context);
        Unpacking in = Unpacking.open(file, name, context);
        try {
            Keywords keys = new Keywords(name, new HashMap<>());
            keys.read(in);
            for (int i = keys.count("NUM_HEADER_BLOCKS", MAX_BLOCKS); i > 1; i--) {
                keys.read(in);
            }
            keys.choice("FILE_TYPE", "TIME_HISTORY");
            return new Table(in, keys, context);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    private static void fill(InputStream in, byte[] bytes) throws IOException {
        if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
            throw new EOFException();
        }
    }

    private record Keywords(String name, Map<String, String> values) {
        void read(InputStream in) throws IOException {
            byte[] block = new byte[BLOCK];
            fill(in, block);
            for (int at = 0; at < BLOCK; at += ENTRY) {
                values.putIfAbsent(field(block, at, KEY), field(block, at + KEY, ENTRY - KEY));
            }
        }

        private static String field(byte[] block, int at, int length) {
            return new String(block, at, length, Encodings.WESTERN)
                    .replaceFirst("(?s)\0.*", "")
                    .strip();
        }

        String text(String key) {
            return values.getOrDefault(key, "");
        }

        /** One of some words, of which the first is the default. */
        String choice(String key, String... words) {
            if (!text(key).isEmpty() && !List.of(words).contains(text(key))) {
                throw fault(key, String.join(Messages.OR.text(), words));
            }
            return text(key).isEmpty() ? words[0] : text(key);
        }

        double number(String key) {
            double number = Cells.number(text(key), '.');
            if (Double.isNaN(number)) {
                throw fault(key, Messages.NUMBER.text());
            }
            return number;
        }

        int count(String key, int most) {
            double number = number(key);
            if (number < 1 || number > most || number != Math.rint(number)) {
                throw fault(key, Messages.WHOLE_NUMBER.text(most));
            }
            return (int) number;
        }

        InputException fault(String key, String allowed) {
            return new InputException(Messages.IN_ITS_HEADER_MUST.text(name, key, allowed, Limits.quoted(text(key))));
        }

        List<DataTable.Column> columns() {
            return Stream.concat(
                            Stream.of(SampleTable.TIME),
                            IntStream.rangeClosed(1, count("CHANNELS", Limits.COLUMNS - 1))
                                    .mapToObj(
                                            i -> SampleTable.channel(text("DESC.CHAN_" + i), text("UNITS.CHAN_" + i))))
                    .toList();
        }
    }

    private static final class Table extends SampleTable {
        private final Unpacking in;
        private final boolean floating;
        private final double[] scales;
        private final double step;
        private final int perGroup;
        private final long framed;
        private final Keywords keys;
        private final Context context;
        private final ByteBuffer group;
        private long samples;
        private long row;
        private boolean ended;

        Table(Unpacking in, Keywords keys, Context context) {
            super(keys.name(), keys.columns(), Messages.SAMPLE.text());
            this.in = in;
            this.keys = keys;
            this.context = context;
            int channels = columns().size() - 1;
            floating =
                    keys.choice("DATA_TYPE", "SHORT_INTEGER", "FLOATING_POINT").equals("FLOATING_POINT");
            scales = IntStream.rangeClosed(1, channels)
                    .mapToDouble(i -> floating ? 1 : keys.number("SCALE.CHAN_" + i))
                    .toArray();
            step = keys.number("DELTA_T");
            if (step <= 0) {
                throw keys.fault("DELTA_T", Messages.ABOVE.text());
            }
            int size = channels * (floating ? Float.BYTES : Short.BYTES);
            perGroup = keys.count("PTS_PER_GROUP", MAX_GROUP_BYTES / size);
            framed = (long) keys.count("FRAMES", Integer.MAX_VALUE) * keys.count("PTS_PER_FRAME", perGroup);
            samples = keys.text("SAMPLES").isEmpty()
                    ? framed
                    : Math.min(framed, keys.count("SAMPLES", Integer.MAX_VALUE));
            boolean big = keys.choice("FORMAT", "BINARY", "BINARY_IEEE_LITTLE_END", "BINARY_IEEE_BIG_END")
                    .contains("BIG");
            group = ByteBuffer.allocate(perGroup * size).order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            if (hasHalfFrames()) {
                context.warn(Messages.HAS_HALF_FRAMES_ADDED.text(keys.name(), samples));
            }
        }

        private boolean hasHalfFrames() {
            return !keys.text("HALF_FRAMES").matches("0?");
        }

        @Override
        public Sampling sampling(int column) {
            return atStep(step);
        }

        @Override
        protected boolean advance() throws IOException {
            if (row < samples && row % perGroup == 0) {
                readGroup();
            }
            if (row < samples) {
                row++;
                return true;
            }
            if (!ended) {
                ended = true;
                checkRest();
            }
            return false;
        }

        /** Of a group that is cut short, those samples count that its last channel still has. */
        private void readGroup() throws IOException {
            int lacking = group.capacity() - in.readNBytes(group.array(), 0, group.capacity());
            if (lacking > 0) {
                int size = floating ? Float.BYTES : Short.BYTES;
                long whole = Math.min(samples, row + Math.max(0, perGroup - (lacking + size - 1) / size));
                if (whole == 0) {
                    throw new EOFException();
                }
                context.warn(Messages.IS_CUT_SHORT_SAMPLES_ARE_WHOLE.text(name(), whole, samples));
                samples = whole;
                ended = true;
            }
        }

        /** Padding may follow the frames, but no values. Reading to the end also checks a packed file. */
        private void checkRest() throws IOException {
            long groups = (framed + perGroup - 1) / perGroup;
            long unread = groups - (samples + perGroup - 1) / perGroup;
            boolean values = unread == 0 && variesAfterFrames();
            double promised = (double) groups * group.capacity();
            double extra = -(double) unread * group.capacity();
            byte[] rest = new byte[BLOCK * ENTRY];
            for (int count = in.read(rest); count >= 0; count = in.read(rest)) {
                for (int i = 0; i < count; i++) {
                    values |= ++extra > 0 && rest[i] != 0;
                }
            }
            if (hasHalfFrames() && extra <= group.capacity()) {
                return;
            }
            // Floats that are taken for integers fill twice the room.
            boolean twice = keys.text("DATA_TYPE").isEmpty()
                    ? extra == promised || extra > promised && (values || extra >= BLOCK)
                    : extra == promised && values;
            if (twice && !floating) {
                throw new InputException(Messages.IS_LONGER_THAN_INTEGERS_WOULD_BE.text(name()));
            }
            if (values) {
                context.warn(Messages.HOLDS_MORE_THAN_ITS_FRAMES.text(name(), samples));
            }
        }

        /** Writers pad the last group with zeros or with the last value. */
        private boolean variesAfterFrames() {
            int used = (int) ((framed - 1) % perGroup) + 1;
            return IntStream.range(0, scales.length)
                    .anyMatch(channel -> IntStream.range(used + 1, perGroup)
                            .anyMatch(i -> Double.compare(sample(channel, i), sample(channel, used)) != 0));
        }

        private double sample(int channel, int inGroup) {
            int index = channel * perGroup + inGroup;
            return floating
                    ? group.getFloat(Float.BYTES * index)
                    : group.getShort(Short.BYTES * index) * scales[channel];
        }

        @Override
        protected double value(int column) {
            return column == 0 ? (row - 1) * step : sample(column - 1, (int) ((row - 1) % perGroup));
        }

        @Override
        protected long position() {
            return row;
        }

        @Override
        public double progress() {
            return (double) row / samples;
        }

        @Override
        protected void release() throws IOException {
            in.close();
        }
    }
}
