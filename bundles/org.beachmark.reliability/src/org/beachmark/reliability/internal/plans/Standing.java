package org.beachmark.reliability.internal.plans;

import org.beachmark.numerics.internal.Draws;
import org.beachmark.reliability.internal.inspection.Hiding;
import org.beachmark.reliability.internal.inspection.Sample;

/** The probability that a sampled joint still has the crack that it has today. */
final class Standing {
    private final Sample sample;
    /** Of a crack that has not been found, or with independent misses of one that has not been repaired. */
    private double hidden;
    /** With tied misses: of a crack that was found and left, and so is found each time. */
    private double known;

    private Hiding hiding;
    private double q;

    Standing(Sample sample, double weight) {
        this.sample = sample;
        this.hidden = weight;
        this.hiding = sample.hiding();
    }

    double mass() {
        return hidden + known;
    }

    /** With tied misses, the luck of a detail whose crack has been found, drawn from all of those. */
    double q() {
        return q;
    }

    /** Takes away what an inspection repairs, and returns it. */
    double inspect(double year, Policy policy, Draws draws) {
        double size = policy.detection().seen(sample.crack(), sample.start(), year);
        double miss = policy.detection().curve().miss(size);
        if (!policy.detection().tied()) {
            double mended = hidden * (1 - miss) * policy.repairsIfFound(size);
            hidden -= mended;
            return mended;
        }
        double found = hidden * (1 - hiding.miss(miss));
        hidden -= found;
        known += found;
        if (draws.uniform() * known < found) {
            Hiding seen = hiding.after(miss, true);
            q = seen.low() + draws.uniform() * (seen.high() - seen.low());
        }
        hiding = hiding.after(miss, false);
        double mended = known * policy.repairsIfFound(size);
        known -= mended;
        return mended;
    }
}
