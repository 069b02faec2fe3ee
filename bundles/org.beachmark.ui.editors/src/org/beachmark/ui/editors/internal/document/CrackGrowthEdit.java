package org.beachmark.ui.editors.internal.document;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.beachmark.engine.internal.Slots;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.AnalysisItem;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Study;
import org.beachmark.model.internal.study.StudyPackage;
import org.beachmark.runtime.internal.cases.Configuration;
import org.beachmark.runtime.internal.catalog.ItemKind;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.jobs.Choice;
import org.beachmark.runtime.internal.structures.DetailInputs;
import org.eclipse.emf.ecore.EReference;

/** Makes a crack growth analysis of one detail of a structure. Call it within an edit of the document. */
public record CrackGrowthEdit(Study study, DetailInputs detail, String name) {
    private static final String METHOD = "crack-growth-life";
    private static final String GEOMETRY = "penny";
    private static final String LAW = "paris";

    /** With a joint and a loading of its own. What the detail does not say, such as the flaw, is left to be typed. */
    public Item add() {
        AnalysisItem analysis = (AnalysisItem) Studies.add(study, StudyPackage.Literals.ANALYSIS_ITEM);
        analysis.setName(Messages.CRACK_GROWTH_OF.text(name));
        Map<Slot, Choice> choices = choices();
        if (!Objects.requireNonNull(choices.get(Slot.METHOD)).id().equals(METHOD)) {
            choices.keySet().removeIf(slot -> slot.holder() == ItemKind.ANALYSIS);
            choices.put(Slot.METHOD, new Choice(METHOD, Map.of()));
            analysis.setNote(Messages.ONLY_JOINT_AND_LOADING_ARE_TAKEN.text());
            if (!choices.containsKey(Slot.JOINT_TYPE)) {
                choices.putIfAbsent(Slot.GEOMETRY, new Choice(GEOMETRY, Map.of()));
            }
            if (study.getMaterials().isEmpty()) {
                choices.putIfAbsent(Slot.GROWTH_LAW, new Choice(LAW, Map.of()));
            } else if (!choices.containsKey(Slot.GROWTH_LAW)) {
                analysis.setMaterial(study.getMaterials().get(0));
            }
        }
        choices.forEach((slot, choice) ->
                holder(slot, analysis).eSet(Slots.feature(slot), Studies.selection(choice.id(), choice.texts())));
        return analysis;
    }

    /** A proposed part is selected if the detail sets one of its inputs, since a study holds none for a proposal. */
    private Map<Slot, Choice> choices() {
        Map<Slot, Choice> choices = new EnumMap<>(Slot.class);
        detail.job().items().values().forEach(item -> choices.putAll(item.choices()));
        for (String path : detail.job().changes().keySet()) {
            Configuration part = detail.inputs().target(path).configuration();
            choices.put(part.slot(), new Choice(part.entry().id(), part.texts()));
        }
        return choices;
    }

    private Item holder(Slot slot, AnalysisItem analysis) {
        Optional<EReference> link = Slots.link(slot);
        if (link.isPresent() && !analysis.eIsSet(link.get())) {
            Item item = Studies.add(study, link.get().getEReferenceType());
            item.setName(Messages.ITEM_OF_DETAIL.text(slot.holder().label(), name));
            analysis.eSet(link.get(), item);
        }
        return link.isPresent() ? (Item) analysis.eGet(link.get()) : analysis;
    }
}
