package org.beachmark.ui.editors.internal.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Table;
import org.beachmark.model.internal.Studies;
import org.beachmark.runtime.internal.Previews;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.ui.editors.internal.document.StudyDocument;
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
    /** A contribution's own parameters that bear on reading. Those of the readers are shown too. */
    private static final Set<String> READING = Set.of("column", "unit", "modulus", "scale", "time-column", "where");

    private final StudyDocument document;
    private final CatalogEntry entry;
    private final Parameter<String> file;
    private final Map<String, String> texts;
    private final Consumer<Map<String, String>> accepted;
    private Runnable reread = () -> {};
    private int request;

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
        GridLayoutFactory.fillDefaults().numColumns(6).applyTo(fields);
        GridDataFactory.fillDefaults().applyTo(fields);
        List<Combo> columnLists = new ArrayList<>();
        for (Parameter<?> parameter : entry.parameters()) {
            if (READING.contains(parameter.name())
                    || !entry.contribution().parameters().contains(parameter)) {
                field(fields, parameter, columnLists);
            }
        }
        Composite preview = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(preview);
        GridDataFactory.fillDefaults().grab(true, true).hint(760, 330).applyTo(preview);
        Widgets.paragraph(preview, Messages.READING.text(), 1);
        reread = () -> read(preview, columnLists);
        reread.run();
        return area;
    }

    private void field(Composite parent, Parameter<?> parameter, List<Combo> columnLists) {
        new Label(parent, SWT.NONE).setText(Widgets.literal(parameter.label()));
        boolean column = parameter.isColumn();
        Control control;
        Supplier<String> typed;
        if (column || parameter.type() instanceof ChoiceType) {
            Combo combo = new Combo(parent, column ? SWT.NONE : SWT.READ_ONLY);
            combo.setItems(
                    parameter.type() instanceof ChoiceType choice
                            ? choice.options().toArray(String[]::new)
                            : new String[0]);
            combo.setText(parameter.textIn(texts));
            columnLists.addAll(column ? List.of(combo) : List.of());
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
        control.addListener(SWT.Modify, event -> {
            if (!typed.get().equals(parameter.textIn(texts))) {
                texts.put(parameter.name(), typed.get());
                reread.run();
            }
        });
    }

    /** In the background, since a workbook may take a while. Only the answer to the last request is shown. */
    private void read(Composite preview, List<Combo> columnLists) {
        int own = ++request;
        Map<String, String> now = Map.copyOf(texts);
        Display display = preview.getDisplay();
        Previews previews = document.previews();
        Job.createSystem(Messages.READING_FILE.text(), (ICoreRunnable) monitor -> {
                    List<String> remarks = new ArrayList<>();
                    Optional<Table> rows = attempt(() -> previews.rows(entry, file, now, ROWS, remarks), remarks);
                    display.asyncExec(() -> {
                        if (own == request && !preview.isDisposed()) {
                            show(preview, rows, remarks, columnLists);
                        }
                    });
                })
                .schedule();
    }

    private static Optional<Table> attempt(Supplier<Table> reading, List<String> remarks) {
        try {
            return Optional.of(reading.get());
        } catch (RuntimeException e) {
            remarks.add(Studies.text(e.getMessage()));
            return Optional.empty();
        }
    }

    private void show(Composite preview, Optional<Table> rows, List<String> remarks, List<Combo> columnLists) {
        Widgets.clear(preview);
        remarks.forEach(remark -> Widgets.paragraph(preview, remark, 1)
                .setForeground(rows.isPresent() ? Widgets.WARNING : Widgets.ERROR));
        rows.ifPresent(table -> {
            List<Output> columns = table.columns();
            List<Output> headed = IntStream.range(0, columns.size())
                    .mapToObj(i -> new Output(
                            "",
                            i + 1 + ": " + columns.get(i).label(),
                            columns.get(i).unit().isEmpty()
                                    ? "no unit"
                                    : columns.get(i).unit()))
                    .toList();
            ResultTables.one(preview, new Table("preview", "", headed, table.rows()));
            Widgets.paragraph(preview, Messages.FIRST_ROWS_UNIT_GIVEN_ABOVE.text(), 1)
                    .setForeground(Widgets.QUIET);
            String[] names = IntStream.range(0, columns.size())
                    .mapToObj(i -> columns.get(i).name().isEmpty()
                            ? "" + (i + 1)
                            : columns.get(i).name())
                    .toArray(String[]::new);
            columnLists.stream()
                    .filter(list -> !Arrays.equals(list.getItems(), names))
                    .forEach(list -> {
                        String kept = list.getText();
                        list.setItems(names);
                        list.setText(kept);
                    });
        });
        getButton(IDialogConstants.OK_ID).setEnabled(rows.isPresent());
        preview.layout(true, true);
    }

    @Override
    protected void okPressed() {
        accepted.accept(texts);
        super.okPressed();
    }
}
