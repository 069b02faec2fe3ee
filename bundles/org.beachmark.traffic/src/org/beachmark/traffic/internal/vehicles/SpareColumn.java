package org.beachmark.traffic.internal.vehicles;

import org.beachmark.io.internal.tables.Survey;

/**
 * A column without a role, which may matter unless it is constant or numbers the rows. Every row is looked at, since a
 * file that is sorted by the column starts with one value.
 */
final class SpareColumn {
    private final Survey table;
    private final int index;

    private long rows;
    private String first = "";
    private double start;
    private boolean constant = true;
    private boolean running = true;

    SpareColumn(Survey table, int index) {
        this.table = table;
        this.index = index;
    }

    int index() {
        return index;
    }

    /** Looks at the table's present row. */
    void read() {
        if (!constant && !running) {
            return;
        }
        String cell = table.text(index).strip();
        if (rows == 0) {
            first = cell;
            start = table.parse(cell);
        }
        constant = constant && cell.equals(first);
        running = running && table.parse(cell) == start + rows;
        rows++;
    }

    /** Ask when all the rows have been read. Two rows, such as 1 and 2, do not show a running number. */
    boolean mayMatter() {
        return !constant && !(running && rows > 2);
    }
}
