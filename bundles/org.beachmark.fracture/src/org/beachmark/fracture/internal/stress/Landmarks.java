package org.beachmark.fracture.internal.stress;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.GeometryFactor;

/**
 * The sizes at which K has a corner, a peak or a dip. Between them it only rises or only falls, so a solver or a scan
 * that stops at each one misses no fracture and no arrest.
 */
public final class Landmarks {

    private static final int SCAN = 256;
    private static final int MAX_EVALUATIONS = 500;

    /** The share by which K may change within a stretch. */
    private static final double CHANGE = 5e-3;

    /** The shortest stretch, over the size. */
    private static final double FINEST = 1e-6;

    private static final Landmarks SMOOTH = new Landmarks(new double[0], size -> 1);

    private final double[] sizes;
    private final DoubleUnaryOperator k;

    private Landmarks(double[] sizes, DoubleUnaryOperator k) {
        this.sizes = sizes;
        this.k = k;
    }

    /** Those strictly between two sizes, where k is K/σ at the depth. A front without corners counts as smooth. */
    public static Landmarks of(GeometryFactor geometry, DoubleUnaryOperator k, double from, double to) {
        List<Double> all = geometry.corners();
        if (from >= to
                || all.isEmpty() && (geometry.isRising() || geometry.front().isPresent())) {
            return SMOOTH;
        }
        double[] corners = all.stream()
                .mapToDouble(Double::doubleValue)
                .filter(size -> size > from && size < to)
                .toArray();
        // Points just beside the ends and corners show the slope there, so a turn in the next interval is seen too.
        DoubleStream beside = DoubleStream.concat(DoubleStream.of(from, to), Arrays.stream(corners))
                .flatMap(size -> DoubleStream.of(size * (1 - 1e-7), size, size * (1 + 1e-7)));
        double[] scan = withoutNearTwins(DoubleStream.concat(Arrays.stream(Numbers.logGrid(from, to, SCAN)), beside)
                .filter(size -> size >= from && size <= to)
                .sorted()
                .toArray());
        double[] values = Arrays.stream(scan).map(k).toArray();
        DoubleStream.Builder found = DoubleStream.builder();
        Arrays.stream(corners).forEach(found);
        for (int i = 1; i < scan.length - 1; i++) {
            boolean rose = values[i] > values[i - 1];
            if (rose != values[i + 1] > values[i]) {
                found.add(turn(k, new SearchInterval(scan[i - 1], scan[i + 1], scan[i]), rose));
            }
        }
        return new Landmarks(
                found.build()
                        .filter(size -> size > from && size < to)
                        .sorted()
                        .distinct()
                        .toArray(),
                k);
    }

    /** Rising sizes, without those within 1e-12 of the one before: rounding, not a feature, parts them. */
    public static double[] withoutNearTwins(double[] sizes) {
        double[] kept = new double[sizes.length];
        int count = 0;
        for (double size : sizes) {
            if (count == 0 || size > kept[count - 1] * (1 + 1e-12)) {
                kept[count++] = size;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    private static double turn(DoubleUnaryOperator k, SearchInterval around, boolean peak) {
        return new BrentOptimizer(1e-10, 1e-12 * around.getMin())
                .optimize(
                        new MaxEval(MAX_EVALUATIONS),
                        new UnivariateObjectiveFunction(k::applyAsDouble),
                        peak ? GoalType.MAXIMIZE : GoalType.MINIMIZE,
                        around)
                .getPoint();
    }

    /** All of them, rising. */
    public DoubleStream sizes() {
        return Arrays.stream(sizes);
    }

    /** How many there are. */
    public int count() {
        return sizes.length;
    }

    /** The growth from a size, up to a longest one, over which K may be held: it passes none, and K changes little. */
    public double stretch(double size, double longest) {
        double finest = FINEST * size;
        double stretch = Math.min(longest, Math.max(finest, after(size) - size));
        double here = k.applyAsDouble(size);
        while (stretch > finest && Math.abs(k.applyAsDouble(size + stretch) - here) > CHANGE * Math.abs(here)) {
            stretch /= 2;
        }
        return stretch;
    }

    /** The first one above a size; infinite if there is none. */
    public double after(double size) {
        int found = Arrays.binarySearch(sizes, size);
        int next = found < 0 ? -found - 1 : found + 1;
        return next < sizes.length ? sizes[next] : Double.POSITIVE_INFINITY;
    }
}
