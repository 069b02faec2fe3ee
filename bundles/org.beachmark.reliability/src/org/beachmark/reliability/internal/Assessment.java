package org.beachmark.reliability.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.Seed;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.numerics.internal.Gaussian;
import org.beachmark.reliability.internal.methods.Budget;
import org.beachmark.reliability.internal.methods.DesignPoint;
import org.beachmark.reliability.internal.methods.Estimate;
import org.beachmark.reliability.internal.methods.Form;
import org.beachmark.reliability.internal.methods.LimitState;
import org.beachmark.reliability.internal.methods.MeanValue;
import org.beachmark.reliability.internal.methods.Sampling;
import org.beachmark.reliability.internal.methods.Subset;
import org.beachmark.reliability.internal.variables.Nataf;

/** One limit state by the chosen method. An approximation is always checked by sampling. */
final class Assessment {
    private static final String[] SAMPLED = {"monte-carlo", "importance", "subset"};
    private static final Parameter<String> METHOD = Parameter.of(
                    "method",
                    "Reliability method",
                    ChoiceType.of("form", "sorm", "monte-carlo", "importance", "subset", "mean-value"),
                    "FORM and SORM are checked by a short importance sampling.")
            .withDefault("form");
    private static final Parameter<Double> SAMPLES = Parameter.of(
                    "samples",
                    "Samples",
                    NumberType.of(Dimension.NONE).atLeast(100).atMost(1e11).whole(),
                    "If not given, as many as the wanted CoV takes.")
            .optional();
    private static final Parameter<Double> COV = Parameter.of(
                    "target-cov",
                    "Wanted CoV",
                    NumberType.of(Dimension.NONE.with("%", 0.01)).atLeast(1e-4).atMost(0.3),
                    "Of the sampled Pf, unless the samples are given.")
            .withDefault("0.02")
            .onlyWhen(METHOD, SAMPLED);
    static final List<Parameter<?>> PARAMETERS = List.of(Nataf.CORRELATIONS, METHOD, SAMPLES, COV, Seed.SEED);

    private static final Output BETA = new Output("beta", "Reliability index β", "");
    private static final Output PF = new Output("pf", "Probability of failure", "");
    private static final Output LOW = new Output("pfLow", "Sampled Pf, 95 % interval from", "");
    private static final Output HIGH = new Output("pfHigh", "Sampled Pf, 95 % interval to", "");
    private static final Output ERROR = new Output("cov", "CoV of the sampled Pf", "");
    private static final Output DRAWN = new Output("samples", "Samples", "");
    private static final Output FIRST_ORDER = new Output("betaForm", "β by FORM", "");
    private static final Output CHECK = new Output("pfSampled", "Pf by the sampling check", "");
    private static final Output POINTS = new Output("designPoints", "Design points", "");
    static final List<Output> OUTPUTS = List.of(BETA, PF, FIRST_ORDER, POINTS, CHECK, LOW, HIGH, ERROR, DRAWN);

    private static final int CHECK_SAMPLES = 40_000;
    /** Beyond this β the squared weights underflow. */
    private static final double FARTHEST = 25;

    private final LimitState state;
    private final String failure;
    private final long mostSamples;
    private final Context context;
    private final Result.Builder result = new Result.Builder();

    /** {@code mostSamples} bounds a run whose samples are not given. */
    Assessment(LimitState state, String failure, long mostSamples, Context context) {
        this.state = state;
        this.failure = failure;
        this.mostSamples = mostSamples;
        this.context = context;
    }

    Result.Builder result() {
        switch (context.values().get(METHOD)) {
            case "mean-value" -> meanValue();
            case "monte-carlo" -> sampled("Monte Carlo", new Sampling(state, List.of()).run(budget(), context));
            case "subset" -> subset();
            default -> fromDesignPoints(Form.search(state, context));
        }
        return result.table(DesignTables.variables(state.space()));
    }

    private Budget budget() {
        Values values = context.values();
        long seed = values.get(Seed.SEED).longValue();
        return values.find(SAMPLES)
                .map(samples -> new Budget(samples.longValue(), 0, seed))
                .orElseGet(() -> values.find(COV)
                        .map(cov -> new Budget(mostSamples, cov, seed))
                        .orElse(new Budget(CHECK_SAMPLES, 0.02, seed)));
    }

    private void conclude(String method, double beta, double pf) {
        result.verdict("By " + method + ", β = " + Numbers.text(beta, 4) + ": the probability of " + failure + " is "
                        + Numbers.text(pf, 3) + ".")
                .value(BETA, beta)
                .value(PF, pf);
    }

    /**
     * Its levels follow the lowest g, which can lead away from a likelier mode of failure whose g is in larger units.
     */
    private void subset() {
        Estimate estimate = Subset.estimate(state, budget(), context);
        List<DesignPoint> points = Form.attempt(state, context);
        if (estimate.pf() < 0.5
                && !points.isEmpty()
                && points.get(0).beta() > 0
                && points.get(0).beta() < FARTHEST) {
            Estimate check = new Sampling(state, points).run(new Budget(CHECK_SAMPLES, 0.02, budget().seed()), context);
            if (check.pf() - estimate.pf()
                    > Math.max(0.1 * check.pf(), 4 * Math.hypot(check.error(), estimate.error()))) {
                throw new ConvergenceException("subset simulation missed a mode of failure: importance sampling finds"
                        + " more" + " than it did; use the method importance, or scale the modes of the limit"
                        + " state alike");
            }
        }
        sampled("subset simulation", estimate);
    }

