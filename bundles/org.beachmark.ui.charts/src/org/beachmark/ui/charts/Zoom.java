package org.beachmark.ui.charts;

/** The part of a chart that is in sight, in the units of its axes. Each low end is below its high end. */
public record Zoom(double xLow, double xHigh, double yLow, double yHigh) {
    /** Checks the ends. */
    public Zoom {
        if (!(xLow < xHigh && yLow < yHigh && Double.isFinite(xHigh - xLow) && Double.isFinite(yHigh - yLow))) {
            throw new IllegalArgumentException(
                    "Not a finite, rising range: x " + xLow + " to " + xHigh + ", y " + yLow + " to " + yHigh);
        }
    }
}
