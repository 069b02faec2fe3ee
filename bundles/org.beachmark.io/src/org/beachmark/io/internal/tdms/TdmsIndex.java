package org.beachmark.io.internal.tdms;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.beachmark.core.extensions.Context;
import org.beachmark.io.internal.streams.BinaryFile;
import org.beachmark.io.internal.streams.Limits;

/** Where the values of a TDMS file's channels lie, from one pass over the lead-ins and meta data of its segments. */
final class TdmsIndex {
    private static final int HAS_META_DATA = 1 << 1;
    private static final int NEW_OBJECT_LIST = 1 << 2;
    private static final int HAS_RAW_DATA = 1 << 3;
    private static final int INTERLEAVED = 1 << 5;
    private static final int FORMAT_CHANGING_SCALER = 0x1269;
    private static final int DIGITAL_LINE_SCALER = 0x126a;
    private static final int MAX_META_BYTES = 16 << 20;
    /** Segments, and channels in segments that differ from the one before. */
    private static final int MAX_ENTRIES = 1_500_000;

    private static final Pattern WANTED_PROPERTY = Pattern.compile(
            "unit_string|wf_(increment|xunit_string|start_time|start_offset)|NI_Scal.{1,90}|NI_Number_Of_Scales");
    private static final int LONGEST_TEXT = 1000;

    /** The root, the groups and the channels, by their paths. */
    final Map<String, Node> nodes = new LinkedHashMap<>();

    final List<Segment> segments = new ArrayList<>();
    /** Bytes at the end of segments that make no whole row. */
    long leftOver;

    boolean cutShort;
    private final Set<Node> listed = new LinkedHashSet<>();
    private int entries;

    /** An object of the file. */
    static final class Node {
        final Map<String, Object> properties = new HashMap<>();
        final List<Change> changes = new ArrayList<>(0);
        long length;
        boolean real = true;
        boolean stamps = true;
        private Optional<Format> format = Optional.empty();
        private boolean active;
    }

    /**
     * A property that is set after values have been written.
     *
     * @param segment the index of the first segment of values that follows
     * @param before empty if it had no value
     */
    record Change(int segment, String property, Optional<Object> before) {}

    /**
     * A channel's share of each chunk.
     *
     * @param widths of the DAQmx buffers; empty for other data
     */
    private record Format(int type, long count, long bytes, List<Integer> widths, int buffer, int offset) {}

    /** A channel's values in a chunk: the first at an offset, the others at a stride. */
    public record Run(int type, long offset, int stride, long count) {}

    /** Equal chunks, one after the other. */
    record Segment(long start, long chunks, long chunkBytes, ByteOrder order, Map<Node, Run> runs) {}

    TdmsIndex(BinaryFile file, Context context) throws IOException {
        TdmsFrames frames = new TdmsFrames(file);
        while (frames.next()) {
            context.checkCancelled();
            if (frames.has(HAS_META_DATA)) {
                if (frames.metaBytes() > MAX_META_BYTES) {
                    throw new IOException(Messages.SEGMENT_HAS_OVER_MB_OF_META_DATA.text());
                }
                readMeta(frames.meta(), frames.has(NEW_OBJECT_LIST));
            }
            if (frames.has(HAS_RAW_DATA) && frames.dataBytes() > 0) {
                addSegment(frames);
            }
        }
        cutShort = frames.wasCutShort();
        leftOver += frames.lostBytes();
    }

