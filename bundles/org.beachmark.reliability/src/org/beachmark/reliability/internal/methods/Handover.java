package org.beachmark.reliability.internal.methods;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.Progress;

/**
 * Importance sampling and subset simulation, each of which gives way to the other where it cannot vouch for its figure.
 * The first sees only what lies near a design point. The second follows the lowest g, which can lead away from a
 * likelier mode of failure whose g is in larger units.
 */
record Handover(LimitState state, Survey survey, Progress progress) {
    /** If the far side is likelier than this, the design points say nothing of where the rare outcome lies. */
    private static final double COMMON = 0.75;
    /** The scouts may foretell a mean square weight this many times the one that was seen. */
    private static final double UNSEEN = 2;
    /** After so many samples, an importance sampling that is in doubt is not worth going on with. */
    private static final int TRIAL = 30_000;
    /** The weights are degenerate if each sample is worth less than this share of one at a design point. */
    private static final double LEAST_WORTH = 1e-3;

    private static final double STANDARD_ERRORS = 4;

    /**
     * An estimate, with the method that gave it.
     *
     * @param reason why that is not the method that was asked for, as a clause
     * @param vouched false if both methods are in doubt
     */
    record Sampled(Method method, Estimate estimate, Optional<String> reason, boolean vouched) {}

    /** By importance sampling, or else by subset simulation. */
    Sampled importance(Budget budget) {
        Optional<String> unfit = unfit();
        if (unfit.isPresent()) {
            Estimate instead = Subset.estimate(state, budget, progress);
            boolean missed = canCheck(instead) && exceeds(check(budget), instead);
            return new Sampled(Method.SUBSET, instead, unfit, !missed);
        }
        Estimate own = aboutPoints(budget);
        if (isSound(own)) {
            return new Sampled(Method.IMPORTANCE, own, Optional.empty(), true);
        }
        Estimate instead = Subset.estimate(state, budget, progress);
        boolean missed = canCheck(instead) && exceeds(own, instead);
        return new Sampled(Method.SUBSET, instead, Optional.of(Messages.FAILURES_LIE_AWAY.text()), !missed);
    }

    /** By subset simulation, or else by importance sampling. */
    Sampled subset(Budget budget) {
        Estimate own = Subset.estimate(state, budget, progress);
        if (!canCheck(own) || !exceeds(check(budget), own)) {
            return new Sampled(Method.SUBSET, own, Optional.empty(), true);
        }
        Estimate instead = aboutPoints(budget);
        if (unfit().isPresent() || !isSound(instead)) {
            throw new ConvergenceException(Messages.SUBSET_SIMULATION_MISSED_MODE.text());
        }
        return new Sampled(Method.IMPORTANCE, instead, Optional.of(Messages.SUBSET_MISSED_MODE.text()), true);
    }

    /** Why the design points cannot guide a sampling. */
    private Optional<String> unfit() {
        List<DesignPoint> points = survey.points();
        if (points.isEmpty()) {
            return Optional.of(Messages.NO_DESIGN_POINT.text());
        }
        if (survey.farSide() > COMMON) {
            return Optional.of((survey.beta() < 0 ? Messages.MEDIAN_FAILS : Messages.MEDIAN_IS_SAFE).text());
        }
        return survey.complete() ? Optional.empty() : Optional.of(Messages.TOO_MANY_POINTS.text(points.size()));
    }

    private Estimate aboutPoints(Budget budget) {
        return new Sampling(state, survey.points())
                .run(budget, estimate -> estimate.samples() >= TRIAL && !isSound(estimate), progress);
    }

    /**
     * Whether the samples have met the weights that there are. Their mean square is the probability times the mean
     * weight of the scouts, which were not drawn about the design points and so also lie where the samples never came.
     * A scout's weight is capped where one such sample would move the estimate by a standard error. So the test fails
     * when the unseen part of the probability is about as large as that error.
     */
    private boolean isSound(Estimate estimate) {
        if (!estimate.isProbability()) {
            return false;
        }
        double far = survey.beta() < 0 ? 1 - estimate.pf() : estimate.pf();
        double cap = far + estimate.samples() * estimate.error();
        double seen = far + estimate.samples() * estimate.error() * (estimate.error() / far);
        Sampling sampling = new Sampling(state, survey.points());
        double foretold = survey.scouts().stream()
                .mapToDouble(u -> Math.min(cap, sampling.weight(u)))
                .average()
                .orElse(0);
        return foretold <= UNSEEN * seen && far / seen > LEAST_WORTH;
    }

    private boolean canCheck(Estimate subset) {
        return subset.pf() < 0.5 && survey.isWithinReach() && survey.beta() > 0;
    }

    private Estimate check(Budget budget) {
        Budget usual = Assessment.checkBudget(budget.seed());
        long samples = Math.min(usual.samples(), Math.max(budget.samples(), usual.samples() / 10));
        return new Sampling(state, survey.points()).run(new Budget(samples, usual.cov(), usual.seed()), progress);
    }

    /** Compared by their logarithms, in which the error of subset simulation is nearly normal. */
    private static boolean exceeds(Estimate check, Estimate subset) {
        if (!check.isProbability() || subset.pf() == 0) {
            return check.isProbability();
        }
        double tolerated = Math.max(0.1, STANDARD_ERRORS * Math.hypot(check.cov(), subset.cov()));
        return Math.log(check.pf() / subset.pf()) > tolerated;
    }
}
