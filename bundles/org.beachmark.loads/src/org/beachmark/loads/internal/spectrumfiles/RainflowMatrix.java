package org.beachmark.loads.internal.spectrumfiles;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.roles.Bin;
import org.beachmark.io.internal.roles.CycleColumn;
import org.beachmark.io.internal.roles.RangeFinder;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Missing;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.io.internal.tables.Survey;
import org.beachmark.io.internal.tables.Trend;
import org.beachmark.loads.internal.rainflow.CycleList;

/** A spectrum as a matrix of counts, with one axis in its first column and the other in its header. */
final class RainflowMatrix {
    static final Parameter<String> AXES = Parameter.of(
                    "matrix",
                    Messages.MATRIX_LABEL.text(),
                    ChoiceType.of("auto", "from-to", "range-mean", "mean-range", "no"),
                    Messages.MATRIX_HELP.text())
            .withDefault("auto")
            .withOptionLabels(
                    Messages.OPTION_MATRIX_AUTO.text(),
                    Messages.OPTION_MATRIX_FROM_TO.text(),
                    Messages.OPTION_MATRIX_RANGE_MEAN.text(),
                    Messages.OPTION_MATRIX_MEAN_RANGE.text(),
                    Messages.OPTION_MATRIX_NO.text())
            .inGroup(Groups.COLUMNS);

    private final Survey table;
    private final Account account;
    private final Context context;
    private final Heading corner;

    /** Without a heading in the corner, the axis is the first row of numbers. */
    private final boolean axisInRow;

    private final List<Optional<Bin>> axis;

    RainflowMatrix(Survey table, Account account, Context context) {
        this.table = table;
        this.account = account;
        this.context = context;
        corner = table.heading(0);
        axisInRow = table.lacksHeader();
        axis = axis(table);
    }

    /** Whether the user says so, or the columns are headed by at least two levels in order. */
    static boolean isOne(Survey table, Values values) {
        if (!values.get(AXES).equals("auto")) {
            return !values.get(AXES).equals("no");
        }
        List<Optional<Bin>> axis = axis(table);
        double[] levels =
                axis.stream().flatMap(Optional::stream).mapToDouble(Bin::lower).toArray();
        boolean cornered = !table.lacksHeader()
                || table.size() > 1 && table.cells(0).get(0).isEmpty();
        return cornered
                && levels.length > 1
                && levels.length >= axis.size() - 1
                && Trend.of(levels).isOneWay();
    }

    /** For each column after the first. */
    private static List<Optional<Bin>> axis(Survey table) {
        return IntStream.range(1, table.columns().size())
                .mapToObj(i -> table.lacksHeader() && table.size() > 0
                        ? table.cells(i).get(0)
                        : table.columns().get(i).name().replaceFirst(".* · ", ""))
                .map(cell -> level(cell, table))
                .toList();
    }

    private static Optional<Bin> level(String cell, DataTable table) {
        double number = table.parse(cell);
        return Double.isNaN(number) ? Bin.parse(cell, table) : Optional.of(new Bin(number, number));
    }

    /** The first word in the corner is that of the rows, unless only the other axis can be the range. */
    private String axes() {
        String told = context.values().get(AXES);
        if (!told.equals("auto")) {
            return told;
        }
        List<Term> terms = corner.words().terms();
        boolean ranged = corner.has(Term.RANGE, Term.AMPLITUDE);
        if (!ranged
                && (corner.has(Term.FROM) && corner.has(Term.TO)
                        || corner.has(Term.MAXIMUM) && corner.has(Term.MINIMUM))) {
            return "from-to";
        }
        if (!ranged) {
            throw AXES.fault(Messages.AXES_ARE_NOT_NAMED.text(table.name()));
        }
        boolean meanFirst = terms.contains(Term.MEAN)
                && terms.indexOf(Term.MEAN) < Math.max(terms.indexOf(Term.RANGE), terms.indexOf(Term.AMPLITUDE));
        boolean negativeRows = Arrays.stream(table.numbers(0)).anyMatch(level -> level < 0);
        boolean negativeColumns = axis.stream().flatMap(Optional::stream).anyMatch(bin -> bin.lower() < 0);
        return negativeRows || meanFirst && !negativeColumns ? "mean-range" : "range-mean";
    }

