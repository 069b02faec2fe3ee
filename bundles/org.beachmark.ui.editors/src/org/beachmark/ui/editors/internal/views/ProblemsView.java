package org.beachmark.ui.editors.internal.views;

import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.ui.editors.internal.document.OpenStudy;
import org.beachmark.ui.editors.internal.document.StudyProblems;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** The errors and warnings of the study in front. Picking one goes to its field. */
public final class ProblemsView extends StudyView {
    private static final int MOST_SHOWN = 40;
    private static final int PLACE_WIDTH = 190;

    @Override
    void fill(Composite parent, OpenStudy study) {
        Label heading = Widgets.paragraph(parent, "", 1);
        heading.setFont(JFaceResources.getBannerFont());
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(40, 20).applyTo(scroller);
        Composite rows = Widgets.scrolled(scroller, 2);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 4).applyTo(rows);
        Runnable refresh = () -> {
            List<StudyProblems.Entry> all = study.problems().all();
            count(heading, all);
            List<StudyProblems.Entry> first = all.stream().limit(MOST_SHOWN).toList();
            List<String> places = first.stream()
                    .map(entry -> study.problems().placeOf(entry.item(), entry.parameter()))
                    .toList();
            if (!List.of(first, places).equals(rows.getData())) {
                rows.setData(List.of(first, places));
                Widgets.clear(rows);
                IntStream.range(0, first.size()).forEach(i -> row(rows, study, first.get(i), places.get(i)));
                scroller.setVisible(!first.isEmpty());
                Widgets.reflow(scroller);
            }
        };
        study.runs().onChange(parent, refresh);
        study.document().onChange(parent, origin -> refresh.run());
        refresh.run();
    }

    private static void count(Label heading, List<StudyProblems.Entry> all) {
        long errors = all.stream().filter(StudyProblems.Entry::isError).count();
        String counts = Messages.ERRORS_AND_WARNINGS.text(errors, all.size() - errors)
                + (all.size() > MOST_SHOWN ? " " + Messages.THE_FIRST_ARE_LISTED.text(MOST_SHOWN) : "");
        heading.setText(all.isEmpty() ? Messages.NO_PROBLEMS.text() : counts);
        Color colour = errors > 0 ? Widgets.ERROR : Widgets.WARNING;
        heading.setForeground(all.isEmpty() ? null : colour);
    }

    private void row(Composite rows, OpenStudy study, StudyProblems.Entry entry, String place) {
        Link link = Widgets.link(rows, place, () -> study.document().reveal(entry.item(), entry.parameter()));
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.TOP)
                .hint(PLACE_WIDTH, SWT.DEFAULT)
                .applyTo(link);
        String message = entry.isError() ? entry.message() : Messages.WARNING.text(entry.message());
        Widgets.paragraph(rows, message, 1).setForeground(entry.isError() ? Widgets.ERROR : Widgets.WARNING);
    }
}
