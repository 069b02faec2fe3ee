package org.beachmark.loads.internal.spectrumfiles;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.roles.Asides;
import org.beachmark.io.internal.roles.Candidates;
import org.beachmark.io.internal.roles.RangeColumns;
import org.beachmark.io.internal.roles.RangeFinder;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Survey;
import org.beachmark.io.internal.tables.Trend;

/** Tests a spectrum's counts against their values, and names the unused columns that could change the answer. */
record SpectrumDoubts(Survey table, Account account, RangeColumns ranges, CountColumns counts, boolean hasMeans) {
    /** Fewer rows are in order by chance too often. */
    private static final int FEWEST_ROWS = 4;

    void check() {
        checkHeading();
        Asides.checkLabels(table, account);
        if (!counts.cumulative()) {
            checkValues();
        }
        for (int column : table.where(i -> !account.isUsed(i) && !table.first(i).isEmpty())) {
            checkUnused(column);
        }
    }

    private boolean isNamed() {
        return account.values().find(CountColumns.COLUMN).isPresent();
    }

    private void checkHeading() {
        Heading heading = counts.main().heading();
        String column = account.describe(counts.main().index());
        if (heading.has(Term.SHARE) || heading.unit().equals("%")) {
            account.doubt(Messages.COUNTS_ARE_SHARES.text(column));
        } else if (counts.per().isEvent()) {
            account.doubt(
                    Messages.COUNTS_ARE_PER_EVENT.text(column, counts.per().text()));
        } else if (heading.has(Term.LIFE, Term.ALLOWABLE, Term.FAILURE)) {
            account.doubt(Messages.MAY_BE_ENDURANCE.text(column));
        } else if (!heading.foreignUnit().isEmpty() && heading.words().unknown().isEmpty()
                || !heading.unit().isEmpty()) {
            account.doubt(Messages.COUNTS_HAVE_UNIT.text(column));
        }
    }

    private void checkValues() {
        int index = counts.main().index();
        Heading heading = counts.main().heading();
        double[] numbers = table.numbers(index);
        Trend count = Trend.of(numbers);
        Trend range = Trend.of(table.numbers(ranges.first()));
        // Plain counts mostly rise as the ranges fall. So that is a doubt only where the heading gives cause.
        boolean hinted = heading.has(Term.TOTAL)
                || table.heading(ranges.first()).has(Term.CUMULATIVE)
                || !heading.words().unknown().isEmpty();
        boolean against = count.rises() && !range.falls() && ranges.form() == RangeColumns.Form.SINGLE;
        boolean open = account.values().get(CountColumns.CUMULATIVE).equals("auto");
        if (table.isRunningNumber(index) && !isNamed()) {
            account.doubt(Messages.MAY_BE_RUNNING_NUMBER.text(account.describe(index)));
        } else if (open && count.isOneWay() && (hinted && count.size() > 2 || against && count.size() >= FEWEST_ROWS)) {
            account.doubt(Messages.MAY_BE_CUMULATIVE.text(account.describe(index)));
        }
        if (!isNamed() && lieOnSnLine(table.numbers(ranges.first()), numbers)) {
            account.doubt(Messages.MAY_BE_ENDURANCE.text(account.describe(index)));
        }
    }

    /** Whether N Δσ³ is the same in all of at least three rows, to 1 %. */
    private static boolean lieOnSnLine(double[] ranges, double[] cycles) {
        return Arrays.stream(ranges).distinct().count() > 2
                && IntStream.range(1, ranges.length)
                        .allMatch(i -> Math.abs(cycles[i] / cycles[0] * Math.pow(ranges[i] / ranges[0], 3) - 1) < 0.01);
    }

    private void checkUnused(int column) {
        Heading heading = table.heading(column);
        List<String> values = table.distinct(column);
        boolean gauge = heading.has(Term.GAUGE)
                && heading.words().namesOnly(Term.NUMBER)
                && heading.unit().isEmpty();
        boolean labels = !table.isNumeric(column) && !heading.has(Term.PASSAGES, Term.FORCE, Term.DATE, Term.TIME);
        if (values.size() > 1 && (gauge || labels && stacksTables(column))) {
            account.doubt(Messages.TABLES_ARE_ADDED.text(
                    account.describe(column), values.size(), values.get(0), values.get(1), column + 1));
        } else if (RangeFinder.isRatio(heading)
                && !hasMeans
                && account.values().find(LevelRows.MEAN).isEmpty()) {
            account.doubt(Messages.RATIO_IS_NOT_USED.text(account.describe(column)));
        } else if (table.isNumeric(column) && !table.isRunningNumber(column) && mayMatter(column, heading)) {
            account.doubt(Messages.COLUMN_IS_NOT_USED.text(account.describe(column)));
        }
    }

    /** Whether a column's labels part the rows into blocks that have ranges in common. */
    private boolean stacksTables(int column) {
        List<String> labels = table.cells(column);
        List<String> levels = table.cells(ranges.first());
        return 2 * Set.copyOf(labels).size() <= labels.size()
                && Set.copyOf(levels).size() < levels.size();
    }

    /** A period that differs between the rows, or shares that are not those of the counts themselves. */
    private boolean weighs(int column, Heading heading) {
        double[] numbers = table.numbers(column);
        double[] cycles = table.numbers(counts.main().index());
        if (heading.isIn(Dimension.TIME)) {
            return table.distinct(column).size() > 1;
        }
        boolean share = (heading.has(Term.SHARE) || heading.unit().equals("%"))
                && !heading.has(Term.CUMULATIVE, Term.SUM)
                && !heading.isLoad();
        double shares = Arrays.stream(numbers).sum();
        double total = Arrays.stream(cycles).sum();
        return share
                && !counts.cumulative()
                && IntStream.range(0, numbers.length)
                        .anyMatch(i -> Math.abs(numbers[i] / shares - cycles[i] / total) > 0.01);
    }

    /** Under "Blocks", numbers that only rise label the rows; others may say how often each comes. */
    private boolean repeatsBlocks(int column, Heading heading) {
        Trend trend = Trend.of(table.numbers(column));
        return heading.words().terms().equals(List.of(Term.BIN))
                && (!trend.isOneWay() || heading.text().matches("(?iu)blocks|blöcke"));
    }

    /** A factor, passages, or numbers that nothing explains. The user's own choice of columns settles it. */
    private boolean mayMatter(int column, Heading heading) {
        if (isNamed() && account.values().find(RangeFinder.COLUMN).isPresent()) {
            return false;
        }

        boolean follows = heading.has(Term.DERIVED, Term.SERIAL, Term.LIFE, Term.ALLOWABLE, Term.FAILURE);
        return (multiplies(heading) || weighs(column, heading)) && !follows
                || Candidates.isUnexplained(table, column)
                        && (!RangeFinder.isStressLike(heading) || repeatsBlocks(column, heading));
    }

    private boolean multiplies(Heading heading) {
        boolean declined = account.values().find(CountColumns.PASSAGES).isPresent();
        boolean multiplies = heading.has(Term.FACTOR, Term.PASSAGES) && !declined
                || heading.has(Term.TIME, Term.DATE) && counts.per().seconds().isPresent()
                || heading.has(Term.SHARE) && counts.per().isEvent()
                || heading.has(Term.NUMBER, Term.CYCLES)
                        && !heading.has(Term.CUMULATIVE, Term.SUM, Term.SHARE, Term.HALF, Term.SYMBOL);
        return multiplies && !heading.unit().equals("%");
    }
}
