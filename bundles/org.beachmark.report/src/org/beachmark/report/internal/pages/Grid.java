package org.beachmark.report.internal.pages;

import java.util.List;

/**
 * A table as it is shown.
 *
 * @param caption empty for a table that has no number
 */
public record Grid(String caption, List<Column> columns, List<Row> rows) {
    /** What a column holds, and so how it is set. */
    public enum Column {
        WORDS,
        NAMES,
        SYMBOLS,
        NUMBERS,
        REMARKS
    }

    /** The kinds of row. */
    public enum Look {
        PLAIN,
        STRONG,
        FAILED,
        /** The headings, which come first, and again on each page. */
        HEADER,
        /** One cell across the table, which heads the rows below it. */
        GROUP,
        /** One cell across the table, in small print. */
        ASIDE
    }

    /** One cell for each column, unless it spans them. */
    public record Row(Look look, List<String> cells) {
        public Row(Look look, String... cells) {
            this(look, List.of(cells));
        }

        /** Whether its one cell reaches across the table. */
        public boolean spans() {
            return look == Look.GROUP || look == Look.ASIDE;
        }
    }

    /** A table without a caption. */
    public static Grid of(List<Row> rows, Column... columns) {
        return new Grid("", List.of(columns), rows);
    }
}
