package org.beachmark.loads.internal.days;

/**
 * Where a gauge's samples lay in some time, in MPa.
 *
 * @param squares the sum of their squared distances from the mean
 */
public record Level(long samples, double mean, double squares, double lowest, double highest) {
    public static final Level NONE = new Level(0, 0, 0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** The samples of both. */
    public Level and(Level other) {
        if (other.samples == 0) {
            return this;
        }
        double share = (double) other.samples / (samples + other.samples);
        double apart = other.mean - mean;
        return new Level(
                samples + other.samples,
                mean + share * apart,
                squares + other.squares + apart * apart * samples * share,
                Math.min(lowest, other.lowest),
                Math.max(highest, other.highest));
    }

    /** The standard deviation. */
    public double deviation() {
        return Math.sqrt(squares / samples);
    }
}
