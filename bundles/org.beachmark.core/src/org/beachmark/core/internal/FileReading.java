package org.beachmark.core.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Series;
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

    /** A contribution whose file is a record. It can draw the samples that it would count, in bounded memory. */
    interface Drawable {
        /** Those of its parameters that bear on the samples. Drawing uses no others. */
        List<Parameter<?>> drawingParameters();

        /** The whole record; empty if it has a saved count, which keeps no samples. */
        Optional<Stretch> draw(Context context);

        /** Reads the record again, as far as is needed for the stretch between two places on the axis of the whole. */
        Stretch draw(Context context, Stretch whole, double from, double to);
    }

    /**
     * A record, or a part of it, as a chart of one line.
     *
     * @param timed whether it is drawn against time, and not against the number of the sample
     * @param bucket how many samples each lowest and highest point stand for; 1 if every sample is there
     */
    record Stretch(Chart chart, boolean timed, double from, double to, long bucket) {
        /** The points of the line, from left to right. */
        public List<Series.Point> points() {
            return chart.series().get(0).points();
        }
    }

    /** A context that takes the account of a file. */
    interface Log {
        /** Adds a table of that name. One without a title replaces, in the last, the rows that open alike. */
        void account(Table table);
    }
}
