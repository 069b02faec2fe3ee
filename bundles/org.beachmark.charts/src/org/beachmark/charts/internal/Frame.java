package org.beachmark.charts.internal;

/** Where a chart's axes lie, in values and in points on the picture. */
public record Frame(Scale x, Scale y) {
    /** One axis, which runs from {@code low} at the point {@code from} to {@code high} at {@code to}. */
    public record Scale(double low, double high, boolean logarithmic, double from, double to) {
        /** The value at a point. */
        public double value(double point) {
            double share = (point - from) / (to - from);
            return logarithmic ? low * Math.pow(high / low, share) : low + share * (high - low);
        }

        /** The point of a value. */
        public double point(double value) {
            return from
                    + (to - from)
                            * (logarithmic
                                    ? Math.log(value / low) / Math.log(high / low)
                                    : (value - low) / (high - low));
        }

        /** Whether a point lies along the axis. */
        public boolean covers(double point) {
            return (point - from) * (point - to) <= 0;
        }

        /** The same line on the picture, between other values. */
        public Scale showing(double lower, double upper) {
            return new Scale(lower, upper, logarithmic, from, to);
        }

        /** Magnified about a point. */
        public Scale zoomed(double point, double factor) {
            return between(point + (from - point) / factor, point + (to - point) / factor);
        }

        /** With its content moved by some points. */
        public Scale panned(double points) {
            return between(from - points, to - points);
        }

        /** Unchanged, if the numbers would run out. */
        private Scale between(double start, double end) {
            double lower = value(start);
            double upper = value(end);
            double size = Math.max(Math.abs(lower), Math.abs(upper));
            return upper - lower > 1e-10 * size && size < 1e60 && (logarithmic ? lower : size) > 1e-60
                    ? new Scale(lower, upper, logarithmic, from, to)
                    : this;
        }
    }
}
