package org.beachmark.charts.internal;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.beachmark.core.Numbers;
import org.beachmark.core.internal.dates.DateScale;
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
    /** The smallest power of ten that a double holds to three digits. */
    private static final double SMALLEST = 1e-320;

    /** In years. */
    private static final double SECOND = 3e-8;

    private Axes() {}

    /** An axis for those values that is about {@code length} points long. */
    static ValueAxis of(Chart.Axis axis, DoubleSummaryStatistics values, double length, boolean horizontal) {
        double labels = Ticks.labels(length, horizontal);
        double min = values.getCount() == 0 ? 1 : values.getMin();
        double max = values.getCount() == 0 ? 10 : values.getMax();
        if (horizontal && DateScale.isOne(axis)) {
            double margin = Math.max(SECOND, 0.02 * (max - min));
            return dated(axis.label(), min - margin, max + margin, length);
        }
        return axis.logarithmic()
                ? logarithmic(axis.label(), min, max, labels, horizontal)
                : linear(axis.label(), min, max, labels, horizontal ? 0 : 0.01);
    }

    /** An axis that ends just where the user has zoomed to. */
    static ValueAxis exact(Chart.Axis axis, Frame.Scale scale, double length, boolean horizontal) {
        if (horizontal && DateScale.isOne(axis)) {
            return dated(axis.label(), scale.low(), scale.high(), length);
        }
        ValueAxis made = axis.logarithmic()
                ? ticked(axis.label(), Ticks.of(scale, length, horizontal), horizontal)
                : stepped(axis.label(), Ticks.step(scale, length, horizontal));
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

    private static ValueAxis dated(String label, double low, double high, double length) {
        NumberAxis axis = new NumberAxis(label) {
            private static final long serialVersionUID = 1L;

            @Override
            @NonNullByDefault({})
            public List<NumberTick> refreshTicks(
                    Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
                return DateTicks.of(low, high, length).stream()
                        .map(tick ->
                                new NumberTick(tick.value(), tick.label(), TextAnchor.TOP_CENTER, TextAnchor.CENTER, 0))
                        .toList();
            }
        };
        axis.setRange(low, high);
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
        boolean fine = Ticks.isFine(min, max, labels);
        double low = fine ? 1 / Numbers.roundStep(1.001 / min) : decade(Math.floor(Math.log10(min) + 1e-9));
        double top = fine ? Numbers.roundStep(max * 1.001) : decade(Math.ceil(Math.log10(max) - 1e-9));
        double high = top > low ? top : Math.min(Double.MAX_VALUE, 10 * low);
        LogAxis axis = ticked(label, Ticks.decades(low, high, labels, fine), horizontal);
        axis.setRange(low, high);
        return axis;
    }

    /** A power of ten, or the nearest that a double can be. */
    private static double decade(double exponent) {
        return Math.max(Double.MIN_VALUE, Math.min(Double.MAX_VALUE, Math.pow(10, exponent)));
    }

    private static LogAxis ticked(String label, List<Ticks.Tick> ticks, boolean horizontal) {
        TextAnchor anchor = horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        return new LogAxis(label) {
            private static final long serialVersionUID = 1L;

            @Override
            @NonNullByDefault({})
            public List<NumberTick> refreshTicks(
                    Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
                return ticks.stream()
                        .filter(tick -> tick.value() >= getLowerBound() * (1 - 1e-9)
                                && tick.value() <= getUpperBound() * (1 + 1e-9))
                        .map(tick -> new NumberTick(
                                tick.label().isEmpty() ? TickType.MINOR : TickType.MAJOR,
                                tick.value(),
                                tick.label(),
                                anchor,
                                TextAnchor.CENTER,
                                0))
                        .toList();
            }
        };
    }
}
