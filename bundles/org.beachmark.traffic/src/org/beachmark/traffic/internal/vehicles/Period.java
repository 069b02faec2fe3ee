package org.beachmark.traffic.internal.vehicles;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.parameters.Parameter;

/**
 * The rows whose times show how long a station was weighing. A filter on the vehicles leaves that time as it is, so
 * that the parts of a file add up to the whole. A filter on the time shortens it.
 */
final class Period {
    /** A period that is at least this share of another is taken to be the same. */
    private static final double SAME = 0.99;

    /**
     * The columns that a filter tests.
     *
     * @param clocks those of the time and the date
     * @param unclear those that may pick either vehicles or a time, as "operator" or "campaign" do
     * @param unclearNames the same, as messages call them
     */
    record Filter(List<Integer> tested, List<Integer> clocks, List<Integer> unclear, String unclearNames) {}

    private Period() {}

    /** The times of those rows, in the order of the file. Ask before its vehicles are sorted. */
    static double[] arrivals(VehicleFile file, Parameter<String> source, Context context) {
        double[] kept = file.weighed().stream().mapToDouble(Weighed::time).toArray();
        Filter filter = file.filter();
        if (Double.isNaN(kept[0]) || filter.clocks().containsAll(filter.tested())) {
            return kept;
        }
        try {
            double[] whole = VehicleFile.arrivals(context, source, filter.clocks()::contains);
            if (whole.length < kept.length) {
                context.warn(Messages.PERIOD_IS_OF_KEPT_ROWS.text(file.name()));
                return kept;
            }
            return filter.unclear().isEmpty() ? whole : safer(whole, file, source, context);
        } catch (InputException e) {
            // The filter may be there to keep faulty rows out.
            context.warn(Messages.PERIOD_IS_OF_KEPT_ROWS.text(file.name()));
            return kept;
        }
    }

    /** The shorter period gives more vehicles a year. */
    private static double[] safer(double[] whole, VehicleFile file, Parameter<String> source, Context context) {
        Filter filter = file.filter();
        double[] part = VehicleFile.arrivals(
                context,
                source,
                column -> filter.clocks().contains(column) || filter.unclear().contains(column));
        if (span(part) >= SAME * span(whole)) {
            return whole;
        }
        context.warn(Messages.PERIOD_IS_UNCLEAR.text(
                file.name(),
                filter.unclearNames(),
                Numbers.text(span(part) / Coverage.HOUR, 4),
                Numbers.text(span(whole) / Coverage.HOUR, 4)));
        return part;
    }

    /** From the first time to the last, in s; 0 if there are none. */
    static double span(double[] times) {
        DoubleSummaryStatistics all =
                Arrays.stream(times).filter(Double::isFinite).summaryStatistics();
        return all.getCount() == 0 ? 0 : all.getMax() - all.getMin();
    }
}
