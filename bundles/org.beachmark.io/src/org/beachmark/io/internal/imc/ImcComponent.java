package org.beachmark.io.internal.imc;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.io.internal.channels.Encoding;
import org.beachmark.io.internal.channels.Samples;
import org.beachmark.io.internal.channels.Signal;
import org.beachmark.io.internal.channels.StoredRun;
import org.beachmark.io.internal.instruments.SampleTable;
import org.beachmark.io.internal.instruments.StartTimes;
import org.beachmark.io.internal.streams.BinaryFile;
import org.beachmark.io.internal.streams.TimeUnits;

/** One run of numbers in an imc file, as the keys from CC on describe it. */
final class ImcComponent {
    /** By their codes. The others are reduced, digital or text. */
    private static final Map<Long, Encoding> TYPES = Map.of(
            1L,
            Encoding.UINT8,
            2L,
            Encoding.INT8,
            3L,
            Encoding.UINT16,
            4L,
            Encoding.INT16,
            5L,
            Encoding.UINT32,
            6L,
            Encoding.INT32,
            7L,
            Encoding.FLOAT32,
            8L,
            Encoding.FLOAT64,
            13L,
            Encoding.UINT48);

    /** Whether it holds the X of its field. */
    final boolean abscissa;

    String name = "";
    Axis axis;
    /** The second since 1970 of the trigger. */
    double trigger;

    private Optional<Packing> packing = Optional.empty();
    private double factor = 1;
    private double offset;
    private String unit = "";

    /**
     * The key CD.
     *
     * @param plain false if the values are reduced, or parted into events
     * @param start the X of the first value; empty if the buffer gives it
     */
    record Axis(double step, String unit, boolean plain, OptionalDouble start) {
        static final Axis NONE = new Axis(0, "", true, OptionalDouble.empty());

        static Axis read(ImcKey key, int version, Charset charset) throws IOException {
            double step = key.number();
            key.number();
            String unit = key.text(charset);
            boolean plain = key.count() + key.count() == 0;
            if (version == 1) {
                return new Axis(step, unit, plain, OptionalDouble.empty());
            }
            key.number();
            double start = key.number();
            return new Axis(step, unit, plain, key.count() == 2 ? OptionalDouble.of(start) : OptionalDouble.empty());
        }
    }

    /**
     * The key Cb.
     *
     * @param block the number of its key CS
     * @param offset in that block, in bytes
     * @param plain false for a ring, or for one of several
     * @param start the X of the first value
     * @param delay of the trigger, in s
     */
    record Buffer(long block, long offset, long filled, boolean plain, double start, double delay) {}

    /** The key CP. The offset is in the buffer, and the gap between groups of values; both are in bytes. */
    private record Packing(long buffer, long bytes, long type, long mask, long offset, long group, long gap) {}

    ImcComponent(boolean abscissa, Axis axis, double trigger) {
        this.abscissa = abscissa;
        this.axis = axis;
        this.trigger = trigger;
    }

    void readPacking(ImcKey key) throws IOException {
        long buffer = key.count();
        long bytes = key.count();
        long type = key.count();
        key.count();
        packing = Optional.of(new Packing(buffer, bytes, type, key.count(), key.count(), key.count(), key.count()));
    }

    /** The key CR. */
    void readScale(ImcKey key, Charset charset) throws IOException {
        boolean applied = key.count() == 1;
        double statedFactor = key.number();
        double statedOffset = key.number();
        factor = applied ? statedFactor : 1;
        offset = applied ? statedOffset : 0;
        key.number();
        unit = key.text(charset);
    }

    /** Throws, with the reason as a clause, if it cannot be read. */
    Signal signal(BinaryFile file, ImcIndex index) throws IOException {
        Packing form = packing.filter(stated -> index.buffers.containsKey(stated.buffer()))
                .orElseThrow(() -> new IOException(Messages.IT_HAS_NO_VALUES.text()));
        Buffer buffer = Objects.requireNonNull(index.buffers.get(form.buffer()));
        Encoding encoding = encoding(form, buffer);
        long stride = form.bytes() + form.gap();
        ImcIndex.Block block = index.blocks.getOrDefault(buffer.block(), new ImcIndex.Block(0, 0));
        if (buffer.offset() + buffer.filled() > block.bytes() && !index.cutShort) {
            throw new IOException(Messages.IT_LIES_OUTSIDE_ITS_BLOCK.text());
        }
        long room = Math.min(buffer.filled(), block.bytes() - buffer.offset()) - form.offset() - form.bytes();
        if (room < 0) {
            throw new IOException(Messages.IT_HAS_NO_VALUES.text());
        }
        long first = block.start() + buffer.offset() + form.offset();
        Samples.Source raw = new StoredRun(file, first, stride, encoding, ByteOrder.LITTLE_ENDIAN);
        double seconds = TimeUnits.seconds(axis.unit()).orElse(0);
        double delay = buffer.delay() + axis.start().orElse(buffer.start()) * seconds;
        return Signal.of(SampleTable.channel(name, unit), 1 + room / stride, raw.map(value -> value * factor + offset))
                .sampled(axis.step() * seconds, StartTimes.of((long) trigger, trigger % 1 + delay));
    }

    private Encoding encoding(Packing form, Buffer buffer) throws IOException {
        if (!axis.plain() || !buffer.plain() || form.gap() > 0 && form.group() != 1) {
            throw new IOException(Messages.IT_IS_NO_PLAIN_RUN.text());
        }
        Encoding encoding = TYPES.getOrDefault(form.type(), Encoding.INT8);
        if (!TYPES.containsKey(form.type()) || encoding.bytes() != form.bytes() || form.mask() != 0) {
            throw new IOException(Messages.IT_HOLDS_NO_PLAIN_NUMBERS.text());
        }
        return encoding;
    }
}
