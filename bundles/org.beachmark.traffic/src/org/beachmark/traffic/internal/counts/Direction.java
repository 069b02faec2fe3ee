package org.beachmark.traffic.internal.counts;

import org.beachmark.traffic.internal.lines.Line;

/** The way in which vehicles drive along a line. */
public enum Direction {
    /** Towards larger x. */
    FORWARD,
    /** Towards smaller x. */
    BACKWARD;

    /** A line as such a vehicle meets it. */
    public Line met(Line line) {
        return this == FORWARD ? line : line.reversed();
    }

    /** Its name within a sentence. */
    public String words() {
        return (this == FORWARD ? Messages.FORWARD : Messages.BACKWARD).text();
    }
}
