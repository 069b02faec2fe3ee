package org.beachmark.loads.internal.results;

import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.loads.internal.rainflow.CycleSink;

/** Cycles by range and mean, for display. A fine grid follows the cycles, and is coarsened at the end. */
public final class CycleMatrix implements CycleSink {
    private static final int FINE = 256;
    private static final int SHOWN = 24;
    private Axis ranges = new Axis(0, 0, 0);
    private Axis means = ranges;
    private double[] counts = new double[FINE * FINE];

    /** The centre of a bin that holds cycles. */
    public record Bin(double range, double mean, double count) {}

    /** The cells in use, numbered from the one that starts at 0. The width is a power of two, so cells merge whole. */
    private record Axis(double width, long low, long high) {
        long cell(double value) {
            return (long) Math.floor(value / width);
        }

        Axis covering(double value) {
            double number = value / width;
            if (number >= low && number < high + 1) {
                return this;
            }
            Axis axis = this;
            while (Math.max(axis.high, Math.floor(value / axis.width))
                            - Math.min(axis.low, Math.floor(value / axis.width))
                    >= FINE) {
                axis = new Axis(2 * axis.width, axis.low >> 1, axis.high >> 1);
            }
            return new Axis(axis.width, Math.min(axis.low, axis.cell(value)), Math.max(axis.high, axis.cell(value)));
        }

        /** The cell that holds one of a finer axis. Dividing its centre by the width could underflow. */
        long holding(long cell, Axis finer) {
            return cell >> Math.min(Long.SIZE - 1, exponent(width) - exponent(finer.width));
        }

        long group() {
            return (high - low) / SHOWN + 1;
        }
    }

    @Override
    public void cycle(double range, double mean, double count, long place) {
        if (ranges.width == 0) {
            double width =
                    Math.max(2 * Double.MIN_VALUE, Math.scalb(1.0, Math.max(exponent(range) - 8, exponent(mean) - 40)));
            long cell = (long) Math.floor(mean / width);
            ranges = new Axis(width, 0, 0);
            means = new Axis(width, cell, cell);
        }
        Axis newRanges = ranges.covering(range);
        Axis newMeans = means.covering(mean);
        if (newRanges.width != ranges.width || newMeans.width != means.width) {
            double[] merged = new double[FINE * FINE];
            for (long r = 0; r <= ranges.high; r++) {
                for (long m = means.low; m <= means.high; m++) {
                    merged[slot(newRanges.holding(r, ranges), newMeans.holding(m, means))] += counts[slot(r, m)];
                }
            }
            counts = merged;
        }
        ranges = newRanges;
        means = newMeans;
        counts[slot(ranges.cell(range), means.cell(mean))] += count;
    }

    /** The bins that hold cycles, on a regular grid of at most 24 × 24. */
    public List<Bin> bins() {
        double[] shown = new double[SHOWN * SHOWN];
        for (long r = 0; r <= ranges.high; r++) {
            for (long m = means.low; m <= means.high; m++) {
                shown[(int) (r / ranges.group() * SHOWN + (m - means.low) / means.group())] += counts[slot(r, m)];
            }
        }
        return IntStream.range(0, shown.length)
                .filter(i -> shown[i] > 0)
                .mapToObj(i -> new Bin(
                        (i / SHOWN + 0.5) * ranges.group() * ranges.width,
                        (means.low + (i % SHOWN + 0.5) * means.group()) * means.width,
                        shown[i]))
                .toList();
    }

    /** The binary exponent, of a subnormal number too. */
    private static int exponent(double value) {
        return Math.abs(value) < Double.MIN_NORMAL ? Math.getExponent(value * 0x1p60) - 60 : Math.getExponent(value);
    }

    private static int slot(long range, long mean) {
        return (int) (range * FINE + (mean & FINE - 1));
    }
}
