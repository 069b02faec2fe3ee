package org.beachmark.charts;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.beachmark.charts.internal.Pictures;
import org.beachmark.charts.internal.View;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

/** A chart as SVG and as PNG. */
class PicturesTest {
    private static final List<Series.Point> POINTS =
            List.of(new Series.Point(1e5, 200), new Series.Point(1e6, 100), new Series.Point(1e7, 50));

    private static Chart chart(String text, Series.Style style, List<Series.Point> points) {
        return new Chart(
                "sn",
                text,
                Chart.Axis.log("Life (cycles)"),
                Chart.Axis.log("Range (MPa)"),
                List.of(
                        new Series(text, style, 0, points),
                        new Series(
                                "Limit",
                                Series.Style.DOTTED,
                                1,
                                List.of(new Series.Point(1e5, 60), new Series.Point(1e7, 60)))),
                "");
    }

    private static String svg(Chart chart) {
        return Pictures.svg(chart, View.WHOLE, 400, 300, "first-");
    }

    private static Element parsed(String svg) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)))
                .getDocumentElement();
    }

    private static byte[] png(List<Series.Point> points) {
        return Pictures.png(chart("Tests", Series.Style.MARKERS, points), View.WHOLE, 300, 200);
    }

    @ParameterizedTest
    @EnumSource(names = {"LINE", "DASHED", "DOTTED", "MARKERS", "LINE_AND_MARKERS", "ARROWS"})
    void anSvgHasItsSizeItsAxesAndItsLegend(Series.Style style) throws Exception {
        Element svg = parsed(svg(chart("Tests", style, POINTS)));
        assertEquals("0 0 400 300", svg.getAttribute("viewBox"));
        assertContains(svg.getTextContent(), "Life (cycles)", "1e6", "200", "Tests", "Limit");
    }

    @Test
    void everyIdOfAnSvgHasItsPrefix() {
        List<String> ids = Pattern.compile("(?: id=\"|url\\(#)([^\")]*)")
                .matcher(svg(chart("Tests", Series.Style.LINE, POINTS)))
                .results()
                .map(id -> id.group(1))
                .toList();
        assertFalse(ids.isEmpty());
        assertTrue(ids.stream().allMatch(id -> id.startsWith("first-")), ids.toString());
    }

    @Test
    void aUsersTextStaysText() throws Exception {
        String text = "<b>\"R\" & S</b>";
        Element svg = parsed(svg(chart(text, Series.Style.LINE, POINTS)));
        assertEquals(text, svg.getAttribute("aria-label"));
        assertContains(svg.getTextContent(), text);
        assertEquals(0, svg.getElementsByTagName("b").getLength());
    }

    @Test
    void aPngHasThreePixelsToAPointAndShowsItsData() throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png(POINTS)));
        assertEquals(900, image.getWidth());
        assertEquals(600, image.getHeight());
        assertEquals(0xffffffff, image.getRGB(0, 0));
        assertFalse(Arrays.equals(png(POINTS), png(List.of(POINTS.get(0), POINTS.get(2)))));
    }

    @Test
    void pointsThatTheAxesCannotShowAreLeftOut() {
        List<Series.Point> more = new ArrayList<>(POINTS);
        more.addAll(List.of(new Series.Point(Double.POSITIVE_INFINITY, 70), new Series.Point(1e6, 0)));
        assertArrayEquals(png(POINTS), png(more));
    }
}
