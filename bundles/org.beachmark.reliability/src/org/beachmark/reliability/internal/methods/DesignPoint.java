package org.beachmark.reliability.internal.methods;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.beachmark.numerics.internal.Gaussian;

/**
 * A point of g = 0 that is locally nearest the origin of standard normal space.
 *
 * @param alpha the unit vector towards failure, so that u = β α
 * @param curvatures the principal ones, positive where the surface bends towards failure; NaN if they cannot be had
 * @param weakest the direction along the surface in which the distance grows least
 */
public record DesignPoint(RealVector u, RealVector alpha, double[] curvatures, RealVector weakest) {
    private static final double STEP = 5e-3;
    /** A greater curvature than this may be a corner. */
    private static final double SHARP = 5;

    /** With its curvatures, by second differences in the tangent plane. */
    static DesignPoint of(Surface state, RealVector u, RealVector gradient) {
        RealVector alpha = gradient.unitVector().mapMultiply(-1);
        int n = state.size() - 1;
        if (n == 0) {
            return new DesignPoint(u, alpha, new double[0], alpha);
        }
        RealMatrix tangents = new QRDecomposition(MatrixUtils.createColumnRealMatrix(alpha.toArray()))
                .getQ()
                .getSubMatrix(0, n, 1, n);
        double centre = state.at(u);
        ToDoubleFunction<RealVector> second = along ->
                (state.at(u.add(along.mapMultiply(STEP))) + state.at(u.subtract(along.mapMultiply(STEP))) - 2 * centre)
                        / (STEP * STEP * gradient.getNorm());
        RealMatrix hessian = MatrixUtils.createRealMatrix(n, n);
        for (int i = 0; i < n; i++) {
            hessian.setEntry(i, i, second.applyAsDouble(tangents.getColumnVector(i)));
            for (int j = 0; j < i; j++) {
                double mixed = (second.applyAsDouble(tangents.getColumnVector(i).add(tangents.getColumnVector(j)))
                                - hessian.getEntry(i, i)
                                - hessian.getEntry(j, j))
                        / 2;
                hessian.setEntry(i, j, mixed);
                hessian.setEntry(j, i, mixed);
            }
        }
        if (!Double.isFinite(hessian.getFrobeniusNorm())) {
            return new DesignPoint(u, alpha, new double[] {Double.NaN}, alpha);
        }
        EigenDecomposition eigen = new EigenDecomposition(hessian);
        // The eigenvalues fall.
        boolean originFails = u.dotProduct(alpha) < 0;
        DesignPoint point = new DesignPoint(
                u, alpha, eigen.getRealEigenvalues(), tangents.operate(eigen.getEigenvector(originFails ? 0 : n - 1)));
        RealVector sharpest = tangents.operate(eigen.getEigenvector(originFails ? n - 1 : 0));
        double bend = second.applyAsDouble(sharpest);
        // Over twice the step, a smooth surface falls away four times as far, and one with a corner twice as far.
        boolean corner = Math.abs(bend) > SHARP && second.applyAsDouble(sharpest.mapMultiply(2)) / bend < 3;
        return corner && point.convexity() > 0 ? new DesignPoint(u, alpha, new double[] {Double.NaN}, alpha) : point;
    }

    /** At a corner of the surface, which has no curvature. */
    static DesignPoint corner(RealVector u, boolean originFails) {
        RealVector alpha = u.unitVector().mapMultiply(originFails ? -1 : 1);
        return new DesignPoint(u, alpha, new double[] {Double.NaN}, alpha);
    }

    /** The probability beyond its tangent plane. */
    double tail() {
        return Gaussian.cdf(-Math.abs(beta()));
    }

    /** Its distance from the origin; negative if the origin fails. */
    public double beta() {
        return u.dotProduct(alpha);
    }

    /** The least 1 + β κ. Below 0 the point is a saddle, with nearer ones beside it. */
    public double convexity() {
        return Arrays.stream(curvatures).map(kappa -> 1 + beta() * kappa).min().orElse(1);
    }

    /** Breitung's Π (1 + β κ)^−½, by which the probability beyond the tangent plane is multiplied. */
    public double breitung() {
        return Arrays.stream(curvatures)
                .map(kappa -> 1 / Math.sqrt(1 + beta() * kappa))
                .reduce(1, (a, b) -> a * b);
    }
}
