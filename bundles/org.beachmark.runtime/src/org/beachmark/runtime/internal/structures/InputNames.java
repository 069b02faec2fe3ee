package org.beachmark.runtime.internal.structures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
    /** Where the command line's flag for a slot is not spelled like its key. */
    private static final Map<String, Slot> FLAGS = Map.of("law", Slot.GROWTH_LAW);

    private final Catalog catalog;

    /** The types of the inputs, by their folded names and paths. */
    private final Map<String, List<ValueType<?>>> types = new HashMap<>();

    private final Map<String, List<ValueType<?>>> byHeading = new HashMap<>();

    /** Loads every contribution that an analysis can draw on. */
    public InputNames(Catalog catalog) {
        this.catalog = catalog;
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

    /** The slot in which a column chooses a contribution, if it does. */
    static Optional<Slot> slot(InputHeading heading) {
        String name = InputHeading.folded(heading.name());
        return FLAGS.containsKey(name)
                ? Optional.of(Objects.requireNonNull(FLAGS.get(name)))
                : Arrays.stream(Slot.values())
                        .filter(slot -> slot != Slot.QUESTION && slot.key().equalsIgnoreCase(name))
                        .findFirst();
    }

    /** The parameter that takes the file, if a heading is the id of a loading that needs one, as "spectrum" is. */
    static Optional<Parameter<?>> fileOfLoading(InputHeading heading, Catalog catalog) {
        return catalog.find(Slot.LOADING, heading.name().toLowerCase(Locale.ROOT)).stream()
                .flatMap(entry -> entry.parameters().stream())
                .filter(parameter -> parameter.type() == TextType.FILE && parameter.isRequired())
                .findFirst();
    }

    private List<ValueType<?>> typesOf(String text) {
        return byHeading.computeIfAbsent(text, key -> {
            InputHeading heading = InputHeading.of(text);
            List<ValueType<?>> known = types.getOrDefault(InputHeading.folded(heading.name()), List.of());
            return known.isEmpty() && fileOfLoading(heading, catalog).isPresent() ? List.of(TextType.FILE) : known;
        });
    }

    @Override
    public boolean isInput(String heading) {
        return !typesOf(heading).isEmpty() || slot(InputHeading.of(heading)).isPresent();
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
