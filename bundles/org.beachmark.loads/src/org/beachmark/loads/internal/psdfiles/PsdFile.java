package org.beachmark.loads.internal.psdfiles;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.extensions.PowerSpectrum;
import org.beachmark.core.internal.Keeping;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.io.internal.headings.DensityHeading;
import org.beachmark.io.internal.headings.DensityWords;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.FileSeries;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.io.internal.tables.WholeTable;
import org.beachmark.loads.internal.densities.PointDensity;

/** A table of frequencies, with a column of densities for each state. */
public final class PsdFile {
    /** What joins the points. Without it they are joined linearly, with a warning where that matters. */
    public static final Parameter<String> INTERPOLATION = Parameter.of(
                    "interpolation",
                    Messages.INTERPOLATION_LABEL.text(),
                    ChoiceType.of("linear", "log-log"),
                    Messages.INTERPOLATION_HELP.text())
            .optional()
            .withOptionLabels(Messages.OPTION_LINEAR.text(), Messages.OPTION_LOG_LOG.text());

    private static final Parameter<String> COLUMNS =
            Columns.role("column", Messages.COLUMN_LABEL.text(), Messages.COLUMN_HELP.text());

    /** The inputs that say how the table is read. */
    public static final List<Parameter<?>> READING = List.of(
            INTERPOLATION,
            DensityColumn.SCALE,
            Scaling.MODULUS,
            DensityColumn.UNIT,
            COLUMNS,
            FrequencyColumn.COLUMN,
            FrequencyColumn.UNIT);

    /** The halves of a two-sided PSD may differ by this share. */
    private static final double MIRRORED = 0.02;

    /**
     * The PSD of one column, in MPa²/Hz.
     *
     * @param logLog its points joined the other way, if they can be and no way was chosen
     */
    public record Named(String file, String name, PowerSpectrum psd, Optional<PowerSpectrum> logLog) {}

    private final WholeTable table;
    private final Context context;
    private final Account account;
    private final FrequencyColumn axis;

    private PsdFile(Parameter<String> source, Context context) {
        this.context = context;
        table = Keeping.read(context, source, WholeTable.class, own -> {
            try (DataTable rows = own.open(source)) {
                if (rows instanceof FileSeries files && files.names().size() > 1) {
                    own.warn(Messages.FILES_ARE_JOINED.text(String.join(", ", files.names())));
                }
                return new WholeTable(rows, own);
            }
        });
        account = new Account(table, context);
        axis = FrequencyColumn.of(table, account);
    }

    /** Reads the table that a parameter names or holds, and accounts for it. */
    public static List<Named> read(Parameter<String> source, Context context) {
        PsdFile file = new PsdFile(source, context);
        List<Named> states = file.states();
        file.account.report(file.table.name(), file.axis.rows().length);
        return states;
    }

    /** Those with the unit of a density; if none has one, all that hold numbers and are no labels. */
    private List<Integer> columns() {
        Optional<List<Integer>> named =
                context.values().find(COLUMNS).map(text -> Columns.listed(table, COLUMNS, text));
        List<Integer> others = IntStream.range(0, table.columns().size())
                .filter(i -> i != axis.column()
                        && table.isNumeric(i)
                        && !FrequencyColumn.isOne(table.columns().get(i)))
                .filter(i -> !isRunningNumber(i))
                .boxed()
                .toList();
        List<Integer> stated =
                Columns.where(table, column -> DensityHeading.of(column).isPresent());
        List<Integer> found = named.orElse(stated.isEmpty() ? others : stated);
        if (found.isEmpty() || found.contains(axis.column())) {
            throw COLUMNS.fault(Messages.DENSITY_IS_NOT_CLEAR.text(table.name(), Columns.list(table)));
        }
        List<Integer> left = others.stream().filter(i -> !found.contains(i)).toList();
        if (named.isEmpty() && !left.isEmpty()) {
            account.doubt(Messages.COLUMNS_ARE_NO_DENSITIES.text(Columns.list(table, left)));
        }
        return found;
    }

    private boolean isRunningNumber(int column) {
        return table.columns().size() > 2
                && table.cell(0, column) <= 1
                && IntStream.range(1, table.size())
                        .allMatch(row -> table.cell(row, column) == table.cell(0, column) + row);
    }

    private List<Named> states() {
        List<Integer> columns = columns();
        new OtherFrequencies(table, axis).check(columns);
        List<DensityHeading> headings = columns.stream()
                .map(column -> DensityColumn.heading(table, column, axis.unit(), account))
                .toList();
        return IntStream.range(0, columns.size())
                .mapToObj(i -> state(columns.get(i), headings.get(i), headings))
                .toList();
    }

