package org.beachmark.sn.internal.contributions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.beachmark.core.ConvergenceException;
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
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.sn.fitting.FatigueTest;
import org.beachmark.sn.fitting.Fitting;
import org.beachmark.sn.fitting.SnFit;
import org.beachmark.sn.internal.curves.Eurocode;
import org.beachmark.sn.internal.results.FitSeries;
import org.beachmark.sn.internal.series.Pooling;
import org.beachmark.sn.internal.series.TestStresses;

/** An S-N line from tests, with the strength and the detail category that they earn. */
public final class FitAnalysis implements Analysis {
    private static final Parameter<String> BY = Parameter.of(
                    "by", Messages.BY_LABEL.text(), TextType.NAME, Messages.BY_HELP.text())
            .optional();
    private static final Parameter<String> BASIS = Parameter.of(
                    "basis",
                    Messages.BASIS_LABEL.text(),
                    ChoiceType.of("tolerance", "prediction"),
                    Messages.BASIS_HELP.text())
            .withDefault("tolerance")
            .withOptionLabels(Messages.OPTION_BASIS_TOLERANCE.text(), Messages.OPTION_BASIS_PREDICTION.text());
    private static final Output M_LOW = new Output("mLow", Messages.M_INTERVAL_FROM.text(), "");
    private static final Output M_HIGH = new Output("mHigh", Messages.M_INTERVAL_TO.text(), "");
    private static final Output LOG_C_LOW = new Output("logCLow", Messages.LOG_C_INTERVAL_FROM.text(), "");
    private static final Output LOG_C_HIGH = new Output("logCHigh", Messages.LOG_C_INTERVAL_TO.text(), "");
    private static final Output CHARACTERISTIC =
            new Output("characteristicStrength", Messages.CHARACTERISTIC_STRENGTH_AT_E6.text(), "MPa");
    private static final Output CATEGORY = new Output("detailCategory", Messages.DETAIL_CATEGORY.text(), "");

