package org.beachmark.loads.internal.cleaning;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import org.beachmark.core.Numbers;

/** Drops each lone sample that lies more than a height above both of its neighbours, or below both. */
public final class SpikeFilter implements Samples {
    private final double height;
    private final Samples next;
    private final LongConsumer dropped;
    private final Occurrences spikes = new Occurrences();
    private double[] kept = new double[1];
    private double before = Double.NaN;
    private double held = Double.NaN;
    private String heldPlace = "";
    private double tallest;
    private long taken;

    /** A filter in front of the next stage. It tells the index of each spike among all the samples that it took. */
    public SpikeFilter(double height, Samples next, LongConsumer dropped) {
        this.dropped = dropped;
        this.height = height;
        this.next = next;
    }

    /** How far a sample stands out from the nearer of its neighbours; not above 0 if it lies between them. */
    static double height(double before, double sample, double after) {
        return Math.max(sample - Math.max(before, after), Math.min(before, after) - sample);
    }

    @Override
    public void take(double[] samples, int from, int to, IntFunction<String> place) {
        kept = kept.length < to - from ? new double[to - from] : kept;
        int size = 0;
        for (int i = from; i < to; i++) {
            double own = height(before, held, samples[i]);
            if (own > height) {
                spikes.add(index -> index < from ? heldPlace : place.apply(index), i - 1);
                dropped.accept(taken + i - from - 1);
                tallest = Math.max(tallest, own);
            } else if (!Double.isNaN(held)) {
                kept[size++] = held;
                before = held;
            }
            held = samples[i];
        }
        taken += to - from;
        heldPlace = place.apply(to - 1);
        if (size > 0) {
            next.take(kept, 0, size, index -> heldPlace);
        }
    }

    @Override
    public void finish(Consumer<String> warnings) {
        if (!Double.isNaN(held)) {
            next.take(new double[] {held}, 0, 1, index -> heldPlace);
        }
        spikes.report((count, places) -> warnings.accept(
                (count == 1 ? Messages.SPIKE_IS_LEFT_OUT_UP_TO_HIGH : Messages.SPIKES_ARE_LEFT_OUT_UP_TO_HIGH)
                        .text(count, places, Numbers.text(tallest))));
        next.finish(warnings);
    }
}
