package org.beachmark.io.internal.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Cells in quotes that run over several lines, as a spreadsheet writes a cell with a line break. */
final class Quotes {
    static final int MAX_LINES = 20;

    private Quotes() {}

    /** Whether a text ends within a quoted cell. A quote in mid-cell, as for inches, opens none. */
    static boolean isOpen(String text) {
        boolean open = false;
        for (int i = text.indexOf('"'); i >= 0; i = text.indexOf('"', i + 1)) {
            if (!open) {
                open = i == 0 || ",;\t|".indexOf(text.charAt(i - 1)) >= 0;
            } else if (text.startsWith("\"\"", i)) {
                i++;
            } else {
                open = false;
            }
        }
        return open;
    }

    /** Each row on its first line, and its further lines left empty so that the numbering stands. */
    static List<String> joined(List<String> lines) {
        List<String> rows = new ArrayList<>(lines);
        for (int i = 0; i < rows.size(); i++) {
            String row = rows.get(i);
            int last = i;
            while (!Cells.isComment(row) && isOpen(row) && last + 1 < Math.min(rows.size(), i + MAX_LINES)) {
                row += " " + rows.get(++last);
            }
            if (last > i && !isOpen(row)) {
                Collections.fill(rows.subList(i, last + 1), "");
                rows.set(i, row);
            }
        }
        return rows;
    }
}
