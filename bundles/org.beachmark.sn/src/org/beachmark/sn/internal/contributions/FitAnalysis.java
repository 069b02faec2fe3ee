package org.beachmark.sn.internal.contributions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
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

/** An S-N line from tests, with the strength and the detail category that they earn. */
public final class FitAnalysis implements Analysis {
    private static final Parameter<String> BY = Parameter.of(
                    "by", "Fit separately by", TextType.NAME, "A column: each of its values gets a line of its own.")
            .optional();
    private static final Parameter<String> BASIS = Parameter.of(
                    "basis",
                    "Characteristic value",
                    ChoiceType.of("tolerance", "prediction"),
                    "95 % survival: at 75 % confidence (EN 1993-1-9), or as a prediction bound (EN 1990, annex D).")
            .withDefault("tolerance");
    private static final Output M_LOW = new Output("mLow", "m, 95 % interval from", "");
    private static final Output M_HIGH = new Output("mHigh", "m, 95 % interval to", "");
    private static final Output LOG_C_LOW = new Output("logCLow", "log C, 95 % interval from", "");
    private static final Output LOG_C_HIGH = new Output("logCHigh", "log C, 95 % interval to", "");
    private static final Output CHARACTERISTIC =
            new Output("characteristicStrength", "Characteristic strength at 2e6", "MPa");
    private static final Output CATEGORY = new Output("detailCategory", "Detail category", "");

