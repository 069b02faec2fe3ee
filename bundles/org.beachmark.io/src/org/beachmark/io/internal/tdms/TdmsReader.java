package org.beachmark.io.internal.tdms;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.extensions.TableReader;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.io.internal.instruments.SampleTable;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.streams.Sheets;
import org.beachmark.io.internal.streams.Unpacking;

/** National Instruments' TDMS. The channels of a group that have the same length and time step make one table. */
public final class TdmsReader implements TableReader {
    private static final Pattern CHANNEL_PATH = Pattern.compile("(/'((?:[^']++|'')*+)')/'((?:[^']++|'')*+)'");
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int ALL_BUFFERS_BYTES = 1 << 24;

    private record Signal(TdmsIndex.Node node, DataTable.Column column, DoubleUnaryOperator scale) {}

    /** The step is 0 where the file gives none. */
    private record Group(String name, long length, double step) {}

    @Override
    public List<Parameter<?>> parameters() {
        return List.of();
    }

    @Override
    public Fit fit(Path file) throws IOException {
        return Unpacking.mark(file).equals("5444536d") ? Fit.CERTAIN : Fit.NO;
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {
        FileChannel in = FileChannel.open(file);
        try {
            TdmsIndex index = new TdmsIndex(in, context);
            if (index.unfinished || index.leftOver > 0) {
                context.warn(Messages.WAS_NOT_WRITTEN_TO_ITS_END_BYTE.text(name, index.leftOver));
            }
            Map<Group, List<Signal>> groups = groups(index, name, context);
            List<Group> keys = List.copyOf(groups.keySet());
            List<String> names = keys.stream()
                    .map(group -> keys.stream()
                                            .filter(other -> other.name().equals(group.name()))
                                            .count()
                                    == 1
                            ? group.name()
                            : group.name() + ", " + group.length() + " values at " + Numbers.exact(group.step()) + " s")
                    .toList();
            Group chosen =
                    keys.get(Sheets.choose(names, Messages.GROUPS_OF_CHANNELS_WITH_NUMBERS.text(), name, context));
            return new Table(name, in, index.segments, chosen, groups.getOrDefault(chosen, List.of()));
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    private static Map<Group, List<Signal>> groups(TdmsIndex index, String name, Context context) {
        Map<Group, List<Signal>> groups = new LinkedHashMap<>();
        index.nodes.forEach((path, node) -> {
            Matcher parts = CHANNEL_PATH.matcher(path);
            if (!parts.matches() || node.length == 0) {
                return;
            }
            Map<String, Object> properties = new HashMap<>();
            Stream.of("/", parts.group(1), path)
                    .forEach(owner -> properties.putAll(index.nodes.getOrDefault(owner, node).properties));
            TdmsScaling scaling = new TdmsScaling(properties);
            String heading = parts.group(3).replace("''", "'");
            boolean seconds = scaling.text("wf_xunit_string").matches("s?");
            double step =
                    seconds && properties.get("wf_increment") instanceof Double stated && stated > 0 && stated < 1e9
                            ? stated
                            : 0;
            try {
                if (!node.real) {
                    throw new IOException(Messages.IT_HOLDS_NO_PLAIN_NUMBERS.text());
                }
                Signal signal =
                        new Signal(node, SampleTable.channel(heading, scaling.text("unit_string")), scaling.function());
                groups.computeIfAbsent(
                                new Group(parts.group(2).replace("''", "'"), node.length, step),
                                key -> new ArrayList<>())
                        .add(signal);
            } catch (IOException e) {
                context.warn(Messages.CHANNEL_IS_LEFT_OUT_SINCE.text(name, Limits.quoted(heading), e.getMessage()));
            }
        });
        return groups;
    }

    /** One channel's values, read forwards. */
    private static final class Cursor {
        private final FileChannel in;
        private final Iterator<TdmsIndex.Segment> segments;
        private final Signal signal;
        private final ByteBuffer buffer;
        private TdmsIndex.Segment segment;
        private TdmsIndex.Run run;
        /** The index of the first value of the segment, and of the first and past the last in the buffer. */
        private long segmentStart;

        private long from;
        private long to;

        Cursor(FileChannel in, List<TdmsIndex.Segment> all, Signal signal, int bytes) {
            this.in = in;
            this.signal = signal;
            segments = all.stream()
                    .filter(one -> one.runs().containsKey(signal.node()))
                    .iterator();
            buffer = ByteBuffer.allocate(bytes);
            segment = segments.next();
            run = Objects.requireNonNull(segment.runs().get(signal.node()));
        }

        double at(long index) throws IOException {
            if (index >= to) {
                load(index);
            }
            return signal.scale()
                    .applyAsDouble(TdmsType.value(run.type(), buffer, (int) (index - from) * run.stride()));
        }

        private void load(long index) throws IOException {
            while (index - segmentStart >= segment.chunks() * run.count()) {
                segmentStart += segment.chunks() * run.count();
                segment = segments.next();
                run = Objects.requireNonNull(segment.runs().get(signal.node()));
            }
            long chunk = (index - segmentStart) / run.count();
            long within = (index - segmentStart) % run.count();
            int size = TdmsType.size(run.type());
            int values = (int) Math.min(run.count() - within, 1 + (buffer.capacity() - size) / run.stride());
            buffer.clear().limit((values - 1) * run.stride() + size).order(segment.order());
            TdmsIndex.read(
                    in, segment.start() + chunk * segment.chunkBytes() + run.offset() + within * run.stride(), buffer);
            from = index;
            to = index + values;
        }
    }

    private static final class Table extends SampleTable {
        private final FileChannel in;
        private final Group group;
        private final List<Cursor> cursors;
        private long row;

        Table(String name, FileChannel in, List<TdmsIndex.Segment> segments, Group group, List<Signal> signals) {
            super(
                    name,
                    Stream.concat(
                                    Stream.of(TIME).filter(time -> group.step() > 0),
                                    signals.stream().map(Signal::column))
                            .toList(),
                    Messages.SAMPLE.text());
            this.in = in;
            this.group = group;
            int bytes = Math.min(BUFFER_BYTES, ALL_BUFFERS_BYTES / signals.size());
            cursors = signals.stream()
                    .map(signal -> new Cursor(in, segments, signal, bytes))
                    .toList();
        }

        @Override
        protected boolean advance() {
            if (row == group.length()) {
                return false;
            }
            row++;
            return true;
        }

        @Override
        protected double value(int column) throws IOException {
            int index = column - (columns().size() - cursors.size());
            return index < 0 ? (row - 1) * group.step() : cursors.get(index).at(row - 1);
        }

        @Override
        protected long position() {
            return row;
        }

        @Override
        public double progress() {
            return (double) row / group.length();
        }

        @Override
        protected void release() throws IOException {
            in.close();
        }
    }
}
