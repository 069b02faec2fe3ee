package org.beachmark.io.internal.roles;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.Survey;

/** Picks the column for a role, by how well each fits. */
public final class Candidates {
    private Candidates() {}

    /**
     * The column that the user names, or else the one of the highest rank above 0. Of several, one whose heading is
     * barer than the others' is taken with a warning; otherwise they are refused.
     */
    public static OptionalInt best(
            Survey table, Account account, String role, Parameter<String> flag, IntUnaryOperator rank) {
        Optional<String> named = account.values().find(flag);
        if (named.isPresent()) {
            return Columns.isNone(table, named.get())
                    ? OptionalInt.empty()
                    : OptionalInt.of(Columns.named(table, flag, named.get()));
        }
        List<Integer> top = top(table, account, rank);
        if (top.size() < 2) {
            return top.stream().mapToInt(Integer::intValue).findFirst();
        }
        List<Integer> barest = top(table, account, i -> top.contains(i) ? bareness(table.heading(i)) : 0);
        if (barest.size() > 1) {
            throw flag.fault(Messages.SEVERAL_COULD_BE.text(table.name(), role, Columns.list(table, top)));
        }
        int chosen = barest.get(0);
        List<Integer> rivals = top.stream().filter(i -> i != chosen).toList();
        account.doubt(Messages.RIVAL_IS_NOT_USED.text(
                account.describe(chosen), role, Columns.list(table, rivals), flag.name()));
        rivals.forEach(rival -> account.use(rival, Messages.NOT_USED_RIVAL.text(chosen + 1), ""));
        return OptionalInt.of(chosen);
    }

    /** The columns without a role that share the highest rank above 0. */
    public static List<Integer> top(Survey table, Account account, IntUnaryOperator rank) {
        int[] ranks = IntStream.range(0, table.columns().size())
                .map(i -> account.isUsed(i) ? 0 : rank.applyAsInt(i))
                .toArray();
        int highest = Arrays.stream(ranks).max().orElse(0);
        return table.where(i -> highest > 0 && ranks[i] == highest);
    }

    /** Highest for a heading that no word narrows down, such as "Stress range" beside "Hot spot stress range". */
    private static int bareness(Heading heading) {
        boolean labelled = heading.column().name().chars().anyMatch(Character::isDigit);
        Set<Term> more = EnumSet.noneOf(Term.class);
        more.addAll(heading.words().terms());
        more.removeAll(List.of(Term.STRESS, Term.RANGE, Term.CYCLES, Term.NUMBER, Term.LIFE, Term.SIZE, Term.SYMBOL));
        if (!heading.words().unknown().isEmpty() || labelled) {
            return 1;
        }
        return more.isEmpty() ? 3 : 2;
    }

    /** The only column of numbers that is left and whose heading says nothing known, if there is just one. */
    public static OptionalInt onlyOneLeft(Survey table, Account account) {
        List<Integer> left = table.where(i -> !account.isUsed(i) && isUnexplained(table, i));
        return left.size() == 1 && !table.lacksHeader() ? OptionalInt.of(left.get(0)) : OptionalInt.empty();
    }

    /** Whether a column holds numbers of which neither its heading nor its values say what they are. */
    public static boolean isUnexplained(Survey table, int column) {
        Heading heading = table.heading(column);
        return table.isNumeric(column)
                && heading.unit().isEmpty()
                && heading.words().namesOnly()
                && !heading.has(Term.SPECIMEN, Term.SERIAL, Term.CONDITION, Term.REMARK, Term.LIFE, Term.ALLOWABLE)
                && !heading.has(Term.RUN_OUT, Term.FAILURE, Term.STATUS, Term.CUMULATIVE, Term.MEAN, Term.MINIMUM)
                && !table.isRunningNumber(column);
    }

    /** The refusal of a table in which no column has a role. */
    public static InputException lacking(Survey table, String role, Parameter<String> flag) {
        return flag.fault(
                table.lacksHeader()
                        ? Messages.HAS_NO_HEADER.text(table.name(), role)
                        : Messages.NO_COLUMN_IS_FOUND.text(role, table.name(), Columns.list(table)));
    }
}
