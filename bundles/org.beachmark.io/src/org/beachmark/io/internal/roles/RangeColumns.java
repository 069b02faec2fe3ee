package org.beachmark.io.internal.roles;

import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.beachmark.core.Numbers;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Missing;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.io.internal.tables.Survey;

/**
 * The columns from which each row's range follows.
 *
 * @param second the same as the first where one column is enough
 * @param ratio R for all rows, where maxima have no column of it
 * @param doubled whether the first column, or the bins, hold amplitudes
 */
public record RangeColumns(Form form, int first, int second, double ratio, boolean doubled) {
    /** How the range follows. */
    public enum Form {
        /** One column holds it, as a number or a bin. */
        SINGLE,
        /** Two hold the edges of its bin. */
        EDGES,
        /** Two hold the ends of the cycle, in either order. */
        ENDS,
        /** One holds the maximum, and R is known. */
        MAXIMUM
    }

    /** The columns that are read as stresses. */
    public List<Integer> stresses() {
        return form == Form.EDGES || form == Form.ENDS ? List.of(first, second) : List.of(first);
    }

    /** Whether the cycles' means follow too. */
    public boolean hasMeans() {
        return form == Form.ENDS || form == Form.MAXIMUM;
    }

    /** A reader of rows. The scaling is asked for the first column, and for a second that has a unit of its own. */
    public Reader reader(Survey table, Account account, IntFunction<Scaling> scaling) {
        return new Reader(this, table, account, scaling);
    }

    /** Reads the range and the mean of the row that a table stands on. Both are NaN where a value is missing. */
    public static final class Reader {
        private final RangeColumns columns;
        private final Survey table;
        private final Account account;
        private final Scaling scaling;
        private final Measure one;
        private final Measure other;

        /** The upper edges of the bins in a single column. */
        private final NavigableSet<Double> tops = new TreeSet<>();

        /** A column with its factor. */
        private record Measure(int column, Heading heading, double factor, boolean worded) {}

        private Reader(RangeColumns columns, Survey table, Account account, IntFunction<Scaling> scalings) {
            this.columns = columns;
            this.table = table;
            this.account = account;
            scaling = scalings.apply(columns.first);
            boolean own = columns.stresses().size() > 1
                    && !Scaling.unitOf(table.heading(columns.second)).isEmpty();
            one = measure(columns.first, scaling);
            other = measure(columns.second, own ? scalings.apply(columns.second) : scaling);
            giveRoles();
        }

        private Measure measure(int column, Scaling used) {
            return new Measure(column, table.heading(column), used.factor(), table.hasText(column));
        }

        private void giveRoles() {
            String single = columns.doubled ? Messages.AMPLITUDE.text() : Messages.RANGE.text();
            List<String> roles =
                    switch (columns.form) {
                        case SINGLE -> List.of(single);
                        case EDGES -> List.of(Messages.LOWER_EDGE.text(single), Messages.UPPER_EDGE.text(single));
                        case ENDS -> List.of(Messages.ONE_END.text(), Messages.OTHER_END.text());
                        case MAXIMUM -> List.of(Messages.MAXIMUM.text());
                    };
            for (int i = 0; i < roles.size(); i++) {
                Measure measure = i == 0 ? one : other;
                String unit = Account.unit(Numbers.text(measure.factor) + " " + scaling.unit());
                boolean logged = measure.heading.has(Term.LOG, Term.LN);
                account.use(measure.column, roles.get(i), logged ? Messages.LOGARITHM_OF.text(unit) : unit);
            }
            if (columns.form == Form.MAXIMUM && columns.second != columns.first) {
                account.use(columns.second, Messages.STRESS_RATIO.text(), "");
            }
        }

        /** That of the first column. */
        public Scaling scaling() {
            return scaling;
        }

        /** Infinite for a bin that is open above. */
        public double range() {
            double range =
                    switch (columns.form) {
                        case SINGLE -> read(one);
                        case EDGES -> new Bin(read(one), upperEdge()).value(account.values());
                        case ENDS -> Math.abs(read(one) - read(other));
                        case MAXIMUM -> Math.abs(read(one) * (1 - ratio()));
                    };
            return columns.doubled ? 2 * range : range;
        }

        /** Of columns that have means. */
        public double mean() {
            return columns.form == Form.ENDS ? (read(one) + read(other)) / 2 : read(one) * (1 + ratio()) / 2;
        }

        private double upperEdge() {
            boolean open = table.text(other.column).matches("(?i)|-|\\+?inf(inity)?|∞|\\+");
            return open && !Double.isNaN(read(one)) ? Double.POSITIVE_INFINITY : read(other);
        }

        private double ratio() {
            return columns.second == columns.first ? columns.ratio : table.number(columns.second);
        }

        private double read(Measure measure) {
            String cell = table.text(measure.column);
            if (measure.worded && Double.isNaN(table.parse(cell)) && !Missing.is(cell)) {
                Optional<Bin> bin = columns.form == Form.SINGLE ? Bin.parse(cell, table) : Optional.empty();
                if (bin.isPresent()) {
                    Bin.doubt(account.describe(measure.column), account);
                    return measure.factor * closed(bin.get(), measure.column).value(account.values());
                }
                double swing = cell.startsWith("±") && columns.form == Form.SINGLE
                        ? table.parse(cell.substring(1).strip())
                        : Double.NaN;
                if (!Double.isNaN(swing)) {
                    return measure.factor * swing * (columns.doubled ? 1 : 2);
                }
                OptionalDouble own = withOwnUnit(cell);
                if (own.isPresent()) {
                    return own.getAsDouble();
                }
            }
            return measure.factor * measure.heading.unlogged(table.number(measure.column));
        }

        /** Of "&lt;20" and "&lt;40", the second starts where the first ends. */
        private Bin closed(Bin bin, int column) {
            if (bin.lower() > 0) {
                return bin;
            }
            if (tops.isEmpty()) {
                table.distinct(column)
                        .forEach(cell -> Bin.parse(cell, table).ifPresent(other -> tops.add(other.upper())));
            }
            boolean open = !table.text(column).matches("[(\\[ ]*0.*");
            return open ? new Bin(tops.headSet(bin.upper(), false).stream().reduce(0.0, Math::max), bin.upper()) : bin;
        }

        /** Such as "20 ksi", unless the user converts the numbers another way. */
        private OptionalDouble withOwnUnit(String cell) {
            String number = cell.replaceFirst("(?<=[\\d.]) ?(?![eE][-+\\d])\\p{L}.*", "");
            OptionalDouble unit = Dimension.STRESS.factor(cell.substring(number.length()));
            boolean free = account.values().find(Scaling.SCALE).isEmpty()
                    && account.values().find(Scaling.MODULUS).isEmpty();
            return free && unit.isPresent() && !Double.isNaN(table.parse(number))
                    ? OptionalDouble.of(table.parse(number) * unit.getAsDouble())
                    : OptionalDouble.empty();
        }
    }
}
