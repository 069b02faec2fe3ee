package org.beachmark.reliability.internal.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.Numbers;
import org.beachmark.core.Progress;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.numerics.internal.Gaussian;

/** One limit state by one method. An approximation is checked by sampling. */
public final class Assessment {
    /** The valid numbers of samples. */
    public static final NumberType SAMPLES =
            NumberType.of(Dimension.NONE).atLeast(100).atMost(1e11).whole();

    /** The CoV to which a probability is sampled, unless another is asked for. */
    public static final double USUAL_COV = 0.02;

    private static final int CHECK_SAMPLES = 40_000;
    /** Beyond this β the squared weights underflow. */
    private static final double FARTHEST = 25;

    private final LimitState state;
    private final Method method;
    private final Budget budget;
    private final Progress progress;
    private final List<String> warnings = new ArrayList<>();

    /** An assessment that has yet to be run, once. For FORM and SORM the budget is that of their check. */
    public Assessment(LimitState state, Method method, Budget budget, Progress progress) {
        this.state = state;
        this.method = method;
        this.budget = budget;
        this.progress = progress;
    }

    /** The budget of a method whose number of samples is not given. */
    public static Budget budgetOf(Method method, long mostSamples, double cov, long seed) {
        boolean approximate = method == Method.FORM || method == Method.SORM;
        return approximate ? checkBudget(seed) : new Budget(mostSamples, cov, seed);
    }

    private static Budget checkBudget(long seed) {
        return new Budget(CHECK_SAMPLES, USUAL_COV, seed);
    }

    /** Runs it. {@code checked} is false only where nothing but the numbers will be read. */
    public Findings run(boolean checked) {
        return switch (method) {
            case MEAN_VALUE -> meanValue();
            case MONTE_CARLO ->
                sampled(Messages.MONTE_CARLO.text(), new Sampling(state, List.of()).run(budget, progress));
            case SUBSET -> subset();
            case IMPORTANCE -> importance(designPoints());
            case FORM, SORM -> approximation(designPoints(), checked);
        };
    }

    private Findings meanValue() {
        MeanValue moments = MeanValue.of(state);
        warnings.add(Messages.MEAN_VALUE_METHOD_IGNORES.text());
        return new Findings(
                Messages.MEAN_VALUE_METHOD.text(),
                moments.beta(),
                Gaussian.cdf(-moments.beta()),
                Optional.empty(),
                Optional.empty(),
                Optional.of(moments),
                List.of(),
                warnings);
    }

    /**
     * Its levels follow the lowest g, which can lead away from a likelier mode of failure whose g is in larger units.
     */
    private Findings subset() {
        Estimate estimate = Subset.estimate(state, budget, progress);
        List<DesignPoint> points = Form.attempt(state, progress);
        if (estimate.pf() < 0.5
                && !points.isEmpty()
                && points.get(0).beta() > 0
                && points.get(0).beta() < FARTHEST) {
            Estimate check = new Sampling(state, points).run(checkBudget(budget.seed()), progress);
            double tolerated = Math.max(0.1 * check.pf(), 4 * Math.hypot(check.error(), estimate.error()));
            if (check.pf() - estimate.pf() > tolerated) {
                throw new ConvergenceException(Messages.SUBSET_SIMULATION_MISSED_MODE.text());
            }
        }
        return sampled(Messages.SUBSET_SIMULATION.text(), estimate);
    }

    private List<DesignPoint> designPoints() {
        List<DesignPoint> points = Form.search(state, progress);
        double beta = points.get(0).beta();
        if (!(Math.abs(beta) < FARTHEST) && method != Method.FORM) {
            throw new ConvergenceException(Messages.IS_NEAR_TOO_FAR_OUT_FOR_THIS.text(Numbers.text(beta, 3)));
        }
        return points;
    }

    private Findings importance(List<DesignPoint> points) {
        Estimate estimate = new Sampling(state, points).run(budget, progress);
        vet(Messages.IMPORTANCE_SAMPLING.text(), estimate);
        compare("FORM", Gaussian.cdf(-points.get(0).beta()), estimate);
        warnOfSeveral(points);
        return findings(Messages.IMPORTANCE_SAMPLING.text(), estimate, points);
    }

