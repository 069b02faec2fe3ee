package org.beachmark.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Table;

/** Several fits in one table. */
public final class FitTables {
    /** The slope. */
    public static final Output M = new Output("m", Messages.SLOPE_M.text(), "");

    /** The intercept. */
    public static final Output LOG_C = new Output("logC", "log C", "");

    /** The scatter. */
    public static final Output S = new Output("s", Messages.SCATTER_S_OF_LOG_N.text(), "");

    /** The correlation. */
    public static final Output R = new Output("r", Messages.CORRELATION_R.text(), "");

    /** The tests that broke. */
    public static final Output FAILURES = new Output("failures", Messages.FAILURES.text(), "");

    /** Those that did not. */
    public static final Output RUN_OUTS = new Output("runOuts", Messages.RUN_OUTS.text(), "");

    /** The mean strength. */
    public static final Output MEAN = new Output("meanStrength", Messages.MEAN_STRENGTH.text(), "MPa");

    /** The strength 2s below it. */
    public static final Output LOWER = new Output("lowerStrength", Messages.LOWER_STRENGTH.text(), "MPa");

    private static final Cell BLANK = new Cell.Words("");

    private FitTables() {}

    /** The table of rows made by {@link #row}. */
    public static Table table(String firstColumn, List<List<Cell>> rows) {
        return new Table(
                "fits",
                Messages.FITTED_LINES.text(),
                List.of(new Output("name", firstColumn, ""), FAILURES, RUN_OUTS, M, LOG_C, S, R, MEAN, LOWER),
                rows);
    }

    /**
     * One fit.
     *
     * @param numbers its failures, run-outs, m, log C and s
     * @param strengths its mean and lower strength; none if it gives none
     */
    public static List<Cell> row(String name, List<Cell> numbers, OptionalDouble r, List<Cell> strengths) {
        List<Cell> row = new ArrayList<>(List.of(new Cell.Words(name)));
        row.addAll(numbers);
        row.add(r.isPresent() ? new Cell.Numeric(r.getAsDouble()) : BLANK);
        row.addAll(strengths.isEmpty() ? List.of(BLANK, BLANK) : strengths);
        return row;
    }
}
