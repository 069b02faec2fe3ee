package org.beachmark.runtime.internal.structures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.beachmark.core.InputException;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.runtime.internal.cases.Case;
import org.beachmark.runtime.internal.cases.Configuration;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.ItemKind;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.jobs.Choice;
import org.beachmark.runtime.internal.jobs.ItemValues;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.jobs.Origin;

/**
 * An analysis with the cells of one row put in. A heading names an input by its path or its name, or a slot, in which
 * the cell then chooses a contribution: "en1993:80" is an id and its category.
 */
public final class DetailInputs {
    private static final String CATEGORY = "category";

    private final Job.Single analysis;
    private final Headings headings;
    private final Catalog catalog;
    private final Map<Slot, String> ids = new EnumMap<>(Slot.class);

    /** By their paths: what the analysis gives, and what the row does. The row's are empty for one it takes back. */
    private final Map<String, String> shared = new LinkedHashMap<>();

    private final Map<String, String> own = new LinkedHashMap<>();
    private final Set<Slot> chosen = EnumSet.noneOf(Slot.class);
    private final List<String> warnings = new ArrayList<>();
    private final Job.Single job;
    private final Case inputs;

    /**
     * Resolves the headings against what the row has chosen.
     *
     * @throws InputException for a cell that names nothing, or would have no effect
     */
    public DetailInputs(Job.Single analysis, Job.Row row, Headings headings) {
        this.analysis = analysis;
        this.headings = headings;
        this.catalog = headings.catalog();
        analysis.items()
                .values()
                .forEach(item -> item.choices().forEach((slot, choice) -> {
                    ids.put(slot, choice.id());
                    choice.texts().forEach((name, text) -> shared.put(slot.path(name), text));
                }));
        shared.putAll(analysis.changes());
        Map<Slot, String> before = new EnumMap<>(ids);
        List<Map.Entry<InputHeading, String>> open = new ArrayList<>();
        row.cells().forEach((text, cell) -> {
            Headings.Meaning meaning = headings.of(text);
            if (meaning.heading().isNote() || cell.isBlank()) {
                return;
            }
            if (meaning.slot().isPresent()) {
                choose(meaning, meaning.slot().get(), cell.strip());
            } else {
                open.add(Map.entry(meaning.heading(), cell.strip()));
            }
        });
        Map<String, String> names = headings.paths(ids);
        open.removeIf(cell -> set(cell.getKey(), cell.getValue(), names));
        // What is left takes back an input of a part that was replaced, or goes to one that is proposed.
        open.removeIf(cell -> isUnset(cell.getValue()) && set(cell.getKey(), cell.getValue(), headings.paths(before)));
        dropReplaced(before, names);
        if (!open.isEmpty()) {
            setProposed(open);
        }
        job = assembled();
        inputs = new Case(job, catalog);
        checkUse();
    }

    /** The analysis of this detail alone. */
    public Job.Single job() {
        return job;
    }

    /** The same, with its contributions found. */
    public Case inputs() {
        return inputs;
    }

    List<String> warnings() {
        return warnings;
    }

    private static boolean isUnset(String cell) {
        return cell.equalsIgnoreCase(InputHeading.UNSET);
    }

    private void choose(Headings.Meaning meaning, Slot slot, String cell) {
        if (!meaning.id().isEmpty()) {
            if (!isUnset(cell)) {
                select(slot, meaning.id());
            }
            put(meaning.file(), isUnset(cell) ? "" : cell);
        } else if (isUnset(cell) && slot != Slot.METHOD) {
            ids.remove(slot);
        } else {
            String[] parts = cell.split(":", 2);
            select(slot, parts[0].strip());
            if (parts.length > 1) {
                put(slot.path(CATEGORY), parts[1].strip());
            }
        }
    }

    private void select(Slot slot, String id) {
        if (!chosen.add(slot) && !id.equals(ids.get(slot))) {
            throw new InputException(Messages.CHOOSES_TWICE.text(slot.noun()));
        }
        ids.put(slot, catalog.get(slot, id).id());
    }

    private void put(String path, String text) {
        if (own.containsKey(path)) {
            throw new InputException(path, Messages.IS_SET_BY_TWO_COLUMNS.text());
        }
        own.put(path, text);
    }

