package org.beachmark.reliability.internal.contributions;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.Bindings;
import org.beachmark.core.internal.Seed;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Result;
import org.beachmark.core.units.Dimension;
import org.beachmark.reliability.internal.methods.Assessment;
import org.beachmark.reliability.internal.methods.Budget;
import org.beachmark.reliability.internal.methods.Findings;
import org.beachmark.reliability.internal.methods.LimitState;
import org.beachmark.reliability.internal.methods.Method;
import org.beachmark.reliability.internal.results.ProbabilityReport;
import org.beachmark.reliability.internal.variables.Nataf;
import org.beachmark.reliability.internal.variables.Variable;

/** The parameters that choose a method of reliability and its samples. */
final class MethodInputs {
    /** The correlations, as a user types them. */
    static final Parameter<String> CORRELATIONS = Parameter.of(
                    "correlations",
                    Messages.CORRELATIONS_LABEL.text(),
                    TextType.LINES,
                    Messages.CORRELATIONS_HELP.text())
            .optional()
            .inGroup(Groups.CORRELATIONS);

    private static final String[] SAMPLED = {"monte-carlo", "importance", "subset"};

    private static final Parameter<String> METHOD = Parameter.of(
                    "method",
                    Messages.METHOD_LABEL.text(),
                    ChoiceType.of("form", "sorm", "monte-carlo", "importance", "subset", "mean-value"),
                    Messages.METHOD_HELP.text())
            .withDefault("form")
            .withOptionLabels(
                    Messages.OPTION_METHOD_FORM.text(),
                    Messages.OPTION_METHOD_SORM.text(),
                    Messages.OPTION_METHOD_MONTE_CARLO.text(),
                    Messages.OPTION_METHOD_IMPORTANCE.text(),
                    Messages.OPTION_METHOD_SUBSET.text(),
                    Messages.OPTION_METHOD_MEAN_VALUE.text());

    private static final Parameter<Double> SAMPLES = Parameter.of(
                    "samples",
                    Messages.METHOD_INPUTS_SAMPLES_LABEL.text(),
                    Assessment.SAMPLES,
                    Messages.METHOD_INPUTS_SAMPLES_HELP.text())
            .optional()
            .inGroup(Groups.SAMPLING);

    private static final Parameter<Double> COV = Parameter.of(
                    "target-cov",
                    Messages.TARGET_COV_LABEL.text(),
                    NumberType.of(Dimension.NONE.with("%", 0.01)).atLeast(1e-4).atMost(0.3),
                    Messages.TARGET_COV_HELP.text())
            .withDefault("0.02")
            .onlyWhen(METHOD, SAMPLED)
            .inGroup(Groups.SAMPLING);

    private static final Map<String, Method> METHODS = Map.of(
            "form",
            Method.FORM,
            "sorm",
            Method.SORM,
            "monte-carlo",
            Method.MONTE_CARLO,
            "importance",
            Method.IMPORTANCE,
            "subset",
            Method.SUBSET,
            "mean-value",
            Method.MEAN_VALUE);
    private static final Bindings BINDINGS = Bindings.NONE.with(Nataf.CORRELATIONS, CORRELATIONS);

    static final List<Parameter<?>> PARAMETERS = List.of(CORRELATIONS, METHOD, SAMPLES, COV, Seed.SEED);

    private MethodInputs() {}

    /** The variables, joined by the correlations that are given. */
    static Nataf joined(List<Variable> variables, Values values) {
        return BINDINGS.guard(
                () -> Nataf.of(variables, values.find(CORRELATIONS).orElse("")));
    }

    /** The result by the chosen method. {@code mostSamples} bounds a run whose samples are not given. */
    static Result assess(LimitState state, String failure, long mostSamples, Context context) {
        Values values = context.values();
        Method method = Objects.requireNonNull(METHODS.get(values.get(METHOD)));
        long seed = values.get(Seed.SEED).longValue();
        Budget budget = values.find(SAMPLES)
                .map(samples -> new Budget(samples.longValue(), 0, seed))
                .orElseGet(() -> Assessment.budgetOf(
                        method, mostSamples, values.find(COV).orElse(Assessment.USUAL_COV), seed));
        Findings found = new Assessment(state, method, budget, context).run(!context.isSample());
        return ProbabilityReport.of(state, method, found, failure);
    }
}
