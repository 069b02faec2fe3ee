package org.beachmark.runtime.internal.jobs;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.beachmark.core.results.Result;
import org.beachmark.runtime.internal.catalog.ItemKind;
import org.beachmark.runtime.internal.catalog.Slot;

/** Something that has a result. Texts are as the user typed them, and empty where none was given. */
public sealed interface Job {
    /** The item that asks for it. */
    Origin origin();

    /**
     * One analysis.
     *
     * @param items its own choices, and those of the items that it refers to
     * @param changes texts that replace those of the items or of a proposal, by their paths
     */
    record Single(Map<ItemKind, ItemValues> items, Map<String, String> changes) implements Job {
        /** Copies the maps. */
        public Single {
            items = Map.copyOf(items);
            changes = Map.copyOf(changes);
        }

        @Override
        public Origin origin() {
            return Objects.requireNonNull(items.get(ItemKind.ANALYSIS)).origin();
        }

        /** The item that holds a slot, if the analysis has one. */
        public Optional<ItemValues> holderOf(Slot slot) {
            return items.containsKey(slot.holder())
                    ? Optional.of(Objects.requireNonNull(items.get(slot.holder())))
                    : Optional.empty();
        }

        /** The same with the texts of some inputs, by their paths, replaced. */
        public Single with(Map<String, String> texts) {
            Map<String, String> more = new HashMap<>(changes);
            more.putAll(texts);
            return new Single(items, more);
        }

        /** The same with another joint, material, loading or tests. */
        public Single with(ItemValues item) {
            Map<ItemKind, ItemValues> swapped = new HashMap<>(items);
            swapped.put(item.origin().kind(), item);
            return new Single(swapped, changes);
        }
    }

    /** An input with the values that it takes in turn, or a kind of item with the items that do. */
    record Varied(String input, String values, List<ItemValues> items) {}

    /** The names of the columns that a sweep tabulates and plots, and of the chart that it overlays. */
    record Display(String outputs, String x, String y, String overlay) {}

    /** An analysis for every combination of some values. */
    record Swept(Origin origin, Single analysis, List<Varied> variations, Display display) implements Job {}

    /** An output with one bound. */
    record Bound(String output, String atLeast, String atMost) {}

    /** The lowest or highest value of an input, within a range, at which an output keeps its bound. */
    record Searched(Origin origin, Single analysis, String find, String input, String from, String to, Bound bound)
            implements Job {}

    /** An input with its distribution. */
    record Distributed(String input, String distribution) {}

    /**
     * A question about an analysis with random inputs.
     *
     * @param structure if it is asked of all the details of one
     */
    record Sampled(
            Origin origin, Single analysis, List<Distributed> inputs, Choice question, Optional<Listed> structure)
            implements Job {
        /** Of the analysis alone. */
        public Sampled(Origin origin, Single analysis, List<Distributed> inputs, Choice question) {
            this(origin, analysis, inputs, question, Optional.empty());
        }

        /** The same of a structure's details. */
        public Sampled of(Listed details) {
            return new Sampled(origin, analysis, inputs, question, Optional.of(details));
        }
    }

    /**
     * One row of a structure.
     *
     * @param place where it stands, such as "line 5"
     * @param cells by their headings, without the empty ones
     * @param warnings what came of reading it
     * @param fault why it could not be read; empty if it could
     */
    record Row(String name, String place, Map<String, String> cells, List<String> warnings, String fault) {
        /** Copies the cells, in their order. */
        public Row {
            cells = Collections.unmodifiableMap(new LinkedHashMap<>(cells));
            warnings = List.copyOf(warnings);
        }

        /** The place of a row that comes from no file, by its number from 1. */
        public static String placeOf(int number) {
            return Messages.NUMBER.text(number);
        }

        /** A row that was read without remark. */
        public Row(String name, String place, Map<String, String> cells) {
            this(name, place, cells, List.of(), "");
        }
    }

    /**
     * An analysis for each detail of a structure.
     *
     * @param reading the warnings and the account of the table that the rows come from
     */
    record Listed(Origin origin, Single analysis, List<Row> rows, Result reading) implements Job {}
}
