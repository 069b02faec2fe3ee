package org.beachmark.ui.editors.internal.forms;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Detail;
import org.beachmark.core.internal.details.DetailCurves;
import org.beachmark.core.results.Sketch;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.Selection;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.pages.FormPage;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.swt.widgets.Text;

/** The detail of a joint: its sketch, its id, and a button that opens the search. */
record DetailField(FormPage page, StudyDocument document, Selection selection, DetailCurves curves) {
    void fill(String label) {
        String id = Studies.texts(selection).getOrDefault(DetailCurves.CHOICE, "");
        Optional<Detail> chosen = find(id);
        chosen.ifPresent(detail -> {
            List<Sketch> sketches = List.of(detail.sketch());
            page.sketches(() -> sketches);
            page.paragraph(Messages.DETAIL_FROM.text(detail.title(), detail.reference()));
        });
        Text field = page.text(label, id, "", typed -> {});
        // The fields that follow depend on the detail, so it is picked as a whole and not typed.
        field.setEditable(false);
        Widgets.tool(
                page.tools(),
                Messages.FIND_DETAIL.text(),
                Messages.SEARCH_THE_CATALOGUE.text(),
                () -> new DetailDialog(field.getShell(), curves.details(), chosen, this::pick).open());
    }

    private Optional<Detail> find(String id) {
        try {
            return Optional.of(curves.detail(id));
        } catch (InputException e) {
            // The line under the field says why.
            return Optional.empty();
        }
    }

    /** The former detail's dimensions go: the same name may mean another length, and a category is its own. */
    private void pick(Detail detail) {
        Map<String, String> texts = Studies.texts(selection);
        Optional<Detail> former = find(texts.getOrDefault(DetailCurves.CHOICE, ""));
        document.edit(() -> {
            if (former.filter(detail::equals).isEmpty()) {
                former.ifPresent(old -> old.parameters().forEach(own -> Studies.set(selection, own.name(), "")));
                Studies.set(selection, DetailCurves.CHOICE, detail.ids().get(0));
            }
            Map<String, String> now = Studies.texts(selection);
            curves.parameters().stream()
                    .filter(parameter -> !parameter.appliesTo(now))
                    .forEach(unused -> Studies.set(selection, unused.name(), ""));
        });
    }
}
