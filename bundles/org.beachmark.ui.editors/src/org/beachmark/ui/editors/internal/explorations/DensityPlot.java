package org.beachmark.ui.editors.internal.explorations;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.internal.Question;
import org.beachmark.core.units.Dimension;
import org.beachmark.ui.editors.internal.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** The shape of a distribution, small enough to stand among its fields. */
final class DensityPlot extends Canvas {
    /** The curve runs from u = −3 to 3, which leaves out 0.135 % on each side. */
    private static final double REACH = 3;

    private static final int STEPS = 120;
    /** Φ⁻¹(0.95). */
    private static final double U_95 = 1.6448536269514722;

    private static final int MARGIN = 24;
    private static final Color CURVE = new Color(0x3A, 0x96, 0xD0);

    private Optional<Question.Law> law = Optional.empty();

    DensityPlot(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        addListener(SWT.Paint, event -> law.ifPresent(shown -> paint(event.gc, shown)));
    }

    /** The mean, the deviation and the middle 90 %, in words. */
    static String summary(Question.Law law, Dimension dimension) {
        Function<Double, String> text = value -> (Numbers.text(value, 3) + " " + dimension.unit()).strip();
        return Messages.LAW_IN_WORDS.text(
                text.apply(law.mean()),
                text.apply(law.deviation()),
                text.apply(law.fromNormal().applyAsDouble(-U_95)),
                text.apply(law.fromNormal().applyAsDouble(U_95)));
    }

    void show(Optional<Question.Law> other) {
        law = other;
        redraw();
    }

    /** f(x) = φ(u) / (dx/du), by differences. */
    private void paint(GC gc, Question.Law shown) {
        double[] x = Arrays.stream(Numbers.linearGrid(-REACH, REACH, STEPS + 1))
                .map(shown.fromNormal())
                .toArray();
        double[] density = IntStream.range(0, STEPS)
                .mapToDouble(i -> Math.exp(-Math.pow(REACH * ((2 * i + 1.0) / STEPS - 1), 2) / 2) / (x[i + 1] - x[i]))
                .map(value -> Double.isFinite(value) ? value : 0)
                .toArray();
        double highest = Arrays.stream(density).max().orElseThrow();
        int base = getSize().y - gc.getFontMetrics().getHeight() - 2;
        DoubleUnaryOperator across = value -> MARGIN + (getSize().x - 2 * MARGIN) * (value - x[0]) / (x[STEPS] - x[0]);
        IntStream curve = IntStream.range(0, STEPS)
                .flatMap(i -> IntStream.of((int) across.applyAsDouble((x[i] + x[i + 1]) / 2), (int)
                        (base - (base - 4) * density[i] / highest)));
        gc.setAntialias(SWT.ON);
        gc.setBackground(CURVE);
        gc.fillPolygon(IntStream.concat(IntStream.of(getSize().x - MARGIN, base, MARGIN, base), curve)
                .toArray());
        gc.setForeground(Widgets.QUIET);
        gc.drawLine(0, base, getSize().x, base);
        for (double tick : new double[] {x[0], shown.mean(), x[STEPS]}) {
            int place = (int) across.applyAsDouble(tick);
            String label = Numbers.text(tick, 3);
            int width = gc.stringExtent(label).x;
            gc.drawLine(place, base - 3, place, base + 2);
            gc.drawString(label, Math.max(0, Math.min(getSize().x - width, place - width / 2)), base + 2, true);
        }
    }
}
