package org.beachmark.fracture.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Series;

/** The loading against the fatigue limit: as an exceedance curve, and as a distribution of cycles and damage. */
final class SpectrumCharts {
    private static final int POINTS = 400;
    private static final Output RANGE_AXIS = new Output("range", Messages.STRESS_RANGE.text(), "MPa");
    /** Where the exceedance curve of a continuous spectrum is cut off. */
    private static final double RAREST_SHARE = 1e-6;

    private SpectrumCharts() {}

    static List<Chart> of(IntegratedLife solved) {
        return solved.isConstantAmplitude()
                ? List.of(exceedance(solved))
                : List.of(exceedance(solved), density(solved));
    }

    private static Chart exceedance(IntegratedLife solved) {
        Spectrum spectrum = solved.spectrum();
        double[] levels = spectrum.levels();
        boolean stairs = levels.length > 0 && levels.length <= POINTS;
        DoubleUnaryOperator shareAbove = spectrum.moment(0);
        List<Series.Point> points = new ArrayList<>();
        double below = 0;
        for (double range : stairs ? levels : Numbers.linearGrid(0, spectrum.maxRange(), POINTS)) {
            double share = shareAbove.applyAsDouble(Math.nextDown(range));
            if (stairs) {
                points.add(new Series.Point(share, below));
            }
            if (levels.length > 0 || share >= RAREST_SHARE) {
                points.add(new Series.Point(share, range));
            }
            below = range;
        }
        Series.Point top = points.get(points.size() - 1);
        double left = levels.length > 0 ? top.x() / 2 : top.x();
        points.add(new Series.Point(left, top.y()));
        List<Series> series =
                new ArrayList<>(List.of(new Series(Messages.SPECTRUM.text(), Series.Style.LINE, 0, points)));
        if (solved.law().threshold() > 0) {
            series.add(level(Messages.FATIGUE_LIMIT.text(), 1, left, solved.fatigueLimit()));
            series.add(level(
                    Messages.LIMIT_AT_FINAL_SIZE.text(),
                    2,
                    left,
                    solved.growth().cutOff(solved.path().to())));
        }
        return new Chart(
                "spectrum",
                Messages.SPECTRUM.text(),
                Chart.Axis.of(new Output("shareAbove", Messages.SHARE_OF_CYCLES_WITH_THIS_RANGE.text(), ""), true),
                Chart.Axis.of(RANGE_AXIS, false),
                series,
                "");
    }

    private static Series level(String label, int colour, double left, double range) {
        return new Series(
                label + ", " + Numbers.text(range, 3) + " MPa",
                colour == 1 ? Series.Style.DASHED : Series.Style.DOTTED,
                colour,
                List.of(new Series.Point(left, range), new Series.Point(1, range)));
    }

    private static Chart density(IntegratedLife solved) {
        List<Series> series = new ArrayList<>(List.of(
                new Series(Messages.CYCLES.text(), Series.Style.LINE, 0, density(solved.spectrum(), 0)),
                new Series(Messages.MINER_DAMAGE_M.text(), Series.Style.DASHED, 1, density(solved.spectrum(), 3))));
        if (solved.law().threshold() > 0) {
            double limit = solved.fatigueLimit();
            double top = series.stream()
                    .flatMap(s -> s.points().stream())
                    .mapToDouble(Series.Point::y)
                    .max()
                    .orElse(1);
            series.add(new Series(
                    Messages.FATIGUE_LIMIT.text(),
                    Series.Style.DOTTED,
                    2,
                    List.of(new Series.Point(limit, 0), new Series.Point(limit, top))));
        }
        return new Chart(
                "distribution",
                Messages.DISTRIBUTION.text(),
                Chart.Axis.of(RANGE_AXIS, false),
                Chart.Axis.of(new Output("density", Messages.SHARE.text(), "% per MPa"), false),
                series,
                "");
    }

    /** The share of Σ p Δσ^m per MPa: bars for counted levels, a curve for a continuous spectrum. */
    private static List<Series.Point> density(Spectrum spectrum, double m) {
        boolean bars = spectrum.levels().length > 0;
        double width = bars ? Numbers.roundStep(spectrum.maxRange() / 50) : spectrum.maxRange() / 200;
        DoubleUnaryOperator above = spectrum.moment(m);
        double whole = above.applyAsDouble(-1);
        int bins = bars ? (int) Math.ceil(spectrum.maxRange() / width) : 200;
        List<Series.Point> points = new ArrayList<>();
        for (int i = 0; i < bins; i++) {
            double inBin = above.applyAsDouble(i == 0 ? -1 : i * width)
                    - (i == bins - 1 ? 0 : above.applyAsDouble((i + 1) * width));
            for (double at : bars ? new double[] {i, i + 1} : new double[] {i + 0.5}) {
                points.add(new Series.Point(at * width, 100 * inBin / whole / width));
            }
        }
        if (bars) {
            points.add(new Series.Point(bins * width, 0));
        }
        return points;
    }
}
