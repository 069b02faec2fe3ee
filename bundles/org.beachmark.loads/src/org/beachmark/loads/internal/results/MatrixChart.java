package org.beachmark.loads.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.beachmark.core.Numbers;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Table;

/** The range-mean matrix, shaded by the decade of each bin's count. */
public final class MatrixChart {
    private MatrixChart() {}

    /** Of the table with the columns range, mean and count. */
    public static Chart of(Table matrix) {
        Map<Integer, List<Series.Point>> decades = new TreeMap<>();
        for (List<Cell> row : matrix.rows()) {
            double[] numbers = row.stream()
                    .mapToDouble(cell -> ((Cell.Numeric) cell).number())
                    .toArray();
            decades.computeIfAbsent((int) Math.max(0, Math.log10(numbers[2])), decade -> new ArrayList<>())
                    .add(new Series.Point(numbers[1], numbers[0]));
        }
        List<Series> series = new ArrayList<>();
        decades.forEach((decade, points) -> series.add(new Series(label(decade), Series.Style.CELLS, decade, points)));
        return new Chart(
                "matrix",
                Messages.RANGE_MEAN_MATRIX.text(),
                Chart.Axis.of(matrix.columns().get(1), false),
                Chart.Axis.of(matrix.columns().get(0), false),
                series,
                "");
    }

    private static String label(int decade) {
        String top = Numbers.text(Math.pow(10, decade + 1.0), 1);
        return decade == 0
                ? Messages.UNDER_CYCLES.text(top)
                : Messages.TO_CYCLES.text(Numbers.text(Math.pow(10, decade), 1), top);
    }
}
