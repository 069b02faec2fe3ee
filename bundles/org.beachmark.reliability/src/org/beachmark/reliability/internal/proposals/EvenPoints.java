package org.beachmark.reliability.internal.proposals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.beachmark.numerics.internal.Draws;
import org.beachmark.numerics.internal.Gaussian;

/**
 * Samples that lie more evenly than random ones: Sobol's points, with a random digital shift that keeps each run
 * unbiased.
 */
public final class EvenPoints {
    private static final int BITS = 30;

    /** A point, and the probability that it stands for. */
    public record Point(double[] u, double weight) {}

    private final Proposal proposal;
    private final int count;
    private final List<double[]> sobol;

    /** Runs of about so many points. */
    public EvenPoints(Proposal proposal, int count) {
        this.proposal = proposal;
        this.count = count;
        sobol = Stream.generate(new SobolSequenceGenerator(proposal.size())::nextVector)
                .limit(count + 1)
                .toList();
    }

    public List<Point> run(Draws draws) {
        List<Point> points = new ArrayList<>();
        int[] shifts = new int[proposal.size()];
        double[] normals = new double[shifts.length];
        for (int part = 0; part < proposal.parts(); part++) {
            int own = (int) Math.ceil(proposal.share(part) * count);
            Arrays.setAll(shifts, i -> draws.below(1 << BITS));
            for (double[] cube : sobol.subList(0, own)) {
                Arrays.setAll(
                        normals,
                        i -> Gaussian.quantile((((int) (cube[i] * (1 << BITS)) ^ shifts[i]) + 0.5) / (1 << BITS)));
                double[] u = proposal.point(part, normals);
                points.add(new Point(u, proposal.weight(u) * proposal.share(part) / own));
            }
        }
        return points;
    }
}
