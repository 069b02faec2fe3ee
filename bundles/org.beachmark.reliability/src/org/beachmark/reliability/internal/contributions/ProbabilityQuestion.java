package org.beachmark.reliability.internal.contributions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.OutputUnits;
import org.beachmark.core.internal.Question;
import org.beachmark.core.internal.RandomModel;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.reliability.internal.methods.LimitState;
import org.beachmark.reliability.internal.variables.Marginal;
import org.beachmark.reliability.internal.variables.Nataf;
import org.beachmark.reliability.internal.variables.Variable;

/** How likely an output of an analysis is to miss its bound. */
public final class ProbabilityQuestion implements Question {

    private static final Parameter<String> AT_LEAST = Parameter.of(
                    "at-least", Messages.AT_LEAST_LABEL.text(), TextType.NAME, Messages.AT_LEAST_HELP.text())
            .optional();
    private static final Parameter<String> AT_MOST = Parameter.of(
                    "at-most", Messages.AT_MOST_LABEL.text(), TextType.NAME, Messages.AT_MOST_HELP.text())
            .optional();
    private static final long MOST_SAMPLES = 2_000_000;

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.of(OUTPUT, AT_LEAST, AT_MOST), MethodInputs.PARAMETERS.stream())
                .toList();
    }

    @Override
    public Optional<Law> law(String text, NumberType type) {
        Marginal marginal = Variable.parse("", text, type).marginal();
        return Optional.of(new Law(marginal.mean(), marginal.deviation(), marginal.fromNormal()));
    }

    @Override
    public List<Parameter<String>> bounds() {
        return List.of(AT_LEAST, AT_MOST);
    }

    @Override
    public Optional<Parameter<String>> correlations() {
        return Optional.of(MethodInputs.CORRELATIONS);
    }

    @Override
    public Result answer(RandomModel model, Context context) {
        Values values = context.values();
        Output output = bounded(model, values);
        boolean atLeast = values.find(AT_LEAST).isPresent();
        Parameter<String> given = given(values);
        String text = values.get(given);
        NumberType type = NumberType.of(OutputUnits.of(output));
        String label = new Output("", Messages.BOUND.text(), OutputUnits.shown(output)).heading();
        List<Variable> random;
        double fixed;
        try {
            random = Variable.isDistribution(text)
                    ? List.of(Variable.parse("bound", text, type).labelled(label))
                    : List.of();
            fixed = random.isEmpty()
                    ? type.parse(text)
                    : random.get(0).marginal().mean();
        } catch (InputException e) {
            throw given.fault(e.getMessage());
        }
        OutputUnits.doubt(output, text, fixed).ifPresent(context::warn);
        Nataf space = ModelVariables.of(model, random, context.values(), context::warn);
        if (output.unit().equals(OutputUnits.YEARS.unit())) {
            checkYears(output, model.resultAt(space.means()), given);
        }
        ToDoubleFunction<double[]> function = model.function(output);
        // Lives and damages span decades, and are nearly linear in their logarithms.
        boolean logarithmic = function.applyAsDouble(space.means()) >= 0 && fixed > 0;
        double sign = atLeast ? 1 : -1;
        ToDoubleFunction<double[]> margin = x -> {
            double value = function.applyAsDouble(x);
            double bound = random.isEmpty() ? fixed : x[x.length - 1];
            if (!logarithmic) {
                return sign * (value - bound);
            }
            boolean positive = value > 0 && bound > 0;
            double unbounded = Math.copySign(Double.POSITIVE_INFINITY, value - bound);
            return sign * (positive ? Math.log(value / bound) : unbounded);
        };
        String failure = output.label() + (atLeast ? " < " : " > ") + OutputUnits.withUnit(text, output);
        context.step(new Step(
                Messages.LIMIT_STATE_LABEL.text(),
                "g = " + (atLeast ? "" : "−")
                        + (logarithmic
                                ? Messages.LIMIT_STATE_OF_RATIO.text(output.label())
                                : Messages.LIMIT_STATE_FORMULA.text(output.label())),
                Messages.LIMIT_STATE_NUMBERS.text(failure),
                ""));
        return MethodInputs.assess(new LimitState(space, margin), failure, MOST_SAMPLES, context);
    }

    @Override
    public Map<String, String> shown(RandomModel model, Values values) {
        Output output = bounded(model, values);
        Parameter<String> given = given(values);
        return Map.of(OUTPUT.name(), output.label(), given.name(), OutputUnits.withUnit(values.get(given), output));
    }

    private static Parameter<String> given(Values values) {
        boolean atLeast = values.find(AT_LEAST).isPresent();
        if (atLeast == values.find(AT_MOST).isPresent()) {
            throw AT_LEAST.fault(Messages.GIVE_EXACTLY_ONE_OF_AT_LEAST.text());
        }
        return atLeast ? AT_LEAST : AT_MOST;
    }

    private static Output bounded(RandomModel model, Values values) {
        Output named = model.output(values.find(OUTPUT).orElse(""));
        Parameter<String> given = given(values);
        try {
            return OutputUnits.bounded(named, values.get(given), model.outputs());
        } catch (InputException e) {
            throw given.fault(e.getMessage());
        }
    }

    private static void checkYears(Output output, Result result, Parameter<String> given) {
        try {
            OutputUnits.checkYears(output, result);
        } catch (InputException e) {
            throw given.fault(e.getMessage());
        }
    }
}
