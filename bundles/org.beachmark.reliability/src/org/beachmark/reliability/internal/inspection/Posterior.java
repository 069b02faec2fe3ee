package org.beachmark.reliability.internal.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.numerics.internal.Draws;
import org.beachmark.numerics.internal.Gaussian;
import org.beachmark.reliability.internal.methods.Subset;

/** What is known of a joint at some date: sampled joints in order of their lives, each with a weight. Immutable. */
public final class Posterior {
    /** A sample with the probability that it stands for. */
    record Drawn(Sample sample, double weight) {}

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

    /** From samples that were drawn knowing the log up to a year. */
    static Posterior of(List<Drawn> drawn, double since) {
        List<Drawn> sorted = new ArrayList<>(drawn);
        sorted.sort(Comparator.comparingDouble(one -> one.sample().life()));
        return new Posterior(
                sorted.stream().map(Drawn::sample).toList(),
                sorted.stream().mapToDouble(Drawn::weight).toArray(),
                since);
    }

    public List<Sample> samples() {
        return samples;
    }

    /** Whether it only weighs another one's samples anew. */
    public boolean hasSamplesOf(Posterior other) {
        return samples.size() == other.samples.size()
                && IntStream.range(0, samples.size())
                        .allMatch(
                                i -> samples.get(i).u() == other.samples.get(i).u());
    }

    public double weight(int sample) {
        return weights[sample];
    }

    /** The standard normal numbers of one sample, picked by weight. */
    double[] draw(Draws draws) {
        double share = (1 - draws.uniform()) * sums[weights.length];
        int found = Arrays.binarySearch(sums, share);
        int index = found >= 0 ? found : -found - 1;
        while (sums[index - 1] >= share) {
            index--;
        }
        return samples.get(index - 1).u();
    }

    /** The year of the last entry, or 0. */
    public double since() {
        return since;
    }

    /** What an entry says of each sample. */
    List<Event.Weight> weigh(Event event, RandomJoint joint) {
        return samples.stream().map(sample -> event.weigh(joint, sample)).toList();
    }

    /** By Bayes's rule, with the likelihoods raised to a power. */
    Posterior after(double year, List<Event.Weight> said, double power) {
        double highest = IntStream.range(0, weights.length)
                .filter(i -> weights[i] > 0)
                .mapToDouble(i -> said.get(i).log())
                .max()
                .orElse(0);
        double[] updated = new double[weights.length];
        Arrays.setAll(
                updated,
                i -> weights[i] > 0 ? weights[i] * Math.exp(power * (said.get(i).log() - highest)) : 0);
        List<Sample> known = IntStream.range(0, weights.length)
                .mapToObj(i -> samples.get(i).with(said.get(i).hiding()))
                .toList();
        return new Posterior(known, updated, year);
    }

    /** With each weight multiplied. */
    public Posterior times(double[] factors) {
        double[] updated = new double[weights.length];
        Arrays.setAll(updated, i -> weights[i] * factors[i]);
        return new Posterior(samples, updated, since);
    }

    /** The probability that these samples gave to an entry, or to one further from what they expected. */
    double chanceOf(List<Event.Weight> said) {
        double above = 0;
        double below = 0;
        for (int i = 0; i < weights.length; i++) {
            above += weights[i] * said.get(i).above();
            below += weights[i] * said.get(i).below();
        }
        return Math.min(above, below) / sums[weights.length];
    }

    /** (Σw)²/Σw²: how many equal samples these are worth. */
    double effective() {
        double squares = Arrays.stream(weights).map(weight -> weight * weight).sum();
        return squares > 0 ? sums[weights.length] * sums[weights.length] / squares : 0;
    }

    /**
     * The probability of failure since the last entry; or if annual, per year over the year before, given survival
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
        return annual && year > since ? Math.min(1, year - since) : 1;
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
