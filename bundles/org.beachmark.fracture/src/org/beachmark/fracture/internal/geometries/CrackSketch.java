package org.beachmark.fracture.internal.geometries;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beachmark.core.Numbers;
import org.beachmark.core.results.Sketch;

/** Schematic drawings of the geometries, on a sheet 130 wide. */
public final class CrackSketch {
    private static final int ARC_LINES = 24;
    private static final String FACE = Messages.FACE_OF_PLATE_NOT_TO_SCALE.text();
    private static final String SECTION = Messages.CRACKED_SECTION_WITH_STRESS.text();

    private final List<Sketch.Mark> marks = new ArrayList<>();

    private CrackSketch() {}

    static Sketch centre(double width) {
        return face("W", width)
                .crack(48, 40, 72, 40)
                .size(48, 35, 72, 35, "2a")
                .done(Messages.CENTRE_CRACK.text(), 80, FACE);
    }

    static Sketch edge(double width) {
        return face("W", width)
                .crack(25, 40, 47, 40)
                .size(25, 35, 47, 35, "a")
                .done(Messages.EDGE_CRACK.text(), 80, FACE);
    }

    public static Sketch anyCrack() {
        return pulled().crack(25, 40, 47, 40)
                .size(25, 35, 47, 35, "a")
                .done(Messages.CRACK.text(), 80, Messages.ANY_CRACK_AND_ARE_THOSE.text());
    }

    static Sketch profile(double thickness) {
        CrackSketch sketch = face("t", thickness).crack(25, 50, 47, 50).size(25, 57, 47, 57, "a");
        for (int i = 0; i < 9; i++) {
            sketch.add(
                    Sketch.Kind.ARROW,
                    27 + 8 * i,
                    44,
                    27 + 8 * i,
                    37 - 14 * Math.exp(-0.7 * i),
                    i == 5 ? "Kt(s) Δσ" : "");
        }
        return sketch.done(Messages.EDGE_CRACK_IN_STRESS_PROFILE.text(), 80, Messages.CUT_THROUGH_THICKNESS_NOT.text());
    }

    static Sketch hole(double diameter, double width, int cracks) {
        CrackSketch sketch = face("W", width)
                .add(Sketch.Kind.HOLE, 51, 33, 69, 51, "")
                .size(51, 29, 69, 29, named("d", diameter))
                .crack(69, 42, 81, 42)
                .size(69, 38, 81, 38, "a");
        return (cracks == 2 ? sketch.crack(39, 42, 51, 42) : sketch)
                .done(Messages.THROUGH_CRACK_AT_HOLE.text(), 80, FACE);
    }

    static Sketch surface(double thickness, double width, Optional<Double> attachment) {
        CrackSketch sketch = section(thickness, width)
                .arc(60, 15, 20, 13, 0, 180)
                .size(40, 11, 80, 11, "2c")
                .size(60, 15, 60, 28, "a");
        if (attachment.isEmpty()) {
            return sketch.done(Messages.SURFACE_CRACK.text(), 55, SECTION);
        }
        return sketch.add(Sketch.Kind.PLATE, 25, 76, 95, 88, "")
                .add(Sketch.Kind.PLATE, 48, 72, 72, 76, "")
                .add(Sketch.Kind.PLATE, 54, 66, 66, 76, "")
                .size(48, 63, 72, 63, named("L", attachment.get()))
                .crack(48, 76, 48, 82)
                .add(Sketch.Kind.ARROW, 21, 82, 10, 82, "Δσ")
                .add(Sketch.Kind.ARROW, 99, 82, 110, 82, "Δσ")
                .done(Messages.SURFACE_CRACK_AT_WELD_TOE.text(), 92, Messages.CRACKED_SECTION_AND_JOINT.text());
    }

