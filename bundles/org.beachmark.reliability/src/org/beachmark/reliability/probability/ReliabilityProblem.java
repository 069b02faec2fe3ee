package org.beachmark.reliability.probability;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.InputException;
import org.beachmark.core.Progress;
import org.beachmark.core.internal.Quantity;
import org.beachmark.reliability.internal.methods.Assessment;
import org.beachmark.reliability.internal.methods.Budget;
import org.beachmark.reliability.internal.methods.LimitState;
import org.beachmark.reliability.internal.methods.Method;
import org.beachmark.reliability.internal.variables.Nataf;
import org.beachmark.reliability.internal.variables.Variable;

/**
 * A limit state g of random variables; below 0 is failure. Immutable: each method that refines it returns a new one. A
 * method that cannot give a probability throws a {@link ConvergenceException}.
 */
public final class ReliabilityProblem {
    private static final Quantity VARIABLES = new Quantity(Messages.RANDOM_VARIABLES.text());
    private static final Quantity SAMPLES = new Quantity(Messages.NUMBER_OF_SAMPLES.text());
    private static final long MOST_SAMPLES = 2_000_000;

    private final List<Variable> variables;
    private final ToDoubleFunction<double[]> margin;
    private final String correlations;
    private final OptionalLong samples;
    private final long seed;
    private final Progress progress;

    private ReliabilityProblem(
            List<Variable> variables,
            ToDoubleFunction<double[]> margin,
            String correlations,
            OptionalLong samples,
            long seed,
            Progress progress) {
        this.variables = variables;
        this.margin = margin;
        this.correlations = correlations;
        this.samples = samples;
        this.seed = seed;
        this.progress = progress;
    }

    /**
     * With independent variables.
     *
     * @param margin g, of the variables' values in their order. It is called from several threads. Where it is NaN, or
     *     throws an {@link InputException}, the point counts as a failure and the result warns of it.
     */
    public static ReliabilityProblem of(List<RandomVariable> variables, ToDoubleFunction<double[]> margin) {
        List<Variable> own = variables.stream().map(RandomVariable::variable).toList();
        if (own.isEmpty() || own.stream().map(Variable::name).distinct().count() < own.size()) {
            throw VARIABLES.fault(Messages.GIVE_AT_LEAST_ONE_AND_EACH_NAME.text());
        }
        return new ReliabilityProblem(own, margin, "", OptionalLong.empty(), 1, Progress.NONE);
    }

    /** With Pearson's correlation between two of the variables themselves, by their names. */
    public ReliabilityProblem correlated(String one, String other, double rho) {
        return new ReliabilityProblem(
                variables, margin, correlations + one + ", " + other + ", " + rho + "\n", samples, seed, progress);
    }

    /** With so many samples. Otherwise they are drawn until the CoV of Pf is 2 %, or there are two million. */
    public ReliabilityProblem samples(long count) {
        SAMPLES.checked(Assessment.SAMPLES, count);
        return new ReliabilityProblem(variables, margin, correlations, OptionalLong.of(count), seed, progress);
    }

    /** With another seed than 1. The same seed gives the same result, on any number of threads. */
    public ReliabilityProblem seed(long otherSeed) {
        return new ReliabilityProblem(variables, margin, correlations, samples, otherSeed, progress);
    }

    /** With someone who follows the work, and may cancel it. */
    public ReliabilityProblem watchedBy(Progress watcher) {
        return new ReliabilityProblem(variables, margin, correlations, samples, seed, watcher);
    }

    /** First order, at the nearest design point; checked by a short importance sampling. */
    public FailureProbability form() {
        return solve(Method.FORM);
    }

    /** Second order, by Breitung's formula over all design points; checked in the same way. */
    public FailureProbability sorm() {
        return solve(Method.SORM);
    }

    /** By plain sampling. */
    public FailureProbability monteCarlo() {
        return solve(Method.MONTE_CARLO);
    }

    /** By sampling about the design points. */
    public FailureProbability importanceSampling() {
        return solve(Method.IMPORTANCE);
    }

    /** By subset simulation. */
    public FailureProbability subsetSimulation() {
        return solve(Method.SUBSET);
    }

    private FailureProbability solve(Method method) {
        LimitState state = new LimitState(Nataf.of(variables, correlations), margin).checkedAtMeans();
        Budget budget = samples.isPresent()
                ? new Budget(samples.getAsLong(), 0, seed)
                : Assessment.budgetOf(method, MOST_SAMPLES, Assessment.USUAL_COV, seed);
        return new FailureProbability(state, new Assessment(state, method, budget, progress).run(true));
    }
}
