package org.beachmark.loads.internal.records;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Missing;
import org.beachmark.io.internal.tables.Survey;

/** Columns that name a gauge or a status, and are the same in a record's first rows. A later change is a doubt. */
final class SteadyLabels {
    /** Up to here every row is looked at, and beyond it one of each block, so that a long file is read in bulk. */
    static final int WATCHED_ROWS = 20_000;

    private final Survey table;
    private final Account account;
    private final Map<Integer, String> labels = new TreeMap<>();

    SteadyLabels(Survey table, Account account, List<Integer> counted) {
        this.table = table;
        this.account = account;
        for (int column : table.where(i -> !account.isUsed(i) && !counted.contains(i) && !table.isFilteredBy(i))) {
            Heading heading = table.heading(column);
            boolean named = table.hasText(column) || heading.words().unknown().isEmpty() && !heading.isNumbered();
            if (heading.has(Term.GAUGE, Term.STATUS, Term.VALIDITY)
                    && named
                    && !heading.isLoad()
                    && table.distinct(column).size() == 1) {
                labels.put(column, table.first(column));
            }
        }
    }

    boolean isEmpty() {
        return labels.isEmpty();
    }

    /** Looks at the row that the table stands on. */
    void checkRow() {
        labels.entrySet().removeIf(label -> {
            String cell = table.text(label.getKey());
            boolean changed = !cell.equals(label.getValue()) && !Missing.is(cell);
            if (changed) {
                account.doubt(Messages.LABEL_CHANGES.text(
                        account.describe(label.getKey()), label.getValue(), cell, label.getKey() + 1));
            }
            return changed;
        });
    }
}
