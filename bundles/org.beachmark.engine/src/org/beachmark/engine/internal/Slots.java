package org.beachmark.engine.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Selection;
import org.beachmark.model.internal.study.Spare;
import org.beachmark.model.internal.study.StudyPackage;
import org.beachmark.runtime.internal.catalog.ItemKind;
import org.beachmark.runtime.internal.catalog.Slot;
import org.eclipse.emf.ecore.EReference;

/** Where the study model keeps each of the runtime's slots. */
public final class Slots {
    private Slots() {}

    /** The feature of an item that holds the selection. */
    public static EReference feature(Slot slot) {
        return switch (slot) {
            case METHOD -> StudyPackage.Literals.ANALYSIS_ITEM__METHOD;
            case RULE -> StudyPackage.Literals.ANALYSIS_ITEM__RULE;
            case RETARDATION -> StudyPackage.Literals.ANALYSIS_ITEM__RETARDATION;
            case JOINT_TYPE -> StudyPackage.Literals.JOINT__JOINT_TYPE;
            case GEOMETRY -> StudyPackage.Literals.JOINT__GEOMETRY;
            case CURVE -> StudyPackage.Literals.JOINT__CURVE;
            case GROWTH_LAW -> StudyPackage.Literals.MATERIAL__GROWTH_LAW;
            case LOADING -> StudyPackage.Literals.LOADING__SOURCE;
            case TRAFFIC -> StudyPackage.Literals.LOADING__TRAFFIC;
            case SPECTRAL_METHOD -> StudyPackage.Literals.LOADING__SPECTRAL_METHOD;
            case TESTS -> StudyPackage.Literals.TESTS__SOURCE;
            case QUESTION -> StudyPackage.Literals.RELIABILITY__QUESTION;
        };
    }

    /** The reference by which an analysis points at the item with a slot; empty for its own slots. */
    public static Optional<EReference> link(Slot slot) {
        return StudyPackage.Literals.ANALYSIS_ITEM.getEReferences().stream()
                .filter(reference ->
                        reference.getEReferenceType() == feature(slot).getEContainingClass())
                .findFirst();
    }

    /** The kind of an item. */
    public static ItemKind kind(Item item) {
        return ItemKind.of(Studies.kind(item)).orElseThrow();
    }

    /** The slots of an item, filled or not; none for a sweep. */
    public static List<Slot> of(Item item) {
        return Arrays.stream(Slot.values())
                .filter(slot -> feature(slot).getEContainingClass().isInstance(item))
                .toList();
    }

    /** The slots in which an item has selected something. */
    public static List<Slot> filledIn(Item item) {
        return of(item).stream().filter(slot -> item.eIsSet(feature(slot))).toList();
    }

    /** The values that an item keeps of what it once had selected in a slot. */
    public static List<Spare> spares(Item item, Slot slot) {
        return item.getSpares().stream()
                .filter(spare -> slot.key().equals(spare.getSlot()))
                .toList();
    }

    static List<Selection> selectedOrSpare(Item item, Slot slot) {
        return Stream.<Selection>concat(selection(item, slot).stream(), spares(item, slot).stream())
                .toList();
    }

    /** What an item has selected in a slot. */
    public static Optional<Selection> selection(Item item, Slot slot) {
        return item.eGet(feature(slot)) instanceof Selection selection ? Optional.of(selection) : Optional.empty();
    }
}
