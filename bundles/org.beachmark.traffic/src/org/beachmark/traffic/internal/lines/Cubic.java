package org.beachmark.traffic.internal.lines;

import java.util.function.DoubleConsumer;

/** Where a cubic turns. */
final class Cubic {
    private Cubic() {}

    /** The zeros of b + 2c s + 3d s² strictly between 0 and a length, rising. */
    static void turns(double b, double c, double d, double length, DoubleConsumer places) {
        double discriminant = c * c - 3 * d * b;
        if (discriminant <= 0) {
            return;
        }
        // This form loses no digits where d is small, and gives an infinite root where it is 0.
        double q = -(c + Math.copySign(Math.sqrt(discriminant), c));
        double one = b / q;
        double other = q / (3 * d);
        double first = Math.min(one, other);
        double second = Math.max(one, other);
        if (first > 0 && first < length) {
            places.accept(first);
        }
        if (second > 0 && second < length) {
            places.accept(second);
        }
    }
}
