package org.beachmark.io.internal.channels;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.beachmark.core.extensions.DataTable;

/**
 * One channel of a file.
 *
 * @param origin for time stamps, the second since 1970 from which the values count
 * @param remarks the warnings that are due if its table is read
 */
public record Signal(
        DataTable.Column column,
        long length,
        Samples.Source source,
        DataTable.Sampling sampling,
        OptionalLong origin,
        List<String> remarks) {
    /** A channel of numbers, of which the file says no more. */
    public static Signal of(DataTable.Column column, long length, Samples.Source source) {
        return new Signal(column, length, source, DataTable.Sampling.UNKNOWN, OptionalLong.empty(), List.of());
    }

    /** The step is in s, and 0 if it is not known. */
    public Signal sampled(double step, Optional<Instant> start) {
        OptionalDouble known = step > 0 && Double.isFinite(step) ? OptionalDouble.of(step) : OptionalDouble.empty();
        return new Signal(column, length, source, new DataTable.Sampling(known, start, ""), origin, remarks);
    }

    public Signal stampedFrom(long second) {
        return new Signal(column, length, source, sampling, OptionalLong.of(second), remarks);
    }

    Signal cutTo(long shorter) {
        return new Signal(column, shorter, source, sampling, origin, remarks);
    }

    public Signal remarking(List<String> more) {
        List<String> all = Stream.concat(remarks.stream(), more.stream()).toList();
        return new Signal(column, length, source, sampling, origin, all);
    }

    /** From the first value to the last, over the steps between them; NaN for a single value. */
    double meanStep() throws IOException {
        Samples samples = source.open(Long.BYTES * 2);
        double first = samples.at(0);
        return (samples.at(length - 1) - first) / (length - 1);
    }
}
