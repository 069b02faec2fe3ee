package org.beachmark.fracture.internal.estimates;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CrackFront;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.TestSeries;
import org.beachmark.core.internal.WeldedDetail;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.lefm.GrowthProblem;
import org.beachmark.fracture.internal.lefm.LifeQuantities;
import org.beachmark.fracture.internal.lefm.Stresses;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.roles.RangeFinder;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.SeriesTable;
import org.beachmark.io.internal.tables.Survey;

/**
 * Calibrates the mean law to the user's tests of the same joint: one factor on C, which makes the mean of
 * log(N computed/N of the test) zero over the failures.
 */
final class OwnTests {
    /** Fewer failures than this leave their mean in doubt. */
    private static final int FEW = 6;
    /** A factor beyond this, either way, is more likely a wrong unit or another joint. */
    private static final double ODD_FACTOR = 5;

    private final TestSeries series;
    private final Survey table;
    private final Account account;

    private OwnTests(TestSeries series, Context context) {
        this.series = series;
        table = new Survey(new SeriesTable(series), Survey.ROWS);
        account = new Account(table, context);
    }

    static double calibration(
            WeldRates law,
            TestSeries series,
            GrowthProblem.Crack crack,
            Stresses.Level level,
            AnalysisContext context) {
        OwnTests tests = new OwnTests(series, context);
        int ranges = tests.rangeColumn();
        Optional<Integer> ratios = tests.column(RangeFinder::isRatio, Messages.ROLE_RATIO);
        // Of the usual R and the analysis's, the lower gives the shorter life.
        double assumed = Math.min(WeldRates.USUAL_RATIO, level.ratio().orElse(WeldRates.USUAL_RATIO));
        List<TestSeries.Specimen> failures =
                series.specimens().stream().filter(test -> !test.runOut()).toList();
        if (failures.isEmpty()) {
            throw new InputException(Messages.NO_TEST_FAILED.text());
        }
        // A test runs at least to breakthrough, wherever the analysis stops.
        GeometryFactor straight = crack.geometry();
        double through = crack.geometry()
                .front()
                .map(CrackFront::largestDepth)
                .orElse(crack.geometry().largestSize());
        GrowthProblem.Crack tested = GrowthProblem.Crack.of(straight, 1, crack.from(), Math.max(through, crack.to()));
        double atUnitRange = GrowthProblem.of(
                        tested,
                        law.atRatio(WeldRates.USUAL_RATIO).withoutThreshold(),
                        Stresses.constant(1, WeldRates.USUAL_RATIO),
                        context)
                .life();
        double perNominal = context.part(Role.JOINT_TYPE) instanceof WeldedDetail joint ? joint.ownFactor() : 1;
        double k = straight.at(crack.from()) * Math.sqrt(Math.PI * crack.from() / 1000);
        double[] logs = new double[failures.size()];
        for (int i = 0; i < logs.length; i++) {
            TestSeries.Specimen test = failures.get(i);
            double range = perNominal * tests.number(test, ranges, NumberType.positive(Dimension.STRESS));
            double ratio = ratios.map(column -> tests.number(test, column, LifeQuantities.RATIOS))
                    .orElse(assumed);
            logs[i] = Math.log10(
                    atUnitRange / Math.pow(range, WeldRates.EXPONENT) / WeldRates.ratioFactor(ratio) / test.cycles());
            if (k * range <= law.threshold()) {
                context.warn(Messages.TEST_IS_BELOW_THRESHOLD.text());
            }
        }
        tests.account.amend(series.specimens().size(), series.specimens().size());
        if (ratios.isEmpty()) {
            context.warn(Messages.TESTS_HAVE_NO_RATIO.fill(assumed));
        }
        return factor(logs, series.specimens().size() - logs.length, context);
    }

    /** The factor on C, with its working and its doubts. */
    private static double factor(double[] logs, int runOuts, Context context) {
        double mean = Arrays.stream(logs).average().orElseThrow();
        double factor = Math.pow(10, mean);
        String worst = Numbers.text(
                Math.pow(
                        10,
                        Arrays.stream(logs)
                                .map(log -> Math.abs(log - mean))
                                .max()
                                .orElseThrow()),
                3);
        context.step(new Step(
                Messages.CALIBRATION_STEP.text(),
                Messages.CALIBRATION_FORMULA.text(),
                Messages.CALIBRATION_NUMBERS.text(logs.length, Numbers.text(factor), worst),
                ""));
        context.warn(Messages.IS_CALIBRATED.text(logs.length, Numbers.text(1 / factor, 3)));
        if (runOuts > 0) {
            context.warn(Messages.RUN_OUTS_ARE_LEFT_OUT.text(runOuts));
        }
        if (logs.length < FEW) {
            context.warn(Messages.TESTS_ARE_FEW.text(FEW));
        }
        if (Math.abs(mean) > Math.log10(ODD_FACTOR)) {
            context.warn(Messages.TESTS_ARE_FAR_OFF.text());
        }
        return factor;
    }

    private int rangeColumn() {
        return column(
                        heading -> heading.isRange()
                                && RangeFinder.isStressLike(heading)
                                && !heading.isStrain()
                                && !heading.has(Term.FORCE),
                        Messages.ROLE_RANGE)
                .orElseThrow(() ->
                        new InputException(Messages.TESTS_HAVE_NO_RANGE.text(String.join(", ", series.columns()))));
    }

    /** The one column with such a heading, which the account then shows in that role. */
    private Optional<Integer> column(Predicate<Heading> fits, Messages role) {
        List<Integer> found = table.where(i -> fits.test(table.heading(i)));
        if (found.size() > 1) {
            throw new InputException(Messages.TESTS_HAVE_SEVERAL.text(
                    role.text(), found.stream().map(series.columns()::get).collect(Collectors.joining(", "))));
        }
        found.forEach(i ->
                account.use(i, role.text(), Columns.testUnit(series.headings().get(i))));
        return found.stream().findFirst();
    }

    private double number(TestSeries.Specimen test, int column, NumberType type) {
        String key = series.columns().get(column);
        try {
            return type.parse(test.fields().getOrDefault(key, ""));
        } catch (InputException e) {
            throw new InputException(Messages.IN_COLUMN.text(test.place(), key, e.getMessage()));
        }
    }
}
