package org.beachmark.loads.internal.cleaning;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.beachmark.core.Numbers;

/** Changes nothing, but warns of what looks like a sentinel, a spike or a drift that nobody asked to remove. */
public final class AnomalyDetector implements Samples {
    /** What loggers write for "no value" or "out of range", without the sign. */
    private static final double[] SENTINELS = {
        999.25,
        999.9,
        999.99,
        6999,
        7999,
        9999,
        9999.9,
        9999.99,
        32_767,
        32_768,
        99_999,
        999_999,
        1e6,
        2_147_483_647,
        2_147_483_648.0
    };
    /** A spike is this many times the mean step between samples, and over a third of the largest range. */
    private static final double SPIKE_STEPS = 20;

    private static final int LEAST_FOR_SPIKES = 20;
    private static final int END_SAMPLES = 128;
    private static final int LEAST_FOR_DRIFT = 1000;
    private final double factor;
    private final boolean forSpikes;
    private final boolean forDrift;
    private long count;
    /** The first and the last samples, whose means are the levels at which the record starts and ends. */
    private final double[] head = new double[END_SAMPLES];

    private final double[] tail = new double[END_SAMPLES];
    private double before;
    private double last;
    private double travel;
    private double low = Double.POSITIVE_INFINITY;
    private double high = Double.NEGATIVE_INFINITY;
    private double spike;
    /** Among the samples being taken: where the findings changed, or −1, and the sum of the steps so far. */
    private int lowAt;

    private int highAt;
    private int spikeEnd;
    private double stretch;

    private String lowPlace = "";
    private String highPlace = "";
    private String spikePlace = "";
    private String firstPlace = "";
    private String lastPlace = "";

    /** A sample, or the height of a spike, with its place. */
    record Found(double value, String place) {}

    /**
     * What was seen of a part of a record.
     *
     * @param head its first samples
     * @param tail its last samples, in order
     * @param travel the sum of the steps between its samples
     */
    public record Part(
            long count,
            double[] head,
            double[] tail,
            double travel,
            Found low,
            Found high,
            Found spike,
            String firstPlace,
            String lastPlace) {}

    /** For samples that are a file's numbers times a factor. */
    public AnomalyDetector(double factor, boolean forSpikes, boolean forDrift) {
        this.factor = factor;
        this.forSpikes = forSpikes;
        this.forDrift = forDrift;
    }

    @Override
    public void take(double[] samples, int from, int to, IntFunction<String> place) {
        if (count == 0) {
            before = samples[from];
            last = before;
            firstPlace = place.apply(from);
        }
        if (count < END_SAMPLES) {
            System.arraycopy(samples, from, head, (int) count, Math.min(to - from, END_SAMPLES - (int) count));
        }
        for (int i = Math.max(from, to - END_SAMPLES); i < to; i++) {
            tail[(int) ((count + i - from) % END_SAMPLES)] = samples[i];
        }
        lowAt = -1;
        highAt = -1;
        spikeEnd = -1;
        stretch = 0;
        for (int i = passUsual(samples, from, to); i < to; i = passUsual(samples, i + 1, to)) {
            note(samples[i], i);
        }
        travel += stretch;
        count += to - from;
        lowPlace = lowAt < 0 ? lowPlace : place.apply(lowAt);
        highPlace = highAt < 0 ? highPlace : place.apply(highAt);
        if (spikeEnd >= 0) {
            spikePlace = spikeEnd == from ? lastPlace : place.apply(spikeEnd - 1);
        }
        lastPlace = place.apply(to - 1);
    }

    /** Takes samples up to the first that may be an extreme or end a spike, and returns its index. */
    private int passUsual(double[] samples, int from, int to) {
        // Both steps of a spike are at least its height, and they have opposite signs.
        double least = -0.99 * spike * spike;
        double step = last - before;
        double previous = last;
        double sum = stretch;
        int i = from;
        for (; i < to; i++) {
            double sample = samples[i];
            double next = sample - previous;
            if (sample < low || sample > high || step * next <= least) {
                break;
            }
            sum += Math.abs(next);
            step = next;
            previous = sample;
        }
        if (i > from) {
            before = i - from > 1 ? samples[i - 2] : last;
            last = previous;
            stretch = sum;
        }
        return i;
    }

