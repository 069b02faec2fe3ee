package org.beachmark.ui.editors.internal.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.core.internal.details.DetailCurves;
import org.beachmark.core.internal.details.ProposedCurve;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.ValueType;
import org.beachmark.engine.internal.Slots;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Joint;
import org.beachmark.model.internal.study.Selection;
import org.beachmark.model.internal.study.Spare;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.Slot;

/**
 * Changes what an item has selected in a slot, and loses no value: what the new contribution does not take is kept in
 * the study as a spare, and comes back with its own. Call them within an edit of the document.
 */
public record Choices(Catalog catalog, Item item, Slot slot) {
    /** Each input takes what it last held in this slot, under whichever contribution had that same input. */
    public void choose(CatalogEntry entry) {
        List<Selection> history = new ArrayList<>(Slots.spares(item, slot));
        Slots.selection(item, slot).ifPresent(history::add);
        Map<String, String> values = new LinkedHashMap<>();
        for (Selection former : history) {
            Map<String, String> texts = Studies.texts(former);
            if (former.getId().equals(entry.id())) {
                values.putAll(texts);
            }
            for (Parameter<?> parameter : entry.parameters()) {
                String text = texts.getOrDefault(parameter.name(), "");
                // An optional input that is empty was left so on purpose. A required one is only missing.
                twin(former, parameter)
                        .filter(own -> !text.isEmpty() || !own.isRequired() && !parameter.isRequired())
                        .ifPresent(own -> values.put(parameter.name(), text));
            }
        }
        keepSpare();
        item.getSpares().removeAll(spares(entry.id()));
        item.eSet(Slots.feature(slot), Studies.selection(entry.id(), values));
    }

    /** The same input in a former choice, and not just one of the same name. */
    private Optional<Parameter<?>> twin(Selection former, Parameter<?> parameter) {
        return catalog.find(slot, former.getId())
                .flatMap(entry -> entry.parameter(parameter.name()))
                .filter(own -> !isApart(own) && !isApart(parameter))
                .filter(own -> own == parameter
                        || isAlike(own.type(), parameter.type()) && !(own.isRequired() && parameter.isRequired()));
    }

    /**
     * The category of one standard is never that of another, nor the coefficient of one growth law another's, and a
     * table's duration is not a record's.
     */
    private boolean isApart(Parameter<?> parameter) {
        return slot == Slot.LOADING
                || slot == Slot.GROWTH_LAW && parameter.isRequired()
                || slot == Slot.CURVE && parameter.name().equals(DetailCurves.CHOICE);
    }

    private static boolean isAlike(ValueType<?> one, ValueType<?> other) {
        if (one instanceof NumberType first && other instanceof NumberType second) {
            return first.dimension().unit().equals(second.dimension().unit());
        }
        return one.equals(other);
    }

    /** Leaves the slot to a proposal. The factors of a design curve go on to the curve that is proposed. */
    public void leaveOpen() {
        boolean typed =
                item instanceof Joint && Slots.selection(item, Slot.JOINT_TYPE).isPresent();
        Optional<CatalogEntry> heir = catalog.find(slot, ProposedCurve.ID)
                .filter(entry -> typed)
                .filter(entry -> texts().keySet().stream()
                        .anyMatch(name -> entry.parameter(name).isPresent()));
        if (heir.isPresent()) {
            choose(heir.get());
        } else {
            keepSpare();
            item.eUnset(Slots.feature(slot));
        }
    }

    /** Whether the slot takes whatever is proposed for it. */
    public boolean followsProposal() {
        return Slots.selection(item, slot)
                .filter(selection -> !ProposedCurve.ID.equals(selection.getId()))
                .isEmpty();
    }

    private Map<String, String> texts() {
        return Slots.selection(item, slot).map(Studies::texts).orElse(Map.of());
    }

    private List<Spare> spares(String id) {
        return Slots.spares(item, slot).stream()
                .filter(spare -> id.equals(spare.getId()))
                .toList();
    }

    private void keepSpare() {
        Slots.selection(item, slot).filter(selection -> !texts().isEmpty()).ifPresent(selection -> {
            item.getSpares().removeAll(spares(selection.getId()));
            item.getSpares().add(Studies.spare(slot.key(), selection.getId(), texts()));
        });
    }
}
