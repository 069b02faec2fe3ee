package org.beachmark.report;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Table;
import org.beachmark.report.internal.TextReport;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Results for a terminal. */
class TextReportTest {
    @Test
    void theVerdictAndTheWarningsComeBeforeTheNumbers() {
        String text = TextReport.of(Samples.study());
        assertTrue(text.startsWith("Bridge\n======\n\nGirder\n------\nIt lasts.\nWarning: Mind the weld.\n"), text);
        assertContains(
                text.replaceAll(" +", " "),
                "Life unlimited below the limit",
                "Width 20 mm (default)",
                "MPa cycles",
                "100 250",
                "No result: loading \"Traffic\", range: is missing");
    }

    @ParameterizedTest
    @CsvSource({"40, true", "41, false"})
    void aTableIsPrintedOnlyIfItFitsAScreen(int rows, boolean printed) {
        Table table = new Table("t", "Levels", List.of(Samples.RANGE), Collections.nCopies(rows, Cell.row(77)));
        String text = TextReport.of(new Outcome.Done(
                "a", "A", List.of(), new Result.Builder().table(table).build()));
        assertEquals(printed, text.contains("77"));
        assertEquals(!printed, text.contains("Levels: 41 rows"));
    }

    @Test
    void aUsersTextCannotSteerTheTerminal() {
        String text = TextReport.of(Samples.filledWith("red\u001b[31m\r\u0007\u009b"));
        assertTrue(text.chars().allMatch(letter -> letter == '\n' || !Character.isISOControl(letter)), text);
        assertContains(text, "red [31m");
    }

    @Test
    void aJapaneseLetterTakesTwoColumns() {
        Result result = new Result.Builder()
                .value(new Output("a", "寿命", ""), 1)
                .value(new Output("b", "Range", ""), 2)
                .build();
        String text = TextReport.of(
                new StudyOutcome("橋a", "", Map.of(), List.of(new Outcome.Done("a", "A", List.of(), result))));
        assertContains(text, "橋a\n===\n", "  寿命   1\n  Range  2\n");
    }
}
