package org.beachmark.traffic.internal.counts;

import org.beachmark.core.extensions.Vehicle;
import org.beachmark.loads.counting.Residue;
import org.beachmark.loads.counting.RunningCount;
import org.beachmark.traffic.internal.lines.Extremes;
import org.beachmark.traffic.internal.lines.Line;
import org.beachmark.traffic.internal.lines.Sweep;

/** Counts the stress under axles that cross, as a history that repeats. For one thread. */
public final class Gauge {
    /** A range below this share of that under a 100 kN axle is rounding on a level stretch, and no cycle. */
    private static final double NOISE = 1e-7;

    private final RunningCount count;
    private final Sweep sweep;

    /** The peak is the largest ordinate of the lines that will be crossed. */
    public Gauge(Section section, double peak, RunningCount.Cycles cycles) {
        double least = NOISE * section.range(new Extremes(-50 * peak, 50 * peak));
        count = new RunningCount((range, mean, times) -> {
            if (range > least) {
                cycles.add(range, mean, times);
            }
        });
        count.add(0);
        sweep = new Sweep(effect -> count.add(section.stress(effect)));
    }

    /** The cycles of one vehicle that crosses alone towards larger x. */
    public static Tally passage(Line line, Section section, Vehicle vehicle) {
        Tally cycles = new Tally();
        Gauge gauge = new Gauge(section, line.peak(), cycles);
        gauge.sweep.cross(line, vehicle);
        gauge.close();
        return cycles;
    }

    /** Takes the axles. */
    public Sweep sweep() {
        return sweep;
    }

    /** Lets all axles leave and closes every cycle. The next history starts from an empty bridge. */
    public void close() {
        sweep.finish();
        count.finish(Residue.REPEAT);
        count.add(0);
    }
}
