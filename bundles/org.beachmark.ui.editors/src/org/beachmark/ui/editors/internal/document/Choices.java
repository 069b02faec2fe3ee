package org.beachmark.ui.editors.internal.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.engine.internal.Slots;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Joint;
import org.beachmark.model.internal.study.Spare;
import org.beachmark.model.internal.study.StudyFactory;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.Slot;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Changes what an item has selected in a slot, and loses no value: what the new contribution does not take is kept in
 * the study as a spare, and comes back with its own. Call them within an edit of the document.
 */
public record Choices(Item item, Slot slot) {
    /** The design curve that follows its joint's type, and has factors of its own. */
    private static final String PROPOSED_CURVE = "proposed";

    /** A loading carries no value over, since a table's duration would silently become a record's. */
    public void choose(CatalogEntry entry) {
        Map<String, String> carried = new LinkedHashMap<>(texts());
        carried.keySet()
                .removeIf(name -> slot == Slot.LOADING || entry.parameter(name).isEmpty());
        if (carried.size() < texts().size()) {
            keepSpare();
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (Spare spare : spares(entry.id())) {
            values.putAll(Studies.texts(spare));
            EcoreUtil.remove(spare);
        }
        values.putAll(carried);
        item.eSet(Slots.feature(slot), Studies.selection(entry.id(), values));
    }

    /** Leaves the slot to a proposal. The factors of a design curve go on to the curve that is proposed. */
    public void leaveOpen(Catalog catalog) {
        boolean typed =
                item instanceof Joint && Slots.selection(item, Slot.JOINT_TYPE).isPresent();
        Optional<CatalogEntry> heir = catalog.find(slot, PROPOSED_CURVE)
                .filter(entry -> typed && !followsProposal())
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
                .filter(selection -> !PROPOSED_CURVE.equals(selection.getId()))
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
            Spare spare = StudyFactory.eINSTANCE.createSpare();
            spare.setSlot(slot.key());
            spare.setId(selection.getId());
            texts().forEach((name, text) -> Studies.set(spare, name, text));
            item.getSpares().add(spare);
        });
    }
}