    private void meanValue() {
        MeanValue moments = MeanValue.of(state);
        conclude("the mean-value method", moments.beta(), Gaussian.cdf(-moments.beta()));
        result.step(new Step(
                        "Mean-value first order",
                        "β = g(μ)/√(Σ Σ ∂g/∂xi ∂g/∂xj ρij σi σj)",
                        Numbers.fill("β = %s/%s = %s", moments.mean(), moments.deviation(), moments.beta()),
                        "Cornell"))
                .warning("The mean-value method ignores the distributions' shapes and depends on how g is"
                        + " written. It is exact only for a linear g of normal variables; FORM has neither fault.");
    }

    private void fromDesignPoints(List<DesignPoint> points) {
        String method = context.values().get(METHOD);
        double beta = points.get(0).beta();
        double pf = Gaussian.cdf(-beta);
        boolean reachable = Math.abs(beta) < FARTHEST;
        if (!reachable && !method.equals("form")) {
            throw new ConvergenceException(
                    "β is near " + Numbers.text(beta, 3) + ", too far out for this method; use form");
        }
        if (method.equals("importance")) {
            Estimate estimate = new Sampling(state, points).run(budget(), context);
            sampled("importance sampling", estimate);
            compare("FORM", pf, estimate);
        } else if (method.equals("sorm")) {
            pf = secondOrder(points);
        } else {
            conclude("FORM", beta, pf);
        }
        if (!method.equals("form")) {
            result.value(FIRST_ORDER, beta);
        }
        result.value(POINTS, points.size());
        if (points.size() > 1) {
            result.warning("There are " + points.size() + " design points, at β = "
                    + points.stream()
                            .map(point -> Numbers.text(point.beta(), 4))
                            .collect(Collectors.joining(", "))
                    + ". FORM takes only the nearest, and so misses part of the probability"
                    + (method.equals("form") ? "; use the method importance." : "; this method takes them all."));
        }
        if (reachable && !method.equals("importance") && !context.isSample()) {
            Estimate check = new Sampling(state, points).run(budget(), context);
            result.value(CHECK, check.pf());
            addError(check);
            compare(method.toUpperCase(Locale.ROOT), pf, check);
        }
        DesignTables.add(state, points, result);
    }

    private double secondOrder(List<DesignPoint> points) {
        double tail = points.stream()
                .mapToDouble(point -> Gaussian.cdf(-Math.abs(point.beta())) * point.breitung())
                .sum();
        if (!(tail < 1) || !points.stream().allMatch(point -> point.convexity() > 0.01)) {
            throw new ConvergenceException(
                    "the limit state bends too much at a design point for SORM; use the method importance");
        }
        boolean originFails = points.get(0).beta() < 0;
        double pf = originFails ? 1 - tail : tail;
        conclude("SORM", (originFails ? 1 : -1) * Gaussian.quantile(tail), pf);
        result.step(new Step(
                "SORM",
                "Pf = Σ Φ(−β) Π (1 + β κ)^−½, over the design points",
                "At the first, κ = "
                        + Arrays.stream(points.get(0).curvatures())
                                .mapToObj(kappa -> Numbers.text(Math.rint(1e5 * kappa) / 1e5))
                                .collect(Collectors.joining(", "))
                        + "; Pf = " + Numbers.text(pf),
                "Breitung"));
        return pf;
    }

    private void sampled(String method, Estimate estimate) {
        if (estimate.hits() == 0 || !(estimate.pf() > 0 && estimate.pf() < 1)) {
            checkDefined(estimate);
            throw new ConvergenceException((estimate.pf() < 0.5 ? "none" : "all") + " of " + estimate.samples()
                    + " samples failed, so " + method
                    + " gives no β; check the limit state, or use more samples or the method importance or subset");
        }
        conclude(method, estimate.beta(), estimate.pf());
        addError(estimate);
        result.step(new Step(
                "Sampling",
                "Pf = the mean weight of the failed samples; β = −Φ⁻¹(Pf)",
                Numbers.fill("Pf = %s, with a standard error of %s", estimate.pf(), estimate.error()),
                "By " + method));
        if (estimate.cov() > (budget().cov() > 0 ? budget().cov() : 0.1)) {
            result.warning("The sampled Pf has a CoV of " + Numbers.text(100 * estimate.cov(), 2)
                    + " %. More samples, or another method, would narrow it.");
        }
    }

    private void addError(Estimate estimate) {
        checkDefined(estimate);
        result.value(LOW, estimate.low()).value(HIGH, estimate.high());
        if (Double.isFinite(estimate.cov())) {
            result.value(ERROR, estimate.error() / estimate.pf());
        }
        result.value(DRAWN, estimate.samples());
        UndefinedSamples.warning(state, estimate.undefined(), estimate.pf(), estimate.example())
                .ifPresent(result::warning);
    }

    private void checkDefined(Estimate estimate) {
        UndefinedSamples.check(state, estimate.undefined(), estimate.example());
    }

    private void compare(String method, double pf, Estimate sampled) {
        double gap = Math.abs(pf - sampled.pf());
        if (gap > 3 * sampled.error() && gap > 0.1 * Math.min(pf, 1 - pf)) {
            result.warning(method + " disagrees with sampling: Pf = " + Numbers.text(pf, 3) + " against "
                    + Numbers.text(sampled.pf(), 3) + " (95 % from " + Numbers.text(sampled.low(), 3) + " to "
                    + Numbers.text(sampled.high(), 3) + "). Trust the sampling.");
        } else if (sampled.cov() > 0.1 && !context.values().get(METHOD).equals("importance")) {
            result.warning("The sampling check is too rough to confirm " + method + ". Run the method subset.");
        }
    }
}
