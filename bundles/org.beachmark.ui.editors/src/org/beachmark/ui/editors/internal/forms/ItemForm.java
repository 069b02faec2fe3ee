package org.beachmark.ui.editors.internal.forms;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beachmark.core.extensions.Contribution;
import org.beachmark.engine.internal.Jobs;
import org.beachmark.engine.internal.Slots;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.AnalysisItem;
import org.beachmark.model.internal.study.Exploration;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Named;
import org.beachmark.model.internal.study.Reliability;
import org.beachmark.model.internal.study.StudyPackage;
import org.beachmark.runtime.internal.catalog.ItemKind;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.ui.editors.internal.document.OpenStudy;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.explorations.ExplorationFields;
import org.beachmark.ui.editors.internal.pages.Fold;
import org.beachmark.ui.editors.internal.pages.FormFrame;
import org.beachmark.ui.editors.internal.pages.FormPage;
import org.beachmark.ui.editors.internal.pages.Remark;
import org.beachmark.ui.editors.internal.pages.Term;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Composite;

/** The form of the selected item. Its fields follow from the model and from the declared parameters. */
public final class ItemForm {
    private static final int NOTE_LINES = 4;

    /** The slots that only some kinds of loading draw on. */
    private static final List<Slot> OF_LOADING = List.of(Slot.TRAFFIC, Slot.SPECTRAL_METHOD);

    private static final int MOST_USERS = 20;

    private final FormFrame frame;
    private final OpenStudy study;
    private final StudyDocument document;
    private Named shown;
    private boolean outdated;

    public ItemForm(Composite parent, OpenStudy study) {
        this.frame = new FormFrame(parent);
        this.study = study;
        this.document = study.document();
        this.shown = document.study();
        study.runs().onChange(frame.body(), this::check);
        document.onChange(frame.body(), origin -> {
            if (origin == document) {
                // Later, since the control that made the change is still handling its event.
                outdated = true;
                parent.getDisplay().asyncExec(() -> {
                    if (outdated) {
                        show(shown);
                    }
                });
            }
            check();
        });
    }

    /** The fields of a form that is about to be built anew may belong to what is no longer in the study. */
    private void check() {
        if (!outdated && isInStudy(shown)) {
            frame.check();
        }
    }

    private boolean isInStudy(Named named) {
        return named == document.study() || named.eContainer() == document.study();
    }

    public void focus(String field) {
        frame.focus(field);
    }

    public void show(Named named) {
        shown = isInStudy(named) ? named : document.study();
        outdated = false;
        if (!frame.body().isDisposed()) {
            String title = shown instanceof Item item ? Slots.kind(item).label() : Messages.STUDY.text();
            frame.rebuild(shown, title, () -> fill(new FormPage(frame, document, shown)));
        }
    }

    private void fill(FormPage page) {
        page.attribute(Messages.NAME.text(), StudyPackage.Literals.NAMED__NAME, "");
        if (shown instanceof Exploration exploration) {
            link(page, exploration, StudyPackage.Literals.EXPLORATION__ANALYSIS, false);
            if (exploration instanceof Reliability
                    && !document.study().getStructures().isEmpty()) {
                link(page, exploration, StudyPackage.Literals.RELIABILITY__STRUCTURE, true);
                page.alias("structure");
                page.remark(() -> study.problems()
                        .at(exploration, "structure")
                        .map(Remark::error)
                        .orElse(Remark.quiet(Messages.STRUCTURE_OF_PLAN.text())));
            }
            ExplorationFields.fill(page, study, exploration);
            for (Slot slot : Slots.of(exploration)) {
                page.rule();
                slotFields(page, exploration, slot).fill(() -> {});
            }
        } else if (shown instanceof AnalysisItem analysis) {
            analysis(page, analysis);
            users(page, analysis);
        } else if (shown instanceof Item item) {
            part(page, item);
            users(page, item);
        } else {
            titleBlock(page);
        }
        Named owner = shown;
        page.section(
                new Fold(
                        "note",
                        Messages.NOTE.text(),
                        List.of(),
                        () -> Studies.text(owner.getNote()).isBlank() ? 0 : 1),
                section -> section.lines(
                        "",
                        Studies.text(owner.getNote()),
                        NOTE_LINES,
                        typed -> owner.setNote(typed.isEmpty() ? null : typed)));
    }

    private static void titleBlock(FormPage page) {
        page.heading(Messages.TITLE_BLOCK.text());
        page.attribute(Messages.PROJECT.text(), StudyPackage.Literals.STUDY__PROJECT, "");
        page.attribute(Messages.AUTHOR.text(), StudyPackage.Literals.STUDY__AUTHOR, "");
        page.attribute(Messages.CHECKER.text(), StudyPackage.Literals.STUDY__CHECKER, "");
        page.attribute(Messages.REVISION.text(), StudyPackage.Literals.STUDY__REVISION, "");
        page.attribute(Messages.DATE.text(), StudyPackage.Literals.STUDY__DATE, "")
                .setMessage(Messages.DAY_OF_REPORT.text());
    }

