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
            Parameter.of("file", "Spectrum file", TextType.FILE, "A table with the columns range and count.");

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
                context.warn(table.name() + " has no header; its columns are read as range, then count.");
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
                throw FILE.fault("column " + Columns.describe(table, counts) + " of " + table.name()
                        + " counts in multiples; give plain cycles");
            }
            String countUnit = counted.unit().isEmpty()
                    ? counted.name().replaceFirst("(?i).*?((?<![a-z])per[ _].*|/.*|$)", "$1")
                    : counted.unit();
            if (!countUnit.toLowerCase(Locale.ROOT).matches("|-|1|n|cycles")) {
                context.warn(table.name() + ": the counts are read as plain cycles, though their unit is \"" + countUnit
                        + "\". The life in cycles does not depend on it; passes and years do.");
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
                    "Spectrum",
                    "p = count / Σ count",
                    rows + " rows of " + table.name() + ", each range taken as " + scaling.reason(),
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
            throw FILE.fault(table.name() + " needs one column named \"" + name + "\", but has " + Columns.list(table)
                    + "; a spectrum holds ranges (not amplitudes) and their counts (not cumulative)");
        }
        return found.get(0);
    }

    private static double cell(DataTable table, int column, String name) {
        double value = table.number(column);
        if (!(value >= 0)) {
            throw new InputException(table.name() + ", " + table.place() + ": the " + name
                    + " must be a number, at least 0, got \"" + table.text(column) + "\"");
        }
        return value;
    }
}
