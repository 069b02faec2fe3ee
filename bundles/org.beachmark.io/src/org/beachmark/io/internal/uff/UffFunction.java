package org.beachmark.io.internal.uff;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.instruments.NumberRun;
import org.beachmark.io.internal.instruments.SampleTable;
import org.beachmark.io.internal.streams.Limits;

/**
 * One data set 58 of a universal file that holds real values against time.
 *
 * @param step 0 if each value comes with its time
 * @param offset of the values in the file
 * @param valueBytes of a binary value; 0 in a set of text
 * @param timeBytes of a binary time
 * @param cutShort whether the file ends within it, so that the count is of what is whole
 */
record UffFunction(
        DataTable.Column time,
        DataTable.Column channel,
        long count,
        double start,
        double step,
        long offset,
        ByteOrder order,
        int valueBytes,
        int timeBytes,
        boolean cutShort) {
    private static final int HEADER_LINES = 11;
    private static final int TIME_AXIS = 17;

    /** Reads the header that follows the line "58" or "58b ..."; a binary set's values are passed too. */
    static Optional<UffFunction> read(UffStream in, String opening) throws IOException {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < HEADER_LINES; i++) {
            lines.add(in.nextLine().orElseThrow(EOFException::new));
        }
        long offset = in.offset();
        double[] binary =
                opening.startsWith("58b") ? numbers(opening.substring(3), 4) : new double[] {1, 2, HEADER_LINES, 0};
        double[] form = numbers(lines.get(6), 5);
        if (binary[1] != 2 || binary[3] < 0 || form[1] < 0) {
            throw new IOException(Messages.DATA_SET_IS_DAMAGED.text());
        }
        in.skip((long) binary[3]);
        double kind = numbers(lines.get(5), 1)[0];
        boolean timed = kind == 1 || kind == 0 && numbers(lines.get(7), 1)[0] == TIME_AXIS;
        if (!timed || form[0] != 2 && form[0] != 4 || form[1] == 0) {
            return Optional.empty();
        }
        return Optional.of(of(lines, form, binary, offset));
    }

    private static UffFunction of(List<String> lines, double[] form, double[] binary, long offset) throws IOException {
        boolean even = form[2] == 1;
        int valueBytes = binary[3] == 0 ? 0 : 2 * (int) form[0];
        double timeBytes = binary[3] / form[1] - valueBytes;
        boolean sound = even
                ? timeBytes == 0 && form[4] > 0
                : valueBytes == 0 || timeBytes == Float.BYTES || timeBytes == Double.BYTES;
        if (!sound) {
            throw new IOException(Messages.SIZE_OR_TIME_STEP_OF_DATA_SET.text());
        }
        String name = lines.get(0).strip().equals("NONE") ? label(lines.get(8), 26) : lines.get(0);
        String timeUnit = label(lines.get(7), 47);
        return new UffFunction(
                new DataTable.Column("Time", timeUnit.isEmpty() ? "s" : timeUnit),
                SampleTable.channel(name, label(lines.get(8), 47)),
                (long) form[1],
                form[3],
                even ? form[4] : 0,
                offset,
                binary[0] == 2 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                valueBytes,
                (int) timeBytes,
                false);
    }

    /** The same with the values that are whole before a cut. */
    UffFunction cutTo(long whole) {
        return new UffFunction(
                time, channel, Math.min(count, whole), start, step, offset, order, valueBytes, timeBytes, true);
    }

    /** A field of 20 characters. */
    private static String label(String line, int column) {
        return line.substring(Math.min(column, line.length()), Math.min(column + 20, line.length()))
                .strip()
                .replaceFirst("^NONE$", "");
    }

    private static double[] numbers(String line, int count) throws IOException {
        NumberRun run = new NumberRun(new ArrayDeque<>(List.of(Optional.of(line), Optional.<String>empty()))::remove);
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = run.next();
            if (Double.isNaN(numbers[i])) {
                throw new IOException(Messages.HEADER_OF_DATA_SET_LACKS_NUMBER.text(Limits.quoted(line)));
            }
        }
        return numbers;
    }

    /** Functions with the same one make a table. */
    String timing(int index) {
        return step == 0
                ? channel.name() + " (function " + (index + 1) + ")"
                : Messages.VALUES_AT_STEP_FROM.text(count, Numbers.exact(step), time.unit(), Numbers.exact(start));
    }
}
