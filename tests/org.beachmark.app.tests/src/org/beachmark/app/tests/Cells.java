package org.beachmark.app.tests;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** Works a table as a user would. */
final class Cells {
    private Cells() {}

    /** Opens a cell of a table for typing, by Enter and Tab. On the UI thread. */
    static Text open(Table table, int row, int column) {
        table.setSelection(row);
        Event enter = new Event();
        enter.keyCode = SWT.CR;
        table.notifyListeners(SWT.KeyDown, enter);
        for (int i = 0; i < column; i++) {
            Event tab = new Event();
            tab.detail = SWT.TRAVERSE_TAB_NEXT;
            cell(table).notifyListeners(SWT.Traverse, tab);
        }
        return cell(table);
    }

    private static Text cell(Table table) {
        Control[] cells = table.getChildren();
        return (Text) cells[cells.length - 1];
    }

    /** The cells of a table, with bars between the rows. On the UI thread. */
    static String of(Table table) {
        return Arrays.stream(table.getItems())
                .map(row -> IntStream.range(0, table.getColumnCount())
                        .mapToObj(row::getText)
                        .collect(Collectors.joining(" "))
                        .strip())
                .filter(row -> !row.isEmpty())
                .collect(Collectors.joining("|"));
    }
}
