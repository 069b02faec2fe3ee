package org.beachmark.ui.editors.internal.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Table;
import org.beachmark.core.units.Dimension;
import org.beachmark.model.internal.Studies;
import org.beachmark.runtime.internal.Previews;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.ui.editors.internal.document.StudyDocument;
import org.beachmark.ui.editors.internal.records.RecordPlot;
import org.beachmark.ui.editors.internal.results.ResultTables;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Shows how a data file will be read, with its columns and units, before the study takes it. */
public final class ImportDialog extends Dialog {
    private static final int ROWS = 50;

    private final StudyDocument document;
    private final CatalogEntry entry;
    private final Parameter<String> file;
    private final Map<String, String> texts;
    private final Consumer<Map<String, String>> accepted;
    private Optional<RecordPlot> plot = Optional.empty();
    private Runnable reread = () -> {};
    private final AtomicInteger request = new AtomicInteger();

    /** What has been read of the file so far: its first rows, then the account of all. */
    private record Reading(Optional<Table> rows, List<Table> account, List<String> warnings, Optional<String> fault) {}

    ImportDialog(
            Shell parent,
            StudyDocument document,
            CatalogEntry entry,
            Parameter<String> file,
            Map<String, String> texts,
            Consumer<Map<String, String>> accepted) {
        super(parent);
        this.document = document;
        this.entry = entry;
        this.file = file;
        this.texts = new LinkedHashMap<>(texts);
        this.accepted = accepted;
        setBlockOnOpen(false);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText(Messages.IMPORT.text(file.textIn(texts)));
        Composite area = (Composite) super.createDialogArea(parent);
        Composite fields = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(9).applyTo(fields);
        GridDataFactory.fillDefaults().applyTo(fields);
        List<Combo> columnLists = new ArrayList<>();
        for (Parameter<?> parameter : Previews.readingParameters(entry)) {
            if (parameter != file) {
                field(fields, parameter, columnLists);
            }
        }
        Composite lower = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(10, 0)
                .applyTo(lower);
        GridDataFactory.fillDefaults().grab(true, true).hint(1000, 400).applyTo(lower);
        Composite preview = new Composite(lower, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(preview);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(RecordPlot.suits(entry) ? 1 : 2, 1)
                .applyTo(preview);
        if (RecordPlot.suits(entry)) {
            plot = Optional.of(new RecordPlot(lower, document, entry, () -> texts));
            GridDataFactory.fillDefaults().grab(true, true).applyTo(plot.get());
        }
        Widgets.paragraph(preview, Messages.READING.text(), 1);
        reread = () -> read(preview, columnLists);
        reread.run();
        area.addListener(SWT.Dispose, event -> request.incrementAndGet());
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, Messages.IMPORT_OK.text(), true);
        createButton(parent, IDialogConstants.CANCEL_ID, Messages.IMPORT_CANCEL.text(), false);
    }

    /** Three cells: the label, the control and the unit. */
    private void field(Composite parent, Parameter<?> parameter, List<Combo> columnLists) {
        new Label(parent, SWT.NONE).setText(Widgets.literal(parameter.label()));
        Control control;
        Supplier<String> typed;
        if (parameter.type() instanceof ChoiceType choice) {
            Combo combo = new Combo(parent, SWT.READ_ONLY);
            control = combo;
            typed = fillChoice(combo, parameter, choice);
        } else if (parameter.isColumn()) {
            Combo combo = new Combo(parent, SWT.NONE);
            combo.setText(parameter.textIn(texts));
            columnLists.add(combo);
            control = combo;
            typed = combo::getText;
        } else {
            Text text = new Text(parent, SWT.BORDER);
            text.setText(texts.getOrDefault(parameter.name(), ""));
            control = text;
            typed = text::getText;
        }
        control.setToolTipText(Widgets.literal(parameter.help()));
        GridDataFactory.fillDefaults().grab(true, false).hint(110, SWT.DEFAULT).applyTo(control);
        Label unit = new Label(parent, SWT.NONE);
        if (parameter.type() instanceof NumberType number && !number.needsUnit()) {
            unit.setText(number.dimension().unit());
            unit.setVisible(!hasUnit(typed.get()));
        }
        control.addListener(SWT.Modify, event -> {
            unit.setVisible(!hasUnit(typed.get()));
            if (!typed.get().equals(parameter.textIn(texts))) {
                texts.put(parameter.name(), typed.get());
                reread.run();
            }
        });
    }

    /** A unit that is typed replaces the one beside the field. */
    private static boolean hasUnit(String text) {
        try {
            return Dimension.hasUnit(text);
        } catch (InputException e) {
            return false;
        }
    }

