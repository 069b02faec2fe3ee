package org.beachmark.ui.help.internal.pages;

import java.util.List;

/** A part of a page that begins on a new line. */
public sealed interface Block {

    /** All that it says. */
    List<RichText> texts();

    /** A heading, of level 1 for the page's title. */
    record Heading(int level, RichText text, String anchor) implements Block {
        @Override
        public List<RichText> texts() {
            return List.of(text);
        }
    }

    /** A paragraph inside so many lists. The first paragraph of an item has its bullet or number. */
    record Paragraph(int depth, String bullet, RichText text) implements Block {
        @Override
        public List<RichText> texts() {
            return List.of(text);
        }
    }

    /** Lines on a shaded ground: code, or a notice about the page. */
    record Box(List<RichText> texts) implements Block {}

    /** Rows of equal length, the first of which holds the headings. */
    record Table(List<List<RichText>> rows) implements Block {
        @Override
        public List<RichText> texts() {
            return rows.stream().flatMap(List::stream).toList();
        }
    }

    /** A picture, at an address as the page wrote it. */
    record Picture(String address, RichText caption) implements Block {
        @Override
        public List<RichText> texts() {
            return List.of(caption);
        }
    }
}
