package org.beachmark.reliability.internal.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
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
    /** A warning names the β of so many design points. */
    private static final int LISTED = 6;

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

    static Budget checkBudget(long seed) {
        return new Budget(CHECK_SAMPLES, USUAL_COV, seed);
    }

    /** Runs it. {@code checked} is false only where nothing but the numbers will be read. */
    public Findings run(boolean checked) {
        return run(checked, () -> Survey.of(state, progress));
    }

    /** The same, with a survey that other assessments of this limit state may share. */
    public Findings run(boolean checked, Supplier<Survey> survey) {
        return switch (method) {
            case MEAN_VALUE -> meanValue();
            case MONTE_CARLO ->
                sampled(Messages.MONTE_CARLO.text(), new Sampling(state, List.of()).run(budget, progress), List.of());
            case SUBSET -> sampled(new Handover(state, survey.get(), progress).subset(budget), List.of());
            case IMPORTANCE -> importance(survey.get());
            case FORM, SORM -> approximation(survey.get(), checked);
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

    private void checkReach(Survey survey) {
        if (!survey.points().isEmpty() && !survey.isWithinReach() && method != Method.FORM) {
            throw new ConvergenceException(Messages.IS_NEAR_TOO_FAR_OUT_FOR_THIS.text(Numbers.text(survey.beta(), 3)));
        }
    }

    private Findings importance(Survey survey) {
        checkReach(survey);
        Handover.Sampled sampled = new Handover(state, survey, progress).importance(budget);
        if (sampled.reason().isPresent()) {
            return sampled(sampled, List.of());
        }
        // The findings share the list of warnings.
        Findings found = sampled(sampled, survey.points());
        compare("FORM", Gaussian.cdf(-survey.beta()), sampled.estimate());
        warnOfSeveral(survey);
        warnOfNearer(survey, sampled.estimate().nearest());
        return found;
    }

    private Findings approximation(Survey survey, boolean checked) {
        List<DesignPoint> points = survey.points();
        if (points.isEmpty()) {
            throw new ConvergenceException(Messages.FORM_DID_NOT_CONVERGE_TO_DESIGN.text());
        }
        checkReach(survey);
        double first = points.get(0).beta();
        double beta = first;
        double pf = Gaussian.cdf(-first);
        if (method == Method.SORM) {
            double tail = secondOrderTail(points);
            beta = first < 0 ? Gaussian.quantile(tail) : -Gaussian.quantile(tail);
            pf = first < 0 ? 1 - tail : tail;
        }
        warnOfSeveral(survey);
        Optional<Estimate> check = checked && survey.isWithinReach() ? check(survey, pf) : Optional.empty();
        warnOfNearer(survey, check.map(Estimate::nearest).orElse(Double.POSITIVE_INFINITY));
        return new Findings(method.name(), beta, pf, Optional.empty(), check, Optional.empty(), points, warnings);
    }

    /** Samples, and says how an approximation compares. Empty if no sampling can vouch for a figure. */
    private Optional<Estimate> check(Survey survey, double pf) {
        Handover.Sampled sampled = new Handover(state, survey, progress).importance(budget);
        Estimate estimate = sampled.estimate();
        warnOfUndefined(estimate);
        if (!sampled.vouched() || !estimate.isProbability()) {
            warnings.add(Messages.NO_SAMPLING_CONFIRMS.text(
                    method.name(), sampled.reason().orElseThrow()));
            return Optional.empty();
        }
        sampled.reason().ifPresent(reason -> warnings.add(Messages.CHECK_WAS_HANDED_OVER.text(reason)));
        compare(method.name(), pf, estimate);
        return Optional.of(estimate);
    }

    /** Σ Φ(−|β|) Π (1 + β κ)^−½ (Breitung). */
    private static double secondOrderTail(List<DesignPoint> points) {
        double tail = points.stream()
                .mapToDouble(point -> point.tail() * point.breitung())
                .sum();
        if (!(tail < 1) || !points.stream().allMatch(point -> point.convexity() > 0.01)) {
            throw new ConvergenceException(Messages.LIMIT_STATE_BENDS_TOO_MUCH.text());
        }
        return tail;
    }

    private void warnOfSeveral(Survey survey) {
        List<DesignPoint> points = survey.points();
        if (points.size() > 1) {
            String indices = points.stream()
                    .limit(LISTED)
                    .map(point -> Numbers.text(point.beta(), 4))
                    .collect(Collectors.joining(", ", "", points.size() > LISTED ? ", …" : ""));
            warnings.add((method == Method.FORM
                            ? Messages.THERE_ARE_DESIGN_POINTS_AT_FORM
                            : Messages.THERE_ARE_DESIGN_POINTS_AT_FORM_TAKES_ONLY)
                    .text(points.size(), indices));
        }
        if (!survey.complete()) {
            warnings.add(Messages.SEARCH_WAS_CUT_SHORT.text(points.size()));
        }
    }

    private void warnOfNearer(Survey survey, double sampled) {
        double nearest = Math.min(survey.nearest(), sampled);
        if (nearest < Math.abs(survey.beta()) - 0.01) {
            warnings.add(
                    Messages.NOT_THE_NEAREST.text(Numbers.text(Math.abs(survey.beta()), 4), Numbers.text(nearest, 4)));
        }
    }

    private Findings sampled(Handover.Sampled sampled, List<DesignPoint> points) {
        if (!sampled.vouched()) {
            throw new ConvergenceException(Messages.SUBSET_SIMULATION_MISSED_MODE.text());
        }
        String name = nameOf(sampled.method());
        sampled.reason().ifPresent(reason -> warnings.add(Messages.HANDED_OVER.text(name, nameOf(method), reason)));
        return sampled(name, sampled.estimate(), points);
    }

    private static String nameOf(Method sampler) {
        return (sampler == Method.SUBSET ? Messages.SUBSET_SIMULATION : Messages.IMPORTANCE_SAMPLING).text();
    }

    private Findings sampled(String name, Estimate estimate, List<DesignPoint> points) {
        vet(name, estimate);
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
        if (!estimate.isProbability()) {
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
