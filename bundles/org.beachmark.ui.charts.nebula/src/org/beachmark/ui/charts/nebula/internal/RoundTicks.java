package org.beachmark.ui.charts.nebula.internal;

import java.util.List;
import org.beachmark.charts.internal.Frame;
import org.beachmark.charts.internal.Ticks;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.nebula.visualization.xygraph.linearscale.ITicksProvider;
import org.eclipse.nebula.visualization.xygraph.linearscale.LinearScale;
import org.eclipse.nebula.visualization.xygraph.linearscale.Range;

/** Hands {@link Ticks} to an axis of XYGraph, which draws a tick without a visible label as a minor one. */
@NonNullByDefault({})
final class RoundTicks implements ITicksProvider {
    /** In a narrower share of its values, an axis has no distinct labels. */
    private static final double NARROWEST = 1e-12;

    private final LinearScale axis;
    private List<Ticks.Tick> ticks = List.of();
    private List<Integer> positions = List.of();

    RoundTicks(LinearScale axis) {
        this.axis = axis;
    }

    @Override
    public Range update(double min, double max, int length) {
        int margin = axis.getMargin(false);
        Frame.Scale line = new Frame.Scale(min, max, axis.isLogScaleEnabled(), margin, margin + length);
        Frame.Scale rising = line.showing(Math.min(min, max), Math.max(min, max));
        double span = rising.high() - rising.low();
        boolean markable = Double.isFinite(span) && span > NARROWEST * Math.abs(max);
        ticks = markable ? Ticks.of(rising, length, axis.isHorizontal()) : List.of();
        positions = ticks.stream()
                .map(tick -> (int) Math.round(line.point(tick.value())))
                .toList();
        return new Range(min, max);
    }

    @Override
    public List<Integer> getPositions() {
        return positions;
    }

    @Override
    public int getPosition(int index) {
        return positions.get(index);
    }

    @Override
    public double getValue(int index) {
        return ticks.get(index).value();
    }

    @Override
    public List<String> getLabels() {
        return ticks.stream().map(Ticks.Tick::label).toList();
    }

    @Override
    public String getLabel(int index) {
        return ticks.get(index).label();
    }

    @Override
    public int getLabelPosition(int index) {
        return getPosition(index);
    }

    @Override
    public List<Boolean> getVisibilities() {
        return ticks.stream().map(tick -> !tick.label().isEmpty()).toList();
    }

    @Override
    public boolean isVisible(int index) {
        return !getLabel(index).isEmpty();
    }

    @Override
    public int getMajorCount() {
        return ticks.size();
    }

    @Override
    public int getMinorCount() {
        return 0;
    }

    @Override
    public int getMinorPosition(int index) {
        throw new IndexOutOfBoundsException(index);
    }

    /** With room for a minus, by which XYGraph indents the other labels. */
    @Override
    public int getMaxWidth() {
        return ticks.stream()
                .mapToInt(tick -> axis.getDimension("-" + tick.label()).width)
                .max()
                .orElse(0);
    }

    @Override
    public int getMaxHeight() {
        return axis.getDimension("0").height;
    }

    @Override
    public String getDefaultFormatPattern(double min, double max) {
        return "0.###E0";
    }

    @Override
    public int getHeadMargin() {
        return axis.getMargin(false);
    }

    @Override
    public int getTailMargin() {
        return axis.getMargin(false);
    }

    @Override
    public boolean isShowMinLabel() {
        return false;
    }

    @Override
    public boolean isShowMaxLabel() {
        return false;
    }

    @Override
    public void setShowMinLabel(boolean shown) {
        // An end is labelled only if it is a round number.
    }

    @Override
    public void setShowMaxLabel(boolean shown) {
        // As above.
    }
}
