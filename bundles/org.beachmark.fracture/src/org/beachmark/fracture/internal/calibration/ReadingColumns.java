package org.beachmark.fracture.internal.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.roles.Candidates;
import org.beachmark.io.internal.roles.CycleColumn;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.io.internal.tables.Survey;

/**
 * The columns of a file of crack readings. One of sizes and one of cycles serve all specimens, which a third may name;
 * or each specimen has a column of its own for either or both.
 */
record ReadingColumns(List<Size> sizes, List<CycleColumn> cycles, OptionalInt names) {
    static final Parameter<String> SIZE =
            Columns.role("size-column", Messages.SIZE_COLUMN_LABEL.text(), Messages.SIZE_COLUMN_HELP.text());
    static final Parameter<String> SPECIMEN = Columns.role(
            "specimen-column", Messages.SPECIMEN_COLUMN_LABEL.text(), Messages.SPECIMEN_COLUMN_HELP.text());

    /** Sizes that stay below this many mm are more likely in inches or metres. */
    private static final double SMALL = 2;

    private static final Pattern DEPTH = Pattern.compile("(?i)depth|tiefe|深さ");

    /** A column of sizes, with the mm of a that 1 in it stands for. */
    record Size(int index, double factor) {}

    static ReadingColumns of(Survey table, Account account, Context context) {
        List<Integer> sizes = columns(table, account, SIZE, Messages.THE_SIZE.text(), i -> sizeRank(table, i));
        List<Size> scaled =
                sizes.stream().map(i -> size(table, i, account, context)).toList();
        List<Integer> counts =
                columns(table, account, CycleColumn.COLUMN, Messages.THE_CYCLES.text(), i -> cycleRank(table, i));
        checkTotals(table, sizes, SIZE, account);
        checkTotals(table, counts, CycleColumn.COLUMN, account);
        List<CycleColumn> cycles = counts.stream()
                .map(i -> CycleColumn.of(table, i, Messages.ROLE_CYCLES.text(), account))
                .toList();
        OptionalInt names =
                Candidates.best(table, account, Messages.THE_SPECIMEN.text(), SPECIMEN, i -> nameRank(table, i));
        names.ifPresent(column -> account.use(column, Messages.ROLE_SPECIMEN.text(), ""));
        int pairs = Math.max(sizes.size(), counts.size());
        if (Math.min(sizes.size(), counts.size()) != 1 && sizes.size() != counts.size()
                || names.isPresent() && pairs > 1) {
            throw SIZE.fault(Messages.NEEDS_ONE_COLUMN_OF_SIZES_SIZE.text(table.name(), Columns.list(table)));
        }
        return new ReadingColumns(scaled, cycles, names);
    }

    /** Increments would pass for totals wherever they happen to rise. */
    private static void checkTotals(Survey table, List<Integer> columns, Parameter<String> flag, Account account) {
        for (int column : columns) {
            Heading heading = table.heading(column);
            if (heading.has(Term.RANGE) && account.values().find(flag).isEmpty()) {
                throw flag.fault(Messages.HOLDS_INCREMENTS.text(account.describe(column), table.name()));
            }
            if (heading.has(Term.RANGE) || heading.text().matches("(?i).*growth.*")) {
                account.doubt(Messages.INCREMENTS_AS_TOTALS.text(account.describe(column)));
            }
        }
    }

    /** Several that fit are one for each specimen, unless their headings say that they are of one crack. */
    private static List<Integer> columns(
            Survey table, Account account, Parameter<String> flag, String role, IntUnaryOperator rank) {
        if (account.values().find(flag).isPresent()) {
            return Columns.listed(table, flag, account.values().get(flag));
        }
        List<Integer> top = Candidates.top(table, account, rank);
        if (top.isEmpty()) {
            throw Candidates.lacking(table, role, flag);
        }
        List<Heading> headings = top.stream().map(table::heading).toList();
        boolean parts = headings.stream()
                        .anyMatch(heading ->
                                heading.has(Term.SIDE, Term.MAXIMUM, Term.MINIMUM, Term.CUMULATIVE, Term.TOTAL))
                || headings.stream()
                                .map(heading -> List.of(
                                        DEPTH.matcher(heading.text()).find(),
                                        heading.has(Term.DOUBLE),
                                        heading.unit(),
                                        heading.multiplier().factor()))
                                .distinct()
                                .count()
                        > 1;
        if (top.size() > 1 && parts) {
            throw flag.fault(Messages.SEVERAL_OF_ONE_CRACK.text(table.name(), role, Columns.list(table, top)));
        }
        if (top.size() == 1) {
            account.checkWords(
                    top.get(0),
                    role,
                    flag,
                    Term.RANGE,
                    Term.FROM,
                    Term.RATIO,
                    Term.SHARE,
                    Term.OTHER_LIFE,
                    Term.SURFACE,
                    Term.STATISTIC,
                    Term.LOG,
                    Term.LN,
                    Term.LIFE);
        }
        return top;
    }

