package org.beachmark.charts.internal;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;

/** How much of a picture its legend may take. */
enum Legend {
    /** It names every series. */
    WHOLE(Double.POSITIVE_INFINITY),
    /** It leaves most of the height to the plot, and says how many series it does not name. */
    FITTED(0.3);

    /** More names than this fit in no window. */
    private static final int MOST = 100;

    private final double share;

    Legend(double share) {
        this.share = share;
    }

    LegendTitle of(Plot plot, Palette palette, Graphics2D graphics, int width, int height) {
        LegendItemCollection all = plot.getLegendItems();
        RectangleConstraint room = new RectangleConstraint(new Range(0, width), new Range(0, Integer.MAX_VALUE));
        int named = this == WHOLE ? all.getItemCount() : Math.min(all.getItemCount(), MOST);
        LegendTitle legend = first(named, all, palette);
        while (named > 1 && legend.arrange(graphics, room).height > share * height) {
            named--;
            legend = first(named, all, palette);
        }
        return legend;
    }

    private static LegendTitle first(int count, LegendItemCollection all, Palette palette) {
        LegendItemCollection items = new LegendItemCollection();
        for (int i = 0; i < count; i++) {
            items.add(all.get(i));
        }
        if (count < all.getItemCount()) {
            String rest = Messages.AND_MORE_SERIES.text(all.getItemCount() - count);
            items.add(new LegendItem(rest, null, null, null, new Rectangle(), palette.paper()));
        }
        LegendTitle legend = new LegendTitle(() -> items);
        legend.setPosition(RectangleEdge.BOTTOM);
        legend.setMargin(1, 4, 1, 1);
        legend.setItemFont(JFreeChartPainter.FONT);
        legend.setItemPaint(palette.ink());
        legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 12));
        return legend;
    }
}