    SpectrumFile read() {
        String axes = axes();
        Values values = context.values();
        Scaling scaling = Scaling.toStress(table, 0, values, context);
        double factor =
                values.find(CycleColumn.FACTOR).orElse(corner.has(Term.HALF) && corner.has(Term.CYCLES) ? 0.5 : 1);
        boolean amplitudes = new RangeFinder(table, account).isDoubled(corner);
        giveRoles(axes, scaling, factor);
        CycleList levels = new CycleList(CycleList.Kind.RANGES_AND_MEANS);
        long rows = 0;
        double largest = 0;
        if (axisInRow) {
            table.next();
        }
        for (; table.next(); rows++) {
            context.checkCancelled();
            Bin row = level(table.text(0), table)
                    .orElseThrow(() ->
                            new InputException(Messages.IS_NO_LEVEL.text(table.name(), table.place(), table.text(0))));
            for (int column = 1; column <= axis.size(); column++) {
                if (axis.get(column - 1).isPresent() && !Missing.is(table.text(column)) && table.number(column) != 0) {
                    double count = SpectrumFile.checked(table.number(column), Messages.COUNT.text(), table, column);
                    double[] cycle = cycle(axes, row, axis.get(column - 1).orElseThrow(), amplitudes);
                    double range = SpectrumFile.checked(cycle[0] * scaling.factor(), Messages.RANGE.text(), table, 0);
                    levels.cycle(range, cycle[1] * scaling.factor(), factor * count, 0);
                    largest = Math.max(largest, range);
                }
            }
        }
        Scaling.checkSize(largest, table.name(), values, context);
        context.step(SpectrumFile.step(rows, table.name(), scaling));
        account.report(table.name(), rows);
        return new SpectrumFile(levels, corner.per().seconds());
    }

    /** Its range and its mean. */
    private double[] cycle(String axes, Bin row, Bin column, boolean amplitudes) {
        if (row.lower() < row.upper() || column.lower() < column.upper()) {
            Bin.doubt("1", account);
        }
        if (axes.equals("from-to")) {
            double distance = Math.abs(middle(row) - middle(column));
            double reach = (row.upper() - row.lower() + column.upper() - column.lower()) / 2;
            return new double[] {
                new Bin(distance - reach, distance + reach).value(context.values()), (middle(row) + middle(column)) / 2
            };
        }
        boolean inRows = axes.equals("range-mean");
        double range = (inRows ? row : column).value(context.values());
        return new double[] {amplitudes ? 2 * range : range, middle(inRows ? column : row)};
    }

    private static double middle(Bin bin) {
        return (bin.lower() + bin.upper()) / 2;
    }

    private void giveRoles(String axes, Scaling scaling, double factor) {
        account.use(0, Messages.LEVELS_OF_MATRIX.text(axes), Account.unit(Dimension.STRESS.text(scaling.factor())));
        for (int column = 1; column <= axis.size(); column++) {
            if (axis.get(column - 1).isPresent()) {
                account.use(column, Messages.COUNT.text(), Account.unit(Dimension.CYCLES.text(factor)));
            } else if (!table.heading(column).has(Term.TOTAL, Term.SUM)
                    && !table.first(column).isEmpty()) {
                throw AXES.fault(Messages.COLUMN_HAS_NO_LEVEL.text(account.describe(column), table.name()));
            }
        }
        if (context.values().get(AXES).equals("auto")) {
            account.doubt(Messages.IS_READ_AS_MATRIX.text(axes, Numbers.exact(factor)));
        }
    }
}
