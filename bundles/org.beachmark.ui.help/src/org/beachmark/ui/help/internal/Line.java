package org.beachmark.ui.help.internal;

import java.util.List;
import java.util.Optional;
import org.beachmark.ui.help.internal.pages.RichText;
import org.eclipse.swt.graphics.Image;

/**
 * One line of the page's StyledText, which wraps it if it is too long. Lengths are in pixels.
 *
 * @param level that of a heading, or 0
 * @param gap the space above it
 */
record Line(RichText text, int level, int gap, Indents indents, Ground ground, Optional<Image> picture) {
    /** What is drawn behind a line, or above it. */
    enum Ground {
        PLAIN,
        SHADED,
        RULED
    }

    /** Where the line begins, where it goes on after wrapping, and its tab stops, counted from its beginning. */
    record Indents(int first, int wrapped, List<Integer> tabs) {
        static final Indents NONE = new Indents(0, 0, List.of());
    }

    Line(RichText text, int gap, Indents indents, Ground ground) {
        this(text, 0, gap, indents, ground, Optional.empty());
    }
}
