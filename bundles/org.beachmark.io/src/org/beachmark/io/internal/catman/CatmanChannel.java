package org.beachmark.io.internal.catman;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.channels.Encoding;
import org.beachmark.io.internal.channels.Samples;
import org.beachmark.io.internal.channels.Signal;
import org.beachmark.io.internal.channels.StoredRun;
import org.beachmark.io.internal.instruments.SampleTable;
import org.beachmark.io.internal.instruments.StartTimes;
import org.beachmark.io.internal.streams.BinaryFile;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.tables.Stamps;

/**
 * The header of a channel in catman's binary file.
 *
 * @param day when the measurement began, in days since 30 December 1899
 * @param step in s
 * @param encoding UINT16 stands for 32,767 steps between two doubles, which come first
 */
record CatmanChannel(
        DataTable.Column column, long length, boolean numeric, double day, double step, Encoding encoding) {
    /** What catman writes for a channel that is off or out of range. */
    private static final double OVERFLOW = -1e6;

    private static final double DAYS_TO_1970 = 25_569;
    private static final int STEPS = 32_767;
    private static final int RANGE_BYTES = 2 * Double.BYTES;
    /** In the extended header, which opens with the start and the step in ms. */
    private static final int PRECISION_AT = 140;

    private static final List<Encoding> PRECISIONS = List.of(Encoding.FLOAT64, Encoding.FLOAT32, Encoding.UINT16);

    static CatmanChannel read(Fields header) throws IOException {
        // Its number comes first.
        int length = header.next(Short.BYTES + Integer.BYTES).getInt(Short.BYTES);
        DataTable.Column column = SampleTable.channel(header.text(), header.text());
        header.text();
        // The kind, the width of a value, the time of saving, and the size of the extended header.
        ByteBuffer form = header.next(16);
        int size = form.getInt(12);
        ByteBuffer extended = header.next(Math.min(size, PRECISION_AT + 1));
        header.skip(size - extended.limit());
        int precision = size > PRECISION_AT ? extended.get(PRECISION_AT) : 0;
        if (length < 0 || precision < 0 || precision >= PRECISIONS.size()) {
            throw new IOException(Messages.ITS_HEADER_IS_DAMAGED.text());
        }
        // The linearisation with its points, a thermocouple's type, a formula and the sensor. All have been applied.
        header.skip((long) Double.BYTES * Byte.toUnsignedInt(header.next(3).get(2)) + Short.BYTES);
        header.text();
        header.skip(header.next(Integer.BYTES).getInt());
        boolean timed = size >= RANGE_BYTES;
        return new CatmanChannel(
                column,
                length,
                form.getShort(0) == 0,
                timed ? extended.getDouble(0) : 0,
                timed ? extended.getDouble(Double.BYTES) / 1000 : 0,
                PRECISIONS.get(precision));
    }

    long bytes() {
        return length == 0 || !numeric ? 0 : rangeBytes() + length * encoding.bytes();
    }

    private int rangeBytes() {
        return encoding == Encoding.UINT16 ? RANGE_BYTES : 0;
    }

    /** How many of its values fit into some bytes. */
    long wholeIn(long bytes) {
        return Math.min(length, (bytes - rangeBytes()) / encoding.bytes());
    }

    Signal signal(BinaryFile file, long at, long whole, String name) throws IOException {
        Samples.Source values = StoredRun.packed(file, at + rangeBytes(), encoding);
        List<String> remarks = new ArrayList<>();
        if (encoding == Encoding.UINT16) {
            ByteBuffer range = file.at(at, RANGE_BYTES);
            double lowest = range.getDouble();
            double unit = (range.getDouble() - lowest) / STEPS;
            values = values.map(raw -> lowest + raw * unit);
            if (lowest == OVERFLOW && unit > 0) {
                remarks.add(Messages.HAS_OVERFLOW_IN_TWO_BYTES.text(
                        name, Limits.quoted(column.name()), Numbers.text(unit)));
            }
        }
        // The day's 15 digits reach to the millisecond.
        double second = Math.rint((day - DAYS_TO_1970) * Stamps.DAY * 1000) / 1000;
        return Signal.of(column, whole, values.map(value -> value == OVERFLOW ? Double.NaN : value))
                .sampled(step, StartTimes.of(0, second))
                .remarking(remarks);
    }
}