    private static final int ENOUGH_TESTS = 10;
    private static final int MAX_CHARTS = 24;

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.of(FitInputs.METHOD, FitInputs.SLOPE, BASIS, BY), TestStresses.PARAMETERS.stream())
                .toList();
    }

    @Override
    public List<Role<?>> needs() {
        return List.of(Role.TESTS);
    }

    @Override
    public List<Output> outputs() {
        return List.of(
                FitTables.M,
                FitTables.LOG_C,
                FitTables.S,
                FitTables.R,
                FitTables.MEAN,
                FitTables.LOWER,
                CHARACTERISTIC,
                CATEGORY,
                M_LOW,
                M_HIGH,
                LOG_C_LOW,
                LOG_C_HIGH,
                FitTables.FAILURES,
                FitTables.RUN_OUTS);
    }

    @Override
    public Result run(AnalysisContext context) {
        TestSeries series = context.part(Role.TESTS);
        TestStresses column = TestStresses.of(series, context);
        if (context.values().find(BY).isPresent()) {
            return separately(series, column, context);
        }
        column.report(series.specimens().size());
        List<FatigueTest> tests = column.tests();
        SnFit fit = fit(tests, context.values(), context::warn);
        Pooling.check(series, column, fit, context);
        Result.Builder result = new Result.Builder()
                .verdict(Messages.LOG_N_LOG_WITH_S_FROM_FAILURES.text(
                        Numbers.text(fit.logC(), 5),
                        Numbers.text(fit.m(), 4),
                        Numbers.text(fit.s(), 3),
                        fit.design().failures()))
                .value(FitTables.M, fit.m(), fit.design().freeSlope() ? "" : Messages.FIXED.text())
                .value(FitTables.LOG_C, fit.logC())
                .value(FitTables.S, fit.s());
        boolean likelihood = FitInputs.byLikelihood(context.values());
        fit.r().ifPresent(r -> result.value(FitTables.R, r));
        result.step(new Step(
                likelihood ? Messages.MAXIMUM_LIKELIHOOD.text() : Messages.LEAST_SQUARES.text(),
                likelihood
                        ? Messages.MAXIMISE_Z_S_OVER_FAILURES_Z.text()
                        : Messages.LOG_N_ON_LOG_FAILURES_ONLY_S.text(),
                Messages.FAILURES_MEAN_LOG_M_LOGC_S.fill(
                        fit.design().failures(), fit.design().mean(), fit.m(), fit.logC(), fit.s()),
                likelihood ? "" : "ASTM E739"));
        if (fit.hasStrength() && column.asItStands().isEmpty()) {
            addStrengths(fit, tests, context, result);
        }
        if (fit.unbiased()) {
            addIntervals(fit, result);
        }
        return result.value(FitTables.FAILURES, fit.design().failures())
                .value(FitTables.RUN_OUTS, fit.runOuts())
                .chart(chart(Messages.S_N_LINE.text(), column, tests, fit))
                .table(SpecimenTable.of(
                        column.specimens(),
                        List.of(new Output(
                                "range",
                                Messages.RANGE.text(),
                                column.asItStands().isPresent() ? "" : "MPa")),
                        tests.stream().map(test -> new double[] {test.range()}).toList()))
                .build();
    }

    private static Fitting method(Values values) {
        return FitInputs.byLikelihood(values) ? Fitting.likelihood() : Fitting.leastSquares();
    }

    private static SnFit fit(List<FatigueTest> tests, Values values, Consumer<String> warnings) {
        Fitting fitting =
                values.find(FitInputs.SLOPE).map(method(values)::withSlope).orElse(method(values));
        return FitInputs.BINDINGS.guard(() -> fitting.fit(tests, warnings));
    }

    private static void addStrengths(SnFit fit, List<FatigueTest> tests, Context context, Result.Builder result) {
        String basis = context.values().get(BASIS);
        String kind = (basis.equals("prediction") ? Messages.PREDICTION : Messages.TOLERANCE).text();
        SnFit.Basis bound = basis.equals("prediction") ? SnFit.Basis.PREDICTION : SnFit.Basis.TOLERANCE;
        result.value(FitTables.MEAN, fit.strength(0)).value(FitTables.LOWER, fit.strength(2));
        fit.characteristic(bound)
                .ifPresentOrElse(
                        strength -> result.value(CHARACTERISTIC, strength.range())
                                .step(new Step(
                                        Messages.CHARACTERISTIC_STEP.text(),
                                        "log Δσk = (logC − k s − log 2e6)/m",
                                        Numbers.fill(
                                                "log Δσk = (%s − %s × %s − 6.30103)/%s: Δσk = %s MPa",
                                                fit.logC(), strength.k(), fit.s(), fit.m(), strength.range()),
                                        (fit.unbiased()
                                                        ? Messages.CHARACTERISTIC_SOURCE
                                                        : Messages.FIT_ANALYSIS_CHARACTERISTIC_SOURCE)
                                                .text(kind))),
                        () -> result.warning(Messages.SLOPE_IS_TOO_UNCERTAIN.text()));
        // A category stands for a line of slope 3, so it is earned on that slope.
        SnFit cubic = method(context.values()).withSlope(3).fit(tests, warning -> {});
        double earned = cubic.characteristic(bound).orElseThrow().range();
        Eurocode.CATEGORIES.stream()
                .mapToDouble(Double::parseDouble)
                .filter(category -> category <= earned)
                .findFirst()
                .ifPresentOrElse(
                        category -> result.value(
                                CATEGORY, category, Messages.WITH_SLOPE_CHARACTERISTIC.text(Numbers.text(earned, 4))),
                        () -> result.warning(
                                Messages.WITH_SLOPE_CHARACTERISTIC_STRENGTH_IS_MPA.text(Numbers.text(earned, 4))));
        if (fit.design().failures() < ENOUGH_TESTS) {
            result.warning(Messages.THERE_ARE_FEWER_THAN_FAILURES.text());
        }
    }

    /** Estimate ± t s √leverage; logC is the line at log Δσ = 0. */
    private static void addIntervals(SnFit fit, Result.Builder result) {
        SnFit.Design design = fit.design();
        double ts = fit.s() * new TDistribution(null, design.freedom(), 1e-12).inverseCumulativeProbability(0.975);
        if (design.freeSlope()) {
            double half = ts / Math.sqrt(design.spread());
            result.value(M_LOW, fit.m() - half).value(M_HIGH, fit.m() + half);
        }
        double half = ts * Math.sqrt(design.leverageAtLog(0));
        result.value(LOG_C_LOW, fit.logC() - half).value(LOG_C_HIGH, fit.logC() + half);
    }

    private static Result separately(TestSeries series, TestStresses column, AnalysisContext context) {
        String wanted = context.values().get(BY);
        int index = series.columns().indexOf(Columns.key(wanted));
        if (index < 0 && Columns.called(column.table(), wanted).isEmpty() && !wanted.matches("\\d+")) {
            throw BY.fault(
                    Messages.THERE_IS_NO_COLUMN_THEY.text(Columns.key(wanted), String.join(", ", series.columns())));
        }
        index = index < 0 || Columns.called(column.table(), wanted).size() == 1
                ? Columns.named(column.table(), BY, wanted)
                : index;
        String key = series.columns().get(index);
        if (!column.account().isUsed(index)) {
            column.account().use(index, Messages.PARTS_THE_TESTS.text(), "");
        }
        column.report(series.specimens().size());
        Result.Builder result = new Result.Builder();
        List<List<Cell>> rows = new ArrayList<>();
        Map<String, List<FatigueTest>> groups = Pooling.groups(column, key);
        groups.forEach((name, tests) -> {
            context.checkCancelled();

            try {
                SnFit fit = fit(tests, context.values(), warning -> result.warning(name + ": " + warning));
                rows.add(row(name, fit));
                if (rows.size() <= MAX_CHARTS) {
                    result.chart(chart(key + " " + name, column, tests, fit));
                }
            } catch (InputException | ConvergenceException e) {
                result.warning(Messages.IS_NOT_FITTED.text(name, e.getMessage()));
            }
        });
        if (rows.isEmpty()) {
            throw BY.fault(Messages.NONE_OF_GROUPS_CAN_BE_FITTED.text(
                    groups.size(), result.build().warnings().get(0)));
        }
        return result.verdict(Messages.OF_SERIES_ARE_FITTED.text(rows.size(), groups.size()))
                .table(FitTables.table(key, rows))
                .build();
    }

    private static Chart chart(String title, TestStresses column, List<FatigueTest> tests, SnFit fit) {
        return new Chart(
                "sn",
                title,
                Chart.Axis.of(new Output("life", Messages.LIFE.text(), "cycles"), true),
                Chart.Axis.of(
                        column.asItStands()
                                .map(key -> new Output(key, key, ""))
                                .orElse(new Output("range", Messages.STRESS_RANGE.text(), "MPa")),
                        true),
                FitSeries.full(tests, fit),
                "");
    }

    private static List<Cell> row(String name, SnFit fit) {
        List<Cell> numbers = Cell.row(fit.design().failures(), fit.runOuts(), fit.m(), fit.logC(), fit.s());
        return FitTables.row(
                name, numbers, fit.r(), fit.hasStrength() ? Cell.row(fit.strength(0), fit.strength(2)) : List.of());
    }
}
