package org.beachmark.io.internal.roles;

import java.util.Arrays;
import java.util.Optional;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.Survey;

/**
 * A column of cycles, be they in thousands, in halves or logarithms.
 *
 * @param factor the cycles that one unit in the file stands for
 */
public record CycleColumn(int index, Heading heading, double factor) {
    /** Settles what a heading leaves open. */
    public static final Parameter<Double> FACTOR = Parameter.of(
                    "cycle-factor",
                    Messages.CYCLE_FACTOR_LABEL.text(),
                    NumberType.positive(Dimension.NONE),
                    Messages.CYCLE_FACTOR_HELP.text())
            .optional()
            .inGroup(Groups.COLUMNS);

    /** The column of a test's or a reading's cycles. */
    public static final Parameter<String> COLUMN =
            Columns.role("cycles-column", Messages.CYCLES_COLUMN_LABEL.text(), Messages.CYCLES_COLUMN_HELP.text());

    /** No test runs longer, so a heading that makes it do so has been misread. */
    private static final double MOST_CYCLES = 1e11;

    /** Reads the multiplier off the heading, and gives the column its role. */
    public static CycleColumn of(Survey table, int index, String role, Account account) {
        Heading heading = table.heading(index);
        double written = heading.multiplier().factor();
        // Cycles come in thousands and never in thousandths, so N × 10⁻³ heads the same numbers as N / 1000.
        double multiple = written < 1 ? Math.rint(1 / written) : written;
        double inHeading = heading.has(Term.HALF, Term.DOUBLE) ? multiple / 2 : multiple;
        Optional<Double> given = account.values().find(FACTOR);
        if (given.isEmpty() && (written < 1 || !heading.multiplier().certain())) {
            account.doubt(Messages.MULTIPLE_IS_DOUBTFUL.text(account.describe(index), Numbers.exact(inHeading)));
        } else if (given.isPresent() && inHeading != 1 && inHeading != given.get()) {
            account.doubt(Messages.FACTOR_REPLACES_HEADING.text(
                    account.describe(index), Numbers.exact(given.get()), Numbers.exact(inHeading)));
        }
        CycleColumn column = new CycleColumn(index, heading, given.orElse(inHeading));
        account.use(index, role, column.unit());
        return column;
    }

    private String unit() {
        String unit = factor == 1 ? Messages.CYCLES.text() : Messages.CYCLES_TIMES.text(Numbers.exact(factor));
        return (isLogarithm() ? Messages.LOGARITHM_OF.text(unit) : unit)
                + (" " + heading.per().text()).stripTrailing();
    }

    private boolean isLogarithm() {
        return heading.has(Term.LOG, Term.LN);
    }

    /** The cycles that a number in the file stands for. */
    public double cycles(double number) {
        return factor * heading.unlogged(number);
    }

    /** In the row that a table stands on; NaN if they are missing. */
    public double read(DataTable table) {
        return cycles(table.number(index));
    }

    /** Tests the cycles of specimens, which are whole and many, against what the heading said of them. */
    public void checkCounted(double[] cycles, String file, Account account) {
        if (account.values().find(FACTOR).isPresent()) {
            return;
        }
        double most = Arrays.stream(cycles).max().orElse(0);
        boolean fractions = Arrays.stream(cycles).anyMatch(each -> Math.abs(each - Math.rint(each)) > 1e-6);
        if (most < 100 && fractions) {
            throw FACTOR.fault(Messages.FRACTIONS_OF_CYCLES.text(account.describe(index), file, Numbers.text(most)));
        }
        if (most < 100 || most < 1e5 && fractions && !isLogarithm()) {
            account.doubt(Messages.CYCLES_ARE_FEW.text(account.describe(index), Numbers.text(most)));
        } else if (most > MOST_CYCLES && (factor > 1 || isLogarithm())) {
            account.doubt(Messages.CYCLES_ARE_MANY.text(account.describe(index), Numbers.text(most)));
        }
    }
}
