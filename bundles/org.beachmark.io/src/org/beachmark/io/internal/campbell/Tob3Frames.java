package org.beachmark.io.internal.campbell;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.core.extensions.Context;
import org.beachmark.io.internal.streams.BinaryFile;

/**
 * The frames of a TOB3 file. Each has the time and the number of its first record, some records, and a footer. The
 * footer bears the file's stamp or, in every other round of a ring, its complement; room that was never written bears
 * anything. A frame that was interrupted is made of minor frames, each with its size in its footer.
 */
final class Tob3Frames {
    private static final int HEADER_BYTES = 12;
    private static final int FOOTER_BYTES = 4;
    private static final int SIZE = 0xfff;
    private static final int EMPTY = 0x4000;
    private static final int MINOR = 0x8000;
    private static final int BUFFER_BYTES = 1 << 16;
    /** Such as "5 MSEC"; 0 in a table of events. */
    private static final Pattern INTERVAL = Pattern.compile("(\\d{1,12}) *([A-Za-z]*)");

    private static final Map<String, Double> UNITS = Map.of(
            "", 1e-9, "NSEC", 1e-9, "USEC", 1e-6, "MSEC", 1e-3, "SEC", 1.0, "MIN", 60.0, "HR", 3600.0, "HOUR", 3600.0,
            "DAY", 86_400.0);
    /** Campbell's own reader takes the old name SecUsec for steps of 10 µs. */
    private static final Map<String, Double> TICKS = Map.of(
            "SECMSEC",
            1e-3,
            "SEC1MSEC",
            1e-3,
            "SEC100USEC",
            1e-4,
            "SEC10USEC",
            1e-5,
            "SECUSEC",
            1e-5,
            "SEC1USEC",
            1e-6,
            "SEC1NSEC",
            1e-9);

    private final BinaryFile file;
    private final long start;
    private final int recordBytes;
    private final int frameBytes;
    private final int stamp;
    private final double interval;
    private final double tick;
    private final ByteBuffer buffer;
    private long firstBuffered;
    private int lastStamp;

    /**
     * Records at even steps.
     *
     * @param at where the first is in the buffer
     * @param second since 1970, of the first, and a share of the next
     * @param number of the first
     */
    record Run(int at, int rows, long second, double fraction, long number) {}

    Tob3Frames(BinaryFile file, TobHeader header) throws IOException {
        // The table's name, the interval, the size of a frame, that of the table, the stamp, and the unit of a tick.
        List<String> table = header.table().orElseThrow();
        Matcher step = INTERVAL.matcher(table.size() < 6 ? "" : table.get(1));
        if (!step.matches()
                || !table.get(2).matches("\\d{1,9}")
                || !table.get(4).matches("\\d{1,5}")) {
            throw new IOException(Messages.ITS_HEADER_IS_DAMAGED.text());
        }
        this.file = file;
        start = header.end();
        recordBytes = header.recordBytes();
        frameBytes = Integer.parseInt(table.get(2));
        stamp = Integer.parseInt(table.get(4));
        interval =
                Long.parseLong(step.group(1)) * UNITS.getOrDefault(step.group(2).toUpperCase(Locale.ROOT), Double.NaN);
        tick = TICKS.getOrDefault(table.get(5).toUpperCase(Locale.ROOT), Double.NaN);
        if (frameBytes > TobHeader.MAX_BYTES) {
            throw new IOException(Messages.RECORD_IS_LONGER_THAN_MB.text());
        }
        if (Double.isNaN(interval + tick) || capacity() < 1) {
            throw new IOException(Messages.ITS_HEADER_IS_DAMAGED.text());
        }
        buffer = ByteBuffer.allocate(Math.max(1, BUFFER_BYTES / frameBytes) * frameBytes)
                .limit(0);
    }

    long count() {
        return (file.size() - start) / frameBytes;
    }

    /** The bytes after the last whole frame. */
    long rest() {
        return (file.size() - start) % frameBytes;
    }

    /** The most records in a frame. */
    int capacity() {
        return (frameBytes - HEADER_BYTES - FOOTER_BYTES) / recordBytes;
    }

    /** Between records, in s. */
    double interval() {
        return interval;
    }

    /** It holds the frame that was last read. */
    ByteBuffer buffer() {
        return buffer;
    }

    /** The frame at which the oldest records of a ring start: its stamp differs from that of the first frame. */
    long oldest(Context context) throws IOException {
        long firstNumber = -1;
        int firstStamp = 0;
        for (long frame = 0; frame < count(); frame++) {
            context.checkCancelled();
            List<Run> runs = read(frame).orElse(List.of());
            if (!runs.isEmpty() && firstNumber < 0) {
                firstNumber = runs.get(0).number();
                firstStamp = lastStamp;
            } else if (!runs.isEmpty() && lastStamp != firstStamp && leadsUpTo(runs.get(0), frame, firstNumber)) {
                return frame;
            }
        }
        return 0;
    }

    /** Whether the rest of the file has room for the records from a run up to some number. */
    private boolean leadsUpTo(Run run, long frame, long number) {
        return run.number() < number && number - run.number() <= (count() - frame + 2) * capacity();
    }

    /** The records of a frame; nothing if it is not one of this file's, or damaged. */
    Optional<List<Run>> read(long frame) throws IOException {
        if (frame < firstBuffered || frame >= firstBuffered + buffer.limit() / frameBytes) {
            firstBuffered = frame;
            buffer.clear().limit((int) Math.min(buffer.capacity(), (count() - frame) * frameBytes));
            file.fill(start + frame * frameBytes, buffer);
        }
        int from = (int) (frame - firstBuffered) * frameBytes;
        int end = from + frameBytes;
        lastStamp = buffer.order(ByteOrder.LITTLE_ENDIAN).getInt(end - FOOTER_BYTES) >>> Short.SIZE;
        if (lastStamp != stamp && lastStamp != (stamp ^ 0xffff)) {
            return Optional.empty();
        }
        List<Run> runs = new ArrayList<>();
        while (end - from >= HEADER_BYTES + FOOTER_BYTES) {
            int footer = buffer.getInt(end - FOOTER_BYTES);
            int size = (footer & MINOR) == 0 ? frameBytes : footer & SIZE;
            if (size == 0 || size > end - from) {
                return Optional.empty();
            }
            end -= size;
            int rows = (size - HEADER_BYTES - FOOTER_BYTES) / recordBytes;
            if ((footer & EMPTY) == 0 && rows > 0) {
                runs.add(0, run(end, rows));
            }
        }
        return Optional.of(runs).filter(all -> all.stream().allMatch(run -> run.fraction() <= 1));
    }

    private Run run(int at, int rows) {
        return new Run(
                at + HEADER_BYTES,
                rows,
                TobField.EPOCH + buffer.getInt(at),
                tick * Integer.toUnsignedLong(buffer.getInt(at + 4)),
                Integer.toUnsignedLong(buffer.getInt(at + 8)));
    }
}