    /** A joint, a material, a loading or tests. */
    private void part(FormPage page, Item item) {
        if (document.usersOf(item).findAny().isEmpty()) {
            page.remark(() -> Remark.warning(Messages.NOTHING_USES_THIS_ITEM.text()));
        }
        List<Slot> slots = Slots.of(item).stream()
                .filter(slot -> !OF_LOADING.contains(slot))
                .toList();
        for (Slot slot : slots) {
            if (slot != slots.get(0)) {
                page.rule();
            }
            slotFields(page, item, slot).fill(() -> {
                if (slot == Slot.LOADING) {
                    OF_LOADING.forEach(inner -> partOfLoading(page, item, inner));
                }
                if (slot == Slot.JOINT_TYPE) {
                    // The other slots may be out of sight when a type is chosen.
                    slots.stream()
                            .skip(1)
                            .forEach(other -> slotFields(page, item, other).offerProposal());
                }
            });
        }
        page.sketches(() -> document.previews().sketches(Jobs.values(item)));
    }

    /** It stands ahead of the loading's many other inputs, where it is wanted or is still selected. */
    private void partOfLoading(FormPage page, Item item, Slot inner) {
        boolean wanted = Slots.selection(item, Slot.LOADING)
                .flatMap(selection -> document.catalog().find(Slot.LOADING, selection.getId()))
                .filter(entry -> Slot.wantedBy(entry.contribution()).contains(inner))
                .isPresent();
        if (wanted || Slots.selection(item, inner).isPresent()) {
            slotFields(page, item, inner).fill(() -> {});
        }
    }

    /** The method, with the references and the selections that it can use, and any others that are still set. */
    private void analysis(FormPage page, AnalysisItem item) {
        List<Contribution> used = document.previews().contributionsOf(Jobs.single(item));
        List<EReference> needed = used.stream()
                .flatMap(each -> each.needs().stream())
                .flatMap(role -> Slots.link(Slot.of(role)).stream())
                .toList();
        List<Slot> wanted =
                used.stream().flatMap(each -> Slot.wantedBy(each).stream()).toList();
        List<EReference> links =
                wanted.stream().flatMap(slot -> Slots.link(slot).stream()).toList();
        slotFields(page, item, Slot.METHOD)
                .fill(() -> Arrays.stream(Slot.values())
                        .flatMap(slot -> Slots.link(slot).stream())
                        .distinct()
                        .filter(reference -> links.contains(reference) || item.eIsSet(reference))
                        .forEach(reference -> {
                            link(page, item, reference, !needed.contains(reference));
                            if (!links.contains(reference) && !used.isEmpty()) {
                                page.remark(() -> Remark.warning(Messages.METHOD_DOES_NOT_USE_IT.text()));
                            }
                        }));
        for (Slot slot : Slots.of(item)) {
            if (slot != Slot.METHOD && (wanted.contains(slot) || item.eIsSet(Slots.feature(slot)))) {
                page.rule();
                slotFields(page, item, slot).fill(() -> {});
            }
        }
    }

    private SlotFields slotFields(FormPage page, Item item, Slot slot) {
        String topic = slot.key()
                + Slots.selection(item, slot)
                        .map(chosen -> "/" + chosen.getId())
                        .orElse("");
        return new SlotFields(page.about(topic), study, item, slot);
    }

    private void users(FormPage page, Item item) {
        List<Item> users = document.usersOf(item).filter(user -> user != item).toList();
        if (!users.isEmpty()) {
            page.heading(Messages.USED_BY.text());
            users.stream().limit(MOST_USERS).forEach(page::link);
            if (users.size() > MOST_USERS) {
                page.paragraph(Messages.AND_MORE.text(users.size() - MOST_USERS));
            }
        }
    }

    private void link(FormPage page, Item item, EReference reference, boolean optional) {
        Map<String, Item> targets = new LinkedHashMap<>();
        Studies.items(document.study()).stream()
                .filter(reference.getEReferenceType()::isInstance)
                .forEach(target -> targets.put(target.getId(), target));
        List<Term> terms = targets.values().stream()
                .map(target -> new Term(target.getId(), Studies.title(target)))
                .toList();
        page.pick(
                ItemKind.of(reference.getName()).orElseThrow().label(),
                optional ? new Term("", Messages.NONE.text()).before(terms) : terms,
                item.eGet(reference) instanceof Item target ? target.getId() : "",
                id -> item.eSet(reference, targets.get(id)));
    }
}