    public static Sketch penny() {
        return new CrackSketch()
                .add(Sketch.Kind.PLATE, 10, 8, 110, 48, "")
                .arc(60, 28, 13, 13, 0, 360)
                .size(60, 28, 73, 28, "a")
                .done(Messages.PENNY_CRACK.text(), 55, SECTION);
    }

    static Sketch embedded(double thickness, double width) {
        return section(thickness, width)
                .arc(60, 27.5, 20, 7, 0, 360)
                .size(40, 11, 80, 11, "2c")
                .size(60, 20.5, 60, 34.5, "2a")
                .done(Messages.EMBEDDED_CRACK.text(), 55, SECTION);
    }

    static Sketch corner(double thickness, double width) {
        return section(thickness, width)
                .arc(10, 15, 24, 15, 0, 90)
                .size(10, 11, 34, 11, "c")
                .size(4, 15, 4, 30, "a")
                .done(Messages.CORNER_CRACK.text(), 55, SECTION);
    }

    static Sketch holeCorner(double diameter, double thickness, double width, int cracks) {
        CrackSketch sketch = new CrackSketch()
                .add(Sketch.Kind.PLATE, 10, 15, 48, 40, "")
                .add(Sketch.Kind.PLATE, 72, 15, 110, 40, "")
                .add(Sketch.Kind.HIDDEN, 48, 15, 72, 40, "")
                .outer(thickness, width)
                .size(48, 11, 72, 11, named("d", diameter))
                .arc(72, 15, 16, 14, 0, 90)
                .size(72, 11, 88, 11, "c")
                .size(66, 15, 66, 29, "a");
        return (cracks == 2 ? sketch.arc(48, 15, 16, 14, 90, 180) : sketch)
                .done(Messages.CORNER_CRACK_AT_HOLE.text(), 55, SECTION);
    }

    private static CrackSketch pulled() {
        return new CrackSketch()
                .add(Sketch.Kind.PLATE, 25, 16, 95, 66, "")
                .add(Sketch.Kind.ARROW, 60, 10, 60, 1, "Δσ")
                .add(Sketch.Kind.ARROW, 60, 71, 60, 80, "Δσ");
    }

    private static CrackSketch face(String symbol, double width) {
        return pulled().size(25, 62, 95, 62, named(symbol, width));
    }

    private static CrackSketch section(double thickness, double width) {
        return new CrackSketch().add(Sketch.Kind.PLATE, 10, 15, 110, 40, "").outer(thickness, width);
    }

    private CrackSketch outer(double thickness, double width) {
        return size(114, 15, 114, 40, named("t", thickness)).size(10, 49, 110, 49, named("W", width));
    }

    private static String named(String symbol, double length) {
        return symbol + " = " + Numbers.text(length, 4);
    }

    /** Part of an ellipse, between angles in degrees that run clockwise from the right. */
    private CrackSketch arc(double x, double y, double across, double down, double from, double to) {
        double[] angles = Numbers.linearGrid(Math.toRadians(from), Math.toRadians(to), ARC_LINES + 1);
        for (int i = 0; i < ARC_LINES; i++) {
            crack(
                    x + across * Math.cos(angles[i]),
                    y + down * Math.sin(angles[i]),
                    x + across * Math.cos(angles[i + 1]),
                    y + down * Math.sin(angles[i + 1]));
        }
        return this;
    }

    private CrackSketch crack(double x1, double y1, double x2, double y2) {
        return add(Sketch.Kind.CRACK, x1, y1, x2, y2, "");
    }

    private CrackSketch size(double x1, double y1, double x2, double y2, String text) {
        return add(Sketch.Kind.DIMENSION, x1, y1, x2, y2, text);
    }

    private CrackSketch add(Sketch.Kind kind, double x1, double y1, double x2, double y2, String text) {
        marks.add(new Sketch.Mark(kind, x1, y1, x2, y2, text));
        return this;
    }

    private Sketch done(String title, double height, String caption) {
        return new Sketch(title, 130, height, marks, caption);
    }
}
