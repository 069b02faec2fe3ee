package org.beachmark.reliability.internal.proposals;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.descriptive.moment.VectorialMean;

/**
 * A normal distribution for each of some clouds of points, with equal shares. Each is wider than its cloud, so that it
 * also covers what the cloud has missed.
 */
public final class FittedMixture implements Proposal {
    /** On a cloud's variance along each of its axes, up to about that of the standard normal distribution. */
    private static final double WIDENING = 2.5;

    private static final double WIDEST_WIDENED = 1.2;
    private static final double NARROWEST = 1e-7;

    /** Its axes are orthonormal, the longest first. */
    private record Part(double[] centre, double[][] axes, double[] deviations, double logVolume) {
        static Part of(List<double[]> cloud) {
            VectorialMean mean = new VectorialMean(cloud.get(0).length);
            cloud.forEach(mean::increment);
            EigenDecomposition spread =
                    new EigenDecomposition(new Covariance(cloud.toArray(double[][]::new)).getCovarianceMatrix());
            double[] deviations = Arrays.stream(spread.getRealEigenvalues())
                    .map(variance -> Math.max(variance, Math.min(WIDEST_WIDENED, WIDENING * variance)))
                    .map(variance -> Math.sqrt(Math.max(NARROWEST, variance)))
                    .toArray();
            return new Part(
                    mean.getResult(),
                    spread.getVT().getData(),
                    deviations,
                    Arrays.stream(deviations).map(Math::log).sum());
        }

        /** But for the constant that every normal density has. */
        double logDensity(double[] u) {
            double log = -logVolume;
            for (int k = 0; k < axes.length; k++) {
                double along = (Mixture.dot(axes[k], u) - Mixture.dot(axes[k], centre)) / deviations[k];
                log -= along * along / 2;
            }
            return log;
        }
    }

    private final List<Part> parts;

    /** Each cloud has at least two points. */
    public FittedMixture(List<List<double[]>> clouds) {
        parts = clouds.stream().map(Part::of).toList();
    }

    @Override
    public int size() {
        return parts.get(0).centre().length;
    }

    @Override
    public int parts() {
        return parts.size();
    }

    @Override
    public double share(int part) {
        return 1.0 / parts();
    }

    @Override
    public double[] point(int part, double[] normals) {
        Part own = parts.get(part);
        double[] u = own.centre().clone();
        for (int k = 0; k < u.length; k++) {
            for (int i = 0; i < u.length; i++) {
                u[i] += own.axes()[k][i] * own.deviations()[k] * normals[k];
            }
        }
        return u;
    }

    @Override
    public double weight(double[] u) {
        double standard = -Mixture.dot(u, u) / 2;
        double ratio = 0;
        for (Part part : parts) {
            ratio += Math.exp(part.logDensity(u) - standard);
        }
        return parts() / ratio;
    }
}
