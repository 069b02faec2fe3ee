package org.beachmark.fracture.internal.flaws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Series;
import org.beachmark.fracture.internal.diagram.AssessmentLine;
import org.beachmark.fracture.internal.diagram.Demand;
import org.beachmark.fracture.internal.diagram.Diagram;
import org.beachmark.fracture.internal.diagram.FlawProblem;

/** The diagram with a flaw's points, and the paths on which more load or a larger flaw would take the worse one. */
final class DiagramChart {
    private static final int POINTS = 60;

    private DiagramChart() {}

    static Chart of(FlawProblem problem, double reserve, double critical) {
        Diagram diagram = problem.diagram();
        Demand demand = problem.demand();
        List<Series> series =
                new ArrayList<>(List.of(new Series(Messages.LINE.text(), Series.Style.LINE, 3, line(diagram.line()))));
        if (Double.isFinite(reserve)) {
            double last = Math.max(1, reserve);
            series.add(path(
                    Messages.RISING_LOAD,
                    Series.Style.DASHED,
                    2,
                    1e-6 * last,
                    last,
                    factor -> diagram.worse(demand.scaled(factor))));
        }
        double largest = Math.max(problem.size(), critical);
        // F and σref have no bound where a crack cuts its section, which a shut crack's path would reach.
        if (largest < problem.largestSize()
                || largest == problem.size()
                || problem.flaw().geometry().front().isPresent()) {
            series.add(path(
                    Messages.GROWING_FLAW,
                    Series.Style.DOTTED,
                    4,
                    Math.max(problem.flaw().geometry().smallestSize(), largest / 500),
                    largest,
                    size -> diagram.worse(problem.flaw().demand(size))));
        }
        for (int i = 0; i < demand.tips().size(); i++) {
            Diagram.Point point = diagram.point(demand, demand.tips().get(i));
            series.add(new Series(
                    FlawWorking.tipName(demand, i),
                    Series.Style.MARKERS,
                    i,
                    List.of(new Series.Point(point.lr(), point.kr()))));
        }
        return new Chart(
                "diagram",
                Messages.DIAGRAM.text(),
                Chart.Axis.of(FlawAnalysis.LR, false),
                Chart.Axis.of(FlawAnalysis.KR, false),
                series,
                Messages.DIAGRAM_CAPTION.text());
    }

    private static List<Series.Point> line(AssessmentLine line) {
        return DoubleStream.concat(
                        Arrays.stream(Numbers.linearGrid(0, line.cutOff(), 2 * POINTS)),
                        DoubleStream.of(Math.nextDown(1.0), 1, Math.nextDown(line.cutOff())))
                .sorted()
                .mapToObj(lr -> new Series.Point(lr, line.at(lr)))
                .toList();
    }

    private static Series path(
            Messages label, Series.Style style, int colour, double from, double to, DoubleFunction<Diagram.Point> at) {
        return new Series(
                label.text(),
                style,
                colour,
                Arrays.stream(Numbers.linearGrid(from, to, POINTS))
                        .mapToObj(at)
                        .map(point -> new Series.Point(point.lr(), point.kr()))
                        .toList());
    }
}
