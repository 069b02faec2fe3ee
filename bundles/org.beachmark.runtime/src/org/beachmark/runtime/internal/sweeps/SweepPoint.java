package org.beachmark.runtime.internal.sweeps;

import java.util.List;
import java.util.stream.Collectors;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Result;

/** One case of a sweep with its result; {@code stops} has one for each axis. */
record SweepPoint(List<SweepAxis.Stop> stops, Result result) {
    /** The values of the axes from one on, in words. */
    static String label(List<SweepAxis.Stop> stops, int firstAxis) {
        return stops.stream().skip(firstAxis).map(SweepAxis.Stop::label).collect(Collectors.joining(", "));
    }

    /** The cell of a varied input or of an output; blank if this case did not give it. */
    Cell cell(String name, List<SweepAxis> axes) {
        for (int i = 0; i < axes.size(); i++) {
            if (axes.get(i).column().name().equals(name)) {
                return stops.get(i).cell();
            }
        }
        return result.value(name)
                .<Cell>map(value -> new Cell.Numeric(value.number()))
                .orElse(new Cell.Words(""));
    }
}
