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
    private static final Output BETA = new Output("beta", Messages.RELIABILITY_INDEX.text(), "");

    private static final Output PF = new Output("pf", Messages.PROBABILITY_OF_FAILURE.text(), "");

    private static final Output LOW = new Output("pfLow", Messages.SAMPLED_PF_INTERVAL_FROM.text(), "");

    private static final Output HIGH = new Output("pfHigh", Messages.SAMPLED_PF_INTERVAL_TO.text(), "");

    private static final Output ERROR = new Output("cov", Messages.COV_OF_SAMPLED_PF.text(), "");

    private static final Output DRAWN = new Output("samples", Messages.SAMPLES.text(), "");

    private static final Output FIRST_ORDER = new Output("betaForm", Messages.BY_FORM.text(), "");

    private static final Output CHECK = new Output("pfSampled", Messages.PF_BY_SAMPLING_CHECK.text(), "");

    private static final Output POINTS = new Output("designPoints", Messages.DESIGN_POINTS.text(), "");

    public static final List<Output> OUTPUTS = List.of(BETA, PF, FIRST_ORDER, POINTS, CHECK, LOW, HIGH, ERROR, DRAWN);

    private ProbabilityReport() {}

    /** {@code failure} says what counts as one, such as "R - S &lt; 0". */
    public static Result of(LimitState state, Method method, Findings found, String failure) {
        Result.Builder result = new Result.Builder()
                .verdict(Messages.BY_PROBABILITY.text(
                        found.name(), Numbers.text(found.beta(), 4), failure, Numbers.text(found.pf(), 3)))
                .value(BETA, found.beta())
                .value(PF, found.pf());
        found.moments()
                .ifPresent(moments -> result.step(new Step(
                        Messages.MEAN_VALUE_FIRST_ORDER_STEP.text(),
                        "β = g(μ)/√(Σ Σ ∂g/∂xi ∂g/∂xj ρij σi σj)",
                        Numbers.fill("β = %s/%s = %s", moments.mean(), moments.deviation(), moments.beta()),
                        Messages.MEAN_VALUE_FIRST_ORDER_SOURCE.text())));
        found.sampled().ifPresent(estimate -> {
            addError(estimate, result);
            result.step(new Step(
                    Messages.SAMPLING_STEP.text(),
                    Messages.SAMPLING_FORMULA.text(),
                    Messages.SAMPLING_NUMBERS.fill(estimate.pf(), estimate.error()),
                    Messages.SAMPLING_SOURCE.text(found.name())));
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
                    Messages.SORM_FORMULA.text(),
                    Messages.SORM_NUMBERS.text(curvatures, Numbers.text(found.pf())),
                    Messages.SORM_SOURCE.text()));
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
