package org.beachmark.io.internal.tables;

/**
 * A context that wants a text or a sheet read as rows of inputs, each named by its first cell. Cells may then hold any
 * text, so the header is found by its headings, and not as the line above the first numbers.
 */
public interface NamedRows {
    /** What a comma between digits can be in a column. */
    enum Content {
        /** One quantity: the comma is a decimal mark or parts thousands. */
        NUMBER,
        /** Any count of quantities: it is a decimal mark or parts two of them. */
        LIST,
        /** Text that stands as it is typed. */
        TEXT
    }

    /** Whether a heading, without its unit, names an input. */
    boolean isInput(String heading);

    /** What the column of that heading holds. */
    Content contentOf(String heading);
}
