package org.beachmark.reliability.internal.contributions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Analysis;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.internal.Bindings;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.units.Dimension;
import org.beachmark.reliability.internal.formulas.Formula;
import org.beachmark.reliability.internal.methods.LimitState;
import org.beachmark.reliability.internal.results.ProbabilityReport;
import org.beachmark.reliability.internal.variables.Nataf;
import org.beachmark.reliability.internal.variables.Variable;

/** The reliability of a limit state that is typed as a formula. */
public final class FormulaAnalysis implements Analysis {
    private static final Parameter<String> VARIABLES =
            Parameter.of("variables", Messages.VARIABLES_LABEL.text(), TextType.LINES, Messages.VARIABLES_HELP.text());
    private static final Parameter<String> FORMULA = Parameter.of(
                    "limit-state", Messages.LIMIT_STATE_LABEL.text(), TextType.NAME, Messages.LIMIT_STATE_HELP.text())
            .withSymbol("g");
    private static final Pattern DEFINITION = Pattern.compile("\\s*([\\p{L}_][\\p{L}\\p{N}_]*)\\s*=(.*)");
    private static final Bindings BINDINGS = Bindings.NONE.with(LimitState.MARGIN, FORMULA);
    private static final long MOST_SAMPLES = 50_000_000;

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.of(VARIABLES, FORMULA), MethodInputs.PARAMETERS.stream())
                .toList();
    }

    @Override
    public List<Role<?>> needs() {
        return List.of();
    }

    @Override
    public List<Output> outputs() {
        return ProbabilityReport.OUTPUTS;
    }

    @Override
    public Result run(AnalysisContext context) {
        List<Variable> variables = new ArrayList<>();
        Map<String, Double> constants = new HashMap<>();
        Set<String> names = new LinkedHashSet<>();
        for (String line : context.values().get(VARIABLES).split("[;\\r\\n]")) {
            Matcher definition = DEFINITION.matcher(line);
            if (!line.isBlank() && (!definition.matches() || !names.add(definition.group(1)))) {
                throw VARIABLES.fault(Messages.MUST_BE_NEW_NAME_AND_ONE.text(line.strip(), Variable.FORMS));
            }
            try {
                if (!line.isBlank() && Variable.isDistribution(definition.group(2))) {
                    variables.add(
                            Variable.parse(definition.group(1), definition.group(2), NumberType.of(Dimension.NONE)));
                } else if (!line.isBlank()) {
                    constants.put(definition.group(1), Dimension.NONE.parse(definition.group(2)));
                }
            } catch (InputException e) {
                throw VARIABLES.fault(definition.group(1) + ": " + e.getMessage());
            }
        }
        if (variables.isEmpty()) {
            throw VARIABLES.fault(Messages.NONE_IS_RANDOM_GIVE_AT_LEAST_ONE.text());
        }
        String text = context.values().get(FORMULA);
        Nataf space = MethodInputs.joined(variables, context.values());
        LimitState state = new LimitState(space, parse(text, variables, constants));
        BINDINGS.guard(state::checkedAtMeans);
        names.removeIf(name -> Formula.mentions(text, name));
        if (!names.isEmpty()) {
            context.warn(Messages.LIMIT_STATE_DOES_NOT_USE.text(String.join(", ", names)));
        }
        if (Formula.mentions(text, "log")) {
            context.warn(Messages.LOG_IS_READ_AS_NATURAL_LOGARITHM.text());
        }
        return MethodInputs.assess(state, text + " < 0", MOST_SAMPLES, context);
    }

    private static ToDoubleFunction<double[]> parse(
            String text, List<Variable> variables, Map<String, Double> constants) {
        try {
            return Formula.parse(text, variables.stream().map(Variable::name).toList(), constants);
        } catch (InputException e) {
            throw FORMULA.fault(e.getMessage());
        }
    }
}
