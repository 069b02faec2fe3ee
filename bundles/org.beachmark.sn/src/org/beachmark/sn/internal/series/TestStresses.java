package org.beachmark.sn.internal.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.TestSeries;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Units;
import org.beachmark.io.internal.roles.RangeColumns;
import org.beachmark.io.internal.roles.RangeFinder;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.io.internal.tables.SeriesTable;
import org.beachmark.io.internal.tables.Survey;
import org.beachmark.sn.fitting.FatigueTest;

/**
 * The tests of a series that have a stress, each with its range.
 *
 * @param asItStands the key of a column that is fitted although it is no stress; empty for a stress
 * @param table the series, for what its other columns say
 */
public record TestStresses(
        List<TestSeries.Specimen> specimens,
        List<FatigueTest> tests,
        Optional<String> asItStands,
        Survey table,
        Account account) {
    /** What settles which columns give the range, and in which unit. */
    public static final List<Parameter<?>> PARAMETERS = Stream.concat(
                    RangeFinder.PARAMETERS.stream(), Stream.of(Scaling.UNIT))
            .toList();

    /** Finds the columns, and reads them. */
    public static TestStresses of(TestSeries series, Context context) {
        Survey table = new Survey(new SeriesTable(series), Survey.ROWS);
        Account account = new Account(table, context);
        RangeFinder finder = new RangeFinder(table, account);
        RangeColumns found = finder.find();
        String key = series.columns().get(found.first());
        Heading heading = table.heading(found.first());
        boolean stress = isStress(heading, context.values());
        if (!stress) {
            context.warn(Messages.COLUMN_IS_FITTED_AS_IT_STANDS_IT.text(key));
        }
        if (stress && finder.hasLevels()) {
            finder.doubtBareStress(found);
        }
        boolean doubled = found.doubled() && (stress || finder.isTold());
        if (doubled && !finder.isTold()) {
            context.warn(Messages.COLUMN_HOLDS_AMPLITUDES_THEY.text(key));
        }
        RangeColumns.Reader ranges = new RangeColumns(
                        found.form(), found.first(), found.second(), found.ratio(), doubled)
                .reader(
                        table,
                        account,
                        column -> stress
                                ? toStress(table, column, context)
                                : new Scaling(1, Scaling.unitOf(heading), ""));
        List<TestSeries.Specimen> kept = new ArrayList<>();
        List<FatigueTest> tests = new ArrayList<>();
        for (TestSeries.Specimen specimen : series.specimens()) {
            table.next();
            double range = ranges.range();
            if (Double.isNaN(range)) {
                account.leaveOut(Messages.HAS_NO_STRESS.text(), table.place());
            } else if (range > 0 && range < 1e30) {
                kept.add(specimen);
                tests.add(new FatigueTest(range, specimen.cycles(), specimen.runOut()));
            } else {
                throw new InputException(
                        Messages.RANGE_MUST_BE_ABOVE.text(specimen.place(), key, table.text(found.first())));
            }
        }
        if (stress) {
            Scaling.checkSize(
                    tests.stream().mapToDouble(FatigueTest::range).max().orElse(0),
                    table.name(),
                    context.values(),
                    context);
        }
        return new TestStresses(kept, tests, stress ? Optional.empty() : Optional.of(key), table, account);
    }

    private static boolean isStress(Heading heading, Values values) {
        Optional<String> unit = values.find(Scaling.UNIT);
        if (unit.isPresent()) {
            return !Units.isOne(unit.get(), Dimension.STRAIN, Dimension.FORCE);
        }
        return !heading.isStrain() && !heading.isIn(Dimension.FORCE);
    }

    private static Scaling toStress(Survey table, int column, Context context) {
        String unit = context.values().find(Scaling.UNIT).orElse(Scaling.unitOf(table.heading(column)));
        if (!unit.isEmpty() && !Units.isOne(unit, Dimension.STRESS)) {
            throw Scaling.UNIT.fault(Messages.IS_NO_UNIT_OF_STRESS.text(
                    Columns.describe(table, column), table.name(), unit, String.join(", ", Dimension.STRESS.units())));
        }
        return Scaling.toStress(table, column, context.values(), context);
    }

    /** Adds the roles that the analysis gave to the account of the file. */
    public void report(int given) {
        table.where(i -> !account.isUsed(i) && RangeFinder.isStressLike(table.heading(i)))
                .forEach(account::dismiss);
        account.amend(given, tests.size());
    }
}
