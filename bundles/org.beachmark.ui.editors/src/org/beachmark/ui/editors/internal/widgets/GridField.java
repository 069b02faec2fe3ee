package org.beachmark.ui.editors.internal.widgets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.eclipse.jface.dialogs.MessageDialog;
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
    private final ToolBar tools;
    private final TableEditor editor;
    private final List<String> headings;
    private final BiConsumer<Object, GridText> change;
    /** The keys typed into one cell are one step of the undo history. */
    private Object step = new Object();

    private GridText grid;
    private UnaryOperator<String> labels = UnaryOperator.identity();
    /** Ends the typing in a cell. It knows the cell by its place, so it must run before any row moves. */
    private Runnable closeCell = () -> {};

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
                    .mapToObj(j -> shown(event.index, j))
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
        // After an undo the form is built anew, and an open cell must not write its text back as it goes.
        table.addListener(SWT.Dispose, event -> closeCell = () -> {});
        tools = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
        GridDataFactory.fillDefaults().span(span, 1).applyTo(tools);
        Widgets.tool(tools, Messages.PASTE_TABLE.text(), Messages.REPLACES_TABLE_BY_CELLS_COPIED.text(), () -> {
            closeCell.run();
            paste.orElse(block -> put(GridText.of("", headings.size()), 0, 0, block))
                    .accept(Widgets.clipboard(table));
        });
        Widgets.tool(tools, Messages.DELETE_ROWS.text(), Messages.SELECTED_ROWS.text(), this::deleteRows);
        refresh();
    }

    public Control control() {
        return table;
    }

    /** The bar of its buttons, to which its owner may add. */
    public ToolBar tools() {
        return tools;
    }

    /** Shows the header of a free table in other words. A cell that is opened has the heading as it is kept. */
    public void labelHeadings(UnaryOperator<String> labelOf) {
        labels = labelOf;
        IntStream.range(0, table.getColumnCount()).forEach(this::fitColumn);
        table.clearAll();
    }

    private String shown(int row, int column) {
        return row == 0 ? labels.apply(grid.cell(row, column)) : grid.cell(row, column);
    }

    private void fitColumn(int index) {
        TableColumn column = table.getColumn(index);
        column.setWidth(Math.max(COLUMN_WIDTH, 20 + 9 * (column.getText() + shown(0, index)).length()));
    }

    /** Heads a new column of a free table, and opens its first cell. */
    public void addColumn(String heading) {
        closeCell.run();
        int column = grid.columns();
        set(grid.with(0, column, heading));
        edit(1, column);
    }

    private void key(Event event) {
        int row = Math.max(0, table.getSelectionIndex());
        if (event.keyCode == SWT.DEL) {
            deleteRows();
        } else if (event.keyCode == SWT.F2 || event.keyCode == SWT.CR) {
            edit(row, 0);
        } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'v') {
            put(grid, row, 0, Widgets.clipboard(table));
        }
    }

    private void deleteRows() {
        closeCell.run();
        set(grid.without(table.getSelectionIndices()));
        table.deselectAll();
    }

    private void edit(int row, int column) {
        closeCell.run();
        table.setSelection(row);
        table.showColumn(table.getColumn(column));
        Text text = new Text(table, SWT.NONE);
        String before = grid.cell(row, column);
        text.setText(before);
        text.selectAll();
        editor.setEditor(text, table.getItem(row), column);
        Runnable close = () -> {
            closeCell = () -> {};
            text.setEditable(false);
            table.getDisplay().asyncExec(() -> {
                if (!text.isDisposed() && text.isFocusControl()) {
                    table.setFocus();
                }
                text.dispose();
            });
            if (text.getData() instanceof InputException unclear) {
                store(grid.with(row, column, before));
                table.getDisplay().asyncExec(() -> refuse(unclear));
            }
            set(grid);
        };
        closeCell = close;
        text.addListener(SWT.Modify, event -> take(text, row, column));
        text.addListener(SWT.FocusOut, event -> {
            if (closeCell == close) {
                close.run();
            }
        });
        text.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1
                    && event.keyCode == 'v'
                    && Widgets.clipboard(table).strip().matches("(?s).*[\\t\\n].*")) {
                event.doit = false;
                closeCell.run();
                put(grid, row, column, Widgets.clipboard(table));
            }
        });
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                text.setText(before);
            }
            leave(event, row, column);
        });
        text.setFocus();
    }

    /** The grid takes each key as it is typed, so that Save and Run never miss an open cell. */
    private void take(Text cell, int row, int column) {
        try {
            store(grid.with(row, column, cell.getText()));
            cell.setData(null);
            cell.setBackground(null);
        } catch (InputException unclear) {
            // It is kept as text that no run reads, since the digits before a comma must not pass for the whole.
            store(grid.with(row, column, TypedCommas.kept(cell.getText())));
            cell.setData(unclear);
            cell.setBackground(Widgets.FAULT);
        }
    }

    private void leave(Event key, int row, int column) {
        int columns = Math.max(1, grid.columns());
        Map<Integer, Integer> moves = Map.of(
                SWT.TRAVERSE_TAB_NEXT,
                1,
                SWT.TRAVERSE_TAB_PREVIOUS,
                -1,
                SWT.TRAVERSE_RETURN,
                columns,
                SWT.TRAVERSE_ESCAPE,
                0);
        if (moves.containsKey(key.detail)) {
            key.doit = false;
            closeCell.run();
            int move = moves.getOrDefault(key.detail, 0);
            int next = row * columns + column + move;
            if (move != 0 && next >= 0 && next / columns < table.getItemCount()) {
                edit(next / columns, next % columns);
            } else {
                table.setFocus();
            }
        }
    }

    private void refuse(InputException unclear) {
        if (!table.isDisposed()) {
            Dialogs.tell(
                    table.getShell(), MessageDialog.ERROR, Messages.CELLS_WERE_NOT_TAKEN.text(), unclear.getMessage());
        }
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
            fitColumn(index);
        }
        table.setItemCount(grid.rows().size() + 1);
        table.clearAll();
    }
}
