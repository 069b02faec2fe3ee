package org.beachmark.loads.internal.records;

import java.util.List;
import org.beachmark.core.extensions.DataTable;

/** A file's name and columns, without its rows. */
record Headings(String name, List<Column> columns) implements DataTable {
    @Override
    public boolean next() {
        return false;
    }

    @Override
    public double number(int column) {
        return Double.NaN;
    }

    @Override
    public String text(int column) {
        return "";
    }

    @Override
    public String place() {
        return Messages.HEADER.text();
    }

    @Override
    public void close() {}
}
