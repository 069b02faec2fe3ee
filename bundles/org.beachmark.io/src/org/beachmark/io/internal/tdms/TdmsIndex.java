package org.beachmark.io.internal.tdms;

import java.io.EOFException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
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
import org.beachmark.io.internal.streams.Limits;

/** Where the values of a TDMS file's channels lie, from one pass over the lead-ins and meta data of its segments. */
final class TdmsIndex {
    private static final int LEAD_IN = 28;
    private static final int HAS_META_DATA = 1 << 1;
    private static final int NEW_OBJECT_LIST = 1 << 2;
    private static final int HAS_RAW_DATA = 1 << 3;
    private static final int INTERLEAVED = 1 << 5;
    private static final int BIG_ENDIAN = 1 << 6;
    private static final int FORMAT_CHANGING_SCALER = 0x1269;
    private static final int DIGITAL_LINE_SCALER = 0x126a;
    private static final int MAX_META_BYTES = 16 << 20;
    /** Segments, and channels in segments that differ from the one before. */
    private static final int MAX_ENTRIES = 1_500_000;

    private static final Pattern WANTED_PROPERTY =
            Pattern.compile("unit_string|wf_increment|wf_xunit_string|NI_Scal.{1,90}|NI_Number_Of_Scales");
    private static final int LONGEST_TEXT = 1000;

    /** The root, the groups and the channels, by their paths. */
    final Map<String, Node> nodes = new LinkedHashMap<>();

    final List<Segment> segments = new ArrayList<>();
    /** Bytes at the end of segments that make no whole chunk. */
    long leftOver;

    boolean unfinished;
    private final Set<Node> listed = new LinkedHashSet<>();
    private int entries;

    /** An object of the file. */
    static final class Node {
        final Map<String, Object> properties = new HashMap<>();
        long length;
        boolean real = true;
        private Optional<Format> format = Optional.empty();
        private boolean active;
    }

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

    TdmsIndex(FileChannel file, Context context) throws IOException {
        long size = file.size();
        for (long at = 0; at < size; ) {
            context.checkCancelled();
            ByteBuffer lead = read(file, at, ByteBuffer.allocate(LEAD_IN).order(ByteOrder.LITTLE_ENDIAN));
            int contents = lead.getInt(4);
            check(lead.getInt(0) == 0x6d534454, Messages.NO_SEGMENT_STARTS_AT_BYTE.text(at));
            lead.order((contents & BIG_ENDIAN) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            at += LEAD_IN;
            // A writer that crashed leaves the length of its last segment unset.
            unfinished = lead.getLong(12) == -1;
            long length = unfinished ? size - at : lead.getLong(12);
            long meta = lead.getLong(20);
            check(
                    meta >= 0 && meta <= length && length <= size - at,
                    Messages.SEGMENT_AT_BYTE_IS_CUT_SHORT.text(at - LEAD_IN));
            if ((contents & HAS_META_DATA) != 0) {
                if (meta > MAX_META_BYTES) {
                    throw new IOException(Messages.SEGMENT_HAS_OVER_MB_OF_META_DATA.text());
                }
                readMeta(
                        read(file, at, ByteBuffer.allocate((int) meta).order(lead.order())),
                        (contents & NEW_OBJECT_LIST) != 0);
            }
            if ((contents & HAS_RAW_DATA) != 0 && length > meta) {
                addSegment(at + meta, length - meta, (contents & INTERLEAVED) != 0, lead.order());
            }
            at += length;
        }
    }

    /** Fills a buffer up to its limit, and rewinds it. */
    static ByteBuffer read(FileChannel file, long at, ByteBuffer into) throws IOException {
        while (into.hasRemaining()) {
            if (file.read(into, at + into.position()) < 0) {
                throw new EOFException();
            }
        }
        return into.rewind();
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
        Object value = "";
        if (type == TdmsType.STRING) {
            value = string(meta);
        } else if (TdmsType.isReal(type)) {
            value = TdmsType.value(type, meta, meta.position());
        }
        if (type != TdmsType.STRING) {
            skip(meta, TdmsType.size(type));
        }
        if (WANTED_PROPERTY.matcher(name).matches()) {
            spend(node.properties.containsKey(name) ? 0 : 20);
            node.properties.put(name, value);
        }
    }

    private void addSegment(long start, long bytes, boolean interleaved, ByteOrder order) throws IOException {
        Map<Node, Format> formats = new LinkedHashMap<>();
        listed.stream().filter(node -> node.active).forEach(node -> formats.put(node, node.format.orElseThrow()));
        Map<Node, Run> runs = new HashMap<>();
        boolean daqmx =
                formats.values().stream().anyMatch(format -> !format.widths().isEmpty());
        long chunkBytes = daqmx ? layDaqmx(formats, runs) : lay(formats, interleaved && formats.size() > 1, runs);
        check(chunkBytes > 0, Messages.SEGMENT_HAS_VALUES_BUT_NO.text());
        long chunks = bytes / chunkBytes;
        long used = chunks * chunkBytes;
        int stride = runs.values().iterator().next().stride();
        if (runs.values().stream()
                .allMatch(
                        run -> run.stride() == stride && run.offset() < stride && run.count() * stride == chunkBytes)) {
            // Rows alone: the last chunk need not be whole.
            runs.replaceAll((node, run) -> new Run(run.type(), run.offset(), stride, bytes / stride));
            used = bytes - bytes % stride;
            chunks = 1;
        }
        leftOver += bytes - used;
        for (Map.Entry<Node, Run> entry : runs.entrySet()) {
            entry.getKey().length += chunks * entry.getValue().count();
        }
        Map<Node, Run> before = segments.isEmpty()
                ? Map.of()
                : segments.get(segments.size() - 1).runs();
        boolean same = runs.equals(before);
        spend(same ? 1 : 1 + runs.size());
        segments.add(new Segment(start, chunks, chunkBytes, order, same ? before : Map.copyOf(runs)));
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

    private void spend(int more) throws IOException {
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