    private Findings approximation(List<DesignPoint> points, boolean checked) {
        double first = points.get(0).beta();
        double beta = first;
        double pf = Gaussian.cdf(-first);
        if (method == Method.SORM) {
            double tail = secondOrderTail(points);
            beta = first < 0 ? Gaussian.quantile(tail) : -Gaussian.quantile(tail);
            pf = first < 0 ? 1 - tail : tail;
        }
        warnOfSeveral(points);
        Optional<Estimate> check = Optional.empty();
        if (checked && Math.abs(first) < FARTHEST) {
            check = Optional.of(new Sampling(state, points).run(budget, progress));
            warnOfUndefined(check.get());
            compare(method.name(), pf, check.get());
        }
        return new Findings(method.name(), beta, pf, Optional.empty(), check, Optional.empty(), points, warnings);
    }

    /** Σ Φ(−|β|) Π (1 + β κ)^−½ (Breitung). */
    private static double secondOrderTail(List<DesignPoint> points) {
        double tail = points.stream()
                .mapToDouble(point -> Gaussian.cdf(-Math.abs(point.beta())) * point.breitung())
                .sum();
        if (!(tail < 1) || !points.stream().allMatch(point -> point.convexity() > 0.01)) {
            throw new ConvergenceException(Messages.LIMIT_STATE_BENDS_TOO_MUCH.text());
        }
        return tail;
    }

    private void warnOfSeveral(List<DesignPoint> points) {
        if (points.size() > 1) {
            String indices =
                    points.stream().map(point -> Numbers.text(point.beta(), 4)).collect(Collectors.joining(", "));
            warnings.add((method == Method.FORM
                            ? Messages.THERE_ARE_DESIGN_POINTS_AT_FORM
                            : Messages.THERE_ARE_DESIGN_POINTS_AT_FORM_TAKES_ONLY)
                    .text(points.size(), indices));
        }
    }

    private Findings sampled(String name, Estimate estimate) {
        vet(name, estimate);
        return findings(name, estimate, List.of());
    }

    private Findings findings(String name, Estimate estimate, List<DesignPoint> points) {
        return new Findings(
                name,
                estimate.beta(),
                estimate.pf(),
                Optional.of(estimate),
                Optional.empty(),
                Optional.empty(),
                points,
                warnings);
    }

    /** Refuses an estimate that gives no β, and warns of a rough one. */
    private void vet(String name, Estimate estimate) {
        warnOfUndefined(estimate);
        if (estimate.hits() == 0 || !(estimate.pf() > 0 && estimate.pf() < 1)) {
            throw new ConvergenceException((estimate.pf() < 0.5
                            ? Messages.NONE_OF_SAMPLES_FAILED_SO_GIVES
                            : Messages.ALL_OF_SAMPLES_FAILED_SO_GIVES)
                    .text(estimate.samples(), name));
        }
        if (estimate.cov() > (budget.cov() > 0 ? budget.cov() : 0.1)) {
            warnings.add(Messages.SAMPLED_PF_HAS_COV_OF_MORE.text(Numbers.text(100 * estimate.cov(), 2)));
        }
    }

    private void warnOfUndefined(Estimate estimate) {
        UndefinedSamples.check(state, estimate.undefined(), estimate.example());
        UndefinedSamples.warning(state, estimate.undefined(), estimate.pf(), estimate.example())
                .ifPresent(warnings::add);
    }

    private void compare(String name, double pf, Estimate sampled) {
        double gap = Math.abs(pf - sampled.pf());
        if (gap > 3 * sampled.error() && gap > 0.1 * Math.min(pf, 1 - pf)) {
            warnings.add(Messages.DISAGREES_WITH_SAMPLING_PF.text(
                    name,
                    Numbers.text(pf, 3),
                    Numbers.text(sampled.pf(), 3),
                    Numbers.text(sampled.low(), 3),
                    Numbers.text(sampled.high(), 3)));
        } else if (sampled.cov() > 0.1 && method != Method.IMPORTANCE) {
            warnings.add(Messages.SAMPLING_CHECK_IS_TOO_ROUGH.text(name));
        }
    }
}
