package org.beachmark.loads;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.loads.counting.Rainflow;
import org.beachmark.loads.counting.Residue;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The public package for counting, against the standard and the loading "history". */
class CountingTest extends OnRuntime {
    /** The example of ASTM E1049. */
    private static final double[] EXAMPLE = {-2, 1, -3, 5, -1, 3, -4, 4, -2};

    @Test
    void theExampleOfTheStandardGivesItsSpectrumAndRate() {
        Rainflow count = Rainflow.count(EXAMPLE, Residue.HALF);
        assertEquals(4, count.totalCycles());
        assertArrayEquals(
                new double[] {3, 4, 6, 8, 9}, count.loading().spectrum().levels());
        assertClose(
                Math.cbrt((0.5 * 27 + 1.5 * 64 + 0.5 * 216 + 512 + 0.5 * 729) / 4),
                count.loading().spectrum().equivalentRange(3),
                1e-14);
        assertEquals(OptionalDouble.of(4), count.loading().blockCycles());
        assertEquals(OptionalDouble.empty(), count.loading().cycleRate());
        assertEquals(OptionalDouble.of(0.5), count.loading(8).cycleRate());
        assertEquals(List.of(), count.warnings());
    }

    @RepeatedTest(6)
    void samplesGiveTheSameLoadingAsTheirFile(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double[] samples = random.doubles(2 + random.nextInt(3000), -80, 120).toArray();
        write("r.csv", Arrays.stream(samples).mapToObj(sample -> sample + "\n").collect(Collectors.joining()));
        for (Residue residue : Residue.values()) {
            StressCycles expected = part(
                    Role.LOADING,
                    "history file=r.csv duration=60s residue=" + residue.name().toLowerCase(Locale.ROOT),
                    warning -> {});
            Rainflow count = Rainflow.count(samples, residue);
            StressCycles actual = count.loading(60);
            assertIterableEquals(
                    PlainCount.listed(expected.means().orElseThrow().sequence().orElseThrow()),
                    PlainCount.listed(count.cycles()));
            assertArrayEquals(expected.spectrum().levels(), actual.spectrum().levels());
            assertEquals(
                    expected.spectrum().equivalentRange(3), actual.spectrum().equivalentRange(3));
            assertEquals(expected.blockCycles(), actual.blockCycles());
            assertEquals(expected.cycleRate(), actual.cycleRate());
            assertFalse(actual.means().orElseThrow().includeDeadLoad());
        }
    }

    @Test
    void aLevelRecordHasNoCycles() {
        Rainflow count = Rainflow.count(new double[] {7, 7, 7}, Residue.REPEAT);
        assertEquals(0, count.cycles().size());
        assertEquals(0, count.loading().spectrum().maxRange());
    }

    @ParameterizedTest
    @CsvSource({
        "9999, 0, 9999 (first at sample 24)",
        "300, 0, one sample (sample 24) stands",
        "3, 0.05, from where it starts"
    })
    void whatLooksWrongIsPointedOutAndCounted(double odd, double drift, String warning) {
        double[] samples = IntStream.range(0, 2000)
                .mapToDouble(i -> Math.abs((i + 10) % 20 - 10) + drift * i)
                .toArray();
        samples[23] = odd;
        Rainflow count = Rainflow.count(samples, Residue.REPEAT);
        assertEquals(1, count.warnings().size());
        assertContains(count.warnings().get(0), "In the record, ", warning);
        assertFalse(count.warnings().get(0).contains("--"));
        DoubleSummaryStatistics extremes = Arrays.stream(samples).summaryStatistics();
        assertEquals(
                extremes.getMax() - extremes.getMin(),
                count.loading().spectrum().maxRange());
    }

    @Test
    void refusalsNameTheQuantityAndNoFlag() {
        Refusals.assertInWords(() -> Rainflow.count(new double[0], Residue.HALF), "the record has no samples");
        for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY, 1e31}) {
            Refusals.assertInWords(() -> Rainflow.count(new double[] {0, 1, bad}, Residue.HALF), "sample 3: must be");
        }
        for (double bad : new double[] {0, -1, Double.NaN}) {
            Refusals.assertInWords(() -> Rainflow.count(EXAMPLE, Residue.HALF).loading(bad), "duration: must be");
        }
    }
}
