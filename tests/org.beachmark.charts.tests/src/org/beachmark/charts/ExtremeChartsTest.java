package org.beachmark.charts;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.beachmark.charts.internal.Frame;
import org.beachmark.charts.internal.Pictures;
import org.beachmark.charts.internal.View;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Charts of very many points, and of values at the ends of the numbers. */
class ExtremeChartsTest {
    private static final double[] VALUES = {
        -8e307, -5.000000000000001, -5, -1e-312, 0, Double.MIN_VALUE, 1e-312, 4.1e-312, 1, 1.0000000000000002, 8e307
    };

    private static Chart chart(boolean log, List<Series> series) {
        return new Chart("c", "Chart", new Chart.Axis("x", log), new Chart.Axis("y", log), series, "Remark.");
    }

    private static List<Series.Point> cloud(int points) {
        Random random = new Random(1);
        return Stream.generate(() -> new Series.Point(1 + random.nextDouble(), 1 + random.nextDouble()))
                .limit(points)
                .toList();
    }

    private static void assertFramed(boolean log, Series.Style style, double low, double high) {
        Chart chart = chart(
                log,
                List.of(new Series("s", style, 0, List.of(new Series.Point(low, low), new Series.Point(high, high)))));
        Frame frame = Pictures.image(chart, View.WHOLE, 300, 240, 1).frame().orElseThrow();
        for (Frame.Scale scale : List.of(frame.x(), frame.y())) {
            String which = low + " to " + high + " on " + scale;
            assertTrue(scale.low() < scale.high() && Double.isFinite(scale.high() - scale.low()), which);
            // A value may lie outside by far less than a pixel.
            double slack = 1e-9 * Math.max(Math.abs(low), Math.abs(high));
            assertTrue(scale.low() <= low + (log ? 1e-9 * low : slack) && scale.high() >= high - slack, which);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LINE", "MARKERS"})
    void theAxesHoldAnyTwoValues(Series.Style style) {
        for (int i = 0; i < VALUES.length; i++) {
            for (int j = i; j < VALUES.length; j++) {
                assertFramed(false, style, VALUES[i], VALUES[j]);
                if (VALUES[i] > 0) {
                    assertFramed(true, style, VALUES[i], VALUES[j]);
                }
            }
        }
        assertFramed(false, style, 0, Double.MAX_VALUE);
        assertFramed(true, style, 1, Double.MAX_VALUE);
    }

    @Test
    void aSubnormalAxisHasRoundLabels() {
        Series line =
                new Series("s", Series.Style.LINE, 0, List.of(new Series.Point(0, 0), new Series.Point(1, 4.1e-312)));
        String svg = Pictures.svg(chart(false, List.of(line)), View.WHOLE, 400, 300, "a");
        assertContains(svg, ">1e-312<", ">3e-312<");
        assertFalse(svg.contains("NaN"));
    }

    @ParameterizedTest
    @EnumSource(names = {"LINE", "MARKERS", "LINE_AND_MARKERS", "ARROWS"})
    void aHugeSeriesIsThinnedAndKeepsItsOutlier(Series.Style style) {
        List<Series.Point> points = new ArrayList<>(cloud(200_000));
        points.add(123_456, new Series.Point(30, 30));
        points.add(150_000, new Series.Point(10, 0.1));
        Chart chart = chart(true, List.of(new Series("s", style, 0, points)));
        assertContains(Pictures.caption(chart, 400), "Remark. Of 200002 points");
        assertTrue(Pictures.svg(chart, View.WHOLE, 400, 300, "a").length() < 4_000_000);
        Pictures.Picture picture = Pictures.image(chart, View.WHOLE, 400, 300, 1);
        Frame frame = picture.frame().orElseThrow();
        assertTrue(frame.x().high() >= 30 && frame.y().high() >= 30 && frame.y().low() <= 0.1, frame.toString());
    }

    @Test
    void aLonePointWithinACloudsRangeIsDrawn() {
        List<Series.Point> points = new ArrayList<>(cloud(50_000));
        points.addAll(List.of(new Series.Point(10, 10), new Series.Point(5.3, 7.3)));
        Pictures.Picture picture = Pictures.image(
                chart(false, List.of(new Series("s", Series.Style.MARKERS, 0, points))), View.WHOLE, 400, 300, 1);
        Frame frame = picture.frame().orElseThrow();
        int colour = picture.image()
                .getRGB((int) frame.x().point(5.3), (int) frame.y().point(7.3));
        assertNotEquals(colour & 0xff, colour >> 16 & 0xff, "the marker is blue, and all else grey");
    }

    @Test
    void aLineIsSeenThroughACloud() {
        Series line =
                new Series("fit", Series.Style.LINE, 1, List.of(new Series.Point(1, 1.5), new Series.Point(2, 1.5)));
        Series cloud = new Series("tests", Series.Style.MARKERS, 3, cloud(50_000));
        Pictures.Picture picture = Pictures.image(chart(false, List.of(line, cloud)), View.WHOLE, 400, 300, 1);
        Frame frame = picture.frame().orElseThrow();
        int colour = picture.image()
                .getRGB((int) frame.x().point(1.5), (int) frame.y().point(1.5));
        assertNotEquals(colour & 0xff, colour >> 16 & 0xff, "the line is red, and the cloud grey");
    }

    @Test
    void manySeriesShareOneAllowanceAndFewPointsAreAllDrawn() {
        Series series = new Series("", Series.Style.MARKERS, 0, cloud(4000));
        assertEquals("Remark.", Pictures.caption(chart(false, List.of(series)), 400));
        String caption = Pictures.caption(chart(false, Collections.nCopies(50, series)), 400);
        assertTrue(Integer.parseInt(caption.replaceAll(".*Of 200000 points, (\\d+) .*", "$1")) <= 20_000, caption);
    }
}
