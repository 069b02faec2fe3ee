package org.beachmark.traffic.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Vehicle;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Series;
import org.beachmark.traffic.internal.counts.Direction;
import org.beachmark.traffic.internal.counts.Group;
import org.beachmark.traffic.internal.counts.Site;
import org.beachmark.traffic.internal.lines.Line;

/** The influence line with a vehicle on it, and that vehicle's history of stress. */
public final class PassageCharts {
    private static final int POINTS = 400;
    /** Just before and after a corner, in m, so that both sides of a jump are drawn. */
    private static final double BESIDE = 1e-7;

    private PassageCharts() {}

    /** The line of each lane; with a crossing, also the vehicle where it stresses the detail most, and its history. */
    public static List<Chart> of(Site site, Optional<Group.Crossing> crossing) {
        List<Series> lines = new ArrayList<>();
        for (Line line : site.lanes()) {
            String label =
                    site.lanes().size() == 1 ? Messages.INFLUENCE_LINE.text() : Messages.LANE.text(lines.size() + 1);
            lines.add(new Series(
                    label, Series.Style.LINE, lines.size(), points(places(line, new double[] {0}, 0), line::at)));
        }
        if (crossing.isEmpty()) {
            return List.of(lineChart(site, lines, ""));
        }
        Vehicle vehicle = crossing.get().vehicle();
        Direction direction = crossing.get().direction();
        Line line = site.lanes().get(crossing.get().lane());
        Line met = direction.met(line);
        double[] fronts = places(
                met,
                vehicle.axles().stream().mapToDouble(Vehicle.Axle::distance).toArray(),
                vehicle.length());
        List<Series.Point> history = points(fronts, front -> site.section().stress(met.effect(vehicle, front)));
        double worst = history.stream()
                .max(Comparator.comparingDouble(point -> Math.abs(point.y())))
                .orElseThrow()
                .x();
        DoubleUnaryOperator place = x -> direction == Direction.FORWARD ? x : line.start() + line.end() - x;
        List<Series.Point> axles = vehicle.axles().stream()
                .map(axle -> worst - axle.distance())
                .filter(x -> x > line.start() - 0.2 * (line.end() - line.start())
                        && x < line.end() + 0.2 * (line.end() - line.start()))
                .map(x -> new Series.Point(place.applyAsDouble(x), met.at(x)))
                .toList();
        lines.add(new Series(Messages.AXLES_OF.text(vehicle.name()), Series.Style.MARKERS, lines.size(), axles));
        String caption =
                Messages.GOVERNING_VEHICLE.text(vehicle.name(), Numbers.text(vehicle.weight(), 4), direction.words());
        return List.of(
                lineChart(site, lines, caption),
                new Chart(
                        "passage",
                        Messages.STRESS_HISTORY.text(),
                        Chart.Axis.of(new Output("travel", Messages.TRAVEL.text(), "m"), false),
                        Chart.Axis.of(new Output("stress", Messages.NOMINAL_STRESS.text(), "MPa"), false),
                        List.of(new Series(
                                vehicle.name(),
                                Series.Style.LINE,
                                0,
                                history.stream()
                                        .map(point -> new Series.Point(point.x() - line.start(), point.y()))
                                        .toList())),
                        ""));
    }

    private static Chart lineChart(Site site, List<Series> series, String caption) {
        return new Chart(
                "line",
                Messages.INFLUENCE_LINE.text(),
                Chart.Axis.of(new Output("x", Messages.PLACE_OF_LOAD.text(), "m"), false),
                Chart.Axis.of(
                        new Output(
                                "ordinate",
                                Messages.ORDINATE.text(),
                                site.section().unit() + "/kN"),
                        false),
                series,
                caption);
    }

    /** Even steps from the line's start to some way beyond its end, and both sides of each corner for each axle. */
    private static double[] places(Line line, double[] distances, double beyond) {
        List<Line.Piece> pieces = line.pieces();
        // The corners of a long table are slight, and the even steps show it well.
        boolean few = pieces.size() * distances.length <= 10 * POINTS;
        DoubleStream knots = DoubleStream.concat(
                pieces.stream().limit(few ? pieces.size() : 1).mapToDouble(Line.Piece::from),
                DoubleStream.of(line.end()));
        DoubleStream corners = knots.flatMap(knot -> Arrays.stream(distances)
                .flatMap(distance -> DoubleStream.of(knot + distance - BESIDE, knot + distance + BESIDE)));
        return DoubleStream.concat(
                        Arrays.stream(
                                Numbers.linearGrid(line.start(), line.end() + beyond, few ? POINTS : 10 * POINTS)),
                        corners)
                .filter(x -> x >= line.start() && x <= line.end() + beyond)
                .sorted()
                .toArray();
    }

    private static List<Series.Point> points(double[] places, DoubleUnaryOperator value) {
        return Arrays.stream(places)
                .mapToObj(x -> new Series.Point(x, value.applyAsDouble(x)))
                .toList();
    }
}
