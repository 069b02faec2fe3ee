package org.beachmark.loads;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.beachmark.loads.internal.results.CycleMatrix;
import org.beachmark.loads.internal.results.RangeHistogram;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

/** The histogram and the matrix against the cycles that went into them. */
class BinsTest {
    @RepeatedTest(5)
    void automaticBinsHoldWhatFallsInThem(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double[] ranges =
                random.doubles(2000).map(u -> Math.pow(10, 8 * u - 5)).sorted().toArray();
        RangeHistogram histogram = new RangeHistogram(OptionalDouble.empty());
        Arrays.stream(ranges).forEach(range -> histogram.add(range, 1));
        RangeHistogram.Bins bins = histogram.bins();
        double[] expected = new double[bins.counts().size()];
        Arrays.stream(ranges).forEach(range -> expected[(int) Math.ceil(range / bins.width()) - 1]++);
        assertEquals(Arrays.stream(expected).boxed().toList(), bins.counts());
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
}
