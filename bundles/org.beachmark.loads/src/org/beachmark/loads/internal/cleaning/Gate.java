package org.beachmark.loads.internal.cleaning;

import java.util.function.Consumer;
import org.beachmark.core.Numbers;
import org.beachmark.loads.internal.rainflow.CycleSink;

/** Leaves out the cycles below a range. The larger ones stay exactly as they are. */
public final class Gate implements CycleSink {
    private final double least;
    private final CycleSink next;
    private double dropped;
    private double droppedCubes;
    private double keptCubes;

    /** A gate in front of a sink. */
    public Gate(double least, CycleSink next) {
        this.least = least;
        this.next = next;
    }

    @Override
    public void cycle(double range, double mean, double count, long place) {
        double cubes = count * range * range * range;
        // 0.3 − 0.2 falls short of 0.1 in binary arithmetic.
        if (range < least * (1 - 1e-9)) {
            dropped += count;
            droppedCubes += cubes;
        } else {
            keptCubes += cubes;
            next.cycle(range, mean, count, place);
        }
    }

    /** What a gate has left out and kept. */
    public record Part(double dropped, double droppedCubes, double keptCubes) {}

    public Part part() {
        return new Part(dropped, droppedCubes, keptCubes);
    }

    /** Adds the cycles that went through another gate. */
    public void add(Part part) {
        dropped += part.dropped();
        droppedCubes += part.droppedCubes();
        keptCubes += part.keptCubes();
    }

    /** Says what was left out. */
    public void report(Consumer<String> warnings) {
        if (dropped > 0) {
            warnings.accept(Messages.GATE_LEAVES_OUT_CYCLES_BELOW.text(
                    Numbers.text(dropped),
                    Numbers.exact(least),
                    Numbers.text(100 * droppedCubes / Math.max(Double.MIN_VALUE, droppedCubes + keptCubes), 3)));
        }
    }
}
