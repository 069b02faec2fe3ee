package org.beachmark.reliability.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Step;
import org.beachmark.core.results.Table;
import org.beachmark.numerics.internal.Gaussian;
import org.beachmark.reliability.internal.methods.DesignPoint;
import org.beachmark.reliability.internal.methods.LimitState;
import org.beachmark.reliability.internal.variables.Nataf;
import org.beachmark.reliability.internal.variables.Variable;

/** The variables, and what a design point says of each. */
public final class DesignTables {
    private static final Output NAME = new Output("name", "Variable", "");
    private static final Output UNIT = new Output("unit", "Unit", "");
    private static final double FRACTILE = Gaussian.quantile(0.95);

    private DesignTables() {}

    /** The distributions, with their moments. */
    public static Table variables(Nataf space) {
        return new Table(
                "variables",
                "Random variables",
                List.of(
                        NAME,
                        new Output("distribution", "Distribution", ""),
                        UNIT,
                        new Output("mean", "Mean", ""),
                        new Output("sd", "SD", "")),
                space.variables().stream()
                        .map(v -> List.<Cell>of(
                                new Cell.Words(v.name()),
                                new Cell.Words(v.text()),
                                new Cell.Words(v.unit()),
                                new Cell.Numeric(v.marginal().mean()),
                                new Cell.Numeric(v.marginal().deviation())))
                        .toList());
    }

    static void add(LimitState state, List<DesignPoint> points, Result.Builder result) {
        DesignPoint first = points.get(0);
        List<Variable> variables = state.space().variables();
        double[] x = state.values(first.u().toArray());
        double[] alpha = state.space().importance(first.alpha().toArray());
        List<List<Cell>> rows = new ArrayList<>();
        List<Series> bars = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            // A load is raised from its 95 % fractile, and a resistance lowered from its 5 % one.
            double own = Math.abs(alpha[i]) < 1e-8 ? 0 : alpha[i];
            double characteristic = variables.get(i).marginal().at(Math.signum(own) * FRACTILE);
            double factor = own > 0 ? x[i] / characteristic : characteristic / x[i];
            List<Cell> row = new ArrayList<>(List.of(
                    new Cell.Words(variables.get(i).name()),
                    new Cell.Words(variables.get(i).unit())));
            row.addAll(Cell.row(x[i], own, 100 * own * own, characteristic));
            row.add(x[i] > 0 && characteristic > 0 && own != 0 ? new Cell.Numeric(factor) : new Cell.Words(""));
            rows.add(row);
            bars.add(new Series(
                    variables.get(i).name(),
                    Series.Style.BARS,
                    own > 0 ? 1 : 0,
                    List.of(new Series.Point(100 * own * own, i))));
        }
        result.table(new Table(
                "design",
                "Design point",
                List.of(
                        NAME,
                        UNIT,
                        new Output("value", "Design value", ""),
                        new Output("alpha", "α", ""),
                        new Output("importance", "Importance α²", "%"),
                        new Output("characteristic", "5 or 95 % fractile", ""),
                        new Output("partialFactor", "Partial factor", "")),
                rows));
        result.chart(new Chart(
                "importance",
                "Importance factors",
                Chart.Axis.of(new Output("importance", "Share of the variance, α²", "%"), false),
                Chart.Axis.linear(""),
                bars,
                "Orange: more of it is worse. Blue: more of it is better."));
        result.step(new Step(
                "FORM",
                "β = the least |u| on g = 0, in standard normal space; Pf = Φ(−β)",
                "u = ("
                        + Arrays.stream(first.u().toArray())
                                .mapToObj(u -> Numbers.text(Math.rint(1e5 * u) / 1e5))
                                .collect(Collectors.joining(", "))
                        + "); β = " + Numbers.text(first.beta()),
                "Hasofer and Lind; variables joined as by Nataf"));
        if (points.size() > 1) {
            result.table(new Table(
                    "designPoints",
                    "All design points",
                    Stream.concat(
                                    Stream.of(new Output("β", "β", "")),
                                    variables.stream().map(v -> new Output(v.name(), v.name(), v.unit())))
                            .toList(),
                    points.stream()
                            .map(point -> Cell.row(DoubleStream.concat(
                                            DoubleStream.of(point.beta()),
                                            Arrays.stream(state.values(point.u().toArray())))
                                    .toArray()))
                            .toList()));
        }
    }
}
