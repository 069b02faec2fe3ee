package org.beachmark.loads.internal.contributions;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.extensions.LoadingType;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.RowFilter;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.loads.internal.rainflow.CycleList;

/** A spectrum from a file with the columns range and count. */
public final class SpectrumFileLoading implements LoadingType {
    private static final Parameter<String> FILE =
            Parameter.of("file", Messages.FILE_LABEL.text(), TextType.FILE, Messages.FILE_HELP.text());

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                FILE,
                Scaling.SCALE,
                Scaling.MODULUS,
                Scaling.UNIT,
                CycleRate.DURATION,
                CycleRate.RATE,
                RowFilter.WHERE);
    }

    @Override
    public StressCycles create(Context context) {
        try (DataTable file = context.open(FILE)) {
            DataTable table = new RowFilter(file, context);
            boolean bare = table.columns().size() == 2
                    && Columns.where(table, c -> !c.name().isEmpty()).isEmpty();
            if (bare) {
                context.warn(Messages.HAS_NO_HEADER_ITS_COLUMNS.text(table.name()));
            }
            int ranges = bare
                    ? 0
                    : column(table, "range", "ranges?|Δσ|δσ|.*schwingbreite|.*範囲", "amp|amplitudes?|half|semi");
            int counts = bare
                    ? 1
                    : column(
                            table,
                            "count",
                            "counts?|cycles|anzahl|lastspiele|回数|頻度",
                            "cum|cumulative|exceed.*|kumuliert|累積.*");
            DataTable.Column counted = table.columns().get(counts);
            if (Columns.namesAMultiple(counted.name())) {
                throw FILE.fault(
                        Messages.COLUMN_OF_COUNTS_IN_MULTIPLES.text(Columns.describe(table, counts), table.name()));
            }
            String countUnit = counted.unit().isEmpty()
                    ? counted.name().replaceFirst("(?i).*?((?<![a-z])per[ _].*|/.*|$)", "$1")
                    : counted.unit();
            if (!countUnit.toLowerCase(Locale.ROOT).matches("|-|1|n|cycles")) {
                context.warn(Messages.COUNTS_ARE_READ_AS_PLAIN_CYCLES.text(table.name(), countUnit));
            }
            Scaling scaling = Scaling.toStress(table, ranges, context.values(), context);
            List<Integer> means = Columns.where(
                    table,
                    column -> Columns.mentions(column, "mean")
                            && column != table.columns().get(ranges));
            CycleList levels =
                    new CycleList(means.size() == 1 ? CycleList.Kind.RANGES_AND_MEANS : CycleList.Kind.RANGES);
            double meanFactor = means.size() == 1 ? meanFactor(table, means.get(0), ranges, scaling) : 0;
            long rows = 0;
            while (table.next()) {
                context.checkCancelled();
                double mean = levels.hasMeans() ? table.number(means.get(0)) * meanFactor : 0;
                levels.cycle(cell(table, ranges, "range") * scaling.factor(), mean, cell(table, counts, "count"), 0);
                rows++;
            }
            context.step(new Step(
                    Messages.SPECTRUM_STEP.text(),
                    Messages.SPECTRUM_FORMULA.text(),
                    Messages.SPECTRUM_NUMBERS.text(rows, table.name(), scaling.reason()),
                    ""));
            return CycleRate.block(levels, OptionalDouble.empty(), context);
        }
    }

    /** Means are scaled as the ranges are; NaN, which a mean stress correction refuses, if their unit differs. */
    private static double meanFactor(DataTable table, int means, int ranges, Scaling scaling) {
        String unit = Columns.unit(table.columns().get(means), Dimension.STRESS, Dimension.STRAIN);
        boolean same = unit.isEmpty()
                || unit.equals(Columns.unit(table.columns().get(ranges), Dimension.STRESS, Dimension.STRAIN));
        return same ? scaling.factor() : Double.NaN;
    }

    /** The column of that very name, or else the only one with a fitting word and no misleading one. */
    private static int column(DataTable table, String name, String fitting, String misleading) {
        List<Integer> found = Columns.where(table, column -> column.name().equalsIgnoreCase(name));
        if (found.isEmpty()) {
            found = Columns.where(table, c -> Columns.mentions(c, fitting) && !Columns.mentions(c, misleading));
        }
        if (found.size() != 1) {
            throw FILE.fault(Messages.NEEDS_ONE_COLUMN_NAMED_BUT_HAS.text(table.name(), name, Columns.list(table)));
        }
        return found.get(0);
    }

    private static double cell(DataTable table, int column, String name) {
        double value = table.number(column);
        if (!(value >= 0)) {
            throw new InputException(
                    Messages.MUST_BE_NUMBER_AT_LEAST.text(table.name(), table.place(), name, table.text(column)));
        }
        return value;
    }
}
