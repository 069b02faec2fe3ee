package org.beachmark.runtime;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.core.results.Result;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.ItemKind;
import org.beachmark.runtime.internal.files.DataFiles;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.jobs.Origin;
import org.beachmark.runtime.internal.structures.DetailTable;

/**
 * A calculation for each detail of a structure. Its result has the table "details", the worst first. A detail that
 * cannot be run stops no other: the value "notRun" counts such details, and the warnings name them. Immutable.
 */
public final class Structure {
    private final Calculation calculation;
    private final String file;
    private final List<Job.Row> rows;

    private Structure(Calculation calculation, String file, List<Job.Row> rows) {
        this.calculation = calculation;
        this.file = file;
        this.rows = rows;
    }

    /**
     * With details from code.
     *
     * @param calculation what the details have in common; it need not be complete
     * @param details in their order, the cells of each by their headings: the paths or names of inputs, or roles such
     *     as "curve"
     */
    public static Structure of(Calculation calculation, Map<String, Map<String, String>> details) {
        List<Job.Row> rows = new ArrayList<>();
        details.forEach((name, cells) -> rows.add(new Job.Row(name, Job.Row.placeOf(rows.size() + 1), cells)));
        return new Structure(calculation, "", List.copyOf(rows));
    }

    /** With the details in a CSV or xlsx file. Its first column names them, and paths in it are relative to it. */
    public static Structure read(Calculation calculation, String file) {
        return new Structure(calculation, Texts.given("file", file), List.of());
    }

    Job.Listed job(Catalog catalog, Path folder) {
        Origin origin = calculation.origin(ItemKind.STRUCTURE);
        if (file.isEmpty()) {
            return new Job.Listed(origin, calculation.job(), rows, new Result.Builder().build());
        }
        DetailTable table = DetailTable.read(new DetailTable.Source(folder, file, Map.of(), List.of()), catalog);
        Path home = DataFiles.folderOf(SafeFiles.resolve(folder, file));
        return new Job.Listed(origin, calculation.job(), table.rowsMoved(home, folder, catalog), table.reading());
    }
}
