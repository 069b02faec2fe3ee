package org.beachmark.joints.internal.splices;

import java.util.ArrayList;
import java.util.List;
import org.beachmark.core.Numbers;
import org.beachmark.core.results.Sketch;

/** The plan and the side view of half a splice. Pitch and cover plates are not inputs, and are drawn as is usual. */
final class SpliceSketch {
    private final List<Sketch.Mark> marks = new ArrayList<>();

    private SpliceSketch() {}

    static Sketch of(Splice joint, double load) {
        SpliceSketch sketch = new SpliceSketch();
        double width = joint.width();
        double hole = joint.hole();
        double pitch = 3 * hole;
        double gap = 0.22 * Math.max(width, joint.rows() * pitch);
        double cover = 3 * gap;
        double end = cover + joint.rows() * pitch;
        sketch.add(Sketch.Kind.PLATE, gap, gap, end, gap + width, "");
        sketch.add(Sketch.Kind.HIDDEN, cover, gap, end + 0.4 * gap, gap + width, "");
        for (int bolt = 0; bolt < joint.bolts(); bolt++) {
            int row = bolt / joint.firstRow();
            int inRow = Math.min(joint.firstRow(), joint.bolts() - row * joint.firstRow());
            double x = cover + (row + 0.5) * pitch;
            double y = gap + (bolt % joint.firstRow() + 0.5) * width / inRow;
            sketch.add(Sketch.Kind.HOLE, x - hole / 2, y - hole / 2, x + hole / 2, y + hole / 2, "");
            double crack = Math.min(0.5 * hole, 0.3 * (width / inRow - hole));
            for (int side = -1; row == 0 && side <= 1; side += 2) {
                sketch.add(Sketch.Kind.CRACK, x, y + side * hole / 2, x, y + side * (hole / 2 + crack), "");
            }
        }
        double firstHole = gap + 0.5 * width / joint.firstRow();
        sketch.add(
                Sketch.Kind.ARROW,
                cover - 0.8 * gap,
                0.6 * gap,
                cover + 0.47 * pitch,
                firstHole - 0.6 * hole,
                Messages.CRACK_SITE.text());
        sketch.add(
                Sketch.Kind.ARROW,
                end + 0.5 * gap,
                0.6 * gap,
                end - 0.5 * pitch + 0.35 * hole,
                firstHole - 0.35 * hole,
                Messages.HOLE_BOLT.fill(hole, joint.diameter()));
        sketch.add(
                Sketch.Kind.ARROW,
                2.05 * gap,
                gap + width / 2,
                0,
                gap + width / 2,
                load > 0 ? "PP = " + Numbers.text(load, 4) + " kN" : "PP");
        sketch.add(
                Sketch.Kind.DIMENSION,
                end + 0.7 * gap,
                gap,
                end + 0.7 * gap,
                gap + width,
                "W = " + Numbers.text(width));

        double t = joint.thickness();
        double top = 1.6 * gap + width + t;
        sketch.add(Sketch.Kind.PLATE, gap, top, end, top + t, "");
        sketch.add(Sketch.Kind.PLATE, cover, top - 0.6 * t, end + 0.4 * gap, top, "");
        sketch.add(Sketch.Kind.PLATE, cover, top + t, end + 0.4 * gap, top + 1.6 * t, "");
        for (int row = 0; row < joint.rows(); row++) {
            double x = cover + (row + 0.5) * pitch;
            sketch.add(Sketch.Kind.PLATE, x - joint.diameter() / 2, top - t, x + joint.diameter() / 2, top + 2 * t, "");
        }
        sketch.add(Sketch.Kind.DIMENSION, end + 0.7 * gap, top, end + 0.7 * gap, top + t, "t = " + Numbers.text(t));
        return new Sketch(
                Messages.HALF_SPLICE.text(),
                end + 1.5 * gap,
                top + 2 * t,
                sketch.marks,
                Messages.PLAN_AND_SIDE_VIEW_IN_MM_BOLTS.text());
    }

    private void add(Sketch.Kind kind, double x1, double y1, double x2, double y2, String text) {
        marks.add(new Sketch.Mark(kind, x1, y1, x2, y2, text));
    }
}
