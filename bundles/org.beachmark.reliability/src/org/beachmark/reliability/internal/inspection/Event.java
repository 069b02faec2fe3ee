package org.beachmark.reliability.internal.inspection;

import java.util.Optional;
import org.beachmark.numerics.internal.Gaussian;

/**
 * One entry of an inspection log. Each also says that the joint stood in its year.
 *
 * @param value the measured size in mm, or the monitored stress over the assumed one
 * @param error the standard deviation of that size, or of the logarithm of that ratio
 * @param detection how it was inspected, if it was
 */
public record Event(double year, Kind kind, double value, double error, Optional<Detection> detection) {
    /** What happened. */
    public enum Kind {
        NOTHING,
        FOUND,
        MEASURED,
        REPAIRED,
        MONITORED,
        STANDING
    }

    /**
     * What an entry says of one possible joint.
     *
     * @param log the logarithm of its likelihood, which is at most 0
     * @param chance of the finding, whatever was measured
     * @param excess of the measurement over the true value, in standard deviations; NaN if there is none
     */
    record Weight(double log, double chance, double excess, Hiding hiding) {
        /** The probability of that finding or a larger one. */
        double above() {
            return Double.isNaN(excess) ? chance : chance * Gaussian.cdf(-excess);
        }

        /** The probability of that finding, or of a smaller measurement. */
        double below() {
            return Double.isNaN(excess) ? chance : Gaussian.cdf(excess);
        }
    }

    /** An entry without a value. */
    public static Event of(double year, Kind kind, Optional<Detection> detection) {
        return new Event(year, kind, 0, 0, detection);
    }

    public boolean isInspection() {
        return kind == Kind.NOTHING || isCrack();
    }

    public boolean isCrack() {
        return kind == Kind.FOUND || kind == Kind.MEASURED;
    }

    /** Whether a crack is known afterwards, given whether one was before. */
    public boolean leavesCrack(boolean known) {
        return isCrack() || known && kind != Kind.REPAIRED;
    }

    Weight weigh(RandomJoint joint, Sample sample) {
        if (!(sample.life() > year)) {
            return new Weight(Double.NEGATIVE_INFINITY, 0, Double.NaN, sample.hiding());
        }
        if (kind == Kind.MONITORED) {
            return measuring(1, Math.log(value / joint.stress(sample.u())), sample.hiding());
        }
        if (!isInspection()) {
            return new Weight(0, 1, Double.NaN, sample.hiding());
        }
        Detection method = detection.orElseThrow();
        double size = method.seen(sample.crack(), sample.start(), year);
        double usual = method.curve().miss(size);
        double miss = sample.hiding().miss(usual);
        Hiding hiding = method.tied() ? sample.hiding().after(usual, isCrack()) : Hiding.ANY;
        if (kind == Kind.MEASURED) {
            return measuring(1 - miss, value - size, hiding);
        }
        double chance = kind == Kind.FOUND ? 1 - miss : miss;
        return new Weight(Math.log(chance), chance, Double.NaN, hiding);
    }

    /** PoD exp(−d²/2), where the measurement is d standard deviations above the true value. */
    private Weight measuring(double found, double excess, Hiding hiding) {
        double d = excess / error;
        return new Weight(Math.log(found) - d * d / 2, found, d, hiding);
    }
}