    /** The mean of two faces comes before either, and the depth a before the surface length c. */
    private static int sizeRank(Survey table, int column) {
        Heading heading = table.heading(column);
        boolean length = heading.isIn(Dimension.LENGTH);
        if (!heading.has(Term.SIZE) && !length
                || !table.isNumeric(column) && !table.first(column).isEmpty()
                || heading.has(Term.DERIVED, Term.RATIO, Term.PROPERTY)
                || !length && (heading.has(Term.CYCLES, Term.NUMBER, Term.SERIAL) || heading.isLoad())) {
            return 0;
        }
        if (!heading.has(Term.SIZE)
                || heading.has(Term.DOUBLE, Term.RANGE, Term.OTHER_LIFE, Term.SURFACE, Term.STATISTIC)) {
            return heading.has(Term.SIZE) ? 2 : 1;
        }
        return heading.has(Term.MEAN) ? 4 : 3;
    }

    private static int cycleRank(Survey table, int column) {
        Heading heading = table.heading(column);
        if (!heading.has(Term.CYCLES, Term.LIFE)
                || heading.has(Term.DERIVED, Term.RATIO)
                || heading.isLoad()
                || !heading.per().text().isEmpty()
                || !table.isNumeric(column) && !table.first(column).isEmpty()) {
            return 0;
        }
        return table.isRunningNumber(column) || heading.has(Term.RANGE, Term.OTHER_LIFE, Term.LIFE, Term.LOG) ? 1 : 2;
    }

    /** A column that numbers each reading names no specimen. */
    private static int nameRank(Survey table, int column) {
        Heading heading = table.heading(column);
        boolean repeats = table.distinct(column).size() < table.size();
        if (!repeats
                || !heading.words().namesOnly(Term.NUMBER)
                || !heading.unit().isEmpty()
                || table.first(column).isEmpty()) {
            return 0;
        }
        if (heading.has(Term.SPECIMEN) && !heading.has(Term.CONDITION)) {
            return 2;
        }
        return heading.column().name().matches("(?i)id|name") ? 1 : 0;
    }

    private static Size size(Survey table, int column, Account account, Context context) {
        Heading heading = table.heading(column);
        String unit = account.values()
                .find(Scaling.UNIT)
                .orElse(Scaling.unitOf(heading).replaceFirst("^2?[ac]$", ""));
        double factor = Dimension.LENGTH
                        .factor(unit.isEmpty() ? "mm" : unit)
                        .orElseThrow(() -> Scaling.UNIT.fault(Messages.COLUMN_OF_IS_NOT_IN_UNIT.text(
                                account.describe(column), table.name(), String.join(", ", Dimension.LENGTH.units()))))
                * Scaling.multiple(table, column, account.values(), context);
        Scaling.checkGivenUnit(table, column, account.values(), context);
        boolean whole = heading.has(Term.DOUBLE);
        account.use(
                column,
                (whole ? Messages.ROLE_WHOLE_LENGTH : Messages.ROLE_SIZE).text(),
                Account.unit(Dimension.LENGTH.text(factor)));
        if (!whole
                && heading.text().matches("(?iu).*(total|full|whole|overall|tip.to.tip|gesamt|全長).*")
                && account.values().find(SIZE).isEmpty()) {
            account.doubt(Messages.MAY_BE_WHOLE_LENGTH.text(account.describe(column)));
        }
        double largest = Arrays.stream(table.numbers(column))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        if (unit.isEmpty() && largest < SMALL) {
            account.doubt(Messages.SIZES_ARE_SMALL.text(account.describe(column), Numbers.text(largest)));
        }
        return new Size(column, whole ? factor / 2 : factor);
    }

    /** The specimens that stand side by side. */
    int pairs() {
        return Math.max(sizes.size(), cycles.size());
    }

    Size size(int pair) {
        return sizes.get(pair % sizes.size());
    }

    CycleColumn cycles(int pair) {
        return cycles.get(pair % cycles.size());
    }

    /** The column that tells a specimen from those beside it. */
    int own(int pair) {
        return cycles.size() == pairs() ? cycles(pair).index() : size(pair).index();
    }
}
