package org.beachmark.fracture.internal.lefm;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The crack size against cycles: exact at sizes 10 % apart, with the rate a power of the size between them. Most cracks
 * of a plan are never looked at when they are large, so the sizes are worked out only as far as they are asked for.
 */
public final class SizeCurve implements DoubleUnaryOperator {
    private static final double RATIO = 1.1;

    /** Each size has its cycles, itself, its dN/d ln a, and the two numbers of the step that ends at it. */
    private static final int WIDTH = 5;

    private static final int SIZE = 1;
    private static final int PACE = 2;
    /** q − 1, where q is the factor by which the pace changes over the step; 0 if that is about 1. */
    private static final int CHANGE = 3;
    /** The step in ln a over ln q, or the step alone. */
    private static final int POWER = 4;

    private record Source(CrackGrowth growth, DoubleUnaryOperator counter) {}

    private final double end;
    private final int steps;
    private final double step;
    private double[] table = new double[4 * WIDTH];
    private int last;
    /** Null once no more sizes can be asked for. */
    private @Nullable Source source;

    private SizeCurve(double from, double end, CrackGrowth growth) {
        this.end = end;
        this.steps = 1 + (int) (Math.log(end / from) / Math.log(RATIO));
        this.step = Math.log(end / from) / steps;
        this.source = new Source(growth, growth.counter());
        table[SIZE] = from;
        table[PACE] = from / growth.rate(from);
    }

    /** The size in mm after any number of cycles up to a horizon. */
    public static DoubleUnaryOperator of(CrackPath path, CrackGrowth growth, double horizon) {
        double from = path.from();
        double end = growth.lastSize();
        if (end <= from) {
            return cycles -> from;
        }
        SizeCurve curve = new SizeCurve(from, end, growth);
        if (!growth.isLight()) {
            curve.extendBeyond(horizon);
            curve.source = null;
        }
        return curve;
    }

    private void extendBeyond(double cycles) {
        for (Source known = source; known != null && table[last * WIDTH] <= cycles; known = source) {
            int at = ++last * WIDTH;
            if (at == table.length) {
                table = Arrays.copyOf(table, Math.min(2 * at, (steps + 1) * WIDTH));
            }
            double size = last == steps ? end : table[SIZE] * Math.exp(last * step);
            table[at] = known.counter().applyAsDouble(size);
            table[at + SIZE] = size;
            table[at + PACE] = size / known.growth().rate(size);
            double q = table[at + PACE] / table[at - WIDTH + PACE];
            table[at + CHANGE] = Math.abs(q - 1) < 1e-6 || !(q > 0) ? 0 : q - 1;
            table[at + POWER] = table[at + CHANGE] == 0 ? step : step / Math.log(q);
            source = last == steps ? null : known;
        }
    }

    @Override
    public synchronized double applyAsDouble(double cycles) {
        extendBeyond(cycles);
        if (cycles >= table[last * WIDTH]) {
            return table[last * WIDTH + SIZE];
        }
        int to = WIDTH;
        while (table[to] <= cycles) {
            to += WIDTH;
        }
        // After a share t of the step, N has gone (q^t − 1)/(q − 1) of its way.
        double share = (cycles - table[to - WIDTH]) / (table[to] - table[to - WIDTH]);
        double change = table[to + CHANGE];
        return table[to - WIDTH + SIZE]
                * Math.exp(table[to + POWER] * (change == 0 ? share : Math.log(1 + share * change)));
    }
}
