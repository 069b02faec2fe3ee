package org.beachmark.sn.internal.series;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.core.InputException;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.headings.Words;
import org.beachmark.io.internal.roles.Candidates;
import org.beachmark.io.internal.roles.CycleColumn;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Survey;

/** The column that holds the cycles of each test. */
final class LifeColumn {
    /** A run-out's life may be written as more than a number, or with an arrow or a word after it. */
    private static final Pattern MARKED =
            Pattern.compile("(?:(?<before>>=?|≥)|\\()?\\s*(?<number>[\\d.,'’ ]*\\d(?:[eE][-+]?\\d+)?)\\s*(?<after>.*)");

    private static final Pattern ARROW = Pattern.compile("\\+|→|->|↑|>");
    private static final int PLAIN = 4;

    private final Survey table;
    private final Account account;
    private final CycleColumn column;

    /** One test's cell, read. The cycles are NaN if it is empty. */
    record Life(double cycles, boolean runOut) {}

    LifeColumn(Survey table, Account account) {
        this.table = table;
        this.account = account;
        String role = Messages.THE_LIFE.text();
        int index = Candidates.best(table, account, role, CycleColumn.COLUMN, this::rank)
                .orElseThrow(() -> Candidates.lacking(table, role, CycleColumn.COLUMN));
        Heading heading = table.heading(index);
        boolean otherUnit = !heading.unit().isEmpty()
                || !heading.has(Term.CYCLES) && heading.has(Term.BIN, Term.PASSAGES, Term.TIME, Term.DATE)
                || !heading.foreignUnit().isEmpty() && !heading.foreignUnit().matches("(?i)nf?");
        if (otherUnit && account.values().find(CycleColumn.FACTOR).isEmpty()) {
            throw CycleColumn.FACTOR.fault(Messages.LIVES_HAVE_OTHER_UNIT.text(account.describe(index), table.name()));
        }
        column = CycleColumn.of(table, index, Messages.LIFE.text(), account);
        account.checkWords(
                index,
                role,
                CycleColumn.COLUMN,
                Term.OTHER_LIFE,
                Term.ALLOWABLE,
                Term.MEAN,
                Term.STATISTIC,
                Term.MINIMUM,
                Term.MAXIMUM,
                Term.RUN_OUT,
                Term.SIZE,
                Term.PASSAGES,
                Term.TIME);
        if (account.values().find(CycleColumn.COLUMN).isEmpty()) {
            doubtRivals(index);
        }
    }

    private int rank(int index) {
        Heading heading = table.heading(index);
        boolean lives = heading.has(Term.CYCLES, Term.LIFE) || heading.has(Term.NUMBER) && heading.has(Term.FAILURE);
        if (!lives || isOther(heading) || !table.isNumeric(index) && table.size() > 0) {
            return 0;
        }
        if (table.isRunningNumber(index) || heading.has(Term.OTHER_LIFE, Term.ALLOWABLE, Term.SIZE, Term.RUN_OUT)) {
            return 1;
        }
        if (heading.has(Term.LOG, Term.LN, Term.HALF, Term.DOUBLE)
                || !heading.unit().isEmpty()) {
            return heading.has(Term.LOG, Term.LN) ? 2 : 3;
        }
        return heading.has(Term.LIFE, Term.FAILURE) ? PLAIN + 1 : PLAIN;
    }

    private static boolean isOther(Heading heading) {
        return heading.isLoad()
                || heading.has(Term.DERIVED, Term.RATIO, Term.FACTOR, Term.PROPERTY, Term.SHARE)
                || !heading.per().text().isEmpty()
                || heading.isIn(Dimension.LENGTH);
    }

    /** Such as "Cycles" beside "Cycles to failure", unless they agree or the other is too small to be lives. */
    private void doubtRivals(int index) {
        for (int rival : table.where(i -> !account.isUsed(i) && rank(i) == PLAIN)) {
            double[] numbers = table.numbers(rival);
            if (!Arrays.equals(numbers, table.numbers(index))
                    && Arrays.stream(numbers).anyMatch(number -> number > 1000)) {
                account.doubt(
                        Messages.OTHER_CYCLES_ARE_NOT_USED.text(account.describe(index), account.describe(rival)));
            }
        }
    }

    CycleColumn column() {
        return column;
    }

    /** In the row that the table stands on. */
    Life read() {
        String text = table.text(column.index());
        double plain = table.parse(text);
        if (!Double.isNaN(plain)) {
            return checked(column.cycles(plain), false);
        }
        Matcher parts = MARKED.matcher(text);
        if (parts.matches() && !Double.isNaN(table.parse(parts.group("number")))) {
            String after = parts.group("after");
            boolean said = parts.group("before") != null && after.isEmpty()
                    || ARROW.matcher(after).matches()
                    || Words.of(after).has(Term.RUN_OUT);
            if (said || after.equals("*") || after.equals(")")) {
                if (!said) {
                    account.doubt(Messages.STAR_IS_RUN_OUT.text(account.describe(column.index())));
                }
                return checked(column.cycles(table.parse(parts.group("number"))), true);
            }
        }
        if (Words.of(text).has(Term.RUN_OUT)) {
            return new Life(
                    account.values()
                            .find(RunOuts.CYCLES)
                            .orElseThrow(() -> RunOuts.CYCLES.fault(
                                    Messages.RUN_OUT_HAS_NO_CYCLES.text(table.name(), table.place(), text))),
                    true);
        }
        return checked(column.read(table), false);
    }

    private Life checked(double cycles, boolean runOut) {
        if (cycles <= 0 || cycles >= 1e30) {
            throw new InputException(Messages.CYCLES_MUST_BE_NUMBER_ABOVE.text(
                    table.name() + ", " + table.place(), table.text(column.index())));
        }
        return new Life(cycles, runOut);
    }
}
