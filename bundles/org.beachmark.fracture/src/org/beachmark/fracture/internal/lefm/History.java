package org.beachmark.fracture.internal.lefm;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** A crack's growth from its start to its end. The first point is at 0 cycles. */
public record History(List<Point> points, Ending ending) {

    /**
     * The crack after so many cycles, with k = ΔK/Δσ in √m at both tips.
     *
     * @param length c; 0 for a crack with one tip
     * @param through whether it has broken through, and so grows in length alone
     */
    public record Point(double cycles, double depth, double length, double depthK, double lengthK, boolean through) {
        /** The size that af and an inspection refer to: the depth, and after breakthrough the length. */
        public double size() {
            return through ? Math.max(depth, length) : depth;
        }

        /** The larger k. */
        public double k() {
            return Math.max(depthK, lengthK);
        }
    }

    /** Copies the list. */
    public History {
        points = List.copyOf(points);
    }

    /** The crack at the end. */
    public Point last() {
        return points.get(points.size() - 1);
    }

    /** The cycles to the end; infinite after an arrest. */
    public double life() {
        return ending == Ending.ARREST ? Double.POSITIVE_INFINITY : last().cycles();
    }

    /** The cycles to breakthrough, if the crack gets there. */
    public OptionalDouble breakthrough() {
        return ending == Ending.BREAKTHROUGH
                ? OptionalDouble.of(life())
                : points.stream()
                        .filter(Point::through)
                        .mapToDouble(Point::cycles)
                        .findFirst();
    }

    /** The size in mm against cycles; after the end, the last size. */
    public DoubleUnaryOperator sizes() {
        return between(Point::cycles, Point::size);
    }

    /** The length c likewise, of a crack that has one. */
    public DoubleUnaryOperator lengths() {
        return between(Point::cycles, Point::length);
    }

    /** The logarithm of y, linear in x between the points. */
    private DoubleUnaryOperator between(ToDoubleFunction<Point> x, ToDoubleFunction<Point> y) {
        double[] xs = points.stream().mapToDouble(x).toArray();
        double[] ys = points.stream().mapToDouble(y).toArray();
        return at -> {
            int found = Arrays.binarySearch(xs, at);
            int i = found >= 0 ? found : -found - 2;
            if (found >= 0 || i < 0 || i == xs.length - 1) {
                return ys[Math.max(0, i)];
            }
            return ys[i] * Math.pow(ys[i + 1] / ys[i], (at - xs[i]) / (xs[i + 1] - xs[i]));
        };
    }
}
