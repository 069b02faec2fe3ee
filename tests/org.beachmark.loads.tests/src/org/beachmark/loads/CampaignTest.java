package org.beachmark.loads;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Table;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

/** Many files and channels in one count, and saved counts. All records are synthetic. */
class CampaignTest extends OnRuntime {
    private static String record(double[] values, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(i -> i + "," + values[i] + "\n")
                .collect(Collectors.joining("", "time (s),stress (MPa)\n", ""));
    }

    private static void assertSame(Answer expected, Answer actual) {
        assertEquals(expected.result().values(), actual.result().values());
        assertEquals(counts(expected), counts(actual));
    }

    /** All the tables but the one that says how the files were read. */
    private static List<Table> counts(Answer answer) {
        return answer.result().tables().stream()
                .filter(table -> !table.name().equals("reading"))
                .toList();
    }

    @RepeatedTest(4)
    void anySplitMergesToTheSameCount(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double[] values = new double[20 + random.nextInt(300)];
        // Whole numbers make ties and plateaus; the sine is a slow cycle across the pieces.
        boolean whole = repetition.getCurrentRepetition() % 2 == 0;
        Arrays.setAll(
                values,
                i -> whole
                        ? random.nextInt(6) + Math.rint(9 * Math.sin(i / 50.0))
                        : random.nextGaussian() + 9 * Math.sin(i / 50.0));
        int[] cuts = IntStream.concat(IntStream.of(0, 1, values.length), random.ints(4, 1, values.length))
                .distinct()
                .sorted()
                .toArray();
        for (int i = 1; i < cuts.length; i++) {
            String day = write("day-" + 4 * i + ".csv", record(values, cuts[i - 1], cuts[i]));
            answer("rainflow-count scale=0.7 file=" + day + " save-count=day-" + 4 * i + ".count");
            answer("rainflow-count save-count=total "
                    + (i > 1 ? "file='total; " + day + "'" : "scale=0.7 file=" + day));
        }
        write("whole.csv", record(values, 0, values.length));
        for (String residue : List.of(" residue=half", " residue=repeat")) {
            Answer expected = answer("rainflow-count file=whole.csv scale=0.7" + residue);
            assertSame(expected, answer("rainflow-count file=day-*.csv scale=0.7" + residue));
            assertSame(expected, answer("rainflow-count file=day-*.count" + residue));
            assertSame(expected, answer("rainflow-count file=total" + residue));
        }
        String damage = "damage curve=en1993 category=36 loading=history file=";
        assertClose(
                answer(damage + "whole.csv scale=30").value("damage"),
                answer(damage + "day-*.csv scale=30").value("damage"),
                1e-12);
    }

    @Test
    void aSlowCycleAcrossFilesIsCounted() {
        write("a.csv", "stress\n0\n10\n5\n50\n");
        write("b.csv", "stress\n80\n100\n70\n");
        write("c.csv", "stress\n40\n0\n");
        answer("rainflow-count file='a.csv; b.csv' save-count=ab");
        Answer answer = answer("rainflow-count file='ab; c.csv'");
        assertArrayEquals(new double[] {5, 100}, answer.column("cycles", "range"));
        assertArrayEquals(new double[] {1, 1}, answer.column("cycles", "count"));
        answer("rainflow-count file='ab; c.csv' save-count=abc");
        // One cycle of 200 MPa on category 80; that of 10 MPa lies below the cut-off.
        assertClose(
                Math.pow(2.5, 3) / 2e6,
                answer("damage curve=en1993 category=80 loading=history file=abc scale=2")
                        .value("damage"),
                1e-9);
        assertContains(answer("rainflow-count file='abc; c.csv'").warnings(), "c.csv (2 rows) comes twice");
    }

