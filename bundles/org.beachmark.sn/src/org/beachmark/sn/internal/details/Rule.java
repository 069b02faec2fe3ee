package org.beachmark.sn.internal.details;

import java.util.List;
import org.beachmark.core.parameters.Parameter;

/** How a detail's category follows from its dimensions. */
interface Rule {
    /** A category, with a star if its table gives it one, and the factor on its ranges. */
    record Grade(String category, double size) {
        Grade(String category) {
            this(category, 1);
        }
    }

    /** One category, whatever the dimensions. */
    record Fixed(String categories) implements Rule {
        @Override
        public List<Parameter<?>> dimensions() {
            return List.of();
        }

        @Override
        public String wording() {
            return Messages.ONE_CATEGORY.text(categories);
        }

        @Override
        public Grade grade(Given given) {
            return new Grade(categories);
        }
    }

    /** What it can come to, for a list. */
    String categories();

    /** What it may read. */
    List<Parameter<?>> dimensions();

    /** Itself, for the working. */
    String wording();

    Grade grade(Given given);
}
