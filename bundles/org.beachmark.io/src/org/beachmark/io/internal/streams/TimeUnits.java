package org.beachmark.io.internal.streams;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.beachmark.core.units.Dimension;

/** Units of time as loggers spell them. */
public final class TimeUnits {
    /** The spellings that an input of the product does not take. */
    private static final Map<String, Double> OTHERS = Map.ofEntries(
            Map.entry("second", 1.0),
            Map.entry("sekunde", 1.0),
            Map.entry("sek", 1.0),
            Map.entry("millisecond", 1e-3),
            Map.entry("millisec", 1e-3),
            Map.entry("msec", 1e-3),
            Map.entry("microsecond", 1e-6),
            Map.entry("nanosecond", 1e-9),
            Map.entry("nsec", 1e-9),
            Map.entry("ns", 1e-9),
            Map.entry("sec", 1.0),
            Map.entry("minute", 60.0),
            Map.entry("hr", 3600.0));

    private TimeUnits() {}

    /** The seconds in a unit, which may stand in a label such as "Time (ms)"; empty if it is no unit of time. */
    public static OptionalDouble seconds(String label) {
        String unit = label.toLowerCase(Locale.ROOT)
                .replaceFirst("^\\s*(time|zeit)\\b", "")
                .replaceAll("[()\\[\\]]", "")
                .strip();
        double other = OTHERS.getOrDefault(unit, OTHERS.getOrDefault(unit.replaceFirst("[sn]$", ""), 0.0));
        return other > 0 ? OptionalDouble.of(other) : Dimension.TIME.factor(unit);
    }

    /** The same for the label of an axis of time, which is in seconds unless it says otherwise. */
    public static OptionalDouble secondsOfAxis(String label) {
        return label.strip().matches("(?i)|s|time|zeit") ? OptionalDouble.of(1) : seconds(label);
    }
}