    private void note(double sample, int index) {
        stretch += Math.abs(sample - last);
        if (sample < low) {
            low = sample;
            lowAt = index;
        }
        if (sample > high) {
            high = sample;
            highAt = index;
        }
        if (SpikeFilter.height(before, last, sample) > spike) {
            spike = SpikeFilter.height(before, last, sample);
            spikeEnd = index;
        }
        before = last;
        last = sample;
    }

    public Part part() {
        double[] end = new double[(int) Math.min(count, END_SAMPLES)];
        Arrays.setAll(end, i -> tail[(int) ((count - end.length + i) % END_SAMPLES)]);
        return new Part(
                count,
                Arrays.copyOf(head, end.length),
                end,
                travel,
                new Found(low, lowPlace),
                new Found(high, highPlace),
                new Found(spike, spikePlace),
                firstPlace,
                lastPlace);
    }

    /** The same as to take the samples of the part that comes next. */
    public void add(Part next) {
        int ends = next.head().length;
        if (ends == 0) {
            return;
        }
        // The samples on either side of the join have not had both their neighbours yet.
        long start = count;
        take(next.head(), 0, 1, index -> next.firstPlace());
        if (ends > 1) {
            keepSpike(new Found(SpikeFilter.height(before, last, next.head()[1]), next.firstPlace()));
            before = next.tail()[ends - 2];
        }
        keepSpike(next.spike());
        count = start + next.count();
        for (int i = 0; i < ends; i++) {
            if (start + i < END_SAMPLES) {
                head[(int) start + i] = next.head()[i];
            }
            tail[(int) ((count - ends + i) % END_SAMPLES)] = next.tail()[i];
        }
        last = next.tail()[ends - 1];
        lastPlace = next.lastPlace();
        travel += next.travel();
        if (next.low().value() < low) {
            low = next.low().value();
            lowPlace = next.low().place();
        }
        if (next.high().value() > high) {
            high = next.high().value();
            highPlace = next.high().place();
        }
    }

    private void keepSpike(Found other) {
        if (other.value() > spike) {
            spike = other.value();
            spikePlace = other.place();
        }
    }

    @Override
    public void finish(Consumer<String> warnings) {
        boolean lowMarked = sentinel(low, lowPlace, warnings);
        boolean highMarked = high > low && sentinel(high, highPlace, warnings);
        boolean sentinel = lowMarked || highMarked;
        if (forSpikes
                && !sentinel
                && count >= LEAST_FOR_SPIKES
                && spike > (high - low) / 3
                && spike > SPIKE_STEPS * (travel - 2 * spike) / count) {
            warnings.accept(Messages.ONE_SAMPLE_STANDS_OUT.text(spikePlace, Numbers.text(spike)));
        }
        double drift = (Arrays.stream(tail).sum() - Arrays.stream(head).sum()) / END_SAMPLES;
        if (forDrift && count >= LEAST_FOR_DRIFT && Math.abs(drift) > 2 * (high - low) / 3) {
            warnings.accept(Messages.RECORD_ENDS_FROM_WHERE_IT_STARTS.text(Numbers.text(drift, 3)));
        }
    }

    private boolean sentinel(double extreme, String place, Consumer<String> warnings) {
        boolean found = extreme == -999 * factor
                || Arrays.stream(SENTINELS).anyMatch(value -> value * Math.abs(factor) == Math.abs(extreme));
        if (found) {
            warnings.accept(Messages.FIRST_AT_LOOKS_LIKE_LOGGER_MARK.text(Numbers.exact(extreme / factor), place));
        }
        return found;
    }
}
