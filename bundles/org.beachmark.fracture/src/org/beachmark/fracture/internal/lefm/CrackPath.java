package org.beachmark.fracture.internal.lefm;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.stress.Landmarks;
import org.beachmark.numerics.internal.Roots;

/**
 * The sizes that a crack passes through, with k(a) = ΔK/Δσ = F(a) √(πa) in √m along them. The path is cut into pieces
 * on which k only rises or only falls, so that each piece crosses any value at most once.
 */
public final class CrackPath {
    private final GeometryFactor geometry;
    private final double loadFactor;
    private final double[] ends;

    private CrackPath(GeometryFactor geometry, double loadFactor, double[] ends) {
        this.geometry = geometry;
        this.loadFactor = loadFactor;
        this.ends = ends;
    }

    /** The path between two sizes, 0 < from < to, on which the geometry is defined. */
    public static CrackPath of(GeometryFactor geometry, double from, double to) {
        CrackPath whole = new CrackPath(geometry, 1, new double[] {from, to});
        Landmarks landmarks = Landmarks.of(geometry, whole::k, from, to);
        if (landmarks.count() == 0 && from < to) {
            return whole;
        }
        DoubleStream between = landmarks.sizes();
        return new CrackPath(
                geometry,
                1,
                DoubleStream.concat(DoubleStream.of(from, to), between).sorted().toArray());
    }

    /** The same path with every stress multiplied. */
    public CrackPath scaled(double factor) {
        return new CrackPath(geometry, loadFactor * factor, ends);
    }

    /** The initial size a0. */
    public double from() {
        return ends[0];
    }

    /** The final size af. */
    public double to() {
        return ends[ends.length - 1];
    }

    /** F at a size, times any factor that the path was scaled by. */
    public double factor(double size) {
        double factor = geometry.at(size);
        if (!(factor > 0 && Double.isFinite(factor))) {
            throw new InputException(Messages.GEOMETRY_GIVES_F_AT_F_MUST.text(factor, Dimension.LENGTH.text(size)));
        }
        return loadFactor * factor;
    }

    /** ΔK/Δσ at a size, in √m. */
    public double k(double size) {
        return factor(size) * Math.sqrt(Math.PI * size / 1000);
    }

    /** The smallest k on the path. */
    public double leastK() {
        return Arrays.stream(ends).map(this::k).min().orElseThrow();
    }

    /** The largest k on the path. */
    public double greatestK() {
        return Arrays.stream(ends).map(this::k).max().orElseThrow();
    }

    /** The first size at which a range exceeds the threshold (counting) or fails to (not counting), if there is one. */
    public OptionalDouble firstSize(double range, double threshold, boolean counting) {
        for (int i = 0; i < ends.length; i++) {
            if (range > threshold / k(ends[i]) == counting) {
                return OptionalDouble.of(i == 0 ? from() : sizeAt(threshold / range, ends[i - 1], ends[i]));
            }
        }
        return OptionalDouble.empty();
    }

    /** Every size at which the growth rate has a step or a corner: a level starts or stops counting, or F bends. */
    double[] kinks(double[] levels, double threshold) {
        if (levels.length == 0 || threshold == 0) {
            return ends;
        }
        DoubleStream.Builder kinks = DoubleStream.builder();
        Arrays.stream(ends).forEach(kinks);
        for (int i = 1; i < ends.length; i++) {
            double one = threshold / k(ends[i - 1]);
            double other = threshold / k(ends[i]);
            for (double level : levels) {
                if (level > Math.min(one, other) && level < Math.max(one, other)) {
                    kinks.add(sizeAt(threshold / level, ends[i - 1], ends[i]));
                }
            }
        }
        double[] sizes = kinks.build().toArray();
        Arrays.sort(sizes);
        return Landmarks.withoutNearTwins(sizes);
    }

    private double sizeAt(double target, double low, double high) {
        double atLow = k(low) - target;
        double atHigh = k(high) - target;
        if (!(atLow * atHigh < 0)) {
            return Math.abs(atLow) <= Math.abs(atHigh) ? low : high;
        }
        return Roots.zero(size -> k(size) - target, low, high, new Roots.Tolerance(1e-15, 1e-15 * low, 0));
    }
}
