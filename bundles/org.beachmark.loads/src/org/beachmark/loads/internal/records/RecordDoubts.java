package org.beachmark.loads.internal.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.RowFilter;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.io.internal.tables.Survey;
import org.beachmark.io.internal.tables.Trend;

/** Tests whether a record's counted columns are histories, and names the unused columns that could change them. */
record RecordDoubts(Survey table, RowFilter filter, Account account, List<Integer> counted, List<Integer> clocks) {
    private static final int MOST_TOLD = 3;

    void check() {
        checkCounted();
        checkRows();
    }

    private void checkCounted() {
        List<Integer> doubted = new ArrayList<>();
        boolean counts = !table.where(i -> isCount(i) && !counted.contains(i)).isEmpty();
        for (int column : counted) {
            Optional<String> doubt = doubt(column, counts);
            if (doubt.isPresent() && doubted.add(column) && doubted.size() <= MOST_TOLD) {
                account.doubt(doubt.get());
            }
        }
        if (doubted.size() > MOST_TOLD) {
            account.doubt(
                    Messages.MORE_ARE_NO_SAMPLES.text(Columns.list(table, doubted.subList(MOST_TOLD, doubted.size()))));
        }
    }

    private void checkRows() {
        if (clocks.isEmpty()) {
            table
                    .where(i -> !counted.contains(i)
                            && table.heading(i).text().matches("(?iu).*(\\bhz\\b|freq).*")
                            && Trend.of(table.numbers(i)).isOneWay())
                    .stream()
                    .findFirst()
                    .ifPresent(column -> account.doubt(Messages.IS_AGAINST_FREQUENCY.text(account.describe(column))));
        }
        int repeats = repeats();
        boolean labelled = false;
        for (int column : table.where(i -> !account.isUsed(i) && !counted.contains(i) && !clocks.contains(i))) {
            labelled |= checkLabels(column, repeats);
            checkUnused(column);
        }
        if (!labelled && repeats > 1 && zigzags(table.numbers(counted.get(0)), repeats)) {
            account.doubt(Messages.TIMES_REPEAT.text(repeats));
        }
        List<Integer> parts = clocks.stream()
                .filter(i -> table.isNumeric(i) && !table.hasText(i))
                .toList();
        if (repeats != 1 && parts.size() > 1) {
            account.doubt(Messages.TIME_IS_IN_PARTS.text(Columns.list(table, parts)));
        }
    }

    private Optional<String> doubt(int column, boolean counts) {
        Heading heading = table.heading(column);
        String statistic = table.sampling(column).statistic();
        String described = account.describe(column);
        if (filter.bounds(column)) {
            return Optional.of(Messages.FILTER_ON_COUNTED.text(described));
        }
        if (heading.has(Term.RANGE) && (counts || heading.words().unknown().isEmpty())
                || clocks.isEmpty()
                        && (counts && isLevel(column)
                                || isCount(column) && table.columns().size() > 1)) {
            return Optional.of(Messages.MAY_BE_SPECTRUM.text(described));
        }
        if (heading.has(Term.UNSIGNED)) {
            return Optional.of(Messages.HAS_NO_SIGN.text(described));
        }
        if (!statistic.isEmpty() || isStatistic(heading)) {
            return Optional.of(
                    Messages.IS_STATISTIC.text(described + (statistic.isEmpty() ? "" : " (" + statistic + ")")));
        }
        return Optional.empty();
    }

    /** Peaks with their valleys are a history. */
    private static boolean isStatistic(Heading heading) {
        return heading.has(Term.MEAN, Term.STATISTIC, Term.CUMULATIVE, Term.ALLOWABLE)
                || heading.has(Term.AMPLITUDE) && heading.has(Term.STRESS, Term.STRAIN)
                || heading.has(Term.MAXIMUM) != heading.has(Term.MINIMUM)
                || heading.has(Term.LOG, Term.LN) && heading.column().name().matches("(?i)l(og|n|g).*");
    }

    /** A cycle number beside a history only rises, by one at a time. */
    private boolean isCount(int column) {
        Heading heading = table.heading(column);
        if (!heading.has(Term.CYCLES, Term.NUMBER) || !heading.words().unknown().isEmpty() || heading.isLoad()) {
            return false;
        }
        double[] numbers = table.numbers(column);
        return !heading.has(Term.SERIAL, Term.SPECIMEN, Term.GAUGE)
                && table.isNumeric(column)
                && Arrays.stream(numbers).noneMatch(number -> number < 0)
                && !IntStream.range(1, numbers.length)
                        .allMatch(i -> numbers[i] >= numbers[i - 1] && numbers[i] <= numbers[i - 1] + 1);
    }

