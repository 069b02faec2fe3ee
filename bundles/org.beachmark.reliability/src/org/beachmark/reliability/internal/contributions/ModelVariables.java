package org.beachmark.reliability.internal.contributions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.RandomModel;
import org.beachmark.core.parameters.Values;
import org.beachmark.reliability.internal.variables.Nataf;
import org.beachmark.reliability.internal.variables.Variable;

/** The random inputs of an analysis, as variables. */
public final class ModelVariables {
    private ModelVariables() {}

    /**
     * The inputs, then any further variables, joined by the correlations among the values. The warnings are the
     * analysis's own.
     */
    public static Nataf of(RandomModel model, List<Variable> further, Values values, Consumer<String> warnings) {
        List<Variable> variables = new ArrayList<>();
        for (RandomModel.Input input : model.inputs()) {
            try {
                Variable variable = Variable.parse(input.name(), input.distribution(), input.type());
                input.type().parse(input.type().format(variable.marginal().mean()));
                variables.add(variable.labelled(input.label()));
            } catch (InputException e) {
                throw new InputException("random " + input.name(), e.getMessage());
            }
        }
        variables.addAll(further);
        variables.forEach(variable -> variable.doubt().ifPresent(warnings));
        Nataf space = MethodInputs.joined(variables, values);
        model.resultAt(space.means()).warnings().forEach(warning -> warnings.accept(Messages.AT_MEANS.text(warning)));
        model.unusedValues(space.means()).forEach(warnings);
        return space;
    }
}
