package org.beachmark.runtime.internal.sweeps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Table;
import org.beachmark.runtime.internal.cases.Case;
import org.beachmark.runtime.internal.cases.Configuration;
import org.beachmark.runtime.internal.catalog.Slot;

/** The inputs in which the items of a sweep differ, with what they propose. */
final class ItemDifferences {
    private ItemDifferences() {}

    /** A row for each such input and a column for each item, given the case of each. */
    static Table of(SweepAxis axis, List<Case> cases) {
        Map<String, String> labels = new LinkedHashMap<>();
        List<Map<String, String>> items = new ArrayList<>();
        cases.forEach(any -> items.add(new HashMap<>()));
        for (Slot slot : Slot.values()) {
            for (int i = 0; i < cases.size(); i++) {
                if (slot.holder().key().equals(axis.column().name())
                        && cases.get(i).configurations().containsKey(slot)) {
                    read(cases.get(i), slot, labels, items.get(i));
                }
            }
        }
        List<List<Cell>> rows = new ArrayList<>();
        labels.forEach((path, label) -> {
            List<String> values =
                    items.stream().map(item -> item.getOrDefault(path, "")).toList();
            if (values.stream().distinct().count() > 1) {
                List<Cell> row = new ArrayList<>(List.of(new Cell.Named(path, label)));
                values.forEach(value -> row.add(new Cell.Words(Configuration.shortened(value))));
                rows.add(row);
            }
        });
        List<Output> columns = new ArrayList<>(List.of(new Output("input", Messages.INPUT.text(), "")));
        axis.stops().forEach(stop -> columns.add(new Output("item-" + columns.size(), stop.label(), "")));
        Messages title = rows.isEmpty() ? Messages.NO_INPUT_DIFFERS : Messages.INPUTS_THAT_DIFFER;
        return new Table(
                "differences-" + axis.column().name(), title.text(axis.column().label()), columns, rows);
    }

    private static void read(Case inputs, Slot slot, Map<String, String> labels, Map<String, String> values) {
        Configuration part = inputs.configuration(slot);
        labels.putIfAbsent(slot.key(), slot.label());
        values.put(slot.key(), part.entry().label());
        for (Parameter<?> parameter : part.entry().parameters()) {
            String path = slot.path(parameter.name());
            part.valueOf(parameter).ifPresent(value -> {
                labels.computeIfAbsent(path, inputs::labelOf);
                values.put(path, value);
            });
        }
    }
}
