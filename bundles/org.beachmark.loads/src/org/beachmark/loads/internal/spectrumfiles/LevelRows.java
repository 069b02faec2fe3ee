package org.beachmark.loads.internal.spectrumfiles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.headings.Units;
import org.beachmark.io.internal.roles.Candidates;
import org.beachmark.io.internal.roles.RangeColumns;
import org.beachmark.io.internal.roles.RangeFinder;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.io.internal.tables.Survey;
import org.beachmark.io.internal.tables.Trend;
import org.beachmark.io.internal.tables.UnitColumns;
import org.beachmark.loads.internal.rainflow.CycleList;

/** A spectrum with one row for each level. */
final class LevelRows {
    static final Parameter<String> MEAN =
            Columns.role("mean-column", Messages.MEAN_COLUMN_LABEL.text(), Messages.MEAN_COLUMN_HELP.text());

    private final Survey table;
    private final Account account;
    private final Context context;
    private final UnitColumns units;
    private final CountColumns counts;
    private final RangeColumns columns;
    private final RangeColumns.Reader ranges;
    private final OptionalInt means;
    private final double meanFactor;
    private final CycleList levels;

    /** The rows that wait for the next: the last one, or all where the counts are cumulative. */
    private final List<Level> held = new ArrayList<>();

    private long rows;
    private double countSum;
    private double rangeSum;
    private double largest;
    private Optional<Level> first = Optional.empty();

    private record Level(double range, double mean, double count, String place) {}

    LevelRows(Survey table, Account account, Context context) {
        this.table = table;
        this.account = account;
        this.context = context;
        units = new UnitColumns(table, account);
        Values values = context.values();
        boolean bare = table.lacksHeader()
                && table.columns().size() == 2
                && values.find(RangeFinder.COLUMN).isEmpty()
                && values.find(CountColumns.COLUMN).isEmpty();
        if (bare) {
            context.warn(Messages.HAS_NO_HEADER_ITS_COLUMNS.text(table.name()));
        }
        Optional<CountColumns> found =
                bare ? Optional.of(CountColumns.second(table, account)) : CountColumns.find(table, account);
        RangeFinder finder = new RangeFinder(table, account);
        columns = bare ? finder.first() : finder.find();
        if (!table.lacksHeader()) {
            finder.doubtBareStress(columns);
        }
        ranges = columns.reader(table, account, column -> Scaling.toStress(table, column, values, context));
        counts = found.orElseGet(() -> CountColumns.last(table, account));
        means = columns.hasMeans() && values.find(MEAN).isEmpty() ? OptionalInt.empty() : findMeans();
        meanFactor = means.isPresent() ? meanFactor(means.getAsInt()) : 0;
        boolean withMeans =
                means.isPresent() || columns.hasMeans() && values.find(MEAN).isEmpty();
        levels = new CycleList(withMeans ? CycleList.Kind.RANGES_AND_MEANS : CycleList.Kind.RANGES);
    }

    /** Several means, such as one for each gauge, serve nothing unless the user picks one. */
    private OptionalInt findMeans() {
        IntUnaryOperator rank = i -> RangeFinder.isMean(table.heading(i)) && table.isNumeric(i) ? 1 : 0;
        if (context.values().find(MEAN).isEmpty()
                && Candidates.top(table, account, rank).size() > 1) {
            return OptionalInt.empty();
        }
        OptionalInt found = Candidates.best(table, account, Messages.THE_MEAN.text(), MEAN, rank);
        found.ifPresent(column -> account.checkWords(column, Messages.THE_MEAN.text(), MEAN, Term.STATISTIC));
        return found;
    }

    /** Means are scaled as the ranges are, or by their own unit of stress; else NaN, which a correction refuses. */
    private double meanFactor(int column) {
        Heading heading = table.heading(column);
        String unit = Scaling.unitOf(heading);
        double factor = Double.NaN;
        if (unit.isEmpty() || Units.same(unit, Scaling.unitOf(table.heading(columns.first())))) {
            factor = ranges.scaling().factor();
        } else if (heading.isIn(Dimension.STRESS)
                && context.values().find(Scaling.SCALE).isEmpty()) {
            factor = Dimension.STRESS.factor(unit).orElseThrow();
        }
        account.use(
                column,
                Messages.MEAN.text(),
                Double.isNaN(factor) ? unit : Account.unit(Dimension.STRESS.text(factor)));
        return factor;
    }

