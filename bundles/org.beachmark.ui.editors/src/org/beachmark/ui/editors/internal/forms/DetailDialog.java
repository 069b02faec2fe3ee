package org.beachmark.ui.editors.internal.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.beachmark.core.extensions.Detail;
import org.beachmark.runtime.internal.details.DetailSearch;
import org.beachmark.ui.charts.internal.ChartCanvas;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** Searches the catalogue of details as the user types, and shows the sketch of the selected one. */
final class DetailDialog extends Dialog {
    private final List<Detail> details;
    private final Consumer<Detail> accepted;
    private Optional<Detail> selected;

    DetailDialog(Shell parent, List<Detail> details, Optional<Detail> selected, Consumer<Detail> accepted) {
        super(parent);
        this.details = details;
        this.selected = selected;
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
        getShell().setText(Messages.CATALOGUE_OF_DETAILS.text());
        Composite area = (Composite) super.createDialogArea(parent);
        Composite line = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(line);
        GridDataFactory.fillDefaults().applyTo(line);
        new Label(line, SWT.NONE).setText(Messages.SEARCH.text());
        Text words = new Text(line, SWT.BORDER);
        words.setMessage(Messages.SEARCH_HINT.text());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(words);
        Label count = Widgets.paragraph(area, "", 1);
        Table table = table(area);
        Composite preview = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(preview);
        GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 270).applyTo(preview);

        words.addListener(SWT.Modify, event -> {
            selected = Optional.empty();
            list(words.getText(), count, table);
            show(table, preview);
        });
        words.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                table.setFocus();
            }
        });
        table.addListener(SWT.Selection, event -> show(table, preview));
        table.addListener(SWT.DefaultSelection, event -> okPressed());
        list("", count, table);
        show(table, preview);
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, Messages.TAKE_DETAIL.text(), true);
        createButton(parent, IDialogConstants.CANCEL_ID, Messages.CANCEL_SEARCH.text(), false);
    }

    private static Table table(Composite parent) {
        Table table = new Table(parent, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(900, 210).applyTo(table);
        List<Messages> headings = List.of(Messages.DETAIL, Messages.CATEGORY, Messages.DESCRIPTION);
        int[] widths = {160, 120, 600};
        for (int i = 0; i < widths.length; i++) {
            TableColumn column = new TableColumn(table, SWT.NONE);
            column.setText(headings.get(i).text());
            column.setWidth(widths[i]);
        }
        return table;
    }

    private void list(String words, Label count, Table table) {
        DetailSearch search = DetailSearch.of(details, words);
        List<Detail> found = search.found();
        count.setText((search.complete() || found.isEmpty() ? Messages.DETAILS_FOUND : Messages.DETAILS_FOUND_IN_PART)
                .text(found.size()));
        table.removeAll();
        for (Detail detail : found) {
            TableItem row = new TableItem(table, SWT.NONE);
            row.setText(new String[] {detail.ids().get(0), detail.categories(), detail.title()});
            row.setData(detail);
        }
        table.setSelection(selected.map(found::indexOf).orElse(0));
    }

    private void show(Table table, Composite preview) {
        selected = table.getSelectionCount() == 0
                ? Optional.empty()
                : Optional.of((Detail) table.getSelection()[0].getData());
        Widgets.clear(preview);
        selected.ifPresent(detail -> {
            GridDataFactory.fillDefaults().grab(true, true).applyTo(new ChartCanvas(preview, detail.sketch()));
            Widgets.paragraph(preview, Messages.DETAIL_RESTS_ON.text(detail.reference(), detail.evidence()), 1);
        });
        preview.layout(true, true);
        Control ok = getButton(IDialogConstants.OK_ID);
        if (ok != null) {
            ok.setEnabled(selected.isPresent());
        }
    }

    @Override
    protected void okPressed() {
        Optional<Detail> picked = selected;
        super.okPressed();
        picked.ifPresent(accepted);
    }
}
