package org.beachmark.loads.internal.days;

/** A stretch of time, in seconds since 1970. */
public record Stretch(double from, double to) {
    public double length() {
        return to - from;
    }
}