    SpectrumFile read() {
        new SpectrumDoubts(table, account, columns, counts, levels.hasMeans()).check();
        while (table.next()) {
            context.checkCancelled();
            units.checkRow();
            readRow();
        }
        if (counts.cumulative()) {
            addDifferences();
        } else if (!held.isEmpty()) {
            addUnlessTotal(held.get(0));
        }
        first.filter(top -> rows > 3 && top.count > 0 && isNear(2 * top.count, countSum))
                .ifPresent(top -> account.doubt(Messages.FIRST_MAY_BE_TOTAL.text(top.place)));
        Scaling.checkSize(largest, table.name(), context.values(), context);
        context.step(SpectrumFile.step(rows, table.name(), ranges.scaling()));
        account.report(table.name(), rows);
        return new SpectrumFile(levels, counts.per().seconds());
    }

    private void readRow() {
        double range = ranges.range();
        double count = counts.read(table);
        double before = countSum + (held.isEmpty() ? 0 : held.get(0).count);
        if (Double.isNaN(range) && (Double.isNaN(count) || isNear(count, before))) {
            account.leaveOut(count > 0 ? Messages.IS_TOTAL.text() : Messages.HAS_NO_VALUES.text(), table.place());
            return;
        }
        boolean emptyBin = count == 0 && range == Double.POSITIVE_INFINITY;
        double mean = columns.hasMeans() ? ranges.mean() : 0;
        Level level = new Level(
                emptyBin ? 0 : SpectrumFile.checked(range, Messages.RANGE.text(), table, columns.first()),
                means.isPresent() ? table.number(means.getAsInt()) * meanFactor : mean,
                SpectrumFile.checked(
                        count, Messages.COUNT.text(), table, counts.main().index()),
                table.place());
        if (!counts.cumulative() && !held.isEmpty()) {
            add(held.remove(0));
        }
        held.add(level);
    }

    private static boolean isNear(double one, double other) {
        return Math.abs(one - other) <= 1e-6 * other;
    }

    private void add(Level level) {
        first = first.or(() -> Optional.of(level));
        levels.cycle(level.range, level.mean, level.count, 0);
        rows++;
        countSum += level.count;
        rangeSum += level.range;
        largest = level.count > 0 ? Math.max(largest, level.range) : largest;
    }

    /** A last row that sums the counts is a total if it also sums the ranges, or takes their mean. */
    private void addUnlessTotal(Level last) {
        boolean sums = rows > 1 && countSum > 0 && isNear(last.count, countSum);
        if (sums && (isNear(last.range, rangeSum) || rows > 2 && isNear(last.range, rangeSum / rows))) {
            account.leaveOut(Messages.IS_TOTAL.text(), last.place);
            return;
        }
        if (sums) {
            account.doubt(Messages.MAY_BE_TOTAL.text(last.place));
        }
        add(last);
    }

    /** From the smallest cumulative count up, be the rows in that order, in the reverse, or only so by their ranges. */
    private void addDifferences() {
        if (!trend().rises() && !trend().falls()) {
            held.sort(Comparator.comparingDouble(Level::range));
        }
        if (!trend().rises() && !trend().falls()) {
            throw CountColumns.CUMULATIVE.fault(Messages.CUMULATIVE_GOES_BOTH_WAYS.text(
                    account.describe(counts.main().index()), table.name()));
        }
        if (!trend().rises()) {
            Collections.reverse(held);
        }
        double before = 0;
        for (Level level : held) {
            add(new Level(level.range, level.mean, level.count - before, level.place));
            before = level.count;
        }
        if (context.values().get(CountColumns.CUMULATIVE).equals("auto")) {
            account.doubt(Messages.CUMULATIVE_IS_DIFFERENCED.text(
                    account.describe(counts.main().index())));
        }
    }

    private Trend trend() {
        return Trend.of(held.stream().mapToDouble(Level::count).toArray());
    }
}
