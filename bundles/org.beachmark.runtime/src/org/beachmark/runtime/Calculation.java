package org.beachmark.runtime;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.beachmark.core.extensions.Role;
import org.beachmark.runtime.internal.catalog.ItemKind;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.jobs.Choice;
import org.beachmark.runtime.internal.jobs.ItemValues;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.jobs.Origin;

/**
 * One analysis with its parts and inputs, as a study would hold them. Immutable: each method returns a new one.
 *
 * <p>An input is named by its path, as in a sweep: "a0" for the analysis's own, and "loading.range", "geometry.width",
 * "growthLaw.C", "jointType.", "curve.", "rule.", "retardation." or "tests." before that of a part.
 */
public final class Calculation {
    private final Map<Slot, String> ids;
    private final Map<String, String> texts;

    private Calculation(Map<Slot, String> ids, Map<String, String> texts) {
        this.ids = ids;
        this.texts = texts;
    }

    /** The analysis of that id, such as "crack-growth-life". */
    public static Calculation of(String analysis) {
        return new Calculation(Map.of(Slot.METHOD, analysis), Map.of());
    }

    /** With the contribution of that id in a role, such as the loading "history". */
    public Calculation with(Role<?> role, String id) {
        return new Calculation(Texts.with(ids, Slot.of(role), id), texts);
    }

    /** With an input as a user would type it, such as "0.08 in". */
    public Calculation set(String path, String text) {
        return new Calculation(ids, Texts.with(texts, path, Texts.given(path, text)));
    }

    /** With a number in the input's base unit: mm, MPa, kN or s. */
    public Calculation set(String path, double number) {
        return set(path, Double.toString(number));
    }

    Set<Slot> chosen() {
        return ids.keySet();
    }

    Set<String> paths() {
        return texts.keySet();
    }

    /** The inputs go in as changes, so that they also reach a part that the joint type proposes. */
    Job.Single job() {
        Map<ItemKind, Map<Slot, Choice>> choices = new EnumMap<>(ItemKind.class);
        ids.forEach((slot, id) -> choices.computeIfAbsent(slot.holder(), kind -> new EnumMap<>(Slot.class))
                .put(slot, new Choice(id, Map.of())));
        Map<ItemKind, ItemValues> items = new EnumMap<>(ItemKind.class);
        choices.forEach((kind, own) -> items.put(
                kind,
                new ItemValues(
                        new Origin(
                                kind.key(), kind, own.values().iterator().next().id()),
                        own)));
        return new Job.Single(items, texts);
    }

    /** The origin of an exploration of this calculation. */
    Origin origin(ItemKind kind) {
        return new Origin(kind.key(), kind, job().origin().title());
    }
}