    private void readMeta(ByteBuffer meta, boolean newList) throws IOException {
        if (newList) {
            listed.clear();
        }
        try {
            for (long objects = Integer.toUnsignedLong(meta.getInt()); objects > 0; objects--) {
                Node node = nodes.computeIfAbsent(string(meta), path -> new Node());
                if (nodes.size() > Limits.COLUMNS) {
                    throw new IOException(Messages.IT_HAS_OVER_CHANNELS.text(Limits.COLUMNS));
                }
                listed.add(node);
                int header = meta.getInt();
                node.active = header != -1;
                if (node.active && header != 0) {
                    node.format = Optional.of(format(meta, header, node));
                }
                check(!node.active || node.format.isPresent(), Messages.CHANNEL_REFERS_TO_INDEX_THAT_IT.text());
                for (long properties = Integer.toUnsignedLong(meta.getInt()); properties > 0; properties--) {
                    readProperty(meta, node);
                }
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new IOException(Messages.IT_IS_DAMAGED_SEGMENT_META_DATA.text(), e);
        }
    }

    private static Format format(ByteBuffer meta, int header, Node node) throws IOException {
        int type = meta.getInt();
        check(meta.getInt() == 1, Messages.CHANNEL_ARRAY_DIMENSION_IS_NOT.text());
        long count = size(meta.getLong());
        if (header != FORMAT_CHANGING_SCALER && header != DIGITAL_LINE_SCALER) {
            node.real &= TdmsType.isReal(type);
            node.stamps &= type == TdmsType.STAMP;
            return new Format(
                    type,
                    count,
                    type == TdmsType.STRING ? size(meta.getLong()) : count * TdmsType.size(type),
                    List.of(),
                    0,
                    0);
        }
        int scalers = meta.getInt();
        boolean digital = header == DIGITAL_LINE_SCALER;
        node.real &= scalers == 1 && !digital;
        node.stamps = false;
        int raw = TdmsType.ofDaqmx(meta.getInt());
        int buffer = meta.getInt();
        int offset = meta.getInt();
        skip(meta, (long) scalers * (digital ? 17 : 20) - 12);
        List<Integer> widths = new ArrayList<>();
        for (int i = meta.getInt(); i > 0; i--) {
            widths.add(meta.getInt());
            check(
                    widths.size() <= 256 && widths.get(widths.size() - 1) >> 20 == 0,
                    Messages.ITS_DAQMX_BUFFERS_ARE_TOO_MANY.text());
        }
        check(
                buffer >= 0
                        && buffer < widths.size()
                        && (digital || offset >= 0 && offset <= widths.get(buffer) - TdmsType.size(raw)),
                Messages.CHANNEL_LIES_OUTSIDE_ITS_DAQMX.text());
        return new Format(raw, count, 0, widths, buffer, offset);
    }

    private void readProperty(ByteBuffer meta, Node node) throws IOException {
        String name = string(meta);
        int type = meta.getInt();
        int at = meta.position();
        Object value = "";
        if (type == TdmsType.STRING) {
            value = string(meta);
        } else {
            skip(meta, TdmsType.size(type));
        }
        if (TdmsType.isReal(type)) {
            value = TdmsType.value(type, meta, at);
        } else if (type == TdmsType.STAMP) {
            value = new TdmsType.Stamp(TdmsType.second(meta, at), TdmsType.fraction(meta, at));
        }
        if (WANTED_PROPERTY.matcher(name).matches()) {
            remember(node, name, value);
        }
    }

    private void remember(Node node, String name, Object value) throws IOException {
        Optional<Object> before = Optional.ofNullable(node.properties.get(name));
        spend(before.isPresent() ? 0 : 20);
        boolean start = name.startsWith("wf_start");
        // A writer may give each segment its own start.
        if (before.equals(Optional.of(value)) || start && before.isPresent() && node.length > 0) {
            return;
        }
        node.properties.put(name, value);
        if (!start && !segments.isEmpty()) {
            spend(before.isPresent() ? 1 : 0);
            node.changes.add(new Change(segments.size(), name.intern(), before));
        }
    }

    private void addSegment(TdmsFrames frame) throws IOException {
        Map<Node, Format> formats = new LinkedHashMap<>();
        listed.stream().filter(node -> node.active).forEach(node -> formats.put(node, node.format.orElseThrow()));
        Map<Node, Run> runs = new HashMap<>();
        boolean daqmx =
                formats.values().stream().anyMatch(format -> !format.widths().isEmpty());
        long chunkBytes =
                daqmx ? layDaqmx(formats, runs) : lay(formats, frame.has(INTERLEAVED) && formats.size() > 1, runs);
        check(chunkBytes > 0, Messages.SEGMENT_HAS_VALUES_BUT_NO.text());
        long bytes = frame.dataBytes();
        int stride = runs.values().iterator().next().stride();
        if (runs.values().stream()
                .allMatch(
                        run -> run.stride() == stride && run.offset() < stride && run.count() * stride == chunkBytes)) {
            // Rows alone: the last chunk need not be whole.
            runs.replaceAll((node, run) -> new Run(run.type(), run.offset(), stride, bytes / stride));
            leftOver += bytes % stride;
            add(new Segment(frame.dataStart(), 1, chunkBytes, frame.order(), runs));
            return;
        }
        long rest = bytes % chunkBytes;
        add(new Segment(frame.dataStart(), bytes / chunkBytes, chunkBytes, frame.order(), runs));
        leftOver += rest;
        if (rest > 0 && frame.isCutShort()) {
            add(new Segment(frame.dataStart() + bytes - rest, 1, rest, frame.order(), wholeRuns(runs, rest)));
        }
    }

    /**
     * What is whole of a chunk of which some bytes are left. Channels that were equally long stay so, and thus in one
     * table, unless one of them has no other values.
     */
    private Map<Node, Run> wholeRuns(Map<Node, Run> runs, long bytes) throws IOException {
        Map<Node, Run> whole = new HashMap<>();
        Map<Long, Long> shortest = new HashMap<>();
        for (Map.Entry<Node, Run> entry : runs.entrySet()) {
            Run run = entry.getValue();
            if (run.type() != TdmsType.STRING) {
                long room = bytes - run.offset() - TdmsType.size(run.type());
                long count = room < 0 ? 0 : Math.min(run.count(), 1 + room / run.stride());
                whole.put(entry.getKey(), new Run(run.type(), run.offset(), run.stride(), count));
                shortest.merge(run.count(), entry.getKey().length > 0 ? count : Long.MAX_VALUE, Math::min);
            }
        }
        for (Map.Entry<Node, Run> entry : whole.entrySet()) {
            Run run = entry.getValue();
            long promised = runs.getOrDefault(entry.getKey(), run).count();
            long count = Math.min(run.count(), shortest.getOrDefault(promised, 0L));
            entry.setValue(new Run(run.type(), run.offset(), run.stride(), count));
            leftOver -= count * TdmsType.size(run.type());
        }
        return whole;
    }

    private void add(Segment segment) throws IOException {
        segment.runs().forEach((node, run) -> node.length += segment.chunks() * run.count());
        Map<Node, Run> before = segments.isEmpty()
                ? Map.of()
                : segments.get(segments.size() - 1).runs();
        boolean same = segment.runs().equals(before);
        spend(same ? 1 : 1 + segment.runs().size());
        segments.add(new Segment(
                segment.start(),
                segment.chunks(),
                segment.chunkBytes(),
                segment.order(),
                same ? before : Map.copyOf(segment.runs())));
    }

    /** Channel after channel, or row after row; returns the size of a chunk. */
    private static long lay(Map<Node, Format> formats, boolean interleaved, Map<Node, Run> runs) throws IOException {
        int row = 0;
        for (Format format : formats.values()) {
            row += interleaved ? TdmsType.size(format.type()) : 0;
        }
        long offset = 0;
        long bytes = 0;
        for (Map.Entry<Node, Format> entry : formats.entrySet()) {
            Format format = entry.getValue();
            int size = format.type() == TdmsType.STRING ? 1 : TdmsType.size(format.type());
            check(
                    !interleaved
                            || format.count()
                                    == formats.values().iterator().next().count(),
                    Messages.INTERLEAVED_CHANNELS_DIFFER.text());
            runs.put(entry.getKey(), new Run(format.type(), offset, interleaved ? row : size, format.count()));
            offset += interleaved ? size : format.bytes();
            bytes += format.bytes();
        }
        return bytes;
    }

    /** Buffer after buffer, each of rows. */
    private static long layDaqmx(Map<Node, Format> formats, Map<Node, Run> runs) throws IOException {
        List<Integer> widths = formats.values().iterator().next().widths();
        long[] rows = new long[widths.size()];
        for (Format format : formats.values()) {
            check(format.widths().equals(widths), Messages.ITS_CHANNELS_DISAGREE_ON_THEIR.text());
            rows[format.buffer()] = Math.max(rows[format.buffer()], format.count());
        }
        long[] starts = new long[rows.length + 1];
        for (int i = 0; i < rows.length; i++) {
            starts[i + 1] = starts[i] + size(rows[i] * widths.get(i));
        }
        formats.forEach((node, format) -> runs.put(
                node,
                new Run(
                        format.type(),
                        starts[format.buffer()] + format.offset(),
                        widths.get(format.buffer()),
                        format.count())));
        return starts[rows.length];
    }

    /** Counts against the limit on what is kept in memory. */
    void spend(int more) throws IOException {
        entries += more;
        if (entries > MAX_ENTRIES) {
            throw new IOException(Messages.IT_HAS_MORE_SEGMENTS_THAN_LIMIT.text(MAX_ENTRIES));
        }
    }

    private static String string(ByteBuffer meta) throws IOException {
        int length = meta.getInt();
        int start = meta.position();
        skip(meta, length);
        return new String(meta.array(), start, Math.min(length, LONGEST_TEXT), StandardCharsets.UTF_8);
    }

    private static void skip(ByteBuffer meta, long bytes) throws IOException {
        check(bytes >= 0 && bytes <= meta.remaining(), Messages.SEGMENT_META_DATA_END_TOO_SOON.text());
        meta.position(meta.position() + (int) bytes);
    }

    private static long size(long size) throws IOException {
        check(size >> 42 == 0, Messages.CHANNEL_HAS_IMPOSSIBLE_SIZE.text());
        return size;
    }

    private static void check(boolean sound, String fault) throws IOException {
        if (!sound) {
            throw new IOException(Messages.IT_IS_DAMAGED.text(fault));
        }
    }
}
