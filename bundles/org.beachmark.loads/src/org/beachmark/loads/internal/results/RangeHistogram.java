package org.beachmark.loads.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.beachmark.core.Numbers;

/** Cycles by range in bins closed on the right: bin k, from 1, holds (k − 1) w < range ≤ k w. For display only. */
public final class RangeHistogram {
    /** The most bins that a chosen width may make. */
    public static final int MAX_BINS = 10_000;

    private static final int AUTOMATIC_BINS = 30;
    /** A range within this share of a bin's edge is on the edge: 2.1 / 0.3 exceeds 7 in binary arithmetic. */
    private static final double EDGE_TOLERANCE = 1e-9;

    private final boolean automatic;
    private double width;
    private double[] counts = new double[MAX_BINS];
    private int used;

    /** Bins of a chosen width, or of a round width that follows the largest range. */
    public RangeHistogram(OptionalDouble width) {
        this.automatic = width.isEmpty();
        this.width = width.orElse(0);
    }

    /** The bins of a histogram, from bin 1 to the last that holds a cycle. */
    public record Bins(double width, List<Double> counts) {}

    /** Adds cycles; false, and nothing is added, if the chosen width would need too many bins. */
    public boolean add(double range, double count) {
        if (width == 0) {
            width = Math.pow(10, Math.max(-300, Math.floor(Math.log10(range)) - 2));
        }
        int bin = bin(range);
        for (; bin > MAX_BINS; bin = bin(range)) {
            if (!automatic) {
                return false;
            }
            coarsen();
        }
        counts[bin - 1] += count;
        used = Math.max(used, bin);
        return true;
    }

    /** The narrow bins that are kept, from which those that are shown are made. */
    record Kept(double width, double[] counts) {}

    Kept kept() {
        return new Kept(width, Arrays.copyOf(counts, used));
    }

    /** Adds other cycles. Automatic widths differ by powers of ten, so the narrower bins merge whole. */
    void add(Kept other) {
        if (other.counts().length == 0) {
            return;
        }
        width = width == 0 ? other.width() : width;
        while (other.width() > 3 * width) {
            coarsen();
        }
        double group = Math.rint(width / other.width());
        for (int i = 0; i < other.counts().length; i++) {
            counts[(int) (i / group)] += other.counts()[i];
        }
        used = Math.max(used, (int) ((other.counts().length - 1) / group) + 1);
    }

    private void coarsen() {
        counts = merged(10);
        used = (used + 9) / 10;
        width *= 10;
    }

    /** The histogram so far. */
    public Bins bins() {
        int group = automatic ? (int) Numbers.roundStep(Math.max(1, (double) used / AUTOMATIC_BINS)) : 1;
        double[] shown = Arrays.copyOf(merged(group), (used + group - 1) / group);
        return new Bins(width * group, Arrays.stream(shown).boxed().toList());
    }

    private int bin(double range) {
        return Math.max(1, (int) Math.ceil(range / width * (1 - EDGE_TOLERANCE)));
    }

    private double[] merged(int group) {
        double[] merged = new double[MAX_BINS];
        for (int i = 0; i < used; i++) {
            merged[i / group] += counts[i];
        }
        return merged;
    }
}
