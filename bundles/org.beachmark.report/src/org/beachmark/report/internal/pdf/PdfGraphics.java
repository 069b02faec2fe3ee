package org.beachmark.report.internal.pdf;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.stream.IntStream;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Java2D onto a page of a PDF, in points from the top left. It draws what figures need: shapes and text. */
@NonNullByDefault({})
final class PdfGraphics extends AbstractGraphics2D {
    private final StringBuilder content;
    private final PdfFonts fonts;
    private final Graphics2D measuring = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();

    PdfGraphics(StringBuilder content, PdfFonts fonts, GraphicContext state) {
        super(false);
        this.content = content;
        this.fonts = fonts;
        gc = state;
        measuring.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    @Override
    public void draw(Shape shape) {
        BasicStroke stroke = (BasicStroke) getStroke();
        float[] dashes = stroke.getDashArray() == null ? new float[0] : stroke.getDashArray();
        paint(PdfFonts.number(stroke.getLineWidth()) + "w " + stroke.getEndCap() + " J " + stroke.getLineJoin() + " j ["
                + PdfFonts.number(IntStream.range(0, dashes.length)
                        .mapToDouble(i -> dashes[i])
                        .toArray()) + "] 0 d\n" + PdfFonts.path(shape) + "S");
    }

    @Override
    public void fill(Shape shape) {
        paint(PdfFonts.path(shape) + "f");
    }

    @Override
    public void drawString(String text, float x, float y) {
        if (Font.textRequiresLayout(text.toCharArray(), 0, text.length())) {
            // A script whose letters join or change places is drawn as its outlines.
            fill(new TextLayout(text, getFont(), PdfFonts.METRICS)
                    .getOutline(AffineTransform.getTranslateInstance(x, y)));
        } else {
            paint("BT 1 0 0 -1 " + PdfFonts.number(x, y) + "Tm " + fonts.show(text, getFont()) + "ET");
        }
    }

    private void paint(String operators) {
        Color colour = getPaint() instanceof Color own ? own : getColor();
        if (colour.getAlpha() > 0) {
            double[] matrix = new double[6];
            getTransform().getMatrix(matrix);
            String rgb = PdfFonts.number(colour.getRed() / 255.0, colour.getGreen() / 255.0, colour.getBlue() / 255.0);
            Rectangle2D clip = getClip() == null ? null : getClip().getBounds2D();
            content.append("q " + PdfFonts.number(matrix) + "cm " + rgb + "rg " + rgb + "RG ")
                    .append(
                            clip == null
                                    ? ""
                                    : PdfFonts.number(clip.getX(), clip.getY(), clip.getWidth(), clip.getHeight())
                                            + "re W n ")
                    .append(operators)
                    .append(" Q\n");
        }
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return measuring.getFontMetrics(font);
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        return measuring.getDeviceConfiguration();
    }

    @Override
    public Graphics create() {
        return new PdfGraphics(content, fonts, (GraphicContext) gc.clone());
    }

    @Override
    public void dispose() {
        measuring.dispose();
    }

    @Override
    public void drawString(AttributedCharacterIterator text, float x, float y) {
        new TextLayout(text, PdfFonts.METRICS).draw(this, x, y);
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        throw raster();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        throw raster();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw raster();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw raster();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw raster();
    }

    @Override
    public void setXORMode(Color colour) {
        throw raster();
    }

    private static UnsupportedOperationException raster() {
        return new UnsupportedOperationException("A figure has no pixels");
    }
}