    private boolean isLevel(int column) {
        return table.heading(column).has(Term.AMPLITUDE, Term.BIN)
                || Arrays.stream(table.numbers(column)).allMatch(number -> number > 0);
    }

    /** How many rows each time has, if that is the same for all; else 0. Without times, 1. */
    private int repeats() {
        if (clocks.isEmpty()) {
            return 1;
        }
        List<String> times = table.cells(clocks.get(0));
        if (10 * Set.copyOf(times).size() > 9 * times.size()) {
            return 1;
        }
        int run = (int) times.stream().takeWhile(times.get(0)::equals).count();
        boolean even =
                IntStream.range(1, times.size()).allMatch(i -> times.get(i).equals(times.get(i - 1)) == (i % run != 0));
        return even && run < times.size() ? run : 0;
    }

    /** Whether each value is much closer to the one so many rows above than to its neighbour. Few rows may be. */
    private boolean zigzags(double[] values, int period) {
        double near = 0;
        double far = 0;
        for (int i = period; i < values.length; i++) {
            if (!Double.isNaN(values[i] + values[i - 1] + values[i - period])) {
                near += Math.abs(values[i] - values[i - 1]);
                far += Math.abs(values[i] - values[i - period]);
            }
        }
        return near > 2 * far || period <= MOST_TOLD && !table.hasText(clocks.get(0));
    }

    /** Whether a column says that the rows are of several gauges. With times that repeat, that is beyond doubt. */
    private boolean checkLabels(int column, int repeats) {
        Heading heading = table.heading(column);
        boolean named = heading.has(Term.GAUGE, Term.SPECIMEN, Term.SERIAL)
                && heading.unit().isEmpty()
                && !heading.isLoad();
        if (!named && !table.hasText(column)) {
            return false;
        }
        List<String> labels = table.distinct(column);
        List<String> cells = table.cells(column);
        int kinds = labels.size();
        if (kinds < 2 || 2 * kinds > cells.size()) {
            return false;
        }
        boolean alternate =
                IntStream.range(kinds, cells.size()).allMatch(i -> cells.get(i).equals(cells.get(i - kinds)));
        if (alternate && repeats == kinds && (table.hasText(column) || !heading.isNumbered())) {
            throw RowFilter.WHERE.fault(Messages.GAUGES_ALTERNATE.text(
                    table.name(), account.describe(column), labels.get(0), labels.get(1), column + 1));
        }
        boolean several = namesGauges(column, labels)
                || alternate && table.hasText(column) && !heading.has(Term.REMARK, Term.MAXIMUM);
        if (several) {
            account.doubt(Messages.MAY_BE_SEVERAL_GAUGES.text(
                    account.describe(column), labels.get(0), labels.get(1), column + 1));
        }
        return several;
    }

    /** Numbers under "SG2" or "Gauge B" are that gauge's own readings. */
    private boolean namesGauges(int column, List<String> labels) {
        Heading heading = table.heading(column);
        boolean bare = heading.words().unknown().isEmpty() && !heading.isNumbered() && !heading.has(Term.SYMBOL);
        return heading.has(Term.GAUGE)
                && (table.hasText(column) || bare && labels.stream().allMatch(label -> label.matches("\\d+")));
    }

    private void checkUnused(int column) {
        Heading heading = table.heading(column);
        boolean bare = heading.words().unknown().isEmpty() && !heading.isLoad() && !filter.tests(column);
        boolean factor = bare
                && heading.has(Term.FACTOR)
                && account.values().find(Scaling.SCALE).isEmpty();
        boolean flag = heading.has(Term.STATUS, Term.VALIDITY)
                && !heading.isLoad()
                && !filter.tests(column)
                && Set.copyOf(table.cells(column)).size() > 1;
        if (factor && !table.first(column).matches("|1([.,]0*)?") || flag) {
            account.doubt(
                    (flag ? Messages.FLAG_IS_NOT_USED : Messages.FACTOR_IS_NOT_USED).text(account.describe(column)));
        }
    }
}
