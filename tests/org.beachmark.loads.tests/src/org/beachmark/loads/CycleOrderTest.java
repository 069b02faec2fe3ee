package org.beachmark.loads;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.loads.PlainCount.Cycle;
import org.beachmark.loads.counting.Rainflow;
import org.beachmark.loads.counting.Residue;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cycles are listed in the order of their peaks, however the record comes. See {@link PlainCount}. */
class CycleOrderTest extends OnRuntime {
    /** Either side of 16 samples, where counting in bulk starts, and of 2048, the length of one stretch. */
    private static final int[] LENGTHS = {1, 2, 3, 4, 5, 7, 11, 15, 16, 17, 40, 300, 2047, 2049, 2064, 4500};

    /** Whole numbers, which tie, with plateaus, on a slow wave that keeps cycles open for long. */
    private static double[] record(Random random, int length) {
        int levels = 2 + random.nextInt(1 << 1 + random.nextInt(6));
        int wave = random.nextInt(3) * 10;
        double[] samples = new double[length];
        for (int i = 0; i < length; i++) {
            samples[i] = i > 0 && random.nextInt(5) == 0
                    ? samples[i - 1]
                    : random.nextInt(levels) + Math.rint(wave * Math.sin(i / 200.0));
        }
        return samples;
    }

    private static List<Cycle> counted(double[] samples, Residue residue) {
        return PlainCount.listed(Rainflow.count(samples, residue).cycles());
    }

    private String file(String name, double[] samples) {
        return write(
                name,
                Arrays.stream(samples)
                        .mapToObj(sample -> sample + "\n")
                        .collect(Collectors.joining("", "stress\n", "")));
    }

    private StressCycles.Means history(String inputs) {
        return part(Role.LOADING, "history " + inputs, warning -> {}).means().orElseThrow();
    }

    private void assertOrder(double[] clean, double gate, String inputs) {
        for (Residue residue : Residue.values()) {
            StressCycles.Sequence cycles = history(
                            inputs + " residue=" + residue.name().toLowerCase(Locale.ROOT))
                    .sequence()
                    .orElseThrow();
            assertTrue(cycles.followsPeaks());
            assertIterableEquals(
                    PlainCount.byStrikingOut(clean, residue).stream()
                            .filter(cycle -> cycle.range() >= gate)
                            .toList(),
                    PlainCount.listed(cycles),
                    inputs);
        }
    }

    @Test
    void aLargeCycleStandsAtItsPeakAndNotWhereItCloses() {
        double[] samples = {0, 100, 20, 60, -40, 30};
        assertEquals(
                List.of(new Cycle(140, 30, 1), new Cycle(40, 40, 1), new Cycle(30, 15, 1)),
                counted(samples, Residue.REPEAT));
        assertEquals(
                List.of(new Cycle(100, 50, 0.5), new Cycle(140, 30, 0.5), new Cycle(40, 40, 1), new Cycle(70, -5, 0.5)),
                counted(samples, Residue.HALF));
    }

    @RepeatedTest(5)
    void recordsWithTiesAndPlateausAgreeWithStrikingOut(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        for (int length : IntStream.concat(Arrays.stream(LENGTHS), random.ints(100, 1, 50))
                .toArray()) {
            double[] samples = record(random, length);
            for (Residue residue : Residue.values()) {
                assertIterableEquals(
                        PlainCount.byStrikingOut(samples, residue),
                        counted(samples, residue),
                        () -> residue + " " + Arrays.toString(samples));
            }
        }
    }

    @RepeatedTest(4)
    void eachPeakOfARepeatingRecordHasItsOwnCycle(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        for (int length : LENGTHS) {
            double[] samples = random.doubles(length, -100, 100).toArray();
            assertIterableEquals(PlainCount.peakByPeak(samples), counted(samples, Residue.REPEAT));
        }
    }

    @Test
    void aLongResidueKeepsItsOrder() {
        double[] swelling = IntStream.range(0, 3000)
                .mapToDouble(i -> Math.min(i, 3000.5 - i) * (i % 2 * 2 - 1))
                .toArray();
        assertIterableEquals(PlainCount.byStrikingOut(swelling, Residue.HALF), counted(swelling, Residue.HALF));
        assertIterableEquals(PlainCount.peakByPeak(swelling), counted(swelling, Residue.REPEAT));
    }

    @RepeatedTest(4)
    void aRecordInSeveralFilesKeepsTheOrderOfTheWhole(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double[] samples = record(random, repetition.getCurrentRepetition() % 2 == 0 ? 40 : 2500);
        int[] cuts = IntStream.concat(IntStream.of(0, 1, samples.length), random.ints(4, 1, samples.length))
                .distinct()
                .sorted()
                .toArray();
        for (int i = 1; i < cuts.length; i++) {
            file("day-" + i + ".csv", Arrays.copyOfRange(samples, cuts[i - 1], cuts[i]));
        }
        assertOrder(samples, 0, "file=day-*.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0, false, false",
        "1, 2, false, false",
        "1, 0, true, false",
        "1, 0, false, true",
        "-2, 0, false, false",
        "-2, 4, true, true"
    })
    void aCleanedRecordHasTheOrderOfTheCleanOne(double scale, int gate, boolean spikes, boolean sentinels) {
        Random random = new Random(Objects.hash(scale, gate, spikes, sentinels));
        for (int length : new int[] {30, 2500}) {
            double[] clean = record(random, length);
            DoubleStream.Builder dirty = DoubleStream.builder();
            for (int i = 0; i < length; i++) {
                if (spikes && i % 23 == 9) {
                    dirty.add(random.nextBoolean() ? 3000 : -3000);
                }
                if (sentinels && i % 37 == 9) {
                    dirty.add(-9999);
                }
                dirty.add(clean[i]);
            }
            String inputs = "file=" + file("r.csv", dirty.build().toArray()) + " scale=" + scale
                    + (gate > 0 ? " gate=" + gate : "") + (spikes ? " spike=500" : "")
                    + (sentinels ? " sentinel=-9999" : "");
            assertOrder(Arrays.stream(clean).map(sample -> scale * sample).toArray(), gate, inputs);
        }
    }

    @Test
    void aCountTakesNoNegativeScaleAndALoadingNoScaleOfZero() {
        file("r.csv", new double[] {0, 10, 0});
        assertRefused("rainflow-count file=r.csv scale=-2", ", scale:", "above 0");
        assertRefused(WELD + "loading=history file=r.csv scale=0", ", scale:", "must not be 0");
    }

    @Test
    void aSavedCountClaimsNoOrderButTakesANegativeScale() {
        answer("rainflow-count save-count=saved file=" + file("r.csv", new double[] {0, 100, 20, 60, -40, 30}));
        StressCycles.Means means = history("file=saved scale=-2");
        assertEquals(Optional.empty(), means.sequence());
        // The valleys of the cycles, turned over, are their peaks: −2 × (20, 0, −40), here with 100 added.
        assertArrayEquals(
                new double[] {60, 100, 180},
                means.map((range, mean) -> 100 + mean + range / 2).levels());
    }
}
