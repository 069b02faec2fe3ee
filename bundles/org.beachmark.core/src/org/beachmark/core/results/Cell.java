package org.beachmark.core.results;

import java.util.Arrays;
import java.util.List;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.Numbers;

/** One cell of a table. */
public sealed interface Cell {
    /** The cell as a view or a report shows it. */
    String text();

    /** A row of numbers. */
    static List<Cell> row(double... numbers) {
        return Arrays.stream(numbers).<Cell>mapToObj(Numeric::new).toList();
    }

    /** A number; positive infinity means unlimited, and NaN is refused. */
    record Numeric(double number) implements Cell {
        /** Refuses a number that no report could show honestly. */
        public Numeric {
            if (!(number > Double.NEGATIVE_INFINITY)) {
                throw new ConvergenceException(Messages.TABLE_ENTRY_CAME_OUT.text(number));
            }
        }

        @Override
        public String text() {
            return Numbers.shown(number);
        }
    }

    /** Words; empty where a number does not apply. */
    record Words(String text) implements Cell {}

    /** Something that people know by its label, which is the text, and JSON by its id. */
    record Named(String id, String text) implements Cell {}
}
