package org.beachmark.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.charts.internal.ChartPainter;
import org.beachmark.charts.internal.Crossings;
import org.beachmark.charts.internal.Frame;
import org.beachmark.charts.internal.Palette;
import org.beachmark.charts.internal.Pictures;
import org.beachmark.charts.internal.Readout;
import org.beachmark.charts.internal.Ticks;
import org.beachmark.charts.internal.View;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Figure;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Figures in a small window, light or dark. */
class OnScreenTest {
    private static final Color DARK = new Color(0x353535);

    private static Chart chart(String yLabel, Series.Style style, int count) {
        List<Series> series = IntStream.range(0, count)
                .mapToObj(i -> new Series(
                        "Initial crack size " + i + " mm",
                        style,
                        i,
                        List.of(new Series.Point(1, i), new Series.Point(2, i + 1))))
                .toList();
        return new Chart("c", "", Chart.Axis.linear("x"), Chart.Axis.linear(yLabel), series, "");
    }

    private static Pictures.Picture small(Figure figure, Color background) {
        return Pictures.image(figure, View.WHOLE, ChartPainter.onScreen(Palette.on(background)), 600, 280, 1);
    }

    /** The relative luminance of WCAG 2. */
    private static double luminance(Color colour) {
        double[] linear = IntStream.of(colour.getRed(), colour.getGreen(), colour.getBlue())
                .mapToDouble(part -> part <= 10 ? part / 255.0 / 12.92 : Math.pow((part / 255.0 + 0.055) / 1.055, 2.4))
                .toArray();
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
    }

    private static long pixels(BufferedImage image, Color colour) {
        return IntStream.of(image.getRGB(0, 0, 600, 280, null, 0, 600))
                .filter(rgb -> rgb == colour.getRGB())
                .count();
    }

    static Stream<Figure> figures() {
        Sketch hole = new Sketch("", 2, 1, List.of(new Sketch.Mark(Sketch.Kind.HOLE, 0, 0, 2, 1, "")), "");
        return Stream.concat(Stream.of(Series.Style.values()).map(style -> chart("y", style, 2)), Stream.of(hole));
    }

    @ParameterizedTest
    @MethodSource("figures")
    void aDarkWindowHasNoWhitePaperAndAnExportNoDarkOne(Figure figure) {
        BufferedImage dark = small(figure, DARK).image();
        assertEquals(0, pixels(dark, Color.WHITE));
        assertEquals(DARK.getRGB(), dark.getRGB(0, 0));
        BufferedImage export = Pictures.image(figure, View.WHOLE, 600, 280, 1).image();
        assertEquals(Color.WHITE.getRGB(), export.getRGB(0, 0));
        assertEquals(
                Color.WHITE.getRGB(), small(figure, new Color(0xF6F5F4)).image().getRGB(0, 0));
    }

    @Test
    void linesAndLettersStandOutFromDarkPaper() {
        Palette palette = Palette.on(DARK);
        Stream.concat(palette.colours().stream(), Stream.of(palette.ink()))
                .forEach(colour ->
                        assertTrue((luminance(colour) + 0.05) / (luminance(DARK) + 0.05) > 4.5, colour.toString()));
    }

    @Test
    void aLongLegendLeavesRoomForThePlotAndStaysWholeInAnExport() {
        Chart chart = chart("y", Series.Style.LINE, 30);
        Frame.Scale upright = small(chart, Color.WHITE).frame().orElseThrow().y();
        assertTrue(upright.from() - upright.to() > 130, upright.toString());
        assertTrue(Pictures.svg(chart, View.WHOLE, 600, 280, "").contains("size 29 mm"));
    }

    @Test
    void aLongLabelOfTheUprightAxisWraps() {
        double oneLine = leftEdge("Range (MPa)");
        double wrapped = leftEdge("Stress range, constant or equivalent, at the weld toe (MPa)");
        assertTrue(wrapped > oneLine + 5, oneLine + ", " + wrapped);
    }

    private static double leftEdge(String label) {
        return small(chart(label, Series.Style.LINE, 1), Color.WHITE)
                .frame()
                .orElseThrow()
                .x()
                .from();
    }

    @Test
    void aLogarithmicAxisIsLabelledAtRoundNumbers() {
        assertEquals(List.of("500", "1000", "2000", "5000"), labels(481.98, 7432.8));
        assertEquals(List.of("1e4", "1e6", "1e8", "1e10", "1e12"), labels(700, 3e13));
        assertEquals(List.of("42", "44", "46", "48", "50"), labels(41, 51));
    }

    private static List<String> labels(double low, double high) {
        return Ticks.of(new Frame.Scale(low, high, true, 0, 1), 500, true).stream()
                .map(Ticks.Tick::label)
                .filter(label -> !label.isEmpty())
                .toList();
    }

    @Test
    void aLineOnLogarithmicAxesLeavesThemOnItsPowerLaw() {
        // N = 1e12 / S³, seen between N = 1e3 and 1e9, and S = 1 and 100.
        List<Series.Point> line = List.of(new Series.Point(1, 1e4), new Series.Point(1e12, 1));
        Frame frame = new Frame(new Frame.Scale(1e3, 1e9, true, 50, 550), new Frame.Scale(1, 100, true, 200, 10));
        List<Series.Point> all = Crossings.inserted(line, frame);
        assertArrayEquals(
                new double[] {0, 3, 6, 9, 12},
                all.stream().mapToDouble(point -> Math.log10(point.x())).toArray(),
                1e-6);
        all.forEach(point -> assertEquals(1e12, point.x() * Math.pow(point.y(), 3), 1));
    }

    @Test
    void theReadoutTellsNeighbouringSamplesApart() {
        Series samples = new Series("", Series.Style.LINE, 0, List.of(new Series.Point(86399.125, 12.345678)));
        Chart chart = new Chart("c", "", Chart.Axis.linear("x"), Chart.Axis.linear("y"), List.of(samples), "");
        Frame frame = new Frame(new Frame.Scale(86399, 86399.25, false, 0, 500), new Frame.Scale(0, 20, false, 200, 0));
        assertEquals("86399.125, 12.35", Readout.at(chart, Set.of(), frame, 252, 78));
        assertEquals("At the pointer: 86399.126, 12.2", Readout.at(chart, Set.of(0), frame, 252, 78));
    }
}
