package org.beachmark.joints.internal.contributions;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Analysis;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.TestSeries;
import org.beachmark.core.internal.FitInputs;
import org.beachmark.core.internal.FitTables;
import org.beachmark.core.internal.SpecimenTable;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Step;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.SeriesTable;
import org.beachmark.joints.internal.splices.Splice;
import org.beachmark.sn.fitting.FatigueTest;
import org.beachmark.sn.fitting.Fitting;
import org.beachmark.sn.fitting.SnFit;

/** The paper's comparison: tests of bolted joints, fitted on equivalent, net and gross stress. */
public final class BoltedComparison implements Analysis {
    private static final List<Output> STRESSES = List.of(JointStressAnalysis.EQUIVALENT, Splice.NET, Splice.GROSS);

    /** One stress to fit on, in the order of {@link #STRESSES}. */
    private record Basis(String name, Output scatter) {}

    private static final List<Basis> BASES = List.of(
            new Basis(
                    Messages.EQUIVALENT.text(),
                    new Output("sEquivalent", Messages.SCATTER_S_ON_EQUIVALENT_STRESS.text(), "")),
            new Basis(Messages.NET.text(), new Output("sNet", Messages.SCATTER_S_ON_NET_STRESS.text(), "")),
            new Basis(Messages.GROSS.text(), new Output("sGross", Messages.SCATTER_S_ON_GROSS_STRESS.text(), "")));

