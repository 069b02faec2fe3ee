package org.beachmark.runtime.internal.structures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.ValueType;
import org.beachmark.io.internal.tables.NamedRows;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.Slot;

/** What a heading can name among all that is installed, before it is known what a row chooses. For one thread. */
public final class InputNames implements NamedRows {
    private final Headings headings;

    /** The types of the inputs, by their folded names and paths. */
    private final Map<String, List<ValueType<?>>> types = new HashMap<>();

    private final Map<String, List<ValueType<?>>> byHeading = new HashMap<>();

    /** Loads every contribution that an analysis can draw on. */
    public InputNames(Catalog catalog) {
        this.headings = new Headings(catalog);
        for (Slot slot : Slot.values()) {
            for (CatalogEntry entry : slot == Slot.QUESTION ? List.<CatalogEntry>of() : catalog.entries(slot)) {
                for (Parameter<?> parameter : entry.parameters()) {
                    add(parameter.name(), parameter.type());
                    add(slot.path(parameter.name()), parameter.type());
                }
            }
        }
    }

    private void add(String name, ValueType<?> type) {
        types.computeIfAbsent(InputHeading.folded(name), key -> new ArrayList<>())
                .add(type);
    }

    private List<ValueType<?>> typesOf(String text) {
        return byHeading.computeIfAbsent(text, key -> {
            Headings.Meaning meaning = headings.of(text);
            return meaning.file().isEmpty()
                    ? types.getOrDefault(InputHeading.folded(meaning.heading().name()), List.of())
                    : List.of(TextType.FILE);
        });
    }

    @Override
    public boolean isInput(String heading) {
        return !typesOf(heading).isEmpty() || headings.of(heading).slot().isPresent();
    }

    @Override
    public Content contentOf(String heading) {
        List<ValueType<?>> known = typesOf(heading);
        if (known.contains(TextType.NAME) || known.contains(TextType.LINES)) {
            return Content.LIST;
        }
        return known.stream().anyMatch(NumberType.class::isInstance) ? Content.NUMBER : Content.TEXT;
    }

    /** Whether a cell under a heading is the path of a data file. */
    public boolean isPath(String heading, String cell) {
        return typesOf(heading).contains(TextType.FILE)
                && !cell.isBlank()
                && !cell.equalsIgnoreCase(InputHeading.UNSET);
    }
}
