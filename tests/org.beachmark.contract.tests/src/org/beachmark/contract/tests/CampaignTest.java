package org.beachmark.contract.tests;

import static org.beachmark.contract.tests.Invocation.assertRefused;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Table;
import org.beachmark.engine.internal.Registry;
import org.beachmark.engine.internal.StudyRunner;
import org.beachmark.loads.internal.rainflow.RainflowCounter;
import org.beachmark.loads.internal.results.CycleMatrix;
import org.beachmark.model.internal.StudyFile;
import org.beachmark.model.internal.study.Study;
import org.beachmark.numerics.internal.ExactSum;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

/** Many files and channels in one count, and saved counts. All records are synthetic. */
class CampaignTest extends InFolder {
    private static String record(double[] values, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(i -> i + "," + values[i] + "\n")
                .collect(Collectors.joining("", "time (s),stress (MPa)\n", ""));
    }

    private static void assertSame(Answer expected, Answer actual) {
        assertEquals(expected.json().get("values"), actual.json().get("values"));
        assertEquals(expected.json().get("tables"), actual.json().get("tables"));
    }

    @RepeatedTest(8)
    void anySplitMergesToTheSameCount(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double[] values = new double[20 + random.nextInt(600)];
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
            answer("count " + write("day-" + 4 * i + ".csv", record(values, cuts[i - 1], cuts[i]))
                    + " --scale 0.7 --save-count day-" + 4 * i + ".count");
            answer("count " + (i > 1 ? "total " : "--scale 0.7 ") + "day-" + 4 * i + ".csv --save-count total");
        }
        write("whole.csv", record(values, 0, values.length));
        for (String residue : List.of(" --residue half", " --residue repeat")) {
            Answer expected = answer("count whole.csv --scale 0.7" + residue);
            assertSame(expected, answer("count day-*.csv --scale 0.7" + residue));
            assertSame(expected, answer("count day-*.count" + residue));
            assertSame(expected, answer("count total" + residue));
        }
        String damage = "damage --curve en1993:36 --history ";
        assertClose(
                answer(damage + "whole.csv --scale 30").value("damage"),
                answer(damage + "day-*.csv --scale 30").value("damage"),
                1e-12);
    }

    @Test
    void aSlowCycleAcrossFilesIsCounted() {
        write("a.csv", "stress\n0\n10\n5\n50\n");
        write("b.csv", "stress\n80\n100\n70\n");
        write("c.csv", "stress\n40\n0\n");
        answer("count a.csv b.csv --save-count ab");
        Answer answer = answer("count ab c.csv");
        assertArrayEquals(new double[] {5, 100}, answer.column("cycles", "range"));
        assertArrayEquals(new double[] {1, 1}, answer.column("cycles", "count"));
        answer("count ab c.csv --save-count abc");
        // One cycle of 200 MPa on category 80; that of 10 MPa lies below the cut-off.
        assertClose(
                Math.pow(2.5, 3) / 2e6,
                answer("damage --curve en1993:80 --history abc --scale 2").value("damage"),
                1e-9);
        assertContains(answer("count abc c.csv").warnings(), "c.csv (2 rows) comes twice");
    }

    @Test
    void channelsAreCountedTogetherAndFoundByName() {
        write("a.csv", "t (s),A (MPa),B (µm/m),note\n0,0,0,ok\n1,10,300,ok\n");
        write("b.csv", "t (s),B (um/m),A (MPa),note\n0,-100,5,ok\n1,0,-20,ok\n");
        Answer answer = answer("count a.csv b.csv --column all --save-count both");
        assertArrayEquals(new double[] {30, 400}, answer.column("channels", "maxRange"));
        assertEquals(4, answer.value("duration"));
        assertSame(answer, answer("count both"));
        assertArrayEquals(
                new double[] {400, 30}, answer("count both --column B,2").column("channels", "maxRange"));
        assertClose(
                80, answer(WELD + "--history both --column B --modulus 200GPa").value("maxRange"), 1e-12);
        assertRefused(run(WELD + "--history both"), "--column", "one column");
    }

    @Test
    void piecesThatDoNotFitAreRefused() {
        write("a.csv", "s (MPa)\n0\n10\n");
        assertRefused(run("count a.csv " + write("b.csv", "s (ksi)\n0\n10\n")), "b.csv", "same unit");
        assertRefused(run("count a.csv " + write("c.csv", "other (MPa)\n0\n10\n")), "c.csv lacks column 1");
        assertRefused(run("count none-*.csv"), "no file matches");
        assertRefused(run("count a.csv --save-count b.csv"), "is no saved count");
        answer("count a.csv --scale 2 --save-count saved");
        assertRefused(run("count saved --scale 3"), "--scale", "counted with scale 2");
        assertRefused(run("count saved b.csv --save-count saved"), "same unit");
        assertEquals(20, answer("count saved").value("maxRange"));
    }

    @Test
    void timesRunOnAcrossFiles() {
        write("a.csv", "time,x\n2026-03-01 23:59:58,0\n2026-03-01 23:59:59,1\n");
        write("b.csv", "time,x\n2026-03-02 00:00:00,0\n2026-03-02 00:00:01,1\n");
        assertEquals(4, answer("count a.csv b.csv").value("duration"));
        assertContains(answer("count b.csv a.csv").warnings(), "a.csv: it starts before the end");
        assertFalse(answer("count a.csv " + write("c.csv", "x\n0\n1\n")).has("duration"));
        assertFalse(answer("count c.csv a.csv").has("duration"));
    }

    @Test
    void aSavedStudyFindsItsFilesFromAnotherFolder() {
        write("logs/d1.csv", "0\n10\n");
        write("logs/d2.csv", "-5\n0\n");
        write("studies/keep", "x");
        answer("count logs/d?.csv " + write("last.csv", "30\n") + " --save studies/s.beachmark");
        assertEquals(35, answers("studies/s.beachmark").get("analysis").value("maxRange"));
    }

    @Test
    void everyDamageToASavedCountIsRefused() throws IOException {
        answer("count " + write("a.csv", "0\n10\n5\n8\n0\n") + " --save-count saved");
        byte[] bytes = Files.readAllBytes(folder.resolve("saved"));
        for (int i = 18; i < bytes.length; i += 11) {
            byte[] changed = bytes.clone();
            changed[i] ^= 4;
            assertRefused(run("count " + write("bad", changed)), "bad", "damaged");
            assertRefused(run("count " + write("bad", Arrays.copyOf(bytes, i))), "bad");
        }
    }

    @Test
    void theHistoryKeepsItsExtremesAndTheMatrixItsCycles() {
        double[] values =
                new Random(8).doubles(450_000).map(u -> Math.rint(100 * u)).toArray();
        values[123_457] = 500;
        values[400_001] = -300;
        answer("count " + write("long.csv", record(values, 0, values.length)) + " --save s.beachmark");
        Study study = StudyFile.load(folder.resolve("s.beachmark"), "s");
        Result result = ((Outcome.Done) new StudyRunner(Registry.catalog(), folder, true, () -> false)
                        .run(study)
                        .outcomes()
                        .get(0))
                .result();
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

    @RepeatedTest(5)
    void theMatrixPutsEachCycleInItsNearestBin(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        CycleMatrix matrix = new CycleMatrix();
        List<double[]> cycles = Stream.generate(
                        () -> new double[] {70 * random.nextDouble(), -900 + 30 * random.nextDouble()})
                .limit(3000)
                .toList();
        cycles.forEach(cycle -> matrix.cycle(cycle[0], cycle[1], 1, 0));
        List<CycleMatrix.Bin> bins = matrix.bins();
        double[] ranges = bins.stream()
                .mapToDouble(CycleMatrix.Bin::range)
                .distinct()
                .sorted()
                .toArray();
        double[] means = bins.stream()
                .mapToDouble(CycleMatrix.Bin::mean)
                .distinct()
                .sorted()
                .toArray();
        assertTrue(ranges.length >= 20 && ranges.length <= 24 && means.length >= 20 && means.length <= 24);
        for (CycleMatrix.Bin bin : bins) {
            assertEquals(
                    cycles.stream()
                            .filter(cycle -> 2 * Math.abs(cycle[0] - bin.range()) < ranges[1] - ranges[0]
                                    && 2 * Math.abs(cycle[1] - bin.mean()) < means[1] - means[0])
                            .count(),
                    bin.count());
        }
    }

    @RepeatedTest(10)
    void samplesInBulkCloseTheSameCyclesInTheSameOrder(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        int levels = 2 + random.nextInt(1 << repetition.getCurrentRepetition());
        double[] values = random.ints(9000, 0, levels)
                .mapToDouble(i -> i == 0 && random.nextBoolean() ? -0.0 : i)
                .toArray();
        List<List<Double>> singly = new ArrayList<>();
        List<List<Double>> inBulk = new ArrayList<>();
        RainflowCounter one =
                new RainflowCounter((range, mean, count, place) -> singly.add(List.of(range, mean, count)));
        RainflowCounter other =
                new RainflowCounter((range, mean, count, place) -> inBulk.add(List.of(range, mean, count)));
        Arrays.stream(values).forEach(one::add);
        int cut = random.nextInt(values.length);
        other.add(values, 0, cut);
        other.add(values, cut, values.length);
        one.finish(false);
        other.finish(false);
        assertEquals(singly, inBulk);
        values[77] = Double.NaN;
        assertThrows(IllegalArgumentException.class, () -> other.add(values, 0, values.length));
    }

    @Test
    void theSumOfCubesIsExact() {
        ExactSum sum = new ExactSum();
        sum.add(1e16, 1);
        for (int i = 0; i < 1000; i++) {
            sum.add(0.25, 2);
        }
        assertEquals(1e16 + 500, sum.value());
        for (int i = 0; i < 64; i++) {
            sum.add(Math.nextDown(2.0), 1L << 34);
        }
        assertEquals(1e16 + 500 + Math.scalb(1.0, 41), sum.value());
    }
}
