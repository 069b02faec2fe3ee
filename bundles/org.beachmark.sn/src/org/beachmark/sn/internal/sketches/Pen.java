package org.beachmark.sn.internal.sketches;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.beachmark.core.results.Sketch.Kind;
import org.beachmark.core.results.Sketch.Mark;

/** Collects the marks of one sketch. The stressed member runs from x = 30 to 210, and y runs down. */
final class Pen {
    static final double WIDTH = 240;
    static final double HEIGHT = 110;

    private final Set<String> symbols;
    private final List<Mark> marks = new ArrayList<>();

    /** A pen that draws only the dimensions with those symbols. */
    Pen(Set<String> symbols) {
        this.symbols = symbols;
    }

    List<Mark> marks() {
        return marks;
    }

    Pen plate(double x1, double y1, double x2, double y2) {
        return add(Kind.PLATE, x1, y1, x2, y2, "");
    }

    /** The stressed member between two heights, with an arrow at each end. */
    Pen member(double top, double bottom) {
        return plate(30, top, 210, bottom).stress((top + bottom) / 2, (top + bottom) / 2);
    }

    /** The arrows of the stress, at a height on the left and one on the right. */
    Pen stress(double left, double right) {
        return arrow(22, left, 2, left, "Δσ").arrow(218, right, 238, right, "Δσ");
    }

    Pen hidden(double x1, double y1, double x2, double y2) {
        return add(Kind.HIDDEN, x1, y1, x2, y2, "");
    }

    Pen hole(double x, double y, double radius) {
        return add(Kind.HOLE, x - radius, y - radius, x + radius, y + radius, "");
    }

    /** A fillet weld in section, from its corner, with its legs to either side and up or down. */
    Pen fillet(double x, double y, double dx, double dy) {
        return corner(Kind.WELD, x, y, dx, dy);
    }

    /** A triangle of plate, given as a fillet is. */
    Pen taper(double x, double y, double dx, double dy) {
        return corner(Kind.TAPER, x, y, dx, dy);
    }

    /** A rounded corner of plate, given as a fillet is. */
    Pen radius(double x, double y, double dx, double dy) {
        return corner(Kind.RADIUS, x, y, dx, dy);
    }

    /** A weld seen along its length. */
    Pen seam(double x1, double y1, double x2, double y2) {
        return fillet(x1, y2, x2 - x1, y1 - y2).fillet(x2, y1, x1 - x2, y2 - y1);
    }

    /** A weld in section that is widest at one height, and comes to a point at another. */
    Pen vee(double x, double wide, double halfWidth, double point) {
        return fillet(x, wide, -halfWidth, point - wide).fillet(x, wide, halfWidth, point - wide);
    }

    Pen crack(double x1, double y1, double x2, double y2) {
        return add(Kind.CRACK, x1, y1, x2, y2, "");
    }

    Pen arrow(double x1, double y1, double x2, double y2, String text) {
        return add(Kind.ARROW, x1, y1, x2, y2, text);
    }

    /** A dimension, if it is asked for. */
    Pen dimension(String symbol, double x1, double y1, double x2, double y2) {
        return asks(symbol) ? add(Kind.DIMENSION, x1, y1, x2, y2, symbol) : this;
    }

    /** An arrow to a radius, an angle or a thickness that is seen edge-on, if it is asked for. */
    Pen pointer(String symbol, double x1, double y1, double x2, double y2) {
        return asks(symbol) ? arrow(x1, y1, x2, y2, symbol) : this;
    }

    private boolean asks(String symbol) {
        return symbols.contains(symbol);
    }

    private Pen corner(Kind kind, double x, double y, double dx, double dy) {
        return add(kind, x, y + dy, x + dx, y, "");
    }

    private Pen add(Kind kind, double x1, double y1, double x2, double y2, String text) {
        marks.add(new Mark(kind, x1, y1, x2, y2, text));
        return this;
    }
}
