package org.beachmark.report;

import static org.beachmark.report.Samples.html;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Table;
import org.beachmark.report.internal.JsonReport;
import org.beachmark.report.internal.Report;
import org.beachmark.report.internal.TextReport;
import org.beachmark.runtime.internal.outcomes.Listing;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Results that are too large to be shown whole. */
class HugeReportTest {
    private static StudyOutcome study(int tables, int rows) {
        List<List<Cell>> cells =
                IntStream.rangeClosed(1, rows).mapToObj(i -> Cell.row(7, i)).toList();
        Result.Builder result = new Result.Builder().verdict("Many.");
        for (int i = 0; i < tables; i++) {
            result.table(new Table("t" + i, "Sweep " + i, List.of(Samples.RANGE, Samples.LIFE), cells));
        }
        List<Series.Point> points = IntStream.rangeClosed(1, rows)
                .mapToObj(i -> new Series.Point(i, 1 + i % 97))
                .toList();
        result.chart(new Chart(
                "c",
                "Tests",
                Chart.Axis.log("N"),
                Chart.Axis.log("S"),
                List.of(new Series("Failures", Series.Style.MARKERS, 0, points)),
                ""));
        return new StudyOutcome(
                "Study", "", Map.of(), List.of(new Outcome.Done("a", "Fit", List.of(), result.build())));
    }

    @Test
    void aReportSaysWhatItLeftOutAndJsonKeepsAll() {
        StudyOutcome study = study(1, 200_000);
        String html = html(study);
        assertContains(html, "The first 10000 of 200000 rows", "<td>10000</td>", "Of 200000 points");
        assertFalse(html.contains("<td>10001</td>"));
        assertTrue(html.length() < 4_000_000);
        assertTrue(Report.bytes(study, "r.pdf").length < 2_000_000);
        assertContains(TextReport.of(study), "200000 rows");
        assertEquals(200_000, JsonReport.of(study).split("\\[7,").length - 1);
    }

    @Test
    void manyTablesShareTheRoomAndEachKeepsItsEnds() {
        String html = html(study(500, 1000));
        assertContains(
                html.substring(html.indexOf("Sweep 499")), "Rows 11 to 995 of 1000", "<td>10</td>", "<td>996</td>");
        assertTrue(html.length() < 8_000_000);
    }

    @Test
    void aLongTableIsCutInPrintAndFoldedOnTheScreen() {
        String[] parts = html(study(1, 31)).split("<details>");
        assertContains(parts[0], "Rows 11 to 26 of 31 are left out", "xlsx", "<td>10</td>", "<td>27</td>");
        assertFalse(parts[0].contains("<td>11</td>") || parts[0].contains("<td>26</td>"));
        assertContains(parts[1], "All 31 rows", "<td>11</td>");
    }

    @Test
    void whatFitsIsShownWithoutARemark() {
        String html = html(study(1, 30));
        assertContains(html, "<td>20</td>");
        assertFalse(html.contains("left out") || html.contains("are drawn"));
    }

    @ParameterizedTest
    @CsvSource({"3, 40", "55, 55", "900, 300"})
    void aRankedListShowsTheDetailsThatFail(int failing, int shown) {
        List<List<Cell>> rows =
                IntStream.rangeClosed(1, 1000).mapToObj(i -> Cell.row(i)).toList();
        Result result = new Result.Builder()
                .value(new Output("failing", "Failing", ""), failing)
                .table(new Table(Listing.TABLE, "Details", List.of(Samples.LIFE), rows))
                .build();
        Outcome list = new Outcome.Done("s", "Girder", List.of(), result, Optional.of(new Listing(1, List.of())));
        String printed =
                html(new StudyOutcome("Study", "", Map.of(), List.of(list))).split("<details>")[0];
        assertContains(printed, "<td>" + shown + "</td>", "The other " + (1000 - shown) + " of the 1000");
        assertFalse(printed.contains("<td>" + (shown + 1) + "</td>"));
    }
}