    private boolean isTwoSided(int column) {
        return DensityWords.isTwoSided(Heading.text(table.columns().get(column)));
    }

    private Named state(int column, DensityHeading heading, List<DensityHeading> all) {
        DensityColumn unit = DensityColumn.of(table, column, heading, all.get(0), axis.unit(), account, context);
        account.checkWords(
                column,
                Messages.A_PSD.text(),
                COLUMNS,
                DensityWords.ofDensity(DensityColumn.words(heading), heading.form(), all.size() > 1));
        double[] densities = Arrays.stream(axis.rows())
                .mapToDouble(row -> density(row, column, unit))
                .toArray();
        boolean mirrored = axis.hertz()[0] < 0;
        if (mirrored || isTwoSided(column) || isTwoSided(axis.column())) {
            account.doubt(Messages.TWO_SIDES_ARE_FOLDED.text(account.describe(column)));
            Arrays.setAll(densities, i -> 2 * densities[i]);
        }
        PowerSpectrum psd = mirrored ? folded(densities, column) : joined(axis.hertz(), densities, column);
        Scaling.checkSize(6 * psd.deviation(), table.name(), context.values(), context);
        account.use(
                column,
                (isLogarithmic() ? Messages.DENSITY_LOG_LOG : Messages.DENSITY).text(),
                Account.unit(Numbers.text(unit.factor() * heading.reference()) + " MPa²/Hz")
                        + switch (unit.heading().form()) {
                            case POWER -> "";
                            case ROOT -> " × x²";
                            case DECIBEL -> " × 10^(x/10)";
                        });
        String name = unit.heading().name();
        Optional<PowerSpectrum> logLog =
                context.values().find(INTERPOLATION).isEmpty() && isPositive(axis.hertz(), densities)
                        ? Optional.of(new PointDensity(axis.hertz(), densities, true))
                        : Optional.empty();
        return new Named(table.name(), name.isEmpty() ? Messages.COLUMN.text(column + 1) : name, psd, logLog);
    }

    private double density(int row, int column, DensityColumn unit) {
        double density = unit.density(table.cell(row, column));
        if (!(density >= 0 && density < Double.POSITIVE_INFINITY)) {
            throw new InputException(
                    Messages.DENSITY_IS_NONE.text(table.name(), table.place(row), account.describe(column)));
        }
        return density;
    }

    /** The positive half, if the negative one mirrors it. */
    private PowerSpectrum folded(double[] densities, int column) {
        double[] hertz = axis.hertz();
        if (hertz[hertz.length - 1] > 0) {
            double centre = new PointDensity(hertz, densities, false).densityAt(0);
            double[] frequencies = half(hertz, 1, 0);
            PowerSpectrum positive = joined(frequencies, half(densities, 1, centre), column);
            double[] mirror = Arrays.stream(half(hertz, -1, 0)).map(Math::abs).toArray();
            PowerSpectrum negative = new PointDensity(mirror, half(densities, -1, centre), false);
            if (DoubleStream.of(0, 1)
                    .allMatch(
                            n -> Math.abs(negative.moment(n) - positive.moment(n)) <= MIRRORED * positive.moment(n))) {
                return positive;
            }
        }
        throw new InputException(Messages.SIDES_DIFFER.text(table.name(), account.describe(column)));
    }

    /** A value at 0 Hz, then those on one side of it, from there outwards. */
    private double[] half(double[] values, int side, double centre) {
        DoubleStream outwards = IntStream.range(0, values.length)
                .map(i -> side > 0 ? i : values.length - 1 - i)
                .filter(i -> side * axis.hertz()[i] > 0)
                .mapToDouble(i -> values[i]);
        return DoubleStream.concat(DoubleStream.of(centre), outwards).toArray();
    }

    private boolean isLogarithmic() {
        return context.values().find(INTERPOLATION).filter("log-log"::equals).isPresent();
    }

    private PowerSpectrum joined(double[] hertz, double[] densities, int column) {
        boolean logarithmic = isLogarithmic();
        if (logarithmic && !isPositive(hertz, densities)) {
            throw INTERPOLATION.fault(Messages.ZERO_HAS_NO_LOGARITHM.text(account.describe(column), table.name()));
        }
        return new PointDensity(hertz, densities, logarithmic);
    }

    private static boolean isPositive(double[] hertz, double[] densities) {
        return hertz[0] > 0 && Arrays.stream(densities).allMatch(density -> density > 0);
    }
}
