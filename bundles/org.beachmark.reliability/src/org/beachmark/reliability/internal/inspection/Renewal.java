package org.beachmark.reliability.internal.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.beachmark.reliability.internal.variables.Nataf;

/**
 * What a repair draws anew: the directions of standard normal space that move no kept variable. A renewed variable that
 * is correlated with a kept one is thus drawn given that one's value.
 */
public final class Renewal {
    /** Orthonormal. */
    private final double[][] directions;

    public Renewal(Nataf space, IntPredicate renewed) {
        List<RealVector> basis = new ArrayList<>();
        IntStream.range(0, space.size()).filter(renewed.negate()).forEach(i -> extend(basis, space.direction(i)));
        int kept = basis.size();
        IntStream.range(0, space.size()).filter(renewed).forEach(i -> extend(basis, space.direction(i)));
        directions = basis.stream().skip(kept).map(RealVector::toArray).toArray(double[][]::new);
    }

    /** Gram and Schmidt. */
    private static void extend(List<RealVector> basis, double[] direction) {
        RealVector rest = new ArrayRealVector(direction);
        for (RealVector known : basis) {
            rest = rest.subtract(known.mapMultiply(known.dotProduct(rest)));
        }
        basis.add(rest.unitVector());
    }

    /** How many numbers a repair draws. */
    public int size() {
        return directions.length;
    }

    /** The coordinates of a point along those directions. */
    double[] partOf(double[] u) {
        double[] part = new double[size()];
        for (int k = 0; k < part.length; k++) {
            for (int i = 0; i < directions[k].length; i++) {
                part[k] += directions[k][i] * u[i];
            }
        }
        return part;
    }

    /** The point with new coordinates along them. */
    double[] applied(double[] u, double[] fresh) {
        double[] old = partOf(u);
        double[] renewed = u.clone();
        for (int k = 0; k < old.length; k++) {
            for (int i = 0; i < renewed.length; i++) {
                renewed[i] += (fresh[k] - old[k]) * directions[k][i];
            }
        }
        return renewed;
    }
}
