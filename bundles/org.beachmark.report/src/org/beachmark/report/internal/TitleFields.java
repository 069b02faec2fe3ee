package org.beachmark.report.internal;

import java.time.LocalDate;
import java.util.List;
import org.beachmark.core.internal.Product;
import org.beachmark.runtime.internal.outcomes.TitleBlock;

/** A title block in words. */
final class TitleFields {
    /** One box. One that is signed keeps room for that, with or without a name. */
    record Field(String label, String text, boolean signed) {}

    private TitleFields() {}

    static List<Field> of(TitleBlock block) {
        String date = block.date().isEmpty() ? LocalDate.now().toString() : block.date();
        return List.of(
                new Field(Messages.PROJECT.text(), block.project(), false),
                new Field(Messages.REVISION.text(), block.revision(), false),
                new Field(Messages.DATE.text(), date, false),
                new Field(Messages.PROGRAM.text(), "Beachmark " + Product.VERSION, false),
                new Field(Messages.AUTHOR.text(), block.author(), true),
                new Field(Messages.CHECKER.text(), block.checker(), true));
    }
}
