package org.beachmark.runtime.internal.outcomes;

import java.util.List;
import org.beachmark.core.results.Table;

/**
 * What sets a structure's outcome apart: its first table is a ranked list, which may have gaps.
 *
 * @param leadingColumns how many of the list's columns a page has to show
 * @param gaps why each detail that has no result could not be run
 */
public record Listing(int leadingColumns, List<Problem> gaps) {
    /** The name of the ranked list. */
    public static final String TABLE = "details";

    /** The name of its column that numbers the details as they were given, from 1. */
    public static final String ROW = "row";

    /** Copies the list. */
    public Listing {
        gaps = List.copyOf(gaps);
    }

    /** The ranked list with its leading columns alone; any other table as it is. */
    public Table narrowed(Table table) {
        return table.name().equals(TABLE)
                ? new Table(
                        TABLE,
                        table.title(),
                        table.columns().subList(0, leadingColumns),
                        table.rows().stream()
                                .map(row -> row.subList(0, leadingColumns))
                                .toList())
                : table;
    }
}
