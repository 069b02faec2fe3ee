package org.beachmark.report.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.core.internal.Product;
import org.beachmark.report.internal.pages.Pages.Field;
import org.beachmark.runtime.internal.outcomes.TitleBlock;

/** A title block in words, with today's date where it has none. */
record TitleFields(TitleBlock block, String date) {
    static TitleFields of(TitleBlock block) {
        return new TitleFields(block, block.date().isEmpty() ? LocalDate.now().toString() : block.date());
    }

    List<Field> facts() {
        return List.of(
                new Field(Messages.PROJECT.text(), block.project()),
                new Field(Messages.REVISION.text(), block.revision()),
                new Field(Messages.DATE.text(), date),
                new Field(Messages.PROGRAM.text(), "Beachmark " + Product.VERSION));
    }

    /** Those who sign. */
    List<Field> people() {
        return List.of(
                new Field(Messages.AUTHOR.text(), block.author()), new Field(Messages.CHECKER.text(), block.checker()));
    }

    /** What ties a loose page to its report. The title comes last, since a long one is cut. */
    String footer(String title) {
        String revision = block.revision().isEmpty() ? "" : Messages.REVISION_OF.text(block.revision());
        return Stream.of(date, revision, block.project(), title)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" · "));
    }
}
