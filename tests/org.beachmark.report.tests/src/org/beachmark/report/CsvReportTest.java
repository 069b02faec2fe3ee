package org.beachmark.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Table;
import org.beachmark.report.internal.CsvReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables and charts for a spreadsheet. */
class CsvReportTest {
    private static List<String> lines(byte[] csv) {
        String text = new String(csv, StandardCharsets.UTF_8);
        assertEquals('\ufeff', text.charAt(0));
        return text.substring(1).lines().toList();
    }

    private static String written(Cell cell) {
        return lines(CsvReport.of(new Table("t", "T", List.of(Samples.RANGE), List.of(List.of(cell)))))
                .get(1);
    }

    @Test
    void aTableHasItsUnitsAndFullPrecision() {
        assertEquals(
                List.of("Range (MPa),Life (cycles)", "0.3333333333333333,unlimited", "100.0,250.0"),
                lines(CsvReport.of(Samples.LEVELS)));
    }

    @Test
    void aChartHasARowForEachFinitePoint() {
        Series series = new Series(
                "",
                Series.Style.LINE,
                0,
                List.of(new Series.Point(1, 2), new Series.Point(3, Double.POSITIVE_INFINITY)));
        Chart chart = new Chart("c", "C", Chart.Axis.linear("x"), Chart.Axis.linear("y"), List.of(series), "");
        assertEquals(List.of("Series,x,y", "Series 1,1.0,2.0"), lines(CsvReport.of(chart)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-A1", "@SUM(A1)", " =1", "＝1"})
    void textIsNeverAFormula(String text) {
        assertEquals("'" + text, written(new Cell.Words(text)));
    }

    @Test
    void separatorsInATextStartNoCellAndANegativeNumberStaysANumber() {
        assertEquals("a;'=1", written(new Cell.Words("a;=1")));
        assertEquals("\"a, \"\"b\"\"\"", written(new Cell.Words("a, \"b\"")));
        assertEquals("-2.5", written(new Cell.Numeric(-2.5)));
    }
}