    @Test
    void channelsAreCountedTogetherAndFoundByName() {
        write("a.csv", "t (s),A (MPa),B (µm/m),note\n0,0,0,ok\n1,10,300,ok\n");
        write("b.csv", "t (s),B (um/m),A (MPa),note\n0,-100,5,ok\n1,0,-20,ok\n");
        Answer answer = answer("rainflow-count file='a.csv; b.csv' column=all save-count=both");
        assertArrayEquals(new double[] {30, 400}, answer.column("channels", "maxRange"));
        assertEquals(4, answer.value("duration"));
        assertSame(answer, answer("rainflow-count file=both"));
        assertArrayEquals(
                new double[] {400, 30},
                answer("rainflow-count file=both column=B,2").column("channels", "maxRange"));
        assertClose(
                80,
                answer(WELD + "loading=history file=both column=B modulus=200GPa")
                        .value("maxRange"),
                1e-12);
        assertRefused(WELD + "loading=history file=both", ", column:", "one column");
    }

    @Test
    void piecesThatDoNotFitAreRefused() {
        write("a.csv", "s (MPa)\n0\n10\n");
        assertRefused("rainflow-count file='a.csv; " + write("b.csv", "s (ksi)\n0\n10\n") + "'", "b.csv", "same unit");
        assertRefused(
                "rainflow-count file='a.csv; " + write("c.csv", "other (MPa)\n0\n10\n") + "'", "c.csv lacks column 1");
        assertRefused("rainflow-count file=none-*.csv", "no file matches");
        assertRefused("rainflow-count file=a.csv save-count=b.csv", "is no saved count");
        answer("rainflow-count file=a.csv scale=2 save-count=saved");
        assertRefused("rainflow-count file=saved scale=3", ", scale:", "counted with scale 2");
        assertRefused("rainflow-count file='saved; b.csv' save-count=saved", "same unit");
        assertEquals(20, answer("rainflow-count file=saved").value("maxRange"));
    }

    @Test
    void timesRunOnAcrossFiles() {
        write("a.csv", "time,x\n2026-03-01 23:59:58,0\n2026-03-01 23:59:59,1\n");
        write("b.csv", "time,x\n2026-03-02 00:00:00,0\n2026-03-02 00:00:01,1\n");
        assertEquals(4, answer("rainflow-count file='a.csv; b.csv'").value("duration"));
        assertContains(answer("rainflow-count file='b.csv; a.csv'").warnings(), "a.csv: it starts before the end");
        assertFalse(answer("rainflow-count file='a.csv; " + write("c.csv", "x\n0\n1\n") + "'")
                .has("duration"));
        assertFalse(answer("rainflow-count file='c.csv; a.csv'").has("duration"));
    }

    @Test
    void everyDamageToASavedCountIsRefused() throws IOException {
        answer("rainflow-count file=" + write("a.csv", "0\n10\n5\n8\n0\n") + " save-count=saved");
        byte[] bytes = Files.readAllBytes(folder.resolve("saved"));
        for (int i = 18; i < bytes.length; i += 11) {
            byte[] changed = bytes.clone();
            changed[i] ^= 4;
            assertRefused("rainflow-count file=" + write("bad", changed), "bad", "damaged");
            assertRefused("rainflow-count file=" + write("bad", Arrays.copyOf(bytes, i)), "bad");
        }
    }

    @Test
    void theHistoryKeepsItsExtremesAndTheMatrixItsCycles() {
        double[] values =
                new Random(8).doubles(450_000).map(u -> Math.rint(100 * u)).toArray();
        values[123_457] = 500;
        values[400_001] = -300;
        write("long.csv", record(values, 0, values.length));
        Result result = runner().withCharts().run(calculation("rainflow-count file=long.csv"));
        List<Series.Point> points = result.charts().stream()
                .filter(chart -> chart.name().equals("history"))
                .findFirst()
                .orElseThrow()
                .series()
                .get(0)
                .points();
        assertTrue(points.size() <= 200_000 && points.size() > 50_000);
        assertTrue(points.containsAll(List.of(new Series.Point(123_457, 500), new Series.Point(400_001, -300))));
        assertTrue(points.stream().allMatch(point -> values[(int) point.x()] == point.y()));
        Table matrix = result.tables().stream()
                .filter(table -> table.name().equals("matrix"))
                .findFirst()
                .orElseThrow();
        assertEquals(
                result.value("totalCycles").orElseThrow().number(),
                matrix.rows().stream()
                        .mapToDouble(row -> ((Cell.Numeric) row.get(2)).number())
                        .sum());
    }
}
