package org.beachmark.loads.internal.spectrumfiles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Per;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.roles.Candidates;
import org.beachmark.io.internal.roles.CycleColumn;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.Survey;
import org.beachmark.io.internal.tables.Trend;

/**
 * The columns from which each row's count follows.
 *
 * @param added one column, or whole and half cycles side by side
 * @param passages how often the vehicle or event comes whose cycles those are
 */
record CountColumns(List<CycleColumn> added, Optional<CycleColumn> passages, boolean cumulative) {
    static final Parameter<String> COLUMN =
            Columns.role("count-column", Messages.COUNT_COLUMN_LABEL.text(), Messages.COUNT_COLUMN_HELP.text());
    static final Parameter<String> PASSAGES = Columns.role(
            "passages-column", Messages.PASSAGES_COLUMN_LABEL.text(), Messages.PASSAGES_COLUMN_HELP.text());
    static final Parameter<String> CUMULATIVE = Parameter.of(
                    "cumulative",
                    Messages.CUMULATIVE_LABEL.text(),
                    ChoiceType.of("auto", "yes", "no"),
                    Messages.CUMULATIVE_HELP.text())
            .withDefault("auto")
            .withOptionLabels(
                    Messages.OPTION_CUMULATIVE_AUTO.text(),
                    Messages.OPTION_CUMULATIVE_YES.text(),
                    Messages.OPTION_CUMULATIVE_NO.text())
            .inGroup(Groups.COLUMNS);
    static final List<Parameter<?>> PARAMETERS = List.of(COLUMN, CycleColumn.FACTOR, CUMULATIVE, PASSAGES);

    /** Of a table without a header, whose second column counts. */
    static CountColumns second(Survey table, Account account) {
        return of(table, account, List.of(1));
    }

    /** By the headings; empty if none of them is a count's. */
    static Optional<CountColumns> find(Survey table, Account account) {
        Optional<String> named = account.values().find(COLUMN);
        if (named.isPresent()) {
            return Optional.of(of(table, account, Columns.listed(table, COLUMN, named.get())));
        }
        List<Integer> top = Candidates.top(table, account, i -> rank(table, i, account));
        if (top.size() == 2 && isHalf(table, top.get(0)) != isHalf(table, top.get(1))) {
            int whole = isHalf(table, top.get(0)) ? top.get(1) : top.get(0);
            int halves = top.get(0) + top.get(1) - whole;
            return Optional.of(of(table, account, wholeAndHalves(table, whole, halves)));
        }
        OptionalInt best =
                Candidates.best(table, account, Messages.THE_COUNT.text(), COLUMN, i -> rank(table, i, account));
        return best.stream().mapToObj(i -> of(table, account, List.of(i))).findFirst();
    }

    /** The one column of numbers that is left when the ranges have theirs. */
    static CountColumns last(Survey table, Account account) {
        int column = Candidates.onlyOneLeft(table, account)
                .orElseThrow(() -> Candidates.lacking(table, Messages.THE_APPLIED_COUNT.text(), COLUMN));
        return of(table, account, List.of(column));
    }

    private static boolean isHalf(Survey table, int column) {
        return table.heading(column).has(Term.HALF);
    }

    /** Where one is twice the other in every row, they say the same thing. */
    private static List<Integer> wholeAndHalves(Survey table, int whole, int halves) {
        double[] wholes = table.numbers(whole);
        double[] half = table.numbers(halves);
        boolean same = IntStream.range(0, half.length).allMatch(i -> half[i] == 2 * wholes[i]);
        return same ? List.of(whole) : List.of(whole, halves);
    }

    /** Counts that are said to be cumulative are those whose heading says so too. */
    private static int rank(Survey table, int column, Account account) {
        boolean told = account.values().get(CUMULATIVE).equals("yes")
                && table.heading(column).has(Term.CUMULATIVE, Term.SUM)
                && !table.heading(column).has(Term.SHARE);
        return rank(table, column) * (told ? 100 : 1);
    }

    /** 0 for what is no applied count, such as the cycles that can be borne. */
    private static int rank(Survey table, int column) {
        Heading heading = table.heading(column);
        boolean counts = heading.has(Term.CYCLES, Term.NUMBER, Term.PASSAGES, Term.SHARE)
                || heading.unit().equals("%");
        if (!counts
                || !table.isNumeric(column)
                || heading.isLoad()
                || heading.has(Term.LIFE, Term.ALLOWABLE, Term.FAILURE) && !heading.has(Term.APPLIED)
                || heading.has(Term.DERIVED, Term.RATIO, Term.FACTOR, Term.SIZE, Term.PROPERTY)
                || !heading.has(Term.CYCLES) && heading.has(Term.SPECIMEN, Term.GAUGE, Term.CONDITION)) {
            return 0;
        }
        if (table.isRunningNumber(column)) {
            return 1;
        }
        return 2 * rank(heading) + (heading.column().name().startsWith("N") && heading.has(Term.SYMBOL) ? 0 : 1);
    }

