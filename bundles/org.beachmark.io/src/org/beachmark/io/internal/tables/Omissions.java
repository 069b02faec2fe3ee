package org.beachmark.io.internal.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beachmark.core.extensions.DataTable;

/** Rows that were left out, gathered by their reason. */
public final class Omissions {
    private final Map<String, DataTable.Omission> byReason = new LinkedHashMap<>();

    /** Adds some rows. */
    public void add(DataTable.Omission more) {
        byReason.merge(
                more.why(),
                more,
                (old, added) -> new DataTable.Omission(old.why(), old.rows() + added.rows(), old.first()));
    }

    /** Adds one row. */
    public void add(String why, String place) {
        add(new DataTable.Omission(why, 1, place));
    }

    /** In the order in which the reasons first came. */
    public List<DataTable.Omission> all() {
        return List.copyOf(byReason.values());
    }

    /** These after some others. */
    public List<DataTable.Omission> after(List<DataTable.Omission> others) {
        Omissions both = new Omissions();
        others.forEach(both::add);
        all().forEach(both::add);
        return both.all();
    }

    /** The warning of an omission from a file. */
    public static String warning(String file, DataTable.Omission omission) {
        return omission.rows() == 1
                ? Messages.ONE_ROW_IS_LEFT_OUT.text(file, omission.first(), omission.why())
                : Messages.ROWS_ARE_LEFT_OUT.text(file, omission.rows(), omission.first(), omission.why());
    }
}
