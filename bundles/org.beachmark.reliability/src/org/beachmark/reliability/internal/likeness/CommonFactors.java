package org.beachmark.reliability.internal.likeness;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.core.ConvergenceException;
import org.beachmark.numerics.internal.Draws;
import org.beachmark.reliability.internal.inspection.Effort;
import org.beachmark.reliability.internal.inspection.Posterior;
import org.beachmark.reliability.internal.methods.Subset;
import org.beachmark.reliability.internal.proposals.Mixture;

/**
 * Samples of the factors z that like details share. Given z the details are independent, so their likelihoods multiply,
 * and the others' logs weigh a detail's sample u by E[Π L(z) | u].
 */
public final class CommonFactors {
    private static final int MOST_PER_RUN = 4000;

    /** The weights of a detail's samples, and how many of the common samples stand behind each on average. */
    public record Weighing(Posterior posterior, double support) {}

    /**
     * One run's samples.
     *
     * @param logs ln L, by detail and sample
     */
    private record Run(double[][] means, double[] weights, double[][] logs) {}

    private final Sharing sharing;
    private final Effort effort;
    private final List<Run> runs;

    public CommonFactors(List<Testimony> details, Sharing sharing, Effort effort) {
        this.sharing = sharing;
        this.effort = effort;
        Mixture likely = new Mixture(
                sharing.size(),
                IntStream.range(0, details.size())
                        .filter(i -> i == 0 || details.get(i).isStrong())
                        .mapToObj(details::get)
                        .flatMap(detail -> detail.landmarks().stream())
                        .toList());
        int count = Math.min(MOST_PER_RUN, effort.perRun());
        runs = effort.runs(run -> {
            Draws draws = effort.draws(Effort.Use.COMMON_FACTORS, run);
            List<double[]> points = IntStream.range(0, count)
                    .mapToObj(i -> likely.draw((i + draws.uniform()) / count, draws))
                    .toList();
            return new Run(
                    sharing.meansGiven(points),
                    points.stream().mapToDouble(likely::weight).toArray(),
                    details.stream().map(detail -> logsOf(detail, points, run)).toArray(double[][]::new));
        });
    }

    private double[] logsOf(Testimony detail, List<double[]> points, int run) {
        effort.progress().checkCancelled();
        return points.stream().mapToDouble(z -> detail.logLikelihood(z, run)).toArray();
    }

    /** A detail's own posterior, weighed by the logs of all the others. */
    public Weighing weigh(int detail, Posterior own) {
        double[] factors = new double[own.samples().size()];
        List<Double> scarcities = effort.runs(run -> weigh(detail, own, run, factors));
        double scarcity = scarcities.stream().mapToDouble(each -> each).sum() / Subset.RUNS;
        return new Weighing(own.times(factors), 1 / scarcity);
    }

    /** Fills in one run's factors, which keep its total weight, and returns the mean of 1 over their support. */
    private double weigh(int detail, Posterior own, int run, double[] factors) {
        Kernel kernel = given(detail, runs.get(run));
        int[] members = IntStream.range(0, factors.length)
                .filter(i -> own.samples().get(i).run() == run && own.weight(i) > 0)
                .toArray();
        double before = 0;
        double after = 0;
        double scarcity = 0;
        for (int i : members) {
            Kernel.Sums sums = kernel.at(
                    sharing.scaled(sharing.scoresOf(own.samples().get(i).u())));
            factors[i] = sums.first() / sums.second();
            before += own.weight(i);
            after += own.weight(i) * factors[i];
            scarcity += own.weight(i) * factors[i] / Math.max(1, sums.effective());
        }
        if (!(after > 0)) {
            throw new ConvergenceException(Messages.LOGS_CONTRADICT.text());
        }
        for (int i : members) {
            factors[i] *= before / after;
        }
        return scarcity / after;
    }

    /** The samples of z with the likelihood of the other details' logs, and without. */
    private static Kernel given(int detail, Run run) {
        double[] logs = new double[run.weights().length];
        for (int other = 0; other < run.logs().length; other++) {
            double[] said = run.logs()[other];
            if (other != detail) {
                Arrays.setAll(logs, i -> logs[i] + said[i]);
            }
        }
        double highest = Arrays.stream(logs).max().orElseThrow();
        Arrays.setAll(logs, i -> run.weights()[i] * Math.exp(logs[i] - highest));
        return new Kernel(run.means(), logs, run.weights());
    }
}
