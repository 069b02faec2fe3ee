package org.beachmark.core.internal;

import java.util.ArrayList;
import java.util.List;
import org.beachmark.core.extensions.TestSeries;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Table;

/** The tests behind a fit, as a table. */
public final class SpecimenTable {
    private SpecimenTable() {}

    /** The tests, each with its stresses. */
    public static Table of(List<TestSeries.Specimen> specimens, List<Output> stressColumns, List<double[]> stresses) {
        List<Output> columns = new ArrayList<>(stressColumns);
        columns.addAll(List.of(
                new Output("cycles", Messages.CYCLES.text(), ""),
                new Output("end", Messages.ENDED_AS.text(), ""),
                new Output("place", Messages.FROM.text(), "")));
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < specimens.size(); i++) {
            TestSeries.Specimen specimen = specimens.get(i);
            List<Cell> row = new ArrayList<>(Cell.row(stresses.get(i)));
            row.addAll(List.of(
                    new Cell.Numeric(specimen.cycles()),
                    new Cell.Words(specimen.runOut() ? Messages.RUN_OUT.text() : Messages.FAILURE.text()),
                    new Cell.Words(specimen.place())));
            rows.add(row);
        }
        return new Table("specimens", Messages.SPECIMENS.text(), columns, rows);
    }
}
