package org.beachmark.ui.help.internal.pages;

import java.nio.file.Path;
import java.util.List;

/** A page as it is shown. The name is the same in every language, and the file is that of the text. */
public record Page(String name, Path file, List<Block> blocks) {

    public List<Block.Heading> headings() {
        return blocks.stream()
                .filter(Block.Heading.class::isInstance)
                .map(Block.Heading.class::cast)
                .toList();
    }

    public String title() {
        return headings().isEmpty() ? name : headings().get(0).text().text();
    }

    /** The number of the heading with that anchor, or -1. */
    int heading(String anchor) {
        return headings().stream().map(Block.Heading::anchor).toList().indexOf(anchor);
    }
}
