package org.beachmark.runtime.internal.structures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.beachmark.core.InputException;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.runtime.internal.cases.Case;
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
    public DetailInputs(Job.Single analysis, Job.Row row, Catalog catalog) {
        this.analysis = analysis;
        this.catalog = catalog;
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
            InputHeading heading = InputHeading.of(text);
            if (!heading.isNote() && !cell.isBlank() && !choose(heading, cell.strip())) {
                open.add(Map.entry(heading, cell.strip()));
            }
        });
        Map<String, String> names = names(ids);
        open.removeIf(cell -> set(cell.getKey(), cell.getValue(), names));
        // What is left takes back an input of a part that was replaced, or goes to one that is proposed.
        open.removeIf(cell -> isUnset(cell.getValue()) && set(cell.getKey(), cell.getValue(), names(before)));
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

    /** Makes the choice that a cell stands for, and says whether it stands for one. */
    private boolean choose(InputHeading heading, String cell) {
        Optional<Slot> named = InputNames.slot(heading);
        if (named.isPresent() && isUnset(cell) && named.get() != Slot.METHOD) {
            ids.remove(named.get());
        } else if (named.isPresent()) {
            String[] parts = cell.split(":", 2);
            select(named.get(), parts[0].strip());
            if (parts.length > 1) {
                put(named.get().path(CATEGORY), parts[1].strip());
            }
        } else {
            Optional<Parameter<?>> file = InputNames.fileOfLoading(heading, catalog);
            file.ifPresent(parameter -> {
                select(Slot.LOADING, heading.name().toLowerCase(Locale.ROOT));
                put(Slot.LOADING.path(parameter.name()), cell);
            });
            return file.isPresent();
        }
        return true;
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

    /** The path of each input of some contributions, by that path and by its name; several where they share it. */
    private Map<String, String> names(Map<Slot, String> contributions) {
        Map<String, String> names = new LinkedHashMap<>();
        contributions.forEach((slot, id) -> catalog.find(slot, id).stream()
                .flatMap(entry -> entry.parameters().stream())
                .forEach(parameter -> {
                    String path = slot.path(parameter.name());
                    // The analysis's own inputs come first, and keep their names, since they have no other path.
                    names.merge(
                            parameter.name(), path, (first, more) -> first.contains(".") ? first + " " + more : first);
                    names.put(path, path);
                }));
        return names;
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
                for (String path : Set.copyOf(names(Map.of(slot, id)).values())) {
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
        Map<String, String> names = names(all);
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
        Map<String, Case.Target> targets = inputs.targets();
        job.changes().keySet().forEach(inputs::target);
        own.forEach((path, text) -> {
            boolean used = targets.containsKey(path) && isInUse(Objects.requireNonNull(targets.get(path)));
            if (!text.isEmpty() && !used) {
                throw new InputException(path, Messages.HAS_NO_USE_WITH_OTHER_CHOICES.text());
            }
        });
        targets.forEach((path, target) -> {
            if (target.parameter().isOutputFile()
                    && !target.parameter()
                            .textIn(target.configuration().texts())
                            .isEmpty()) {
                throw new InputException(path, Messages.WRITES_NO_FILES.text());
            }
        });
    }

    private static boolean isInUse(Case.Target target) {
        return target.parameter().appliesTo(target.configuration().texts());
    }
}
