package org.beachmark.vibration.internal.oscillators;

/**
 * An elastic-perfectly-plastic oscillator in time, by central differences. Displacements are in yield displacements and
 * time in radians of the natural frequency. All the yielding on one side, until the spring's force changes sign, is one
 * excursion: counted singly, brief returns to the yield line would grow in number as the step shrinks.
 */
public final class Hysteresis {
    private final double step;
    private final double keep;
    private final double gain;
    private final double exponent;
    private double spring;
    private double velocity;
    private double drift;
    private double open;
    private double travel;
    private double damage;
    private long excursions;

    public Hysteresis(double damping, double exponent, double step) {
        this.step = step;
        this.keep = (1 - damping * step) / (1 + damping * step);
        this.gain = step / (1 + damping * step);
        this.exponent = exponent;
    }

    /** One step under a force, in yield forces. */
    public void advance(double force) {
        velocity = keep * velocity + gain * (force - spring);
        spring += velocity * step;
        if (open * spring < 0) {
            close();
        }
        if (Math.abs(spring) > 1) {
            double slip = spring - Math.signum(spring);
            open += slip;
            drift += slip;
            spring = Math.signum(spring);
        }
    }

    /** Ends the excursion under way, if there is one. */
    public void close() {
        if (open != 0) {
            damage += Math.pow(1 + Math.abs(open), exponent);
            travel += Math.abs(open);
            excursions++;
            open = 0;
        }
    }

    public double force() {
        return spring;
    }

    public double displacement() {
        return spring + drift;
    }

    /** Where it would come to rest. */
    public double drift() {
        return drift;
    }

    /** Σ y over the ended excursions. */
    public double travel() {
        return travel;
    }

    /** Σ (1 + y/xy)^b over the ended excursions. */
    public double damage() {
        return damage;
    }

    public long excursions() {
        return excursions;
    }
}
