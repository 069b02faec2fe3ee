package org.beachmark.fracture.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Series;
import org.beachmark.fracture.internal.lefm.CrackGrowth;
import org.beachmark.fracture.internal.lefm.CrackPath;

/** Crack size against cycles, with and without the threshold. */
final class GrowthChart {
    private static final int POINTS = 150;

    private GrowthChart() {}

    static Chart of(IntegratedLife solved) {
        CrackPath path = solved.path();
        List<Series.Point> main = solved.starts()
                ? curve(solved.growth(), solved.sizes(POINTS))
                : List.of(new Series.Point(0, path.from()), new Series.Point(solved.minerLife(), path.from()));
        List<Series> series =
                new ArrayList<>(List.of(new Series(Messages.CRACK_GROWTH.text(), Series.Style.LINE, 0, main)));
        if (solved.law().threshold() > 0) {
            double[] sizes = Numbers.logGrid(path.from(), path.to(), POINTS);
            series.add(new Series(
                    Messages.NO_THRESHOLD_MINER.text(), Series.Style.DASHED, 1, curve(solved.minerGrowth(), sizes)));
        }
        String caption =
                solved.starts() && !Double.isFinite(solved.life()) ? Messages.CURVE_ENDS_JUST_BEFORE_ARREST.text() : "";
        return new Chart(
                "growth",
                Messages.CRACK_GROWTH.text(),
                Chart.Axis.of(new Output("cycles", Messages.CYCLES.text(), ""), false),
                Chart.Axis.of(new Output("size", Messages.CRACK_SIZE.text(), "mm"), false),
                series,
                caption);
    }

    private static List<Series.Point> curve(CrackGrowth growth, double[] sizes) {
        double[] cycles = growth.cyclesTo(sizes);
        return IntStream.range(0, sizes.length)
                .mapToObj(i -> new Series.Point(cycles[i], sizes[i]))
                .toList();
    }
}
