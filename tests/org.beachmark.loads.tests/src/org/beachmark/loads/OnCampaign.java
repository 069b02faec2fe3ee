package org.beachmark.loads;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.results.Cell;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;

/** A test that runs a campaign on synthetic files. */
abstract class OnCampaign extends OnRuntime {
    /** A Saturday. */
    static final LocalDateTime START = LocalDateTime.of(2026, 1, 31, 0, 0);

    static final int ROWS_A_DAY = 144;

    /** N = 2e6 (100/Δσ)³ at every range, so that one cycle of 100 MPa does this damage. */
    static final double CYCLE = 0.5e-6;

    static final String LINE = "campaign curve=custom strength=100 slope=3 file=*.csv ";

    /** A row comes every ten minutes. */
    static String stamp(int row) {
        return START.plusMinutes(10L * row).toString();
    }

    /** 72 cycles of 100 MPa a day. */
    static Object swing(int row) {
        return row % 2 * 100;
    }

    void file(String name, String headings, int from, int to, IntFunction<Object> cells) {
        rows(name, "time," + headings, from, to, row -> stamp(row) + "," + cells.apply(row));
    }

    void rows(String name, String headings, int from, int to, IntFunction<String> row) {
        write(name, IntStream.range(from, to).mapToObj(row).collect(Collectors.joining("\n", headings + "\n", "\n")));
    }

    /** The file day-N.csv, of the gauge "a". */
    void day(int day) {
        file("day-" + day + ".csv", "a (MPa)", day * ROWS_A_DAY, (day + 1) * ROWS_A_DAY, OnCampaign::swing);
    }

    static void assertCycles(double cycles, Answer answer) {
        assertEquals(cycles, answer.value("damage") / CYCLE, 1e-9);
    }

    static List<String> findings(Answer answer) {
        return answer.table("findings").rows().stream()
                .map(row -> row.stream().limit(4).map(Cell::text).collect(Collectors.joining(" | ")))
                .toList();
    }
}
