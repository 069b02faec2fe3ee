package org.beachmark.reliability.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.beachmark.core.Numbers;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.reliability.internal.methods.DesignPoint;
import org.beachmark.reliability.internal.methods.Estimate;
import org.beachmark.reliability.internal.methods.Findings;
import org.beachmark.reliability.internal.methods.LimitState;
import org.beachmark.reliability.internal.methods.Method;

/** A probability of failure as a result. */
public final class ProbabilityReport {
    private static final Output BETA = new Output("beta", "Reliability index β", "");

    private static final Output PF = new Output("pf", "Probability of failure", "");

    private static final Output LOW = new Output("pfLow", "Sampled Pf, 95 % interval from", "");

    private static final Output HIGH = new Output("pfHigh", "Sampled Pf, 95 % interval to", "");

    private static final Output ERROR = new Output("cov", "CoV of the sampled Pf", "");

    private static final Output DRAWN = new Output("samples", "Samples", "");

    private static final Output FIRST_ORDER = new Output("betaForm", "β by FORM", "");

    private static final Output CHECK = new Output("pfSampled", "Pf by the sampling check", "");

    private static final Output POINTS = new Output("designPoints", "Design points", "");

    public static final List<Output> OUTPUTS = List.of(BETA, PF, FIRST_ORDER, POINTS, CHECK, LOW, HIGH, ERROR, DRAWN);

    private ProbabilityReport() {}

    /** {@code failure} says what counts as one, such as "R - S &lt; 0". */
    public static Result of(LimitState state, Method method, Findings found, String failure) {
        Result.Builder result = new Result.Builder()
                .verdict("By " + found.name() + ", β = " + Numbers.text(found.beta(), 4) + ": the probability of "
                        + failure + " is " + Numbers.text(found.pf(), 3) + ".")
                .value(BETA, found.beta())
                .value(PF, found.pf());
        found.moments()
                .ifPresent(moments -> result.step(new Step(
                        "Mean-value first order",
                        "β = g(μ)/√(Σ Σ ∂g/∂xi ∂g/∂xj ρij σi σj)",
                        Numbers.fill("β = %s/%s = %s", moments.mean(), moments.deviation(), moments.beta()),
                        "Cornell")));
        found.sampled().ifPresent(estimate -> {
            addError(estimate, result);
            result.step(new Step(
                    "Sampling",
                    "Pf = the mean weight of the failed samples; β = −Φ⁻¹(Pf)",
                    Numbers.fill("Pf = %s, with a standard error of %s", estimate.pf(), estimate.error()),
                    "By " + found.name()));
        });
        if (!found.points().isEmpty()) {
            addDesignPoints(method, found, result);
            DesignTables.add(state, found.points(), result);
        }
        found.warnings().forEach(result::warning);
        return result.table(DesignTables.variables(state.space())).build();
    }

    private static void addDesignPoints(Method method, Findings found, Result.Builder result) {
        DesignPoint first = found.points().get(0);
        if (method == Method.SORM) {
            String curvatures = Arrays.stream(first.curvatures())
                    .mapToObj(kappa -> Numbers.text(Math.rint(1e5 * kappa) / 1e5))
                    .collect(Collectors.joining(", "));
            result.step(new Step(
                    "SORM",
                    "Pf = Σ Φ(−β) Π (1 + β κ)^−½, over the design points",
                    "At the first, κ = " + curvatures + "; Pf = " + Numbers.text(found.pf()),
                    "Breitung"));
        }
        if (method != Method.FORM) {
            result.value(FIRST_ORDER, first.beta());
        }
        result.value(POINTS, found.points().size());
        found.check().ifPresent(check -> addError(check, result.value(CHECK, check.pf())));
    }

    private static void addError(Estimate estimate, Result.Builder result) {
        result.value(LOW, estimate.low()).value(HIGH, estimate.high());
        if (Double.isFinite(estimate.cov())) {
            result.value(ERROR, estimate.error() / estimate.pf());
        }
        result.value(DRAWN, estimate.samples());
    }
}
