package org.beachmark.ui.editors.internal.widgets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;

/** A table that is edited cell by cell, or pasted from a spreadsheet. There is always an empty row to go on in. */
public final class GridField {
    private static final int MAX_ROWS_SHOWN = 10;
    private static final int COLUMN_WIDTH = 96;

    private final Table table;
    private final TableEditor editor;
    private final List<String> headings;
    private final BiConsumer<Object, GridText> change;
    /** The keys typed into one cell are one step of the undo history. */
    private Object step = new Object();

    private GridText grid;

    /** Without headings the table is free, and its first row is its header. */
    public GridField(
            Composite parent, int span, List<String> headings, String text, BiConsumer<Object, String> change) {
        this(
                parent,
                span,
                headings,
                GridText.of(text, headings.size()),
                (step, cells) -> change.accept(step, cells.text()),
                Optional.empty());
    }

    /** A free table that is kept as cells. Its owner reads a table that is pasted whole, and builds the field anew. */
    public static GridField ofCells(
            Composite parent,
            int span,
            List<List<String>> rows,
            BiConsumer<Object, List<List<String>>> change,
            Consumer<String> paste) {
        return new GridField(
                parent,
                span,
                List.of(),
                new GridText(0, List.of(), rows),
                (step, cells) -> change.accept(step, cells.rows()),
                Optional.of(paste));
    }

    private GridField(
            Composite parent,
            int span,
            List<String> headings,
            GridText cells,
            BiConsumer<Object, GridText> change,
            Optional<Consumer<String>> paste) {
        this.headings = headings;
        this.change = change;
        this.grid = cells;
        table = new Table(parent, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL);
        table.setHeaderVisible(!headings.isEmpty());
        table.setLinesVisible(true);
        GridDataFactory.fillDefaults()
                .span(span, 1)
                .grab(true, false)
                .hint(60, Math.min(MAX_ROWS_SHOWN, Math.max(4, grid.rows().size() + 3)) * 25)
                .applyTo(table);
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
        table.addListener(SWT.SetData, event -> {
            TableItem item = (TableItem) event.item;
            item.setText(IntStream.range(0, table.getColumnCount())
                    .mapToObj(j -> grid.cell(event.index, j))
                    .toArray(String[]::new));
            item.setFont(
                    headings.isEmpty() && event.index == 0
                            ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)
                            : null);
        });
        table.addListener(SWT.MouseUp, event -> {
            TableItem item = table.getItem(new org.eclipse.swt.graphics.Point(event.x, event.y));
            if (item != null && event.button == 1 && (event.stateMask & SWT.MODIFIER_MASK) == 0) {
                IntStream.range(0, table.getColumnCount())
                        .filter(j -> item.getBounds(j).contains(event.x, event.y))
                        .findFirst()
                        .ifPresent(j -> edit(table.indexOf(item), j));
            }
        });
        table.addListener(SWT.KeyDown, this::key);
        ToolBar tools = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
        GridDataFactory.fillDefaults().span(span, 1).applyTo(tools);
        Widgets.tool(
                tools,
                Messages.PASTE_TABLE.text(),
                Messages.REPLACES_TABLE_BY_CELLS_COPIED.text(),
                () -> paste.orElse(block -> put(GridText.of("", headings.size()), 0, 0, block))
                        .accept(Widgets.clipboard(table)));
        Widgets.tool(
                tools,
                Messages.DELETE_ROWS.text(),
                Messages.SELECTED_ROWS.text(),
                () -> set(grid.without(table.getSelectionIndices())));
        refresh();
    }

    public Control control() {
        return table;
    }

    private void key(Event event) {
        int row = Math.max(0, table.getSelectionIndex());
        if (event.keyCode == SWT.DEL) {
            set(grid.without(table.getSelectionIndices()));
        } else if (event.keyCode == SWT.F2 || event.keyCode == SWT.CR) {
            edit(row, 0);
        } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'v') {
            put(grid, row, 0, Widgets.clipboard(table));
        }
    }

    private void edit(int row, int column) {
        table.setSelection(row);
        table.showColumn(table.getColumn(column));
        Text text = new Text(table, SWT.NONE);
        text.setText(grid.cell(row, column));
        text.selectAll();
        editor.setEditor(text, table.getItem(row), column);
        Runnable close = () -> {
            text.setData(Boolean.TRUE);
            table.getDisplay().asyncExec(text::dispose);
        };
        // The grid takes each key as it is typed, so that Save and Run never miss an open cell.
        text.addListener(SWT.Modify, event -> {
            if (!text.getText().matches(".*[,;].*") || headings.isEmpty()) {
                store(grid.with(row, column, text.getText()));
            }
        });
        text.addListener(SWT.FocusOut, event -> {
            if (text.getData() == null) {
                String typed = text.getText();
                close.run();
                table.getDisplay().asyncExec(() -> put(grid, row, column, typed));
            }
        });
        text.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1
                    && event.keyCode == 'v'
                    && Widgets.clipboard(table).strip().matches("(?s).*[\\t\\n].*")) {
                event.doit = false;
                close.run();
                put(grid, row, column, Widgets.clipboard(table));
            }
        });
        String before = text.getText();
        text.addListener(SWT.Traverse, event -> {
            int columns = Math.max(1, grid.columns());
            int move = Map.of(
                            SWT.TRAVERSE_TAB_NEXT,
                            1,
                            SWT.TRAVERSE_TAB_PREVIOUS,
                            -1,
                            SWT.TRAVERSE_RETURN,
                            columns,
                            SWT.TRAVERSE_ESCAPE,
                            0)
                    .getOrDefault(event.detail, Integer.MIN_VALUE);
            if (move != Integer.MIN_VALUE) {
                event.doit = false;
                close.run();
                put(grid, row, column, move == 0 ? before : text.getText());
                int next = row * columns + column + move;
                if (move != 0 && next >= 0 && next / columns < table.getItemCount()) {
                    edit(next / columns, next % columns);
                } else {
                    table.setFocus();
                }
            }
        });
        text.setFocus();
    }

    private void put(GridText base, int row, int column, String block) {
        if (!table.isDisposed() && (base == grid || !block.isBlank())) {
            Dialogs.attempt(
                    table.getShell(), Messages.CELLS_WERE_NOT_TAKEN.text(), () -> set(base.with(row, column, block)));
        }
    }

    private void set(GridText next) {
        store(next);
        step = new Object();
        refresh();
    }

    private void store(GridText next) {
        boolean differs = !next.text().equals(grid.text());
        grid = next;
        if (differs) {
            change.accept(step, grid);
        }
    }

    private void refresh() {
        while (table.getColumnCount() < Math.max(headings.size(), grid.columns() + (headings.isEmpty() ? 1 : 0))) {
            int index = table.getColumnCount();
            TableColumn column = new TableColumn(table, SWT.NONE);
            column.setText(index < headings.size() ? headings.get(index) : "");
            column.setWidth(Math.max(COLUMN_WIDTH, 20 + 9 * (column.getText() + grid.cell(0, index)).length()));
        }
        table.setItemCount(grid.rows().size() + 1);
        table.clearAll();
    }
}
