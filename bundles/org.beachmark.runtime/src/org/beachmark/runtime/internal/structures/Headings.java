package org.beachmark.runtime.internal.structures;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.Slot;

/** What headings and input names stand for. It is found once for all the rows of a structure, on any thread. */
public final class Headings {
    /** Where the command line's flag for a slot is not spelled like its key. */
    private static final Map<String, Slot> FLAGS = Map.of("law", Slot.GROWTH_LAW);

    /** The slots in which a contribution's id may head a column of its files, as "spectrum" and "vehicles" do. */
    private static final List<Slot> FROM_FILES = List.of(Slot.LOADING, Slot.TRAFFIC);

    /**
     * A heading with what its cells choose.
     *
     * @param slot empty if they choose nothing
     * @param id the contribution that they choose; empty if they name it themselves
     * @param file the path of the input that they then set
     */
    record Meaning(InputHeading heading, Optional<Slot> slot, String id, String file) {}

    private final Catalog catalog;
    private final Map<String, Meaning> meanings = new ConcurrentHashMap<>();
    private final Map<Map<Slot, String>, Map<String, String>> paths = new ConcurrentHashMap<>();

    public Headings(Catalog catalog) {
        this.catalog = catalog;
    }

    Catalog catalog() {
        return catalog;
    }

    Meaning of(String text) {
        return meanings.computeIfAbsent(text, this::meaning);
    }

    private Meaning meaning(String text) {
        InputHeading heading = InputHeading.of(text);
        String name = InputHeading.folded(heading.name());
        for (Slot slot : Slot.values()) {
            if (slot != Slot.QUESTION && (slot.key().equalsIgnoreCase(name) || FLAGS.get(name) == slot)) {
                return new Meaning(heading, Optional.of(slot), "", "");
            }
        }
        for (Slot slot : FROM_FILES) {
            String id = heading.name().toLowerCase(Locale.ROOT);
            for (Parameter<?> parameter : parameters(slot, id)) {
                if (parameter.type() == TextType.FILE && parameter.isRequired()) {
                    return new Meaning(heading, Optional.of(slot), id, slot.path(parameter.name()));
                }
            }
        }
        return new Meaning(heading, Optional.empty(), "", "");
    }

    private List<Parameter<?>> parameters(Slot slot, String id) {
        return catalog.find(slot, id).map(CatalogEntry::parameters).orElse(List.of());
    }

    /** The path of each input of some contributions, by that path and by its name; several where they share it. */
    Map<String, String> paths(Map<Slot, String> ids) {
        return paths.computeIfAbsent(new EnumMap<>(ids), key -> {
            Map<String, String> names = new HashMap<>();
            key.forEach((slot, id) -> parameters(slot, id).forEach(parameter -> {
                String path = slot.path(parameter.name());
                // The analysis's own inputs come first, and keep their names, since they have no other path.
                names.merge(parameter.name(), path, (first, more) -> first.contains(".") ? first + " " + more : first);
                names.put(path, path);
            }));
            return names;
        });
    }
}
