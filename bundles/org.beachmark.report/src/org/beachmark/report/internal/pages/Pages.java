package org.beachmark.report.internal.pages;

import java.util.List;
import java.util.function.Supplier;
import org.beachmark.core.results.Figure;
import org.beachmark.core.results.Step;

/** What a report is written onto. Every text is plain text, and an empty one is left out. */
public interface Pages {
    /** The kinds of paragraph. */
    enum Style {
        TITLE,
        /** A heading within a section, or on the first page. */
        HEADING,
        QUIET,
        NOTE,
        VERDICT,
        WARNING,
        FAILURE
    }

    /**
     * What a file says of itself.
     *
     * @param footer what stands at the foot of each printed page
     * @param language the tag of the language that it is written in
     */
    record Imprint(String title, String footer, String language) {}

    /** A box of the title block. */
    record Field(String label, String text) {}

    /** A figure under its number. */
    record Plate(String label, Figure figure) {}

    /** The facts in one row, and below them each person beside an empty box with that label. */
    void titleBlock(List<Field> facts, List<Field> people, String signature);

    /** Lists the sections, which must follow in this order. */
    void contents(List<String> sections);

    /** Starts the next section. */
    void section(String title);

    void text(Style style, String text);

    void table(Grid grid);

    /** Offers a longer table on a screen, folded under a label. On paper it is left out, and never built. */
    default void folded(String label, Supplier<Grid> grid) {}

    /** Each source is shown as it stands. */
    void steps(List<Step> steps);

    void figures(List<Plate> plates);
}
