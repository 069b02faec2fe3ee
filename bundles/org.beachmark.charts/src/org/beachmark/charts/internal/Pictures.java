package org.beachmark.charts.internal;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Figure;
import org.eclipse.jdt.annotation.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** A chart as pixels or as SVG. */
public final class Pictures {
    private Pictures() {}

    /** Pixels, with where the axes lie in points. */
    public record Picture(BufferedImage image, Optional<Frame> frame) {}

    /** An image of that size in points, with {@code zoom} pixels to a point. */
    public static Picture image(Figure figure, View view, int width, int height, double zoom) {
        return image(figure, view, ChartPainter.standard(), width, height, zoom);
    }

    /** The same by another painter. */
    public static Picture image(Figure figure, View view, ChartPainter painter, int width, int height, double zoom) {
        BufferedImage image = new BufferedImage(
                (int) Math.round(width * zoom), (int) Math.round(height * zoom), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.scale(zoom, zoom);
            return new Picture(image, painter.paint(figure, view, graphics, width, height));
        } finally {
            graphics.dispose();
        }
    }

    /** Where the axes of a chart of that size would lie, and where they would end. A chart of bars has none. */
    public static Optional<Frame> frame(Chart chart, View view, int width, int height) {
        Graphics2D nowhere = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        try {
            return ChartPainter.onScreen(Palette.LIGHT).paint(chart, view, nowhere, width, height);
        } finally {
            nowhere.dispose();
        }
    }

    /** The caption of a whole figure of that width, which also tells of the points that are too many to draw. */
    public static String caption(Figure figure, int width) {
        if (!(figure instanceof Chart chart)) {
            return figure.caption();
        }
        long all = chart.series().stream()
                .mapToLong(series -> Thinning.showable(chart, series).size())
                .sum();
        long drawn = Thinning.of(chart, View.WHOLE, width).stream()
                .mapToLong(List::size)
                .sum();
        if (drawn == all) {
            return chart.caption();
        }
        String remark = Messages.OF_POINTS_ARE_DRAWN.text(all, drawn);
        return chart.caption().isEmpty() ? remark : chart.caption() + " " + remark;
    }

    /** A PNG file, with three pixels to a point. */
    public static byte[] png(Figure figure, View view, int width, int height) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            javax.imageio.ImageIO.write(image(figure, view, width, height, 3).image(), "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** An svg element to stand in a page. Its ids start with a prefix that no other picture there may have. */
    public static String svg(Figure figure, View view, int width, int height, String idPrefix) {
        try {
            Document document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
            context.setComment(null);
            context.setPrecision(2);
            context.setIDGenerator(new SVGIDGenerator() {
                @Override
                public String generateID(@Nullable String prefix) {
                    return idPrefix + super.generateID(prefix);
                }
            });
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            ChartPainter.standard().paint(figure, view, graphics, width, height);
            Element root = graphics.getRoot();
            ((Element) root.getElementsByTagName("defs").item(0)).removeAttribute("id");
            root.setAttribute("viewBox", "0 0 " + width + " " + height);
            root.setAttribute("role", "img");
            root.setAttribute("aria-label", figure.title());
            Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer();
            transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            StringWriter text = new StringWriter();
            transformer.transform(new DOMSource(root), new StreamResult(text));
            return text.toString();
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IllegalStateException(e);
        }
    }
}
