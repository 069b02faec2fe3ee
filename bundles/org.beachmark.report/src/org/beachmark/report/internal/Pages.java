package org.beachmark.report.internal;

import java.util.List;
import org.beachmark.core.results.Figure;
import org.beachmark.core.results.Step;

/** What a report is written onto. Every text is plain text, and an empty one is left out. */
interface Pages {
    /** The kinds of paragraph. */
    enum Style {
        TITLE,
        SECTION,
        HEADING,
        QUIET,
        NOTE,
        VERDICT,
        WARNING,
        FAILURE
    }

    /** The kinds of table. In a table of numbers the first row is the header; a row of one cell spans the table. */
    enum Grid {
        SUMMARY,
        VALUES,
        INPUTS,
        NUMBERS
    }

    /** The most rows of one table of numbers, and the most cells of all of them together. */
    record Capacity(int rows, int cells) {}

    Capacity capacity();

    void text(Style style, String text);

    void table(Grid grid, List<List<String>> rows);

    void steps(List<Step> steps);

    void figures(List<Figure> figures);

    /** The finished file. */
    byte[] bytes();
}
