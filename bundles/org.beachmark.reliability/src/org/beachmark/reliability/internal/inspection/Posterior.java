package org.beachmark.reliability.internal.inspection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.Numbers;
import org.beachmark.numerics.internal.Draws;
import org.beachmark.numerics.internal.Gaussian;
import org.beachmark.reliability.internal.methods.Subset;

/** What is known of a joint at some date: sampled joints in order of their lives, each with a weight. Immutable. */
public final class Posterior {
    private static final double FEWEST_SAMPLES = 50;

    /**
     * One possible joint.
     *
     * @param life in years
     * @param size in mm, against years
     * @param run the independent run that drew it
     */
    record Sample(double[] u, double life, DoubleUnaryOperator size, double prior, int run) {}

    private final List<Sample> samples;
    private final double[] weights;
    /** The weight of the samples before each index. */
    private final double[] sums;

    private final double since;

    private Posterior(List<Sample> samples, double[] weights, double since) {
        this.samples = samples;
        this.weights = weights;
        this.since = since;
        sums = new double[weights.length + 1];
        for (int i = 0; i < weights.length; i++) {
            sums[i + 1] = sums[i] + weights[i];
        }
    }

    /** Before any inspection. */
    static Posterior of(List<Sample> samples) {
        return of(samples, Double.NEGATIVE_INFINITY);
    }

    /** From samples that were drawn knowing all findings up to a year. */
    static Posterior of(List<Sample> samples, double since) {
        List<Sample> sorted = samples.stream()
                .sorted(Comparator.comparingDouble(Sample::life))
                .toList();
        return new Posterior(sorted, sorted.stream().mapToDouble(Sample::prior).toArray(), since);
    }

    /** The random variables of one sample, picked by weight. */
    double[] draw(Draws draws) {
        double share = (1 - draws.uniform()) * sums[weights.length];
        int found = Arrays.binarySearch(sums, share);
        int index = found >= 0 ? found : -found - 1;
        while (sums[index - 1] >= share) {
            index--;
        }
        return samples.get(index - 1).u();
    }

    /** The year of the last inspection, or 0. */
    double since() {
        return Math.max(0, since);
    }

    /** By Bayes's rule, after an inspection that found the joint standing, and a crack of that size or none. */
    Posterior after(double year, double measured, Detection detection) {
        double[] updated = new double[weights.length];
        double squares = 0;
        for (int i = failedBy(year); i < weights.length; i++) {
            updated[i] = weights[i]
                    * detection.likelihood(measured, samples.get(i).size().applyAsDouble(year));
            squares += updated[i] * updated[i];
        }
        Posterior next = new Posterior(samples, updated, year);
        if (!(Math.pow(next.sums[weights.length], 2) / squares >= FEWEST_SAMPLES)) {
            throw new ConvergenceException(Messages.TOO_FEW_SAMPLES_AGREE.text(Numbers.text(year)));
        }
        return next;
    }

    /**
     * The probability of failure since the last inspection; or if annual, per year over the year before, given survival
     * to it.
     */
    public double pf(double year, boolean annual) {
        int from = start(year, annual);
        double share = (sums[failedBy(year)] - sums[from]) / (sums[weights.length] - sums[from]);
        return Double.isNaN(share) ? 1 : Math.min(1, share / window(year, annual));
    }

    /** The standard error of β, from the scatter between the runs. */
    public double error(double year, boolean annual) {
        double[] failed = new double[Subset.RUNS];
        double[] all = new double[Subset.RUNS];
        int to = failedBy(year);
        for (int i = start(year, annual); i < weights.length; i++) {
            all[samples.get(i).run()] += weights[i];
            failed[samples.get(i).run()] += i < to ? weights[i] : 0;
        }
        double total = Arrays.stream(all).sum();
        double share = Arrays.stream(failed).sum() / total;
        double squares = IntStream.range(0, Subset.RUNS)
                .mapToDouble(run -> Math.pow(failed[run] - share * all[run], 2))
                .sum();
        double error = Math.sqrt(squares * Subset.RUNS / (Subset.RUNS - 1))
                / total
                / window(year, annual)
                / Gaussian.density(Gaussian.quantile(pf(year, annual)));
        return Double.isFinite(error) ? error : 0;
    }

    private double window(double year, boolean annual) {
        return annual && year > since() ? Math.min(1, year - since()) : 1;
    }

    private int start(double year, boolean annual) {
        return annual && year > 1 ? failedBy(year - 1) : 0;
    }

    private int failedBy(double year) {
        int low = 0;
        int high = weights.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (samples.get(middle).life() <= year) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
