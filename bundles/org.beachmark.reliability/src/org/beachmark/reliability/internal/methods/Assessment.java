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
            case MONTE_CARLO -> sampled("Monte Carlo", new Sampling(state, List.of()).run(budget, progress));
            case SUBSET -> subset();
            case IMPORTANCE -> importance(designPoints());
            case FORM, SORM -> approximation(designPoints(), checked);
        };
    }

    private Findings meanValue() {
        MeanValue moments = MeanValue.of(state);
        warnings.add("The mean-value method ignores the distributions' shapes and depends on how g is "
                + "written. It is exact only for a linear g of normal variables; FORM has neither "
                + "fault.");
        return new Findings(
                "the mean-value method",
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
                throw new ConvergenceException(
                        "subset simulation missed a mode of failure: importance sampling finds more "
                                + "than it did; use the method importance, or scale the modes of the limit "
                                + "state alike");
            }
        }
        return sampled("subset simulation", estimate);
    }

    private List<DesignPoint> designPoints() {
        List<DesignPoint> points = Form.search(state, progress);
        double beta = points.get(0).beta();
        if (!(Math.abs(beta) < FARTHEST) && method != Method.FORM) {
            throw new ConvergenceException(
                    "β is near " + Numbers.text(beta, 3) + ", too far out for this method; use form");
        }
        return points;
    }

    private Findings importance(List<DesignPoint> points) {
        Estimate estimate = new Sampling(state, points).run(budget, progress);
        vet("importance sampling", estimate);
        compare("FORM", Gaussian.cdf(-points.get(0).beta()), estimate);
        warnOfSeveral(points);
        return findings("importance sampling", estimate, points);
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
            throw new ConvergenceException(
                    "the limit state bends too much at a design point for SORM; use the method importance");
        }
        return tail;
    }

    private void warnOfSeveral(List<DesignPoint> points) {
        if (points.size() > 1) {
            String indices =
                    points.stream().map(point -> Numbers.text(point.beta(), 4)).collect(Collectors.joining(", "));
            warnings.add("There are " + points.size() + " design points, at β = " + indices
                    + ". FORM takes only the nearest, and so misses part of the probability"
                    + (method == Method.FORM ? "; use the method importance." : "; this method takes them all."));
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
            throw new ConvergenceException((estimate.pf() < 0.5 ? "none" : "all") + " of " + estimate.samples()
                    + " samples failed, so " + name + " gives no β; check the limit state,"
                    + " or use more samples or the method importance or subset");
        }
        if (estimate.cov() > (budget.cov() > 0 ? budget.cov() : 0.1)) {
            warnings.add("The sampled Pf has a CoV of " + Numbers.text(100 * estimate.cov(), 2)
                    + " %. More samples, or another method, would narrow it.");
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
            warnings.add(name + " disagrees with sampling: Pf = " + Numbers.text(pf, 3) + " against "
                    + Numbers.text(sampled.pf(), 3) + " (95 % from " + Numbers.text(sampled.low(), 3) + " to "
                    + Numbers.text(sampled.high(), 3) + "). Trust the sampling.");
        } else if (sampled.cov() > 0.1 && method != Method.IMPORTANCE) {
            warnings.add("The sampling check is too rough to confirm " + name + ". Run the method subset.");
        }
    }
}
