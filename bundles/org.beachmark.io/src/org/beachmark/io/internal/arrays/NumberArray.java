package org.beachmark.io.internal.arrays;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.beachmark.io.internal.channels.Samples;
import org.beachmark.io.internal.streams.TimeUnits;

/**
 * A vector or a matrix of real numbers.
 *
 * @param folder the group or the struct that holds it; empty at the top
 * @param attributes those of an HDF5 data set and of its groups, by their names in lower case: texts or doubles
 */
record NumberArray(String folder, String name, long rows, long columns, Slices slices, Map<String, Object> attributes) {
    /** Gives a row or a column. */
    @FunctionalInterface
    interface Slices {
        /** The column of that index if the samples run down, and else the row. */
        Samples.Source slice(long index, boolean down);
    }

    boolean isVector() {
        return rows == 1 || columns == 1;
    }

    long size() {
        return rows * columns;
    }

    /** The first attribute whose name matches, if it is a number. */
    Optional<Map.Entry<String, Double>> number(String pattern) {
        return attributes.entrySet().stream()
                .filter(entry -> entry.getKey().matches(pattern) && entry.getValue() instanceof Double)
                .findFirst()
                .map(entry -> Map.entry(entry.getKey(), (Double) entry.getValue()));
    }

    /** Empty if it has none. The "seconds since 2026-03-01" of netCDF are s. */
    String unit() {
        String stated = Stream.of("units", "unit", "unit_string")
                .map(key -> attributes.getOrDefault(key, ""))
                .filter(value -> value instanceof String text && !text.isBlank())
                .findFirst()
                .orElse("")
                .toString();
        String unit = stated.replaceFirst("(?s) since .*", "");
        return TimeUnits.seconds(unit).orElse(0) == 1 ? "s" : unit;
    }
}
