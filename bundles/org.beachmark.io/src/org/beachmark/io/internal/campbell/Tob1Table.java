package org.beachmark.io.internal.campbell;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.io.internal.streams.BinaryFile;

/** TOB1: one record after the other. Its first two fields may be the seconds and nanoseconds of its time. */
final class Tob1Table extends TobTable {
    private static final int BUFFER_BYTES = 1 << 16;
    private final long start;
    private final int recordBytes;
    private final long rows;
    private final long firstSecond;
    private final ByteBuffer records;
    private long row;
    private int record;

    Tob1Table(BinaryFile file, TobHeader header, String name, Context context) throws IOException {
        super(
                file,
                name,
                isTimed(header) ? List.of(STAMP) : List.of(),
                header.fields().subList(isTimed(header) ? 2 : 0, header.fields().size()),
                context);
        start = header.end();
        recordBytes = header.recordBytes();
        long written = Math.max(start, file.writtenSize());
        // Zeros are values, unless they reach over a record's time.
        long nextRecord = written + Math.floorMod(start - written, recordBytes);
        long end = isTimed(header) && nextRecord + Long.BYTES <= file.size() ? written : file.size();
        rows = (end - start) / recordBytes;
        long rest = file.size() - start - rows * recordBytes;
        if (rest > 0) {
            context.warn(Messages.IS_CUT_SHORT_IN_RECORD.text(name, rest));
        }
        firstSecond = TobField.EPOCH
                + (rows > 0 && isTimed(header) ? file.at(start, Integer.BYTES).getInt() : 0);
        records = ByteBuffer.allocate(Math.max(1, BUFFER_BYTES / recordBytes) * recordBytes)
                .limit(0);
    }

    private static boolean isTimed(TobHeader header) {
        return header.fields().stream()
                .limit(2)
                .filter(field -> field.bytes() == Integer.BYTES && field.order() == ByteOrder.LITTLE_ENDIAN)
                .map(field -> field.column().name())
                .toList()
                .equals(List.of("SECONDS", "NANOSECONDS"));
    }

    @Override
    protected boolean advance() throws IOException {
        if (row == rows) {
            return false;
        }
        record += recordBytes;
        if (record >= records.limit()) {
            records.clear().limit((int) Math.min(records.capacity(), (rows - row) * recordBytes));
            file.fill(start + row * recordBytes, records);
            record = 0;
        }
        row++;
        return true;
    }

    @Override
    ByteBuffer records() {
        return records;
    }

    @Override
    int record() {
        return record;
    }

    @Override
    long firstSecond() {
        return firstSecond;
    }

    @Override
    double leadingValue(int column) {
        records.order(ByteOrder.LITTLE_ENDIAN);
        return TobField.EPOCH + records.getInt(record) - firstSecond + 1e-9 * records.getInt(record + Integer.BYTES);
    }

    @Override
    protected long position() {
        return row;
    }

    @Override
    public double progress() {
        return (double) row / Math.max(1, rows);
    }
}
