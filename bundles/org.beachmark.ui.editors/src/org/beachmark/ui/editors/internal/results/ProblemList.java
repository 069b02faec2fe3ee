package org.beachmark.ui.editors.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.engine.internal.Slots;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Selection;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.outcomes.Problem;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.document.StudyRuns;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** What is wrong with a study, as it is typed and as its runs find. Picking a problem goes to its field. */
public final class ProblemList {
    private final StudyDocument document;
    private final StudyRuns runs;
    private final Label heading;
    private final ScrolledComposite scroller;
    private final Composite rows;
    private final BiConsumer<Item, String> jump;
    private List<Problem> shown = List.of();

    public ProblemList(Composite parent, StudyDocument document, StudyRuns runs, BiConsumer<Item, String> jump) {
        this.document = document;
        this.runs = runs;
        this.jump = jump;
        Composite root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 4).applyTo(root);
        heading = Widgets.paragraph(root, Messages.NO_PROBLEMS.text(), 1);
        heading.setFont(JFaceResources.getBannerFont());
        scroller = new ScrolledComposite(root, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(scroller);
        rows = Widgets.scrolled(scroller, 1);
        scroller.setVisible(false);
        runs.addListener(this::refresh);
        document.onChange(origin -> refresh());
        refresh();
    }

    private void refresh() {
        Map<List<String>, Problem> found = new LinkedHashMap<>();
        Stream.concat(Studies.items(document.study()).stream().flatMap(this::typed), runs.problems().stream())
                .forEach(problem -> found.putIfAbsent(List.of(problem.itemId(), problem.parameter()), problem));
        if (!List.copyOf(found.values()).equals(shown)) {
            shown = List.copyOf(found.values());
            String count = shown.size() == 1 ? Messages.PROBLEM.text() : Messages.PROBLEMS.text(shown.size());
            heading.setText(shown.isEmpty() ? Messages.NO_PROBLEMS.text() : count);
            heading.setForeground(shown.isEmpty() ? null : Widgets.ERROR);
            Widgets.clear(rows);
            scroller.setVisible(!shown.isEmpty());
            shown.forEach(problem -> Studies.items(document.study()).stream()
                    .filter(item -> item.getId().equals(problem.itemId()))
                    .forEach(item -> {
                        Widgets.link(
                                rows,
                                Studies.title(item) + (problem.parameter().isEmpty() ? "" : ", " + problem.parameter()),
                                () -> jump.accept(item, problem.parameter()));
                        Widgets.paragraph(rows, problem.message(), 1);
                    }));
            Widgets.reflow(scroller);
        }
    }

    private Stream<Problem> typed(Item item) {
        List<Problem> problems = new ArrayList<>();
        for (Slot slot : Slots.filledIn(item)) {
            Selection selection = Slots.selection(item, slot).orElseThrow();
            Map<String, String> texts = Studies.texts(selection);
            List<Runnable> checks =
                    new ArrayList<>(List.<Runnable>of(() -> document.catalog().get(slot, selection.getId())));
            document.catalog().find(slot, selection.getId()).stream()
                    .flatMap(entry -> entry.parameters().stream())
                    .filter(parameter -> parameter.appliesTo(texts))
                    .forEach(parameter -> checks.add(() -> parameter.read(texts)));
            for (Runnable check : checks) {
                try {
                    check.run();
                } catch (InputException e) {
                    problems.add(new Problem(
                            Problem.Kind.BAD_INPUT,
                            item.getId(),
                            "",
                            e.parameter().orElse(""),
                            e.getMessage()));
                }
            }
        }
        return problems.stream();
    }
}
