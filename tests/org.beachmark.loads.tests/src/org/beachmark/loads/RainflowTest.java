package org.beachmark.loads;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.beachmark.loads.counting.Residue;
import org.beachmark.loads.internal.rainflow.CycleList;
import org.beachmark.loads.internal.rainflow.RainflowCounter;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The counter against the standard's example, known traps, and the standard's own three-point rule. */
class RainflowTest {
    private static Map<Double, Double> count(Residue residue, double... samples) {
        Map<Double, Double> counts = new TreeMap<>();
        RainflowCounter counter =
                new RainflowCounter((range, mean, count, place) -> counts.merge(range, count, Double::sum));
        Arrays.stream(samples).forEach(counter::add);
        counter.finish(residue == Residue.REPEAT);
        return counts;
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" "))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void theExampleOfTheStandardGivesItsRangesAndMeans() {
        List<String> cycles = new ArrayList<>();
        RainflowCounter counter =
                new RainflowCounter((range, mean, count, place) -> cycles.add(range + " " + mean + " " + count));
        Arrays.stream(numbers("-2 1 -3 5 -1 3 -4 4 -2")).forEach(counter::add);
        counter.finish(false);
        Collections.sort(cycles);
        assertEquals(
                List.of(
                        "3.0 -0.5 0.5",
                        "4.0 -1.0 0.5",
                        "4.0 1.0 1.0",
                        "6.0 1.0 0.5",
                        "8.0 0.0 0.5",
                        "8.0 1.0 0.5",
                        "9.0 0.5 0.5"),
                cycles);
    }

    @ParameterizedTest
    @CsvSource({
        "HALF, 0 80 0 80 0, 80 2",
        "HALF, 10 20 35, 25 0.5",
        "HALF, 7 7 7 7, ''",
        "HALF, 7, ''",
        "REPEAT, 7, ''",
        "REPEAT, 10 20 35, 25 1",
        "HALF, 0 60 60 10 10 60 60 0, 50 1 60 1",
        "HALF, 0 100 20 60 -40 30, 40 1 70 0.5 100 0.5 140 0.5",
        "REPEAT, 0 100 20 60 -40 30, 30 1 40 1 140 1",
        "HALF, 0 1000 0 1000 0 5 0 5 0, 1000 2 5 2"
    })
    void knownTrapsAreCountedRightly(Residue residue, String history, String rangesAndCounts) {
        double[] pairs = numbers(rangesAndCounts);
        Map<Double, Double> expected = new TreeMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            expected.put(pairs[i], pairs[i + 1]);
        }
        assertEquals(expected, count(residue, numbers(history)));
    }

    @RepeatedTest(20)
    void theCountAgreesWithTheThreePointRule(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        for (int trial = 0; trial < 200; trial++) {
            // Few distinct values make for ties and plateaus.
            double[] history = random.ints(1 + random.nextInt(40), 0, 2 + random.nextInt(30))
                    .asDoubleStream()
                    .toArray();
            assertEquals(threePoint(history), count(Residue.HALF, history), Arrays.toString(history));
            // A repeating history is the same history, cut at its highest point.
            int top = IntStream.range(0, history.length)
                    .reduce((a, b) -> history[b] > history[a] ? b : a)
                    .orElseThrow();
            double[] rotated = IntStream.rangeClosed(top, top + history.length)
                    .mapToDouble(i -> history[i % history.length])
                    .toArray();
            assertEquals(threePoint(rotated), count(Residue.REPEAT, history), Arrays.toString(history));
        }
    }

    @Test
    void aLongResidueIsKept() {
        double[] growing =
                IntStream.range(0, 1001).mapToDouble(i -> i % 2 == 0 ? i : -i).toArray();
        assertEquals(threePoint(growing), count(Residue.HALF, growing));
    }

    /** Rainflow counting by ranges X and Y, with half cycles for a Y that holds the starting point. */
    private static Map<Double, Double> threePoint(double[] history) {
        double[] distinct = IntStream.range(0, history.length)
                .filter(i -> i == 0 || history[i] != history[i - 1])
                .mapToDouble(i -> history[i])
                .toArray();
        Map<Double, Double> counts = new TreeMap<>();
        List<Double> open = new ArrayList<>();
        for (int i = 0; i < distinct.length; i++) {
            if (i > 0
                    && i < distinct.length - 1
                    && (distinct[i] - distinct[i - 1]) * (distinct[i + 1] - distinct[i]) > 0) {
                continue;
            }
            open.add(distinct[i]);
            for (int n = open.size(); n >= 3; n = open.size()) {
                double y = Math.abs(open.get(n - 2) - open.get(n - 3));
                if (Math.abs(open.get(n - 1) - open.get(n - 2)) < y) {
                    break;
                }
                counts.merge(y, n == 3 ? 0.5 : 1, Double::sum);
                open.subList(n - 3, n == 3 ? 1 : n - 1).clear();
            }
        }
        for (int i = 1; i < open.size(); i++) {
            counts.merge(Math.abs(open.get(i) - open.get(i - 1)), 0.5, Double::sum);
        }
        return counts;
    }

    /** Few levels make for ties and plateaus, and a slow filter for long runs and for cycles within cycles. */
    @RepeatedTest(60)
    void samplesInBulkCloseTheSameCyclesAtTheSamePeaks(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double step = Math.scalb(4.0, -random.nextInt(12));
        double memory = new double[] {0, 0.8, 0.995}[random.nextInt(3)];
        double[] values = new double[9000 + random.nextInt(200)];
        double last = 0;
        double before = 0;
        for (int i = 0; i < values.length; i++) {
            double next = 1.9 * memory * last - memory * before + random.nextGaussian();
            before = last;
            last = next;
            // Rounding leaves both 0 and −0.
            values[i] = Math.rint(next / step) * step;
        }
        CycleList singly = new CycleList(CycleList.Kind.RECORD);
        CycleList inBulk = new CycleList(CycleList.Kind.RECORD);
        RainflowCounter one = new RainflowCounter(singly);
        RainflowCounter other = new RainflowCounter(inBulk);
        Arrays.stream(values).forEach(one::add);
        for (int from = 0; from < values.length; ) {
            int to = Math.min(values.length, from + random.nextInt(1 << random.nextInt(15)));
            other.add(values, from, to);
            from = to;
        }
        assertArrayEquals(one.openPoints(), other.openPoints(), Double.MIN_VALUE);
        boolean repeats = random.nextBoolean();
        one.finish(repeats);
        other.finish(repeats);
        assertEquals(
                PlainCount.listed(singly.sequence().orElseThrow()),
                PlainCount.listed(inBulk.sequence().orElseThrow()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void noSampleThatIsNotFinitePassesInBulk(double fault) {
        for (int i = 0; i < 150; i++) {
            double[] values = IntStream.range(0, 150).asDoubleStream().toArray();
            values[i] = fault;
            RainflowCounter counter = new RainflowCounter((range, mean, count, place) -> {});
            assertThrows(IllegalArgumentException.class, () -> counter.add(values, 0, values.length));
        }
    }
}
