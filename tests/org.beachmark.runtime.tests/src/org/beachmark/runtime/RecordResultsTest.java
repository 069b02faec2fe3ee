package org.beachmark.runtime;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Series;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A count of a loading, and the chart of the record under a result. */
class RecordResultsTest extends OnRuntime {
    private static final String LOADING = " loading=history loading.file=record.csv loading.scale=10";

    /** The example of ASTM E1049. Repeated, its cycles have the ranges 3, 4, 7 and 9. */
    @BeforeEach
    void writeRecord() throws IOException {
        Files.writeString(folder.resolve("record.csv"), "stress (MPa)\n-2\n1\n-3\n5\n-1\n3\n-4\n4\n-2\n");
    }

    private static List<String> charts(Result result) {
        return result.charts().stream().map(Chart::name).toList();
    }

    @Test
    void aCountTakesTheCyclesOfItsLoading() {
        Answer answer = answer("rainflow-count" + LOADING);
        assertArrayEquals(new double[] {30, 40, 70, 90}, answer.column("cycles", "range"), 1e-9);
        assertArrayEquals(new double[] {1, 1, 1, 1}, answer.column("cycles", "count"));
        assertEquals(9, answer.value("samples"));
        assertEquals("MPa", answer.entry("maxRange").output().unit());
    }

    @Test
    void whatIsNotUsedIsSaid() {
        assertContains(
                answer("rainflow-count residue=half" + LOADING).warnings(),
                "is not used, since the analysis names no file");
        assertRefused("rainflow-count file=record.csv" + LOADING, "no use");
    }

    @Test
    void aCountNeedsARecord() {
        assertRefused("rainflow-count", "give a file, or give the analysis a loading");
        assertRefused("rainflow-count loading=constant range=100", "the loading is no record");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rainflow-count", "damage curve=en1993 category=36", WELD})
    void theRecordIsDrawnLastAndOnlyOnRequest(String analysis) {
        Result result = runner().withCharts().run(calculation(analysis + LOADING));
        assertEquals(result.charts().size() - 1, charts(result).indexOf("history"));
        assertArrayEquals(
                new double[] {-20, 10, -30, 50, -10, 30, -40, 40, -20},
                result.charts().get(result.charts().size() - 1).series().get(0).points().stream()
                        .mapToDouble(Series.Point::y)
                        .toArray(),
                1e-9);
        assertFalse(charts(answer(analysis + LOADING).result()).contains("history"));
    }
}
