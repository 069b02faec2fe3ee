package org.beachmark.ui.editors.internal.results;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Value;
import org.beachmark.report.internal.CsvReport;
import org.beachmark.report.internal.XlsxReport;
import org.beachmark.runtime.internal.outcomes.InputGroup;
import org.beachmark.ui.editors.internal.widgets.Dialogs;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;

/** A result's values and tables as read-only grids. */
public final class ResultTables {
    private static final int MEASURED_ROWS = 100;
    private static final int PADDING = 24;

    private ResultTables() {}

    static Control values(Composite parent, List<Value> values) {
        Table table = grid(
                parent,
                List.of(Messages.RESULT.text(), Messages.VALUE.text(), ""),
                values.stream()
                        .map(v -> List.of(v.output().label(), v.text(), v.note()))
                        .toList(),
                SWT.LEFT);
        table.setHeaderVisible(false);
        return table;
    }

    /** What a result rests on, under the items that gave it. */
    static Control inputs(Composite parent, List<InputGroup> groups) {
        List<List<String>> rows = new ArrayList<>();
        for (InputGroup group : groups) {
            rows.add(List.of(group.title(), "", ""));
            group.inputs()
                    .forEach(input -> rows.add(List.of(
                            ("    " + input.label() + " " + input.symbol()).stripTrailing(),
                            input.text(),
                            input.remark())));
        }
        Table table = grid(parent, List.of("", "", ""), rows, SWT.LEFT);
        table.setHeaderVisible(false);
        return table;
    }

    /** One table at a time, under a list of their titles. */
    static Control all(Composite parent, List<org.beachmark.core.results.Table> tables, Path beside) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(page);
        IntConsumer show = index -> {
            Arrays.stream(page.getChildren()).filter(Table.class::isInstance).forEach(Control::dispose);
            ((GridData) one(page, tables.get(index)).getLayoutData()).horizontalSpan = 2;
            page.layout();
        };
        Combo titles = Widgets.dropDown(
                page, tables.stream().map(table -> table.title()).toList(), 0, show);
        Widgets.menuTool(new ToolBar(page, SWT.FLAT | SWT.RIGHT), Messages.EXPORT.text(), menu -> {
            var table = tables.get(titles.getSelectionIndex());
            Widgets.entry(menu, "xlsx…", () -> export(page.getShell(), beside, ".xlsx", () -> XlsxReport.of(table)));
            Widgets.entry(menu, "CSV…", () -> export(page.getShell(), beside, ".csv", () -> CsvReport.of(table)));
        });
        show.accept(0);
        return page;
    }

    private static void export(Shell shell, Path beside, String ending, Supplier<byte[]> content) {
        Dialogs.fileToWrite(shell, beside.resolveSibling("table"), ending)
                .ifPresent(file -> Dialogs.attempt(
                        shell, Messages.TABLE_WAS_NOT_EXPORTED.text(), () -> SafeFiles.write(file, content.get())));
    }

    /** One table, which fills its cell of a grid. */
    public static Control one(Composite parent, org.beachmark.core.results.Table table) {
        Table grid = grid(
                parent,
                table.columns().stream().map(Output::heading).toList(),
                table.rows().stream()
                        .map(row -> row.stream().map(Cell::text).toList())
                        .toList(),
                table.rows().stream().flatMap(List::stream).anyMatch(Cell.Numeric.class::isInstance)
                        ? SWT.RIGHT
                        : SWT.LEFT);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(grid);
        return grid;
    }

    /** A grid that reads its rows as they are shown, so that it follows their order once it is cleared. */
    static Table following(Composite parent, List<Output> columns, List<List<Cell>> rows) {
        List<List<String>> texts = new AbstractList<>() {
            @Override
            public List<String> get(int index) {
                return rows.get(index).stream().map(Cell::text).toList();
            }

            @Override
            public int size() {
                return rows.size();
            }
        };
        return grid(parent, columns.stream().map(Output::heading).toList(), texts, SWT.LEFT);
    }

    private static Table grid(Composite parent, List<String> headings, List<List<String>> rows, int alignment) {
        Table table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION | SWT.VIRTUAL);
        table.setHeaderVisible(true);
        GC gc = new GC(table);
        for (int i = 0; i < headings.size(); i++) {
            int index = i;
            TableColumn column = new TableColumn(table, alignment);
            column.setText(Widgets.literal(headings.get(i)));
            column.setWidth(PADDING
                    + Stream.concat(Stream.of(headings), rows.stream().limit(MEASURED_ROWS))
                            .mapToInt(row -> gc.stringExtent(row.get(index)).x * 11 / 10)
                            .max()
                            .orElse(0));
        }
        gc.dispose();
        // GTK stretches the last column; an empty one keeps the numbers under their headings.
        new TableColumn(table, SWT.NONE).setWidth(1);
        table.addListener(
                SWT.SetData,
                event -> ((TableItem) event.item).setText(rows.get(event.index).toArray(String[]::new)));
        table.setItemCount(rows.size());
        return table;
    }
}
