package org.beachmark.loads.internal.cleaning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import org.beachmark.core.Numbers;

/** Drops each lone sample that lies more than a height above both of its neighbours, or below both. */
public final class SpikeFilter implements Samples {
    private static final int LONGEST_LEAD = 1000;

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

    /** In a part of a record, the first samples, whose fate may depend on the part before. */
    private final List<Sample> lead = new ArrayList<>();

    private boolean leading;

    /** A sample with its place. */
    record Sample(double value, String place) {}

    /**
     * What was made of a part of a record.
     *
     * @param lead its first samples, which have not been judged
     * @param before the last sample that was kept after those; NaN if the lead is all that there is
     * @param held the last sample, which has not been judged
     */
    public record Part(List<Sample> lead, double before, Sample held, Occurrences.Part spikes, double tallest) {}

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
        int start = from;
        for (; leading && start < to && lead.size() < LONGEST_LEAD; start++) {
            lead.add(new Sample(samples[start], place.apply(start)));
            // A sample that is near the next one is no spike, whatever came before it. From there on, all is certain.
            if (Math.abs(samples[start] - held) <= height) {
                before = held;
                leading = false;
            }
            held = samples[start];
            heldPlace = place.apply(start);
        }
        if (!leading && start < to) {
            judge(samples, start, to, place);
        }
    }

    /** Makes it the filter of a part that follows samples which it does not know. */
    public void startMidway() {
        leading = true;
    }

    /** Whether it has come through its part. It has not if the part opens with nothing but steps above the height. */
    public boolean hasPart() {
        return !leading || lead.size() < LONGEST_LEAD;
    }

    public Part part() {
        return new Part(List.copyOf(lead), before, new Sample(held, heldPlace), spikes.part(), tallest);
    }

    /** Judges the lead of the part that comes next, and goes on from that part's end. */
    public void add(Part part) {
        part.lead().forEach(sample -> take(new double[] {sample.value()}, 0, 1, index -> sample.place()));
        if (!Double.isNaN(part.before())) {
            before = part.before();
            held = part.held().value();
            heldPlace = part.held().place();
            spikes.add(part.spikes());
            tallest = Math.max(tallest, part.tallest());
        }
    }

    private void judge(double[] samples, int from, int to, IntFunction<String> place) {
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