    private static final int ENOUGH_TESTS = 10;
    private static final int MAX_CHARTS = 24;

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FitInputs.METHOD, FitInputs.SLOPE, BASIS, StressColumn.NAME, BY);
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
        StressColumn column = StressColumn.of(series, context);

        Optional<String> by = context.values().find(BY).map(Columns::key);
        if (by.isPresent()) {
            return separately(series, by.get(), column, context);
        }
        for (String key : series.columns()) {
            if (key.matches("(series|data-?set)(-?id)?") && groups(series, key).size() > 1) {
                context.warn("The column " + key + " parts the tests into "
                        + groups(series, key).size()
                        + " series, which are fitted here as one. Filter them, or fit separately by that column.");
            }
        }
        List<FatigueTest> tests = series.specimens().stream().map(column::test).toList();
        SnFit fit = fit(tests, context.values(), context::warn);
        Result.Builder result = new Result.Builder()
                .verdict("log N = " + Numbers.text(fit.logC(), 5) + " − " + Numbers.text(fit.m(), 4)
                        + " log Δσ, with s = " + Numbers.text(fit.s(), 3) + ", from "
                        + fit.design().failures() + " failures.")
                .value(FitTables.M, fit.m(), fit.design().freeSlope() ? "" : "fixed")
                .value(FitTables.LOG_C, fit.logC())
                .value(FitTables.S, fit.s());
        boolean likelihood = FitInputs.byLikelihood(context.values());
        fit.r().ifPresent(r -> result.value(FitTables.R, r));
        result.step(new Step(
                likelihood ? "Maximum likelihood" : "Least squares",
                likelihood
                        ? "Maximise Π φ(z)/s over failures × Π Φ(−z) over run-outs, z = (log N − logC + m log Δσ)/s"
                        : "log N on log Δσ, failures only; s² = Σ residual² / degrees of freedom",
                Numbers.fill(
                        "%s failures, mean log Δσ = %s: m = %s, logC = %s, s = %s",
                        fit.design().failures(), fit.design().mean(), fit.m(), fit.logC(), fit.s()),
                likelihood ? "" : "ASTM E739"));
        if (fit.hasStrength() && !column.strain()) {
            addStrengths(fit, tests, context, result);
        }
        if (fit.unbiased()) {
            addIntervals(fit, result);
        }
        return result.value(FitTables.FAILURES, fit.design().failures())
                .value(FitTables.RUN_OUTS, fit.runOuts())
                .chart(chart("S-N line", column, tests, fit))
                .table(SpecimenTable.of(
                        series.specimens(),
                        List.of(new Output("range", "Range", column.strain() ? "" : "MPa")),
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
        SnFit.Basis bound = basis.equals("prediction") ? SnFit.Basis.PREDICTION : SnFit.Basis.TOLERANCE;
        result.value(FitTables.MEAN, fit.strength(0)).value(FitTables.LOWER, fit.strength(2));
        fit.characteristic(bound)
                .ifPresentOrElse(
                        strength -> result.value(CHARACTERISTIC, strength.range())
                                .step(new Step(
                                        "Characteristic strength",
                                        "log Δσk = (logC − k s − log 2e6)/m",
                                        Numbers.fill(
                                                "log Δσk = (%s − %s × %s − 6.30103)/%s: Δσk = %s MPa",
                                                fit.logC(), strength.k(), fit.s(), fit.m(), strength.range()),
                                        "95 % survival, as a " + basis + " bound"
                                                + (fit.unbiased()
                                                        ? ""
                                                        : "; with a likelihood fit, k is an"
                                                                + " approximation from the failures alone"))),
                        () -> result.warning("The slope is too uncertain to give a characteristic strength; fix it."));
        // A category stands for a line of slope 3, so it is earned on that slope.
        SnFit cubic = method(context.values()).withSlope(3).fit(tests, warning -> {});
        double earned = cubic.characteristic(bound).orElseThrow().range();
        Eurocode.CATEGORIES.stream()
                .mapToDouble(Double::parseDouble)
                .filter(category -> category <= earned)
                .findFirst()
                .ifPresentOrElse(
                        category -> result.value(
                                CATEGORY,
                                category,
                                "with slope 3 the characteristic strength is " + Numbers.text(earned, 4) + " MPa"),
                        () -> result.warning("With slope 3 the characteristic strength is " + Numbers.text(earned, 4)
                                + " MPa, below the lowest detail category."));
        if (fit.design().failures() < ENOUGH_TESTS) {
            result.warning("There are fewer than the 10 failures that EN 1993-1-9 asks for to set a detail category.");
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
        double half = ts * Math.sqrt(design.leverage(0));
        result.value(LOG_C_LOW, fit.logC() - half).value(LOG_C_HIGH, fit.logC() + half);
    }

    private static Result separately(TestSeries series, String key, StressColumn column, AnalysisContext context) {
        if (!series.columns().contains(key)) {
            throw BY.fault("there is no column " + key + "; they are " + String.join(", ", series.columns()));
        }
        Result.Builder result = new Result.Builder();
        List<List<Cell>> rows = new ArrayList<>();
        Map<String, List<TestSeries.Specimen>> groups = groups(series, key);
        groups.forEach((name, specimens) -> {
            context.checkCancelled();
            List<FatigueTest> tests = specimens.stream().map(column::test).toList();
            try {
                SnFit fit = fit(tests, context.values(), warning -> result.warning(name + ": " + warning));
                rows.add(row(name, fit));
                if (rows.size() <= MAX_CHARTS) {
                    result.chart(chart(key + " " + name, column, tests, fit));
                }
            } catch (InputException | ConvergenceException e) {
                result.warning(name + " is not fitted: " + e.getMessage() + ".");
            }
        });
        if (rows.isEmpty()) {
            throw BY.fault("none of the " + groups.size() + " groups can be fitted; "
                    + result.build().warnings().get(0));
        }
        return result.verdict(rows.size() + " of " + groups.size() + " series are fitted.")
                .table(FitTables.table(key, rows))
                .build();
    }

    private static Map<String, List<TestSeries.Specimen>> groups(TestSeries series, String key) {
        return series.specimens().stream()
                .collect(Collectors.groupingBy(
                        specimen -> specimen.fields().getOrDefault(key, ""), LinkedHashMap::new, Collectors.toList()));
    }

    private static Chart chart(String title, StressColumn column, List<FatigueTest> tests, SnFit fit) {
        return new Chart(
                "sn",
                title,
                Chart.Axis.of(new Output("life", "Life", "cycles"), true),
                Chart.Axis.of(
                        column.strain()
                                ? new Output(column.key(), column.key(), "")
                                : new Output("range", "Stress range Δσ", "MPa"),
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
