package org.beachmark.engine.internal;

import static org.beachmark.model.internal.Studies.text;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.core.results.Result;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.AnalysisItem;
import org.beachmark.model.internal.study.Detail;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Reliability;
import org.beachmark.model.internal.study.Selection;
import org.beachmark.model.internal.study.Solve;
import org.beachmark.model.internal.study.Structure;
import org.beachmark.model.internal.study.Sweep;
import org.beachmark.runtime.internal.catalog.ItemKind;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.jobs.Choice;
import org.beachmark.runtime.internal.jobs.ItemValues;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.jobs.Origin;
import org.eclipse.emf.ecore.EObject;

/** Copies a study's items into the runtime's plain values. */
public final class Jobs {
    private Jobs() {}

    /** The job of an analysis or an exploration. */
    public static Job of(Item item) {
        if (item instanceof Sweep sweep) {
            return sweep(sweep);
        }
        if (item instanceof Structure structure) {
            return listed(structure);
        }
        if (item instanceof Solve solve) {
            return search(solve);
        }
        return item instanceof Reliability reliability ? random(reliability) : single((AnalysisItem) item);
    }

    /** An analysis with the items that it refers to. */
    public static Job.Single single(AnalysisItem analysis) {
        Map<ItemKind, ItemValues> items = new EnumMap<>(Map.of(ItemKind.ANALYSIS, values(analysis)));
        for (EObject other : analysis.eCrossReferences()) {
            ItemValues values = values((Item) other);
            items.put(values.origin().kind(), values);
        }
        return new Job.Single(items, Map.of());
    }

    /** The details of a structure. */
    public static List<Job.Row> rows(Structure structure) {
        List<Job.Row> rows = new ArrayList<>();
        for (Detail detail : structure.getDetails()) {
            rows.add(new Job.Row(text(detail.getName()), Job.Row.placeOf(rows.size() + 1), Studies.texts(detail)));
        }
        return rows;
    }

    /** What an item has selected. */
    public static ItemValues values(Item item) {
        Map<Slot, Choice> choices = new EnumMap<>(Slot.class);
        for (Slot slot : Slots.filledIn(item)) {
            choices.put(slot, choice(Slots.selection(item, slot).orElseThrow()));
        }
        return new ItemValues(origin(item), choices);
    }

    /** An item, as a problem points at it. */
    public static Origin origin(Item item) {
        return new Origin(item.getId(), Slots.kind(item), Studies.title(item));
    }

    private static Choice choice(Selection selection) {
        return new Choice(text(selection.getId()), Studies.texts(selection));
    }

    private static Job sweep(Sweep sweep) {
        List<Job.Varied> variations = sweep.getVariations().stream()
                .map(variation -> new Job.Varied(
                        text(variation.getInput()),
                        text(variation.getValues()),
                        variation.getItems().stream().map(Jobs::values).toList()))
                .toList();
        Job.Display display = new Job.Display(
                text(sweep.getOutputs()), text(sweep.getX()), text(sweep.getY()), text(sweep.getOverlay()));
        return new Job.Swept(origin(sweep), single(sweep.getAnalysis()), variations, display);
    }

    private static Job search(Solve solve) {
        Job.Bound bound = new Job.Bound(text(solve.getOutput()), text(solve.getAtLeast()), text(solve.getAtMost()));
        return new Job.Searched(
                origin(solve),
                single(solve.getAnalysis()),
                text(solve.getFind()),
                text(solve.getInput()),
                text(solve.getFrom()),
                text(solve.getTo()),
                bound);
    }

    private static Job.Listed listed(Structure structure) {
        return new Job.Listed(
                origin(structure), single(structure.getAnalysis()), rows(structure), new Result.Builder().build());
    }

    /** The job of a question about random inputs. */
    public static Job.Sampled random(Reliability item) {
        List<Job.Distributed> inputs = item.getVariables().stream()
                .map(variable -> new Job.Distributed(text(variable.getInput()), text(variable.getDistribution())))
                .toList();
        return new Job.Sampled(
                origin(item),
                single(item.getAnalysis()),
                inputs,
                choice(item.getQuestion()),
                Optional.ofNullable(item.getStructure()).map(Jobs::listed));
    }
}
