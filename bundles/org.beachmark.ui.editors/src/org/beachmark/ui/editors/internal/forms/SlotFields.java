package org.beachmark.ui.editors.internal.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.engine.internal.Jobs;
import org.beachmark.engine.internal.Slots;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.AnalysisItem;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Selection;
import org.beachmark.model.internal.study.Spare;
import org.beachmark.runtime.internal.Previews;
import org.beachmark.runtime.internal.cases.Configuration;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.ItemKind;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.ui.editors.internal.document.Choices;
import org.beachmark.ui.editors.internal.document.OpenStudy;
import org.beachmark.ui.editors.internal.pages.FormPage;
import org.beachmark.ui.editors.internal.pages.Remark;
import org.beachmark.ui.editors.internal.pages.Term;
import org.beachmark.ui.editors.internal.widgets.Widgets;

/** The choice of a contribution in one slot of an item, with its parameters and what there is to say of it. */
record SlotFields(FormPage page, OpenStudy study, Item item, Slot slot) {
    void fill(Runnable beforeParameters) {
        Catalog catalog = study.document().catalog();
        Optional<Selection> selected = Slots.selection(item, slot);
        List<Term> terms = catalog.entries(slot).stream()
                .map(entry -> new Term(entry.id(), entry.label()))
                .toList();
        String none =
                switch (slot) {
                    case JOINT_TYPE -> Messages.NONE.text();
                    case SPECTRAL_METHOD -> Messages.USUAL_SPECTRAL_METHOD.text();
                    default -> Messages.NONE_OR_AS_PROPOSED.text();
                };
        Choices choices = new Choices(study.document().catalog(), item, slot);
        page.pick(
                slot.label(),
                Slots.feature(slot).isRequired() ? terms : new Term("", none).before(terms),
                selected.map(Selection::getId).orElse(""),
                id -> catalog.find(slot, id).ifPresentOrElse(choices::choose, choices::leaveOpen));
        page.remark(this::description);
        if (selected.isPresent() && isIgnored()) {
            page.remark(() -> Remark.warning(Messages.NO_ANALYSIS_READS_THIS_CHOICE.text()));
        }
        spares();
        beforeParameters.run();
        selected.ifPresent(selection -> new ParameterFields(study, item, slot, selection).fill(page));
    }

    private Remark description() {
        try {
            return Remark.quiet(Slots.selection(item, slot)
                    .map(selection -> study.document()
                            .catalog()
                            .get(slot, selection.getId())
                            .description())
                    .or(() -> proposal().map(proposed -> Messages.JOINT_TYPE_PROPOSES.text(wordsFor(proposed))))
                    .orElse(""));
        } catch (InputException e) {
            return Remark.error(Messages.ITS_VALUES_ARE_KEPT.text(Studies.capitalised(e.getMessage())));
        }
    }

    /** Whether the item has analyses, and none of them reads this slot. */
    private boolean isIgnored() {
        Previews previews = study.document().previews();
        Supplier<Stream<AnalysisItem>> analyses = () -> study.document()
                .usersOf(item)
                .filter(AnalysisItem.class::isInstance)
                .map(AnalysisItem.class::cast);
        return slot != Slot.QUESTION
                && analyses.get().findAny().isPresent()
                && analyses.get().allMatch(analysis -> previews.ignores(Jobs.single(analysis), slot));
    }

    /** Warns while the joint's own choice in this slot stands in the way of another that its type proposes. */
    void offerProposal() {
        Choices choices = new Choices(study.document().catalog(), item, slot);
        if (!choices.followsProposal()) {
            Selection own = Slots.selection(item, slot).orElseThrow();
            String label = labelOf(own);
            page.notice(
                    () -> proposal()
                            .filter(proposed -> !isSame(proposed, own))
                            .map(proposed -> Messages.OWN_CHOICE_OVERRIDES.text(slot.noun(), label, wordsFor(proposed)))
                            .orElse(""),
                    Messages.TAKE_PROPOSED.text(slot.noun()),
                    choices::leaveOpen);
        }
    }

    private Optional<Configuration> proposal() {
        return slot.holder() == ItemKind.JOINT && slot != Slot.JOINT_TYPE
                ? study.document().previews().proposal(Jobs.values(item), slot)
                : Optional.empty();
    }

    private static boolean isSame(Configuration proposed, Selection own) {
        return proposed.entry().id().equals(own.getId())
                && Studies.texts(own).entrySet().containsAll(proposed.texts().entrySet());
    }

    /** Its label, and for a design curve its values, since the category is what differs. */
    private String wordsFor(Configuration proposed) {
        Stream<String> values = proposed.entry().parameters().stream()
                .filter(parameter -> slot == Slot.CURVE && proposed.texts().containsKey(parameter.name()))
                .map(parameter -> parameter.label() + " " + parameter.optionLabel(parameter.textIn(proposed.texts())));
        return Stream.concat(Stream.of(proposed.entry().label()), values).collect(Collectors.joining(", "));
    }

    /** Its id, if its plug-in is missing. */
    private String labelOf(Selection selection) {
        return study.document()
                .catalog()
                .find(slot, selection.getId())
                .map(CatalogEntry::label)
                .orElse(selection.getId());
    }

    private void spares() {
        List<Spare> spares = Slots.spares(item, slot);
        if (!spares.isEmpty()) {
            String labels = spares.stream().map(this::labelOf).collect(Collectors.joining(", "));
            page.paragraph(Messages.VALUES_ARE_KEPT_FOR.text(labels)).setForeground(Widgets.QUIET);
            page.button(
                    Messages.DISCARD_THEM.text(),
                    () -> study.document().edit(() -> item.getSpares().removeAll(spares)));
        }
    }
}