    private static int rank(Heading heading) {
        if (heading.has(Term.SHARE) || heading.unit().equals("%")) {
            return heading.has(Term.CUMULATIVE) ? 1 : 2;
        }
        if (heading.has(Term.CUMULATIVE, Term.SUM)) {
            return 3;
        }
        if (!heading.has(Term.CYCLES) && heading.has(Term.PASSAGES, Term.BIN)) {
            return 4;
        }
        if (heading.per().isEvent()) {
            return 5;
        }
        return heading.has(Term.APPLIED) ? 7 : 6;
    }

    private static CountColumns of(Survey table, Account account, List<Integer> columns) {
        boolean cumulative = isCumulative(table, account, columns.get(0));
        String role = cumulative ? Messages.CUMULATIVE_COUNT.text() : Messages.COUNT.text();
        List<CycleColumn> added = new ArrayList<>();
        for (int column : columns) {
            added.add(CycleColumn.of(table, column, role, account));
            if (!table.lacksHeader()) {
                account.checkWords(
                        column,
                        Messages.THE_COUNT.text(),
                        COLUMN,
                        Term.MAXIMUM,
                        Term.MINIMUM,
                        Term.STATISTIC,
                        Term.OTHER_LIFE,
                        Term.TIME,
                        Term.NOT);
            }
        }
        if (added.stream()
                        .map(each -> each.heading().per().seconds())
                        .distinct()
                        .count()
                > 1) {
            throw COLUMN.fault(Messages.PERIODS_DIFFER.text(Columns.list(table, columns), table.name()));
        }
        return new CountColumns(added, passages(table, account, added.get(0)), cumulative);
    }

    private static boolean isCumulative(Survey table, Account account, int column) {
        String told = account.values().get(CUMULATIVE);
        if (!told.equals("auto")) {
            return told.equals("yes");
        }
        Heading heading = table.heading(column);
        if (heading.has(Term.SUM)
                && !heading.has(Term.CUMULATIVE)
                && Trend.of(table.numbers(column)).isOneWay()) {
            throw CUMULATIVE.fault(Messages.SUM_MAY_BE_CUMULATIVE.text(account.describe(column), table.name()));
        }
        return heading.has(Term.CUMULATIVE);
    }

    /** Unasked, only where the count is said to be for each passage. */
    private static Optional<CycleColumn> passages(Survey table, Account account, CycleColumn count) {
        OptionalInt found = Candidates.best(table, account, Messages.THE_PASSAGES.text(), PASSAGES, i -> {
            Heading heading = table.heading(i);
            boolean often = heading.has(Term.PASSAGES, Term.NUMBER) && !heading.has(Term.CYCLES, Term.SERIAL);
            boolean fits = often && heading.words().namesOnly(Term.PASSAGES, Term.NUMBER) && table.isNumeric(i);
            return count.heading().per().isEvent() && fits && !table.isRunningNumber(i) ? 1 : 0;
        });
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Heading heading = table.heading(found.getAsInt());
        double written = heading.multiplier().factor();
        double factor = Math.max(written, Math.rint(1 / written));
        String unit = (factor == 1 ? "" : "× " + Numbers.exact(factor) + " ")
                + heading.per().text();
        account.use(found.getAsInt(), Messages.PASSAGES.text(), unit.strip());
        account.checkWords(found.getAsInt(), Messages.THE_PASSAGES.text(), PASSAGES, Term.CUMULATIVE, Term.SUM);
        return Optional.of(new CycleColumn(found.getAsInt(), heading, factor));
    }

    /** The first of the columns. */
    CycleColumn main() {
        return added.get(0);
    }

    /** What the counts are for: a period, an event, or nothing. */
    Per per() {
        return passages.orElse(main()).heading().per();
    }

    /** In the row that a table stands on; NaN if a value is missing. */
    double read(DataTable table) {
        double count = 0;
        for (CycleColumn column : added) {
            count += column.read(table);
        }
        return passages.isPresent() ? count * passages.get().read(table) : count;
    }
}
