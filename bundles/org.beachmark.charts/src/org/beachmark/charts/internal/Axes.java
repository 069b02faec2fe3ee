package org.beachmark.charts.internal;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.results.Chart;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** Axes that end on round numbers, with labels such as 20 and 1e6 in place of JFreeChart's 10^2.65. */
final class Axes {
    private static final double LABEL_WIDTH = 62;
    private static final double LABEL_HEIGHT = 34;
    /** The smallest power of ten that a double holds to three digits. */
    private static final double SMALLEST = 1e-320;

    private Axes() {}

    /** An axis for those values that is about {@code length} points long. */
    static ValueAxis of(Chart.Axis axis, DoubleSummaryStatistics values, double length, boolean horizontal) {
        double labels = Math.max(2, length / (horizontal ? LABEL_WIDTH : LABEL_HEIGHT));
        double min = values.getCount() == 0 ? 1 : values.getMin();
        double max = values.getCount() == 0 ? 10 : values.getMax();
        return axis.logarithmic()
                ? logarithmic(axis.label(), min, max, labels, horizontal)
                : linear(axis.label(), min, max, labels, horizontal ? 0 : 0.01);
    }

    /** An axis that ends just where the user has zoomed to. */
    static ValueAxis exact(Chart.Axis axis, Frame.Scale scale, double length, boolean horizontal) {
        DoubleSummaryStatistics ends =
                DoubleStream.of(scale.low(), scale.high()).summaryStatistics();
        double step = Numbers.roundStep(
                (scale.high() - scale.low()) / Math.max(2, length / (horizontal ? 1.3 * LABEL_WIDTH : LABEL_HEIGHT)));
        ValueAxis made;
        if (!axis.logarithmic()) {
            made = stepped(axis.label(), step);
        } else if (scale.high() < 4 * scale.low()) {
            // Too short for decades: equal steps, at their logarithmic places.
            TextAnchor anchor = horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
            made = ticked(
                    axis.label(),
                    LongStream.rangeClosed((long) Math.ceil(scale.low() / step), (long) (scale.high() / step))
                            .mapToObj(i -> new NumberTick(
                                    TickType.MAJOR, i * step, Numbers.exact(i * step), anchor, TextAnchor.CENTER, 0))
                            .toList());
        } else {
            made = of(axis, ends, length, horizontal);
        }
        made.setRange(scale.low(), scale.high());
        return made;
    }

    /** The headroom, a share of the span, keeps a level line off the frame. */
    private static ValueAxis linear(String label, double min, double max, double labels, double headroom) {
        // Zero is shown unless it would squeeze the values into a corner.
        boolean flat = max - min <= 1e-9 * Math.abs(max);
        double low = min > 0 && (flat || min < max / 2) ? 0 : Math.max(min, -Double.MAX_VALUE);
        double top = flat && max < 0 ? 0 : Math.min(max, Double.MAX_VALUE);
        double high = top > low ? top : low + 1;
        double step = Numbers.roundStep(Math.max(SMALLEST, Math.min(1e308, high / labels - low / labels)));
        double start = Math.max(-Double.MAX_VALUE, step * Math.floor(low / step));
        double end = Math.min(Double.MAX_VALUE, step * Math.ceil((high + (headroom * high - headroom * low)) / step));
        NumberAxis axis = stepped(label, step);
        if (Double.isFinite(end - start)) {
            axis.setRange(start, end);
        } else {
            // The length of an axis must itself be a number.
            double share = Double.isFinite(high - low) ? 1 : 0.5;
            axis.setRange(share * low, share * high);
        }
        return axis;
    }

    private static NumberAxis stepped(String label, double step) {
        NumberAxis axis = new NumberAxis(label);
        axis.setTickUnit(new NumberTickUnit(step) {
            private static final long serialVersionUID = 1L;

            @Override
            public String valueToString(double value) {
                // In decimal, since a subnormal step has too few digits to be multiplied.
                BigDecimal round = new BigDecimal(Numbers.text(step, 2));
                return Numbers.exact(round.multiply(BigDecimal.valueOf(Math.rint(value / step)))
                        .doubleValue());
            }
        });
        return axis;
    }

    private static ValueAxis logarithmic(String label, double min, double max, double labels, boolean horizontal) {
        boolean fine = 3 * Math.log10(max / min) <= labels && min > 1e-300 && max < 1e300;
        double low = fine ? 1 / Numbers.roundStep(1.001 / min) : decade(Math.floor(Math.log10(min) + 1e-9));
        double top = fine ? Numbers.roundStep(max * 1.001) : decade(Math.ceil(Math.log10(max) - 1e-9));
        double high = top > low ? top : Math.min(Double.MAX_VALUE, 10 * low);
        int decadeStep = (int) Math.max(1, Math.ceil((Math.log10(high) - Math.log10(low) - 1e-9) / labels));
        LogAxis axis = ticked(label, ticks(low, high, decadeStep, fine, horizontal));
        axis.setRange(low, high);
        return axis;
    }

    private static List<NumberTick> ticks(double low, double high, int decadeStep, boolean fine, boolean horizontal) {
        List<NumberTick> ticks = new ArrayList<>();
        TextAnchor anchor = horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        for (int exponent = (int) Math.floor(Math.log10(low)) - 1; exponent <= Math.log10(high) + 1; exponent++) {
            for (int digit = 1; digit <= (decadeStep == 1 ? 9 : 1); digit++) {
                double value = Double.parseDouble(digit + "e" + exponent);
                if (value >= low * (1 - 1e-9) && value * (1 - 1e-9) <= high) {
                    boolean labelled = digit == 1 ? exponent % decadeStep == 0 : fine && (digit == 2 || digit == 5);
                    String text = labelled ? tickLabel(digit, exponent, low, high) : "";
                    ticks.add(new NumberTick(
                            labelled ? TickType.MAJOR : TickType.MINOR, value, text, anchor, TextAnchor.CENTER, 0));
                }
            }
        }
        return ticks;
    }

    /** A power of ten, or the nearest that a double can be. */
    private static double decade(double exponent) {
        return Math.max(Double.MIN_VALUE, Math.min(Double.MAX_VALUE, Math.pow(10, exponent)));
    }

    private static LogAxis ticked(String label, List<NumberTick> ticks) {
        return new LogAxis(label) {
            private static final long serialVersionUID = 1L;

            @Override
            @NonNullByDefault({})
            public List<NumberTick> refreshTicks(
                    Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
                return ticks.stream()
                        .filter(tick -> tick.getValue() >= getLowerBound() * (1 - 1e-9)
                                && tick.getValue() <= getUpperBound() * (1 + 1e-9))
                        .toList();
            }
        };
    }

    /** One style for the whole axis: plain numbers, or exponents if its ends need them. */
    private static String tickLabel(int digit, int exponent, double low, double high) {
        String scientific = digit + "e" + exponent;
        return exponent == 0 || low >= 1e-4 && high <= 1e5 ? Numbers.exact(Double.parseDouble(scientific)) : scientific;
    }
}
