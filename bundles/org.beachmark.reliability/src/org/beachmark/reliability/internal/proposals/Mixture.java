package org.beachmark.reliability.internal.proposals;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.beachmark.numerics.internal.Draws;

/**
 * Standard normal distributions about several centres, to sample from. The first centre is the origin, and has a fixed
 * share of the samples, which bounds every weight. The others share the rest equally.
 */
public final class Mixture implements Proposal {
    private static final double AT_ORIGIN = 0.3;

    private final double[][] centres;
    /** |c|²/2 of each. */
    private final double[] offsets;

    public Mixture(int size, List<double[]> shifts) {
        centres = new double[shifts.size() + 1][];
        Arrays.setAll(
                centres, i -> i == 0 ? new double[size] : shifts.get(i - 1).clone());
        offsets = Arrays.stream(centres).mapToDouble(c -> dot(c, c) / 2).toArray();
    }

    @Override
    public int size() {
        return centres[0].length;
    }

    @Override
    public int parts() {
        return centres.length;
    }

    /** The first axis is turned towards the last centre, by Householder's reflection. */
    @Override
    public double[] point(int part, double[] normals) {
        double[] mirror = centres[parts() - 1].clone();
        mirror[0] += Math.copySign(Math.sqrt(2 * offsets[parts() - 1]), mirror[0]);
        double along = 2 * dot(mirror, normals) / Math.max(Double.MIN_NORMAL, dot(mirror, mirror));
        double[] u = new double[size()];
        Arrays.setAll(u, i -> centres[part][i] + normals[i] - along * mirror[i]);
        return u;
    }

    @Override
    public double share(int part) {
        if (parts() == 1) {
            return 1;
        }
        return part == 0 ? AT_ORIGIN : (1 - AT_ORIGIN) / (parts() - 1);
    }

    /** The same in a subspace. */
    public Mixture projected(UnaryOperator<double[]> projection) {
        return new Mixture(
                projection.apply(centres[0]).length,
                Arrays.stream(centres).skip(1).map(projection).toList());
    }

    /** A sample from the part that a number from 0 to below 1 picks. */
    public double[] draw(double pick, Draws draws) {
        int part = pick < share(0) ? 0 : Math.min(parts() - 1, 1 + (int) ((pick - share(0)) / share(1)));
        double[] u = centres[part].clone();
        for (int i = 0; i < u.length; i++) {
            u[i] += draws.normal();
        }
        return u;
    }

    /** 1 / Σ share exp(c·u − |c|²/2). */
    @Override
    public double weight(double[] u) {
        double ratio = 0;
        for (int part = 0; part < parts(); part++) {
            ratio += share(part) * Math.exp(dot(centres[part], u) - offsets[part]);
        }
        return 1 / ratio;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
