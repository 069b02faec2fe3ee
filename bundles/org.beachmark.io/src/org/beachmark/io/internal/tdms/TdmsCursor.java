package org.beachmark.io.internal.tdms;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.Objects;
import org.beachmark.io.internal.channels.Samples;
import org.beachmark.io.internal.streams.BinaryFile;

/** One channel's raw values, read forwards. Time stamps are given in seconds after an origin. */
final class TdmsCursor implements Samples {
    private static final int BUFFER_BYTES = 1 << 16;
    private final BinaryFile file;
    private final TdmsIndex.Node node;
    private final Iterator<TdmsIndex.Segment> segments;
    private final ByteBuffer buffer;
    private final long origin;
    private TdmsIndex.Segment segment;
    private TdmsIndex.Run run;
    /** The index of the first value of the segment, and of the first and past the last in the buffer. */
    private long segmentStart;

    private long from;
    private long to;

    /** The origin is a second since 1970. */
    TdmsCursor(BinaryFile file, TdmsIndex index, TdmsIndex.Node node, long origin, int bufferBytes) {
        this.file = file;
        this.node = node;
        this.origin = origin;
        segments = index.segments.stream()
                .filter(one -> one.runs().containsKey(node))
                .iterator();
        buffer = ByteBuffer.allocate(Math.min(bufferBytes, BUFFER_BYTES));
        segment = segments.next();
        run = Objects.requireNonNull(segment.runs().get(node));
    }

    @Override
    public double at(long index) throws IOException {
        if (index >= to) {
            load(index);
        }
        int at = (int) (index - from) * run.stride();
        return run.type() == TdmsType.STAMP
                ? TdmsType.second(buffer, at) - origin + TdmsType.fraction(buffer, at)
                : TdmsType.value(run.type(), buffer, at);
    }

    private void load(long index) throws IOException {
        while (index - segmentStart >= segment.chunks() * run.count()) {
            segmentStart += segment.chunks() * run.count();
            segment = segments.next();
            run = Objects.requireNonNull(segment.runs().get(node));
        }
        long chunk = (index - segmentStart) / run.count();
        long within = (index - segmentStart) % run.count();
        int size = TdmsType.size(run.type());
        int values = (int) Math.min(run.count() - within, 1 + (buffer.capacity() - size) / run.stride());
        buffer.clear().limit((values - 1) * run.stride() + size).order(segment.order());
        file.fill(segment.start() + chunk * segment.chunkBytes() + run.offset() + within * run.stride(), buffer);
        from = index;
        to = index + values;
    }
}
