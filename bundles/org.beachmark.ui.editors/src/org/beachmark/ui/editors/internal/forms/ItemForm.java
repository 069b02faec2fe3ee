package org.beachmark.ui.editors.internal.forms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Contribution;
import org.beachmark.engine.internal.Jobs;
import org.beachmark.engine.internal.Slots;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.AnalysisItem;
import org.beachmark.model.internal.study.Exploration;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Named;
import org.beachmark.model.internal.study.Selection;
import org.beachmark.model.internal.study.StudyPackage;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.ItemKind;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.document.StudyRuns;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Composite;

/** The form of the selected item. Its fields follow from the model and from the declared parameters. */
public final class ItemForm {
    private static final String NONE = Messages.NONE.text();

    private final FormPage page;
    private final StudyDocument document;
    private final StudyRuns runs;
    private final Map<List<Object>, Map<String, String>> setAside = new HashMap<>();
    private Named shown;
    private boolean outdated;

    public ItemForm(Composite parent, StudyDocument document, StudyRuns runs) {
        this.page = new FormPage(parent, document);
        this.document = document;
        this.runs = runs;
        this.shown = document.study();
        runs.addListener(page::check);
        document.onChange(origin -> {
            if (origin == document) {
                // Later, since the control that made the change is still handling its event.
                outdated = true;
                parent.getDisplay().asyncExec(() -> {
                    if (outdated) {
                        show(shown);
                    }
                });
            }
        });
    }

    public void focus(String field) {
        page.focus(field);
    }

    public void show(Named named) {
        shown = named;
        outdated = false;
        if (!page.body().isDisposed()) {
            page.rebuild(() -> fill(named));
        }
    }

    private void fill(Named named) {
        page.heading(named instanceof Item item ? Slots.kind(item).label() : Messages.STUDY.text());
        page.attribute(Messages.NAME.text(), named, StudyPackage.Literals.NAMED__NAME, 1);
        page.alias(StudyPackage.Literals.NAMED__NAME.getName());
        if (named instanceof Exploration exploration) {
            link(exploration, StudyPackage.Literals.EXPLORATION__ANALYSIS, false);
            new ExplorationFields(page, document, runs, exploration).fill();
            Slots.of(exploration).forEach(slot -> selection(exploration, slot, () -> {}));
        } else if (named instanceof AnalysisItem analysis) {
            analysis(analysis);
        } else if (named instanceof Item item) {
            page.sketches(() -> document.previews().sketches(Jobs.values(item)));
            Slots.of(item).stream()
                    .filter(slot -> slot != Slot.TRAFFIC)
                    .forEach(slot -> selection(item, slot, () -> loadModel(item, slot)));
        }
        page.attribute(Messages.NOTE.text(), named, StudyPackage.Literals.NAMED__NOTE, 4);
    }

    /** A loading's load model, ahead of its many other inputs. It shows where it is wanted, or is still selected. */
    private void loadModel(Item item, Slot slot) {
        boolean wanted = Slots.selection(item, slot)
                .flatMap(selection -> document.catalog().find(slot, selection.getId()))
                .filter(entry -> Slot.wantedBy(entry.contribution()).contains(Slot.TRAFFIC))
                .isPresent();
        if (slot == Slot.LOADING
                && (wanted || Slots.selection(item, Slot.TRAFFIC).isPresent())) {
            selection(item, Slot.TRAFFIC, () -> {});
        }
    }

    /** The method, with the references and the selections that it can use. */
    private void analysis(AnalysisItem item) {
        List<Contribution> used = document.previews().contributionsOf(Jobs.single(item));
        List<Slot> needed = used.stream()
                .flatMap(each -> each.needs().stream())
                .map(Slot::of)
                .toList();
        List<Slot> wanted = used.stream()
                .flatMap(each -> Slot.wantedBy(each).stream())
                .distinct()
                .sorted()
                .toList();
        selection(
                item,
                Slot.METHOD,
                () -> wanted.stream()
                        .flatMap(slot -> Slots.link(slot).stream())
                        .distinct()
                        .forEach(reference -> link(
                                item,
                                reference,
                                needed.stream()
                                        .noneMatch(slot -> Slots.link(slot).equals(Optional.of(reference))))));
        wanted.stream().filter(slot -> Slots.link(slot).isEmpty()).forEach(slot -> selection(item, slot, () -> {}));
    }

    private void selection(Item item, Slot slot, Runnable beforeParameters) {
        Catalog catalog = document.catalog();
        Optional<Selection> selected = Slots.selection(item, slot);
        List<CatalogEntry> entries = catalog.entries(slot);
        Optional<CatalogEntry> current = selected.flatMap(selection -> catalog.find(slot, selection.getId()));
        List<String> options =
                new ArrayList<>(entries.stream().map(CatalogEntry::label).toList());
        if (!Slots.feature(slot).isRequired()) {
            options.add(slot == Slot.JOINT_TYPE ? NONE : Messages.NONE_OR_AS_PROPOSED.text());
        }
        page.choice(
                slot.label(),
                options,
                selected.isEmpty()
                        ? entries.size()
                        : current.map(entries::indexOf).orElse(-1),
                index -> {
                    if (index == entries.size()) {
                        item.eUnset(Slots.feature(slot));
                    } else if (selected.isPresent()) {
                        switchTo(entries.get(index), selected.get(), slot != Slot.LOADING);
                    } else {
                        item.eSet(
                                Slots.feature(slot),
                                Studies.selection(entries.get(index).id(), Map.of()));
                    }
                });
        selected.ifPresent(selection -> {
            page.remark(() -> {
                try {
                    return new FormPage.Remark(
                            catalog.get(slot, selection.getId()).description(), Widgets.QUIET);
                } catch (InputException e) {
                    return new FormPage.Remark(
                            Messages.ITS_VALUES_ARE_KEPT.text(Studies.capitalised(e.getMessage())), Widgets.ERROR);
                }
            });
            beforeParameters.run();
            new ParameterFields(page, document, runs, item, slot, selection).fill(current);
        });
    }

    /**
     * Values that the new contribution also takes may be kept; the others come back if the user switches back. A
     * loading keeps none, since a table's duration would silently become a record's.
     */
    private void switchTo(CatalogEntry entry, Selection selection, boolean keep) {
        setAside.put(List.of(selection, selection.getId()), Studies.texts(selection));
        selection.setId(entry.id());
        selection
                .getSettings()
                .removeIf(setting -> !keep || entry.parameter(setting.getName()).isEmpty());
        Map<String, String> kept = Studies.texts(selection);
        setAside.getOrDefault(List.of(selection, entry.id()), Map.of())
                .forEach((name, text) -> Studies.set(selection, name, kept.getOrDefault(name, text)));
    }

    private void link(Item item, EReference reference, boolean optional) {
        List<Item> targets = Studies.items(document.study()).stream()
                .filter(reference.getEReferenceType()::isInstance)
                .toList();
        List<String> options =
                new ArrayList<>(targets.stream().map(Studies::title).toList());
        int selected = -1;
        if (optional) {
            options.add(NONE);
            selected = targets.size();
        }
        if (item.eGet(reference) instanceof Item target) {
            selected = targets.indexOf(target);
        }
        page.choice(
                ItemKind.of(reference.getName()).orElseThrow().label(),
                options,
                selected,
                index -> item.eSet(reference, index < targets.size() ? targets.get(index) : null));
    }
}
