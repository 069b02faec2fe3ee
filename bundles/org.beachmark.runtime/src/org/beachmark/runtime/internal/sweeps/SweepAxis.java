package org.beachmark.runtime.internal.sweeps;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.beachmark.core.InputException;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.runtime.internal.cases.Case;
import org.beachmark.runtime.internal.catalog.ItemKind;
import org.beachmark.runtime.internal.jobs.ItemValues;
import org.beachmark.runtime.internal.jobs.Job;

/**
 * One variation of a sweep, resolved against its analysis.
 *
 * @param column the input as a table's column, named by its path
 * @param swaps whether whole items take turns, and not the values of a parameter
 * @param text the values as the user gave them
 */
record SweepAxis(Output column, boolean swaps, String text, List<Stop> stops) {
    /** One value: its cell in the table, its words in a legend, and what it does to a case. */
    record Stop(Cell cell, String label, UnaryOperator<Case> apply) {}

    /** Whether a variation names a joint, a material, a loading or tests, and not a parameter. */
    static boolean swapsItems(Job.Varied variation) {
        return ItemKind.of(variation.input()).filter(ItemKind::isLinked).isPresent();
    }

    static SweepAxis ofItems(Job.Varied variation, Case base) {
        ItemKind kind = ItemKind.of(variation.input()).orElseThrow();
        boolean fitting =
                variation.items().stream().allMatch(item -> item.origin().kind() == kind);
        if (!base.links().contains(kind)) {
            throw new InputException("vary", Messages.ANALYSIS_USES_NO.text(kind.noun()));
        }
        if (variation.items().isEmpty() || !fitting || !variation.values().isBlank()) {
            throw new InputException("vary", Messages.TO_VARY_GIVE_ITEMS_THAT_ARE_EACH.text(kind.noun(), kind.noun()));
        }
        List<Stop> stops = new ArrayList<>();
        for (ItemValues item : variation.items()) {

            stops.add(new Stop(
                    new Cell.Words(item.origin().title()), item.origin().title(), inputs -> inputs.with(item)));
        }

        return new SweepAxis(new Output(kind.key(), kind.label(), ""), true, "", stops);
    }

    static SweepAxis ofValues(Job.Varied variation, Case base) {
        String path = variation.input();
        Parameter<?> parameter = base.target(path).parameter();
        String text = variation.values();
        String label = base.labelOf(path);
        String symbol = parameter.symbol().isEmpty() || !label.equals(parameter.label()) ? label : parameter.symbol();
        List<Stop> stops = new ArrayList<>();
        try {
            if (!variation.items().isEmpty()) {
                throw new InputException(Messages.TAKES_VALUES_NOT_ITEMS.text());
            }
            for (String value : SweepValues.parse(text, parameter.type())) {
                String shown = parameter.optionLabel(value);
                Cell cell = shown.equals(value) ? new Cell.Words(value) : new Cell.Named(value, shown);
                if (parameter.type() instanceof NumberType number) {
                    cell = new Cell.Numeric(number.parse(value));
                    shown = number.needsUnit() && !text.contains(" to ")
                            ? value
                            : number.dimension().text(number.parse(value));
                }
                stops.add(new Stop(cell, symbol + " = " + shown, inputs -> inputs.with(Map.of(path, value))));
            }
        } catch (InputException e) {
            throw new InputException("vary " + path, e.getMessage());
        }
        String unit = parameter.type() instanceof NumberType number
                ? number.dimension().unit()
                : "";
        String values = parameter.type() instanceof ChoiceType
                ? stops.stream().map(stop -> stop.cell().text()).collect(Collectors.joining(" | "))
                : text;
        return new SweepAxis(new Output(path, label, unit), false, values, stops);
    }
}
