package org.beachmark.core.results;

import java.util.List;

/** A line drawing, on a sheet whose x runs right and y down from 0, in any one unit. It is scaled to fit. */
public record Sketch(String title, double width, double height, List<Mark> marks, String caption) implements Figure {
    /** Copies the list. */
    public Sketch {
        marks = List.copyOf(marks);
    }

    /** What a mark shows, between its two points. */
    public enum Kind {
        /** A filled rectangle with those corners. */
        PLATE,
        /** A dashed rectangle: a part in front or behind. */
        HIDDEN,
        /** An empty ellipse in that rectangle. */
        HOLE,
        /** A heavy red line. */
        CRACK,
        /** An arrow to the second point, with the text at its tail. */
        ARROW,
        /** A line with two arrowheads, and the text beside its middle. */
        DIMENSION,
        /** A dark triangle with those corners, and its right angle at (x1, y2). */
        WELD,
        /** Such a triangle of plate, which is one with the plate along its upright side. */
        TAPER,
        /** Such a triangle of plate, whose long side is hollowed to a quarter of an ellipse. */
        RADIUS
    }

    /** One mark, drawn over those before it. */
    public record Mark(Kind kind, double x1, double y1, double x2, double y2, String text) {}
}