    /** Lists the labels of the options, and gives the chosen option. A choice that may be left open can be reset. */
    private Supplier<String> fillChoice(Combo combo, Parameter<?> parameter, ChoiceType choice) {
        List<String> options = new ArrayList<>(choice.options());
        if (!parameter.isRequired() && parameter.defaultText().isEmpty()) {
            options.add("");
        }
        for (String option : options) {
            combo.add(option.isEmpty() ? Messages.IMPORT_NOT_GIVEN.text() : parameter.optionLabel(option));
            if (option.equalsIgnoreCase(parameter.textIn(texts))) {
                combo.select(combo.getItemCount() - 1);
            }
        }
        return () -> combo.getSelectionIndex() < 0 ? parameter.textIn(texts) : options.get(combo.getSelectionIndex());
    }

    /** In the background, since a record may be long. Only the answers to the last request are shown. */
    private void read(Composite preview, List<Combo> columnLists) {
        plot.ifPresent(RecordPlot::refresh);
        int own = request.incrementAndGet();
        Map<String, String> now = Map.copyOf(texts);
        Display display = preview.getDisplay();
        Previews previews = document.previews();
        Consumer<Reading> shown = reading -> display.asyncExec(() -> {
            if (own == request.get() && !preview.isDisposed()) {
                show(preview, reading, columnLists);
            }
        });
        Job.createSystem(Messages.READING_FILE.text(), (ICoreRunnable) monitor -> {
                    List<String> warnings = new ArrayList<>();
                    Optional<Table> rows = Optional.empty();
                    try {
                        rows = Optional.of(previews.rows(entry, file, now, ROWS, warnings));
                        shown.accept(new Reading(rows, List.of(), warnings, Optional.empty()));
                        Optional<Result> whole = previews.account(entry, now, () -> own != request.get());
                        if (whole.isPresent()) {
                            shown.accept(new Reading(
                                    rows, whole.get().tables(), whole.get().warnings(), Optional.empty()));
                        }
                    } catch (RuntimeException e) {
                        shown.accept(new Reading(rows, List.of(), List.of(), Optional.of(fault(e))));
                    }
                })
                .schedule();
    }

    /** Led by the label of the field that settles it. */
    private String fault(RuntimeException e) {
        Optional<String> field = e instanceof InputException bad
                ? bad.parameter().flatMap(entry::parameter).map(Parameter::label)
                : Optional.empty();
        return field.map(label -> label + ": ").orElse("") + Studies.text(e.getMessage());
    }

    /** A file whose rows can be read is accepted, since its form can still settle the rest. */
    private void show(Composite preview, Reading reading, List<Combo> columnLists) {
        Widgets.clear(preview);
        // The plot would only repeat the fault.
        plot.ifPresent(shown -> shown.setVisible(reading.fault().isEmpty()));
        reading.fault().ifPresent(fault -> Widgets.paragraph(preview, fault, 1).setForeground(Widgets.ERROR));
        reading.warnings()
                .forEach(warning -> Widgets.paragraph(preview, warning, 1).setForeground(Widgets.WARNING));
        reading.account().forEach(account -> ResultTables.one(preview, account));
        reading.rows().ifPresent(table -> {
            List<Output> columns = table.columns();
            List<Output> headed = IntStream.range(0, columns.size())
                    .mapToObj(i -> new Output(
                            "",
                            i + 1 + ": " + columns.get(i).label(),
                            columns.get(i).unit().isEmpty()
                                    ? Messages.IMPORT_NO_UNIT.text()
                                    : columns.get(i).unit()))
                    .toList();
            ResultTables.one(preview, new Table("preview", "", headed, table.rows()));
            Widgets.paragraph(preview, Messages.FIRST_ROWS_UNIT_GIVEN_ABOVE.text(), 1)
                    .setForeground(Widgets.QUIET);
            offer(columns.stream().map(Output::label).toList(), columnLists);
        });
        getButton(IDialogConstants.OK_ID).setEnabled(reading.rows().isPresent());
        preview.layout(true, true);
    }

    /** A column whose heading does not tell it from the others goes by its number. */
    private static void offer(List<String> headings, List<Combo> columnLists) {
        String[] names = IntStream.range(0, headings.size())
                .mapToObj(i -> headings.get(i).matches("\\d*") || Collections.frequency(headings, headings.get(i)) > 1
                        ? "" + (i + 1)
                        : headings.get(i))
                .toArray(String[]::new);
        columnLists.stream()
                .filter(list -> !Arrays.equals(list.getItems(), names))
                .forEach(list -> {
                    String kept = list.getText();
                    list.setItems(names);
                    list.setText(kept);
                });
    }

    @Override
    protected void okPressed() {
        accepted.accept(texts);
        super.okPressed();
    }
}
