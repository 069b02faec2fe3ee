package org.beachmark.loads.internal.spectrumfiles;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.results.Step;
import org.beachmark.io.internal.roles.RangeFinder;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.RowFilter;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.io.internal.tables.Survey;
import org.beachmark.loads.internal.rainflow.CycleList;

/**
 * A spectrum as a file gives it.
 *
 * @param period in s, if the counts are for a day, a year or the like
 */
public record SpectrumFile(CycleList levels, OptionalDouble period) {
    private static final Parameter<String> FILE =
            Parameter.of("file", Messages.FILE_LABEL.text(), TextType.FILE, Messages.FILE_HELP.text());

    /** The file and its scaling. */
    public static final List<Parameter<?>> SOURCE = List.of(FILE, Scaling.SCALE, Scaling.MODULUS, Scaling.UNIT);

    /** The filter, and what settles the roles of the columns. */
    public static final List<Parameter<?>> ROLES = Stream.of(
                    List.<Parameter<?>>of(RowFilter.WHERE),
                    RangeFinder.PARAMETERS,
                    CountColumns.PARAMETERS,
                    List.<Parameter<?>>of(LevelRows.MEAN, RainflowMatrix.AXES))
            .flatMap(List::stream)
            .toList();

    /** Reads the file that a context names, and accounts for it. */
    public static SpectrumFile read(Context context) {
        try (DataTable file = context.open(FILE)) {
            Survey table = new Survey(new RowFilter(file, context), Survey.ROWS);
            Account account = new Account(table, context);
            return RainflowMatrix.isOne(table, context.values())
                    ? new RainflowMatrix(table, account, context).read()
                    : new LevelRows(table, account, context).read();
        }
    }

    /** The step of the working. */
    static Step step(long rows, String file, Scaling scaling) {
        return new Step(
                Messages.SPECTRUM_STEP.text(),
                Messages.SPECTRUM_FORMULA.text(),
                Messages.SPECTRUM_NUMBERS.text(rows, file, scaling.reason()),
                "");
    }

    /** Refuses a range or a count that is missing, negative or without bound. */
    static double checked(double value, String what, DataTable table, int column) {
        if (value == Double.POSITIVE_INFINITY) {
            throw new InputException(Messages.BIN_IS_OPEN.text(table.name(), table.place(), what, table.text(column)));
        }
        if (!(value >= 0)) {
            throw new InputException(
                    Messages.MUST_BE_NUMBER_AT_LEAST.text(table.name(), table.place(), what, table.text(column)));
        }
        return value;
    }
}
