package org.beachmark.ui.editors.internal.pages;

import java.util.List;
import java.util.stream.Stream;
import org.beachmark.core.internal.OutputUnits;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.ValueType;
import org.beachmark.core.results.Output;
import org.beachmark.runtime.internal.Previews;
import org.beachmark.runtime.internal.catalog.Slot;

/** Something to pick from a list: the id that the study holds, and what people call it. */
public record Term(String id, String label) {
    /** A parameter's label with its symbol. */
    public static String labelOf(Parameter<?> parameter) {
        return (parameter.label() + " " + parameter.symbol()).strip();
    }

    /** An input of an analysis, under the name of its slot unless it is the method's own. */
    public static Term of(Previews.Input input) {
        String label = labelOf(input.parameter());
        // "Kind of loading" names the choice, and not what the inputs belong to.
        Slot slot = input.slot();
        String owner =
                slot == Slot.LOADING || slot == Slot.TESTS ? slot.holder().label() : slot.label();
        return new Term(input.path(), slot == Slot.METHOD ? label : owner + ": " + label);
    }

    /** An output, with its unit. */
    public static Term of(Output output) {
        return new Term(output.name(), output.in(unitOf(output)).heading());
    }

    /** The unit of a bare bound on an output. */
    public static String unitOf(Output output) {
        return OutputUnits.shown(output);
    }

    /** The unit of a bare number; empty if it has none, or must be typed. */
    public static String unitOf(ValueType<?> type) {
        return type instanceof NumberType number && !number.needsUnit()
                ? number.dimension().unit()
                : "";
    }

    /** The options of a choice. */
    public static List<Term> optionsOf(Parameter<?> parameter, ChoiceType choice) {
        return choice.options().stream()
                .map(option -> new Term(option, parameter.optionLabel(option)))
                .toList();
    }

    /** A list with one more at its head. */
    public List<Term> before(List<Term> others) {
        return Stream.concat(Stream.of(this), others.stream()).toList();
    }
}
