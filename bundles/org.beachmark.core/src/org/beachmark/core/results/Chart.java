package org.beachmark.core.results;

import java.util.List;

/**
 * What a chart shows, with no word on who draws it.
 *
 * @param name the key by which a sweep overlays it; the first series is the one that is overlaid
 * @param caption a remark under the chart; may be empty
 */
public record Chart(String name, String title, Axis x, Axis y, List<Series> series, String caption) implements Figure {
    /** Copies the list. */
    public Chart {
        series = List.copyOf(series);
    }

    /**
     * An axis, whose label includes its unit.
     *
     * @param quantity a key for what it shows and in which unit; charts with the same keys can be overlaid
     */
    public record Axis(String label, boolean logarithmic, String quantity) {
        /** An axis that is known by its label alone. */
        public Axis(String label, boolean logarithmic) {
            this(label, logarithmic, label);
        }

        /** The axis of a quantity. */
        public static Axis of(Output quantity, boolean logarithmic) {
            return new Axis(quantity.heading(), logarithmic, quantity.name() + " " + quantity.unit());
        }

        /** A linear axis. */
        public static Axis linear(String label) {
            return new Axis(label, false);
        }

        /** A logarithmic axis. */
        public static Axis log(String label) {
            return new Axis(label, true);
        }

        /** Whether a value has a place on this axis. */
        public boolean shows(double value) {
            return Double.isFinite(value) && (!logarithmic || value > 0);
        }
    }
}
