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
    private static final Output NAME = new Output("name", Messages.VARIABLE.text(), "");
    private static final Output UNIT = new Output("unit", Messages.UNIT.text(), "");
    private static final double FRACTILE = Gaussian.quantile(0.95);

    private DesignTables() {}

    /** The distributions, with their moments. */
    public static Table variables(Nataf space) {
        return new Table(
                "variables",
                Messages.RANDOM_VARIABLES.text(),
                List.of(
                        NAME,
                        new Output("distribution", Messages.DISTRIBUTION.text(), ""),
                        UNIT,
                        new Output("mean", Messages.MEAN.text(), ""),
                        new Output("sd", "SD", "")),
                space.variables().stream()
                        .map(v -> List.<Cell>of(
                                named(v),
                                new Cell.Words(v.text()),
                                new Cell.Words(v.unit()),
                                new Cell.Numeric(v.marginal().mean()),
                                new Cell.Numeric(v.marginal().deviation())))
                        .toList());
    }

    private static Cell named(Variable variable) {
        return variable.label().equals(variable.name())
                ? new Cell.Words(variable.name())
                : new Cell.Named(variable.name(), variable.label());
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
                    named(variables.get(i)), new Cell.Words(variables.get(i).unit())));
            row.addAll(Cell.row(x[i], own, 100 * own * own, characteristic));
            row.add(x[i] > 0 && characteristic > 0 && own != 0 ? new Cell.Numeric(factor) : new Cell.Words(""));
            rows.add(row);
            bars.add(new Series(
                    variables.get(i).label(),
                    Series.Style.BARS,
                    own > 0 ? 1 : 0,
                    List.of(new Series.Point(100 * own * own, i))));
        }
        result.table(new Table(
                "design",
                Messages.DESIGN_POINT.text(),
                List.of(
                        NAME,
                        UNIT,
                        new Output("value", Messages.DESIGN_VALUE.text(), ""),
                        new Output("alpha", "α", ""),
                        new Output("importance", Messages.IMPORTANCE.text(), "%"),
                        new Output("characteristic", Messages.OR_FRACTILE.text(), ""),
                        new Output("partialFactor", Messages.PARTIAL_FACTOR.text(), "")),
                rows));
        result.chart(new Chart(
                "importance",
                Messages.IMPORTANCE_FACTORS.text(),
                Chart.Axis.of(new Output("importance", Messages.SHARE_OF_VARIANCE.text(), "%"), false),
                Chart.Axis.linear(""),
                bars,
                Messages.ORANGE_MORE_OF_IT_IS_WORSE_BLUE.text()));
        result.step(new Step(
                "FORM",
                Messages.FORM_FORMULA.text(),
                "u = ("
                        + Arrays.stream(first.u().toArray())
                                .mapToObj(u -> Numbers.text(Math.rint(1e5 * u) / 1e5))
                                .collect(Collectors.joining(", "))
                        + "); β = " + Numbers.text(first.beta()),
                Messages.FORM_SOURCE.text()));
        if (points.size() > 1) {
            result.table(new Table(
                    "designPoints",
                    Messages.ALL_DESIGN_POINTS.text(),
                    Stream.concat(
                                    Stream.of(new Output("β", "β", "")),
                                    variables.stream().map(v -> new Output(v.name(), v.label(), v.unit())))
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
