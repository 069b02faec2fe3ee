package org.beachmark.loads.internal.days;

import java.util.Arrays;
import org.beachmark.loads.internal.rainflow.CycleSink;

/**
 * Counts cycles by their exact range, in bounded memory. If there are too many different ranges, the smallest are
 * rounded up, and the larger ones, which do the damage, stay as they are.
 */
public final class RangeTally implements CycleSink {
    /** The most that rounding adds to a range, as a share of it. */
    public static final double ROUNDING = 0x1p-9;

    /** The bits of a double that rounding clears. */
    private static final long FINE_BITS = (1L << 52 - 9) - 1;

    private static final int EXACT_OF_ALL_GAUGES = 400_000;
    private static final int LEAST_EXACT = 2_000;

    /**
     * Distinct ranges, rising, and their counts.
     *
     * @param roundedBelow the ranges below it are rounded up; 0 if none is
     */
    public record Ranges(double[] ranges, double[] counts, double roundedBelow) {
        /** Hands them over, without their means. */
        public void replay(CycleSink sink) {
            for (int i = 0; i < ranges.length; i++) {
                sink.cycle(ranges[i], 0, counts[i], 0);
            }
        }
    }

    private final int mostExact;

    /** A hash table with linear probing. No range is 0, so that marks a free slot. */
    private double[] ranges = new double[16];

    private double[] counts = new double[16];
    private int size;
    private int exact;
    private double floor;

    /** For one of so many gauges, which share the memory. */
    public RangeTally(int gauges) {
        mostExact = Math.max(LEAST_EXACT, EXACT_OF_ALL_GAUGES / gauges);
    }

    @Override
    public void cycle(double range, double mean, double count, long place) {
        put(range, count);
        if (exact > mostExact) {
            double[] sorted = Arrays.stream(ranges)
                    .filter(own -> own > 0 && own >= floor)
                    .sorted()
                    .toArray();
            floor = roundedUp(sorted[sorted.length / 2]);
            rebuild(ranges.length);
        } else if (4 * size > 3 * ranges.length) {
            rebuild(2 * ranges.length);
        }
    }

    private static double roundedUp(double range) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(range) + FINE_BITS & ~FINE_BITS);
    }

    private void put(double given, double count) {
        double range = given < floor ? roundedUp(given) : given;
        int slot = slotOf(range);
        if (ranges[slot] == 0) {
            ranges[slot] = range;
            size++;
            exact += range >= floor ? 1 : 0;
        }
        counts[slot] += count;
    }

    private int slotOf(double range) {
        int mask = ranges.length - 1;
        long mixed = Double.doubleToRawLongBits(range) * 0x9E3779B97F4A7C15L;
        int slot = (int) (mixed >>> Long.numberOfLeadingZeros(mask));
        while (ranges[slot] != 0 && ranges[slot] != range) {
            slot = slot + 1 & mask;
        }
        return slot;
    }

    private void rebuild(int length) {
        double[] oldRanges = ranges;
        double[] oldCounts = counts;
        ranges = new double[length];
        counts = new double[length];
        size = 0;
        exact = 0;
        for (int i = 0; i < oldRanges.length; i++) {
            if (oldRanges[i] != 0) {
                put(oldRanges[i], oldCounts[i]);
            }
        }
    }

    /** All that it has taken. */
    public Ranges ranges() {
        double[] sorted =
                Arrays.stream(ranges).filter(range -> range > 0).sorted().toArray();
        return new Ranges(
                sorted,
                Arrays.stream(sorted).map(range -> counts[slotOf(range)]).toArray(),
                floor);
    }
}
