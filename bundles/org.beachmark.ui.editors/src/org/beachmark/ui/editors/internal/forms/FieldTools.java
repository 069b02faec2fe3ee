package org.beachmark.ui.editors.internal.forms;

import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.engine.internal.Dependencies;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.study.AnalysisItem;
import org.beachmark.model.internal.study.Exploration;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Selection;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.files.DataFiles;
import org.beachmark.ui.editors.internal.document.OpenStudy;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.document.StudyEdits;
import org.beachmark.ui.editors.internal.pages.FormPage;
import org.beachmark.ui.editors.internal.widgets.Dialogs;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The small buttons beside a field. */
record FieldTools(FormPage page, OpenStudy study, Item item, Slot slot, Selection selection) {
    /** Those that sweep a number, solve for it, or make it random. They need an analysis that uses the item. */
    void explore(Parameter<?> parameter, NumberType type) {
        analysis().ifPresent(analysis -> {
            ToolBar bar = page.tools();
            BiConsumer<ToolItem, Function<StudyEdits.Input, Item>> bind =
                    (button, edit) -> button.addListener(SWT.Selection, event -> create(parameter, type, edit));
            StudyEdits edits = study.document().edits();
            bind.accept(
                    button(bar, "sweep", Messages.SWEEP_THIS_INPUT.text(), true),
                    input -> edits.sweep(analysis, input));
            bind.accept(
                    button(bar, "solve", Messages.SOLVE_FOR_THIS_INPUT.text(), !type.isWhole()),
                    input -> edits.solve(analysis, input));
            bind.accept(
                    button(bar, "reliability", Messages.MAKE_THIS_INPUT_RANDOM.text(), !type.isWhole()),
                    input -> edits.randomise(analysis, input));
        });
    }

    private ToolItem button(ToolBar bar, String icon, String tip, boolean enabled) {
        ToolItem button = new ToolItem(bar, SWT.PUSH);
        button.setToolTipText(tip);
        button.setImage(page.icon(icon));
        button.setEnabled(enabled);
        return button;
    }

    private void create(Parameter<?> parameter, NumberType type, Function<StudyEdits.Input, Item> edit) {
        Dialogs.attempt(page.shell(), Messages.NEEDS_VALID_VALUE_FIRST.text(parameter.label()), () -> {
            StudyEdits.Input input = StudyEdits.Input.of(
                    slot.path(parameter.name()), parameter.label(), type, parameter.textIn(Studies.texts(selection)));
            // Later, since showing the new item disposes of the button that is still handling its event.
            page.shell().getDisplay().asyncExec(() -> study.document().create(() -> edit.apply(input)));
        });
    }

    /** The analysis on show if it uses this item, otherwise the first that does. A question's own inputs have none. */
    private Optional<AnalysisItem> analysis() {
        return study.runs()
                .shown()
                .map(shown ->
                        shown instanceof Exploration exploration ? exploration.getAnalysis() : (AnalysisItem) shown)
                .filter(shown -> Dependencies.closure(shown).contains(item))
                .or(() -> study.document().userOf(item));
    }

    /** The one that asks for a file, unless a path has just been typed, and shows how it is read. */
    @SuppressWarnings("unchecked") // a parameter of the type FILE holds a string
    void importer(CatalogEntry entry, Parameter<?> file, Text field) {
        StudyDocument document = study.document();
        String before = field.getText();
        Widgets.tool(page.tools(), Messages.IMPORT_TITLE.text(), Messages.CHOOSE_FILE_AND_SEE_HOW_IT.text(), () -> {
            Optional<String> chosen = field.getText().equals(before)
                    ? Dialogs.fileToRead(page.shell(), document.folder(), "*")
                            .map(path -> DataFiles.relative(document.folder(), path))
                    : Optional.of(field.getText());
            chosen.ifPresent(path -> {
                Map<String, String> texts = Studies.texts(selection);
                texts.put(file.name(), path);
                Consumer<Map<String, String>> take = accepted ->
                        document.edit(() -> accepted.forEach((name, own) -> Studies.set(selection, name, own)));
                new ImportDialog(page.shell(), document, entry, (Parameter<String>) file, texts, take).open();
            });
        });
    }
}
