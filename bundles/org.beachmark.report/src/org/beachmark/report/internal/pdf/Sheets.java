package org.beachmark.report.internal.pdf;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** A4 pages, and how far they are filled. Lengths are in points, from the top left. */
final class Sheets {
    static final double LEFT = 54;
    static final double WIDTH = PDRectangle.A4.getWidth() - 2 * LEFT;
    static final double BOTTOM = PDRectangle.A4.getHeight() - 58;
    static final double GAP = 9;
    static final Color RULE = new Color(0xD5D5D5);

    /** A height on a page, which counts from 0. */
    record Place(int page, double y) {
        Place below(double distance) {
            return new Place(page, y + distance);
        }
    }

    /** The margin at the top of a page, and the height of a figure. */
    record Spacing(double top, double figure) {
        static final Spacing USUAL = new Spacing(50, 190);
        static final Spacing TIGHT = new Spacing(34, 155);
    }

    private record Heading(double height, Runnable draw) {}

    private final PdfFonts fonts = new PdfFonts();
    private final List<StringBuilder> pages = new ArrayList<>(List.of(new StringBuilder()));
    private final List<Heading> waiting = new ArrayList<>();
    private final Spacing spacing;
    private double y;

    Sheets(Spacing spacing) {
        this.spacing = spacing;
        y = spacing.top();
    }

    Spacing spacing() {
        return spacing;
    }

    PdfFonts fonts() {
        return fonts;
    }

    /** The operators of each page. */
    List<StringBuilder> pages() {
        return pages;
    }

    Place here() {
        return new Place(pages.size() - 1, y);
    }

    void advance(double height) {
        y += height;
    }

    /** Leaves some space, except at the top of a page. */
    void skip(double height) {
        y += y > spacing.top() ? height : 0;
    }

    /** Draws a heading when room is next asked for, and so on the same page as what it heads. */
    void keepWithNext(double height, Runnable draw) {
        waiting.add(new Heading(height, draw));
    }

    /** The height that this page has left for what comes next. */
    double left() {
        return BOTTOM - y - waiting.stream().mapToDouble(Heading::height).sum();
    }

    /** Skips some space, or starts a page if the height would not fit after it. Says whether it started one. */
    boolean room(double height, double space) {
        boolean full = space + height > left() && y > spacing.top();
        if (full) {
            pages.add(new StringBuilder());
            y = spacing.top();
        }
        List<Heading> headings = List.copyOf(waiting);
        waiting.clear();
        headings.forEach(heading -> heading.draw().run());
        skip(space);
        return full;
    }

    void paragraph(String text, Type type, double indent) {
        for (String line : type.wrap(text, WIDTH - indent)) {
            room(type.leading(), 0);
            write(line, type, LEFT + indent, here());
            advance(type.leading());
        }
    }

    /** Writes some lines from a place downwards, and gives the place below them. */
    Place write(List<String> lines, Type type, double x, Place top) {
        for (int i = 0; i < lines.size(); i++) {
            write(lines.get(i), type, x, top.below(i * type.leading()));
        }
        return top.below(lines.size() * type.leading());
    }

    void write(String line, Type type, double x, Place top) {
        if (!line.isEmpty()) {
            Graphics2D graphics = graphics(top.page());
            graphics.setFont(type.font());
            graphics.setColor(type.colour());
            graphics.drawString(line, (float) x, (float) (top.y() + type.size()));
        }
    }

    void fill(double x, Place top, double width, double height, Color colour) {
        Graphics2D graphics = graphics(top.page());
        graphics.setColor(colour);
        graphics.fill(new Rectangle2D.Double(x, top.y(), width, height));
    }

    Graphics2D graphics(int page) {
        return new PdfGraphics(pages.get(page), fonts, new GraphicContext());
    }
}