    /** Sets the input that a heading names, and says whether it names one. */
    private boolean set(InputHeading heading, String cell, Map<String, String> names) {
        Optional<String> path = heading.among(names.keySet()).map(name -> names.getOrDefault(name, ""));
        if (path.isPresent() && path.get().contains(" ")) {
            throw new InputException(
                    heading.name(), Messages.COULD_BE_ANY_OF.text(path.get().replace(" ", ", ")));
        }
        path.ifPresent(found -> put(found, isUnset(cell) ? "" : heading.withUnit(cell)));
        return path.isPresent();
    }

    /** A contribution that replaces another takes over the values that it has a parameter for. */
    private void dropReplaced(Map<Slot, String> before, Map<String, String> names) {
        before.forEach((slot, id) -> {
            if (!id.equals(ids.get(slot))) {
                for (String path : Set.copyOf(headings.paths(Map.of(slot, id)).values())) {
                    if (!names.containsKey(path) && shared.containsKey(path)) {
                        shared.remove(path);
                        if (!own.containsKey(path)) {
                            warnings.add(Messages.SHARED_INPUT_IS_NOT_USED.text(path, slot.noun()));
                        }
                    }
                }
            }
        });
        warnings.sort(Comparator.naturalOrder());
    }

    private void setProposed(List<Map.Entry<InputHeading, String>> open) {
        Map<Slot, String> all = new EnumMap<>(ids);
        new Case(assembled(), catalog)
                .configurations()
                .forEach((slot, part) -> all.put(slot, part.entry().id()));
        Map<String, String> names = headings.paths(all);
        for (Map.Entry<InputHeading, String> cell : open) {
            if (!set(cell.getKey(), cell.getValue(), names)) {
                throw new InputException(Messages.NAMES_NO_INPUT.text(
                        cell.getKey().name(), cell.getKey().nearest(names.keySet()), InputHeading.NOTE));
            }
        }
    }

    /** The texts of chosen contributions stand in their choices; those of proposed ones are changes. */
    private Job.Single assembled() {
        Map<String, String> texts = new LinkedHashMap<>(shared);
        texts.putAll(own);
        texts.values().removeIf(String::isEmpty);
        Map<ItemKind, Map<Slot, Choice>> choices = new EnumMap<>(ItemKind.class);
        ids.forEach((slot, id) -> {
            String prefix = slot.path("");
            Map<String, String> taken = new LinkedHashMap<>();
            for (String path : List.copyOf(texts.keySet())) {
                if (path.startsWith(prefix) && path.indexOf('.', prefix.length()) < 0) {
                    taken.put(path.substring(prefix.length()), Objects.requireNonNull(texts.remove(path)));
                }
            }
            choices.computeIfAbsent(slot.holder(), kind -> new EnumMap<>(Slot.class))
                    .put(slot, new Choice(id, taken));
        });
        Map<ItemKind, ItemValues> items = new EnumMap<>(ItemKind.class);
        choices.forEach((kind, held) -> items.put(kind, new ItemValues(origin(kind), held)));
        return new Job.Single(items, texts);
    }

    private Origin origin(ItemKind kind) {
        return analysis.items().containsKey(kind)
                ? Objects.requireNonNull(analysis.items().get(kind)).origin()
                : new Origin(kind.key(), kind, kind.label());
    }

    private void checkUse() {
        for (Slot slot : chosen) {
            if (!inputs.wants(slot)) {
                throw new InputException(Messages.ANALYSIS_HAS_NO_USE_FOR.text(slot.noun()));
            }
        }
        job.changes().keySet().forEach(inputs::target);
        own.forEach((path, text) -> {
            if (!text.isEmpty() && !isInUse(path)) {
                throw new InputException(path, Messages.HAS_NO_USE_WITH_OTHER_CHOICES.text());
            }
        });
        for (Configuration part : inputs.configurations().values()) {
            for (Parameter<?> parameter : part.entry().parameters()) {
                if (parameter.isOutputFile() && !parameter.textIn(part.texts()).isEmpty()) {
                    throw new InputException(parameter.name(), Messages.WRITES_NO_FILES.text());
                }
            }
        }
    }

    private boolean isInUse(String path) {
        String name = path.substring(path.indexOf('.') + 1);
        for (Configuration part : inputs.configurations().values()) {
            if (part.slot().path(name).equals(path)) {
                return part.entry()
                        .parameter(name)
                        .filter(parameter -> parameter.appliesTo(part.texts()))
                        .isPresent();
            }
        }
        return false;
    }
}
