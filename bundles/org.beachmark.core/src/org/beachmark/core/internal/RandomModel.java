package org.beachmark.core.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.beachmark.core.internal.inspection.Inspectable;
import org.beachmark.core.internal.inspection.ServiceCrack;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;

/**
 * An analysis as a function of its random inputs. The functions serve any thread, and throw an {@link InputException}
 * or a {@link ConvergenceException} where they are not defined.
 */
public interface RandomModel {
    /** A random input: its path, what people call it, its type, and its distribution as the user typed it. */
    record Input(String name, String label, NumberType type, String distribution) {}

    /** The inputs, in the order of the functions' arguments. */
    List<Input> inputs();

    /** The output of that name; the main one if the name is empty. */
    Output output(String name);

    /** Every output that the analysis can give. */
    List<Output> outputs();

    /** A warning for each input whose own value in the analysis is not its mean. Ask for a whole result first. */
    List<String> unusedValues(double[] means);

    /** An output as a function. Its argument may be longer than the inputs. */
    ToDoubleFunction<double[]> function(Output output);

    /** The whole result at a point, for its warnings and steps. */
    Result resultAt(double[] x);

    /** The crack up to a horizon in years; empty unless the analysis is {@link Inspectable}. */
    Optional<Function<double[], ServiceCrack>> cracks(double horizon);

    /** Whether a repair gives an input a new value, unless the user says otherwise. */
    boolean isRenewed(Input input);

    /** The same model for each detail of a structure, by their names; empty if it is asked of one joint. */
    Map<String, RandomModel> details();
}
