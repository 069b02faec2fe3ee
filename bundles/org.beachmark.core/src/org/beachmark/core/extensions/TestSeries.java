package org.beachmark.core.extensions;

import java.util.List;
import java.util.Map;

/**
 * Fatigue tests, after any filter.
 *
 * @param columns the keys of the specimens' fields: headings in lower case, with dashes between words, and no unit
 * @param headings those columns as the file has them
 */
public record TestSeries(List<String> columns, List<Specimen> specimens, List<DataTable.Column> headings) {
    /** Copies the lists. */
    public TestSeries {
        columns = List.copyOf(columns);
        specimens = List.copyOf(specimens);
        headings = List.copyOf(headings);
        if (headings.size() != columns.size()) {
            throw new IllegalArgumentException(headings.size() + " != " + columns.size());
        }
    }

    /** Tests whose keys are all that is known of their headings. */
    public TestSeries(List<String> columns, List<Specimen> specimens) {
        this(
                columns,
                specimens,
                columns.stream().map(key -> new DataTable.Column(key, "")).toList());
    }

    /**
     * One test.
     *
     * @param place where it stands, such as "tests.csv, line 12"
     * @param runOut whether it was stopped unbroken
     * @param fields its cells by column; a number has a decimal point, and its column's unit after it
     */
    public record Specimen(String place, double cycles, boolean runOut, Map<String, String> fields) {
        /** Copies the map. */
        public Specimen {
            fields = Map.copyOf(fields);
        }
    }
}