    /** In log Δσ: how far a line is drawn beyond the failures. */
    private static final double OVERHANG = 0.04;

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FitInputs.METHOD, FitInputs.SLOPE);
    }

    @Override
    public List<Role<?>> needs() {
        return List.of(Role.TESTS);
    }

    @Override
    public List<Output> outputs() {
        return BASES.stream().map(Basis::scatter).toList();
    }

    @Override
    public Result run(AnalysisContext context) {
        List<TestSeries.Specimen> specimens = context.part(Role.TESTS).specimens();
        account(context.part(Role.TESTS), context);
        List<double[]> stresses =
                specimens.stream().map(specimen -> stresses(specimen, context)).toList();
        Result.Builder result = new Result.Builder();
        List<List<Cell>> rows = new ArrayList<>();
        List<Series> series = new ArrayList<>();
        List<String> scatters = new ArrayList<>();
        for (int i = 0; i < BASES.size(); i++) {
            int kind = i;
            List<FatigueTest> tests = IntStream.range(0, specimens.size())
                    .mapToObj(j -> new FatigueTest(
                            stresses.get(j)[kind],
                            specimens.get(j).cycles(),
                            specimens.get(j).runOut()))
                    .toList();
            SnFit fit = fit(tests, context);
            String name = BASES.get(i).name();
            List<Cell> numbers = Cell.row(fit.design().failures(), fit.runOuts(), fit.m(), fit.logC(), fit.s());
            rows.add(FitTables.row(
                    name,
                    numbers,
                    fit.r(),
                    fit.hasStrength() ? Cell.row(fit.strength(0), fit.strength(2)) : List.of()));
            series.addAll(series(name, i, tests, fit));
            scatters.add(Numbers.text(fit.s(), 3));
            result.value(BASES.get(i).scatter(), fit.s());
        }

        return result.verdict(Messages.SCATTER_OF_LOG_N.text(scatters.get(0), scatters.get(1), scatters.get(2)))
                .table(FitTables.table(Messages.STRESS.text(), rows))
                .table(SpecimenTable.of(specimens, STRESSES, stresses))
                .chart(new Chart(
                        "sn",
                        Messages.S_N_LINES.text(),
                        Chart.Axis.of(new Output("life", Messages.LIFE.text(), "cycles"), true),
                        Chart.Axis.of(new Output("range", Messages.STRESS_RANGE.text(), "MPa"), true),
                        series,
                        Messages.SOLID_FAILURE_DASHED_MEAN_LESS_S.text()))
                .step(new Step(
                        Messages.STRESSES_OF_EACH_STEP.text(),
                        Messages.STRESSES_OF_EACH_FORMULA.text(),
                        Messages.STRESSES_OF_EACH_NUMBERS.text(),
                        Messages.STRESSES_OF_EACH_SOURCE.text()))
                .build();
    }

    /** Adds to the file's account which of the joint's inputs each column gives. */
    private static void account(TestSeries series, Context context) {
        Account account = new Account(new SeriesTable(series), context);
        Stream.concat(BoltedJoint.PARAMETERS.stream(), Stream.of(JointStressAnalysis.LOAD))
                .filter(parameter -> series.columns().contains(parameter.name()))
                .forEach(parameter -> {
                    int column = series.columns().indexOf(parameter.name());
                    account.use(
                            column,
                            parameter.label(),
                            Columns.testUnit(series.headings().get(column)));
                });
        account.amend(series.specimens().size(), series.specimens().size());
    }

    private static SnFit fit(List<FatigueTest> tests, Context context) {
        Fitting method = FitInputs.byLikelihood(context.values()) ? Fitting.likelihood() : Fitting.leastSquares();
        Fitting fitting =
                context.values().find(FitInputs.SLOPE).map(method::withSlope).orElse(method);
        return FitInputs.BINDINGS.guard(() -> fitting.fit(tests, context::warn));
    }

    /** Failures, run-outs and both lines in one colour, under one name in the legend. */
    private static List<Series> series(String name, int colour, List<FatigueTest> tests, SnFit fit) {
        Map<Boolean, List<Series.Point>> points = tests.stream()
                .collect(Collectors.partitioningBy(
                        FatigueTest::runOut,
                        Collectors.mapping(
                                test -> new Series.Point(test.cycles(), test.range()), Collectors.toList())));
        List<Series.Point> failures = points.getOrDefault(false, List.of());
        DoubleSummaryStatistics span =
                failures.stream().mapToDouble(point -> Math.log10(point.y())).summaryStatistics();
        DoubleFunction<List<Series.Point>> line =
                deviations -> DoubleStream.of(span.getMin() - OVERHANG, span.getMax() + OVERHANG)
                        .mapToObj(x -> new Series.Point(
                                Math.pow(10, fit.logC() - fit.m() * x - deviations * fit.s()), Math.pow(10, x)))
                        .toList();
        return List.of(
                new Series(name, Series.Style.MARKERS, colour, failures),
                new Series("", Series.Style.ARROWS, colour, points.getOrDefault(true, List.of())),
                new Series("", Series.Style.LINE, colour, line.apply(0)),
                new Series("", Series.Style.DASHED, colour, line.apply(2)));
    }

    /** Equivalent, net and gross stress. Each column bears the name of a parameter of the bolted joint. */
    private static double[] stresses(TestSeries.Specimen specimen, Context context) {
        Map<String, String> texts = new HashMap<>(specimen.fields());
        texts.keySet()
                .retainAll(BoltedJoint.PARAMETERS.stream().map(Parameter::name).toList());
        try {
            Values values = Values.parse(BoltedJoint.PARAMETERS, texts);
            Consumer<String> warnings = warning -> context.warn(specimen.place() + ": " + warning);
            values.warnings().forEach(warnings);
            Splice joint = BoltedJoint.splice(values, warnings);
            double newtons = 1000
                    * JointStressAnalysis.LOAD
                            .read(specimen.fields())
                            .orElseThrow(
                                    () -> JointStressAnalysis.LOAD.fault(Messages.IS_MISSING_GIVE_LOAD_RANGE.text()));
            double gross = newtons / joint.grossArea();
            return new double[] {joint.governing(gross), newtons / joint.netArea(), gross};
        } catch (InputException e) {
            throw new InputException(
                    Messages.COLUMN.text(specimen.place(), e.parameter().orElse(""), e.getMessage()));
        }
    }
}
