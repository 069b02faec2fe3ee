package org.beachmark.sn.fitting;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.beachmark.core.ConvergenceException;
import org.beachmark.numerics.internal.Gaussian;

/**
 * Maximum likelihood with run-outs as right-censored lives. With z = (log N − line)/s, a failure contributes φ(z)/s
 * and a run-out Φ(−z). In the parameters θ = (1, intercept, m)/s, z is linear and the log-likelihood concave (Olsen),
 * so Newton's method with step halving finds the one maximum.
 */
final class CensoredFit {
    private static final int MAX_STEPS = 200;
    private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    private final List<FatigueTest> tests;
    /**
     * For each test, the vector whose product with θ is z. Residuals about the least-squares line keep it well scaled.
     */
    private final List<RealVector> rows;

    private CensoredFit(List<FatigueTest> tests, SnFit start) {
        this.tests = tests;
        int size = start.design().freeSlope() ? 3 : 2;
        this.rows = tests.stream()
                .<RealVector>map(test -> new ArrayRealVector(
                        new double[] {
                            test.y() - start.logLife(test.x()),
                            -1,
                            test.x() - start.design().mean()
                        },
                        0,
                        size))
                .toList();
    }

    static SnFit of(List<FatigueTest> tests, SnFit start) {
        if (start.s() < 1e-9
                && tests.stream().noneMatch(test -> test.runOut() && test.y() > start.logLife(test.x()) + 1e-9)) {
            // The failures lie exactly on a line that no run-out contradicts.
            return new SnFit(
                    start.m(), start.logC(), 0, OptionalDouble.empty(), start.runOuts(), start.design(), false);
        }
        RealVector theta = new CensoredFit(tests, start).maximise(1 / Math.max(start.s(), 0.1));
        double s = 1 / theta.getEntry(0);
        double steeper = start.design().freeSlope() ? theta.getEntry(2) * s : 0;
        double logC =
                start.logC() + theta.getEntry(1) * s + steeper * start.design().mean();
        return new SnFit(start.m() + steeper, logC, s, OptionalDouble.empty(), start.runOuts(), start.design(), false);
    }

    private RealVector maximise(double precision) {
        RealVector theta = new ArrayRealVector(rows.get(0).getDimension());
        theta.setEntry(0, precision);
        for (int step = 0; step < MAX_STEPS; step++) {
            RealVector gradient = new ArrayRealVector(theta.getDimension());
            RealMatrix curvature = MatrixUtils.createRealMatrix(theta.getDimension(), theta.getDimension());
            for (int i = 0; i < tests.size(); i++) {
                RealVector row = rows.get(i);
                double z = row.dotProduct(theta);
                boolean runOut = tests.get(i).runOut();
                double hazard = runOut ? Math.exp(-z * z / 2 - LOG_ROOT_TWO_PI - logSurvival(z)) : z;
                gradient = gradient.subtract(row.mapMultiply(hazard));
                curvature = curvature.add(row.outerProduct(row).scalarMultiply(runOut ? hazard * (hazard - z) : 1));
                gradient.addToEntry(0, runOut ? 0 : 1 / theta.getEntry(0));
                curvature.addToEntry(0, 0, runOut ? 0 : Math.pow(theta.getEntry(0), -2));
            }
            RealVector change = new LUDecomposition(curvature, 0).getSolver().solve(gradient);
            if (change.dotProduct(gradient) < 1e-12) {
                return theta.add(change);
            }
            double reached = logLikelihood(theta);
            while (!(logLikelihood(theta.add(change)) >= reached - 1e-11) && change.getNorm() > 0) {
                change = change.mapDivide(2);
            }
            theta = theta.add(change);
        }
        throw new ConvergenceException(Messages.LIKELIHOOD_DID_NOT_CONVERGE.text(MAX_STEPS));
    }

    private double logLikelihood(RealVector theta) {
        double sum = 0;
        for (int i = 0; i < tests.size(); i++) {
            double z = rows.get(i).dotProduct(theta);
            sum += tests.get(i).runOut() ? logSurvival(z) : Math.log(theta.getEntry(0)) - z * z / 2;
        }
        return sum;
    }

    /** ln Φ(−z); by its asymptote where Φ would underflow. */
    private static double logSurvival(double z) {
        return z < 30 ? Math.log(Gaussian.cdf(-z)) : -z * z / 2 - LOG_ROOT_TWO_PI - Math.log(z + 1 / z);
    }
}
