package org.beachmark.charts.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Function;
import org.beachmark.core.results.Sketch;

/** Draws a sketch to scale. Lines and lettering keep their size. */
final class SketchPainter {
    private static final double MARGIN = 44;
    /** Where the control points of a cubic quarter circle lie, as a share of the radius from the corner. */
    private static final double ARC = 0.4477;

    private final Palette palette;

    SketchPainter(Palette palette) {
        this.palette = palette;
    }

    void paint(Sketch sketch, Graphics2D graphics, int width, int height) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setFont(JFreeChartPainter.FONT);
        graphics.setColor(palette.paper());
        graphics.fillRect(0, 0, width, height);
        double scale = Math.min((width - 2 * MARGIN) / sketch.width(), (height - MARGIN) / sketch.height());
        double left = (width - scale * sketch.width()) / 2;
        double top = (height - scale * sketch.height()) / 2;
        Function<Sketch.Mark, Line2D> placed = mark -> new Line2D.Double(
                left + scale * mark.x1(), top + scale * mark.y1(), left + scale * mark.x2(), top + scale * mark.y2());
        if (palette.isDark()) {
            // Dark welds need a rim on dark paper. It lies under them all, since one weld may be several triangles.
            graphics.setColor(palette.ink());
            graphics.setStroke(new BasicStroke(3, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
            sketch.marks().stream()
                    .filter(mark -> mark.kind() == Sketch.Kind.WELD)
                    .forEach(weld -> graphics.draw(corner(placed.apply(weld), false)));
        }
        sketch.marks().forEach(mark -> draw(mark, placed.apply(mark), graphics));
    }

    private void draw(Sketch.Mark mark, Line2D line, Graphics2D graphics) {
        Rectangle2D box = line.getBounds2D();
        graphics.setColor(palette.ink());
        graphics.setStroke(new BasicStroke(1));
        switch (mark.kind()) {
            case PLATE -> filled(box, palette.steel(), graphics);
            case TAPER -> joined(corner(line, false), line, graphics);
            case RADIUS -> joined(corner(line, true), line, graphics);
            case WELD -> {
                graphics.setColor(palette.weld());
                graphics.fill(corner(line, false));
                graphics.draw(corner(line, false));
            }
            case HOLE ->
                filled(
                        new Ellipse2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight()),
                        palette.paper(),
                        graphics);
            case HIDDEN -> {
                graphics.setStroke(
                        new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0));
                graphics.draw(box);
            }
            case CRACK -> {
                graphics.setColor(palette.crack());
                graphics.setStroke(new BasicStroke(3));
                graphics.draw(line);
            }
            case ARROW -> {
                arrow(line, graphics);
                text(mark.text(), line.getX1(), line.getY1() + (line.getY1() > line.getY2() ? 14 : -6), graphics);
            }
            default -> {
                arrow(line, graphics);
                arrow(new Line2D.Double(line.getP2(), line.getP1()), graphics);
                double beside = box.getWidth() < box.getHeight()
                        ? 5 + graphics.getFontMetrics().stringWidth(mark.text()) / 2.0
                        : 0;
                text(mark.text(), box.getCenterX() + beside, box.getCenterY() + (beside > 0 ? 4 : -6), graphics);
            }
        }
    }

    /** The triangle under a line, with its right angle at (x1, y2). */
    private static Shape corner(Line2D line, boolean hollow) {
        double x = line.getX1();
        double y = line.getY2();
        Path2D path = new Path2D.Double();
        path.moveTo(x, y);
        path.lineTo(x, line.getY1());
        if (hollow) {
            path.curveTo(x, y + ARC * (line.getY1() - y), x + ARC * (line.getX2() - x), y, line.getX2(), y);
        } else {
            path.lineTo(line.getX2(), y);
        }
        path.closePath();
        return path;
    }

    /** A corner of plate, without a line between it and the plate along its upright side. */
    private void joined(Shape corner, Line2D line, Graphics2D graphics) {
        filled(corner, palette.steel(), graphics);
        double inset = Math.signum(line.getY2() - line.getY1());
        graphics.setColor(palette.steel());
        graphics.setStroke(new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        graphics.draw(new Line2D.Double(line.getX1(), line.getY1() + inset, line.getX1(), line.getY2() - inset));
    }

    private void filled(Shape shape, Color colour, Graphics2D graphics) {
        graphics.setColor(colour);
        graphics.fill(shape);
        graphics.setColor(palette.ink());
        graphics.draw(shape);
    }

    private static void arrow(Line2D line, Graphics2D graphics) {
        double angle = Math.atan2(line.getY1() - line.getY2(), line.getX1() - line.getX2());
        Path2D head = new Path2D.Double();
        head.moveTo(line.getX2(), line.getY2());
        for (double side : new double[] {-0.35, 0.35}) {
            head.lineTo(line.getX2() + 7 * Math.cos(angle + side), line.getY2() + 7 * Math.sin(angle + side));
        }
        graphics.draw(line);
        graphics.fill(head);
    }

    private static void text(String text, double centre, double baseline, Graphics2D graphics) {
        graphics.drawString(
                text, (float) (centre - graphics.getFontMetrics().stringWidth(text) / 2.0), (float) baseline);
    }
}
