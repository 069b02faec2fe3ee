package org.beachmark.loads;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.results.Result;
import org.beachmark.io.internal.tables.Divisible;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are counted as tasks give what they give when they are streamed in turn. All records are synthetic. */
class CountedApartTest extends OnRuntime {
    /** A count that is saved streams its files, since each cycle goes into the file. */
    private Answer assertSameInTurn(String line) {
        Result inTurn = answer(line + " save-count=all.count").result();
        Answer apart = answer(line);
        assertEquals(inTurn.values(), apart.result().values());
        assertEquals(inTurn.tables(), apart.result().tables());
        assertEquals(inTurn.warnings(), apart.result().warnings());
        assertEquals(inTurn.steps(), apart.result().steps());
        return apart;
    }

    /** Two gauges, a row a second, in files that start at the cuts. */
    private void writeFiles(String[] cells, int... cuts) {
        for (int file = 0; file < cuts.length; file++) {
            int end = file + 1 < cuts.length ? cuts[file + 1] : cells.length;
            write(
                    "day-" + file + ".csv",
                    IntStream.range(cuts[file], end)
                            .mapToObj(i -> i + "," + cells[i] + "," + i * i % 11 + "\n")
                            .collect(Collectors.joining("", "time (s),a (MPa),b (MPa)\n", "")));
        }
    }

    private static String[] cells(int rows, IntFunction<Object> cell) {
        return IntStream.range(0, rows).mapToObj(cell).map(String::valueOf).toArray(String[]::new);
    }

    @RepeatedTest(6)
    void anyDirtyRecordInAnyFiles(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        boolean whole = repetition.getCurrentRepetition() % 2 == 0;
        String[] cells = cells(1500, i -> {
            // The size grows and shrinks by decades, so that the files' own bins differ.
            double value = random.nextGaussian() * Math.pow(10, 2 * Math.sin(i / 200.0 + 4)) + i / 10.0;
            return random.nextInt(90) == 0
                    ? List.of("NaN", "-777").get(i % 2)
                    : String.valueOf(whole ? Math.rint(value) : value);
        });
        int[] cuts = IntStream.concat(IntStream.of(0, 20, 21, 23), random.ints(9, 24, cells.length))
                .distinct()
                .sorted()
                .toArray();
        writeFiles(cells, cuts);
        for (String flags : List.of(
                "column=a",
                "column=all sentinel=-777 spike=4",
                "column=a spike=0.01",
                "column=all sentinel=-777 gate=3 slope=5",
                "column=a sentinel=-777 residue=repeat bin-width=2 list-limit=100",
                "column=a scale=1e-20 slope=30 where='b < 9'")) {
            assertSameInTurn("rainflow-count file=day-*.csv " + flags);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {199, 200, 201, 202, 203, 204, 300})
    void aSpikeIsFoundOnEitherSideOfAJoin(int row) {
        writeFiles(cells(400, i -> i == row ? 500 : i % 2), 0, 100, 200, 201, 203);
        assertContains(
                assertSameInTurn("rainflow-count file=day-*.csv column=a").warnings(), "out from its neighbours");
        assertEquals(
                1,
                assertSameInTurn("rainflow-count file=day-*.csv column=a spike=9")
                        .value("maxRange"));
    }

    @Test
    void aFileOfNothingButLargeStepsIsClearedOfSpikesInItsTurn() {
        writeFiles(cells(1300, i -> i * 50 + (i % 9 == 4 ? 400 : 0)), 0, 50, 1200);
        assertContains(
                assertSameInTurn("rainflow-count file=day-*.csv column=a spike=9")
                        .warnings(),
                "144 spikes");
    }

    @Test
    void aDriftIsFoundThroughFilesThatAreShorterThanItsEnds() {
        writeFiles(cells(1200, i -> i + i % 2 * 3), 0, 30, 70, 600, 1150, 1190);
        // The last 128 samples lie 1072 rows after the first 128.
        assertContains(
                assertSameInTurn("rainflow-count file=day-*.csv column=a").warnings(), "ends 1070 from");
    }

    @ParameterizedTest
    @CsvSource({
        "long, column=all, 12000, ''",
        "polars, '', 300, ''",
        "pages-v1, column=zstd, 257, 'row 5, row 7'",
        "pages-v1, column=zstd where='zstd != 7777', 257, 'row 5, row 7'",
        "joins, column=SG1 time-column=jump spike=9, 299, row 101",
        "joins, column=SG1 time-column=jump, 300, row 201",
        "joins, column=SG1 time-column=back, 300, row 101: ",
        "joins, column=SG1 time-column=still, 300, row 101",
        "joins, column=SG1 time-column=lost, 300, row 201"
    })
    void rowGroupsGiveWhatTheirFileGives(String name, String flags, int samples, String warning) throws IOException {
        byte[] file = Files.readAllBytes(
                Checks.CHECKOUT.resolve("tests/org.beachmark.io.tests/parquet/" + name + ".parquet"));
        write("a.parquet", file);
        write("b.parquet", file);
        try {
            // Fewer shares than row groups, and more.
            for (int shares : new int[] {2, 7}) {
                System.setProperty("beachmark.shareBytes", String.valueOf(file.length / shares + 1));
                assertEquals(shares, Divisible.sharesOf(folder.resolve("a.parquet")));
                Answer one = assertSameInTurn("rainflow-count file=a.parquet " + flags);
                assertEquals(samples, one.value("samples"));
                assertContains(one.warnings(), warning);
                assertSameInTurn("rainflow-count file=*.parquet " + flags);
            }
        } finally {
            System.clearProperty("beachmark.shareBytes");
        }
    }

    @Test
    void aSavedCountAmongTheFilesTakesItsTurn() {
        writeFiles(cells(400, i -> i * i % 17), 0, 100, 200, 300);
        answer("rainflow-count file=day-2.csv column=a save-count=two.count");
        Answer mixed =
                assertSameInTurn("rainflow-count file='day-0.csv; day-1.csv; two.count; day-3.csv' column=a spike=99");
        assertEquals(answer("rainflow-count file=day-*.csv column=a").table("cycles"), mixed.table("cycles"));
    }

    @Test
    void theFirstFaultInTheOrderOfTheFilesIsTold() {
        writeFiles(cells(4000, i -> i == 3000 || i == 3991 ? "x" : i % 7), 0, 50, 3990);
        assertRefused("rainflow-count file=day-*.csv column=a", "day-1.csv", "line 2952");
    }
}
