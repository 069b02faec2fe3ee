package org.beachmark.ui.charts.nebula.internal;

import org.beachmark.charts.internal.Frame;
import org.beachmark.charts.internal.Palette;
import org.beachmark.charts.internal.Readout;
import org.beachmark.core.results.Chart;
import org.beachmark.ui.charts.internal.Themes;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.nebula.visualization.xygraph.figures.Axis;
import org.eclipse.nebula.visualization.xygraph.linearscale.LinearScaleTickLabels;
import org.eclipse.nebula.visualization.xygraph.util.XYGraphMediaFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.widgets.Display;

/** An axis with the ticks and the numbers of the standard view, in place of labels such as 7.4328E4. */
@NonNullByDefault({})
final class RoundAxis extends Axis {
    private static final int FONT_SIZE = 9;
    private static final int SMALLEST_FONT_SIZE = 6;
    private static final int TITLE_GAP = 6;

    RoundAxis(Chart.Axis axis, boolean upright, Palette palette) {
        super(axis.label(), upright);
        setFont(font(FONT_SIZE));
        setTitleFont(font(FONT_SIZE));
        setLogScale(axis.logarithmic());
        setMinorTicksVisible(axis.logarithmic());
        setForegroundColor(Themes.colour(palette.ink()));
        setBackgroundColor(Themes.colour(palette.paper()));
        setMajorGridColor(Themes.colour(palette.grid()));
        setShowMajorGrid(true);
        setDashGridLine(false);
    }

    /** Nebula keeps it, and disposes of it. */
    static Font font(int size) {
        String name = Display.getCurrent().getSystemFont().getFontData()[0].getName();
        return XYGraphMediaFactory.getInstance().getFont(new FontData(name, size, SWT.NORMAL));
    }

    /** Where it lies on the canvas, from its low end to its high one, even if the user has reversed it. */
    Frame.Scale scale() {
        double low = Math.min(getRange().getLower(), getRange().getUpper());
        double high = Math.max(getRange().getLower(), getRange().getUpper());
        return new Frame.Scale(
                low,
                high,
                isLogScaleEnabled(),
                getValuePrecisePosition(low, false),
                getValuePrecisePosition(high, false));
    }

    void show(double low, double high) {
        setRange(low, high, true);
    }

    @Override
    public Dimension getPreferredSize(int width, int height) {
        return super.getPreferredSize(width, height).expand(isHorizontal() ? 0 : TITLE_GAP, 0);
    }

    /** A title that is longer than its axis would lose its ends, and with them the unit. */
    @Override
    protected void layout() {
        super.layout();
        int size = FONT_SIZE;
        while (size > SMALLEST_FONT_SIZE && FigureUtilities.getTextWidth(getTitle(), font(size)) > getLength()) {
            size--;
        }
        if (size < FONT_SIZE || getTitleFontData().getHeight() < FONT_SIZE) {
            setTitleFont(font(size));
        }
    }

    @Override
    protected LinearScaleTickLabels createLinearScaleTickLabels() {
        return new LinearScaleTickLabels(this, new RoundTicks(this));
    }

    /** For annotations, and for the room at the ends of the axis. */
    @Override
    public String format(Object value, boolean atEnd) {
        if (!(value instanceof Number number)) {
            return super.format(value, atEnd);
        }
        return Readout.text(
                number.doubleValue(),
                Math.abs(getRange().getUpper() - getRange().getLower()));
    }
}
