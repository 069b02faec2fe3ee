package org.beachmark.core.internal;

import java.util.List;
import java.util.Map;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Table;

/** A contribution that reads a data file. It can do that alone, so that a form can show how the file will be read. */
public interface FileReading {
    /** The name of the table in which a result says how its file was read. */
    String TABLE = "reading";

    /** Those of its parameters that bear on the reading, the file among them. */
    List<Parameter<?>> readingParameters();

    /** Reads the file as a run would, with the same warnings and the same account. It uses no other parameters. */
    void readFile(Context context);

    /** Whether a parameter has no use with those texts, since they name no file and the contribution does without. */
    default boolean isIdle(Parameter<?> parameter, Map<String, String> texts) {
        return false;
    }

    /** The context of a part that can draw its file, after the charts of each result that rests on it. */
    interface Plot {
        /** Whether this run draws charts. */
        boolean wantsCharts();

        /** Adds the chart. */
        void plot(Chart chart);
    }

    /** A context that takes the account of a file. */
    interface Log {
        /** Adds a table of that name. One without a title replaces, in the last, the rows that open alike. */
        void account(Table table);
    }
}
