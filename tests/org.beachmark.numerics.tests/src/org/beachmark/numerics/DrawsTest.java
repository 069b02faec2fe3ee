package org.beachmark.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beachmark.numerics.internal.Draws;
import org.beachmark.numerics.internal.Gaussian;
import org.junit.jupiter.api.Test;

/** Random numbers have their distributions, and depend on the seed and the block alone. */
class DrawsTest {
    private static final int SIZE = 20_000;

    @Test
    void aStreamIsTheSameEachTimeSinglyOrInBulk() {
        assertArrayEquals(
                DoubleStream.generate(new Draws(7, 3)::normal).limit(100).toArray(),
                new Draws(7, 3).normals(new double[100]));
    }

    @Test
    void neighbouringSeedsAndBlocksShareNoNumbers() {
        assertEquals(
                400 * 10,
                IntStream.range(0, 400)
                        .boxed()
                        .flatMapToDouble(i -> DoubleStream.generate(new Draws(i / 20, i % 20)::uniform)
                                .limit(10))
                        .distinct()
                        .count());
    }

    @Test
    void normalNumbersAreNormalWithinABlockAndAcrossBlocks() {
        assertUniform(Arrays.stream(new Draws(1, 0).normals(new double[SIZE])).map(Gaussian::cdf));
        assertUniform(IntStream.range(0, SIZE).mapToDouble(block -> Gaussian.cdf(new Draws(1, block).normal())));
    }

    @Test
    void uniformAndWholeNumbersFillTheirRangesEvenly() {
        Draws draws = new Draws(2, 5);
        assertUniform(DoubleStream.generate(draws::uniform).limit(SIZE));
        assertUniform(DoubleStream.generate(() -> (draws.below(7) + draws.uniform()) / 7)
                .limit(SIZE));
    }

    /** Kolmogorov's test at a level of 0.001: the largest distance is below 1.95/√n. */
    private static void assertUniform(DoubleStream numbers) {
        double[] sorted = numbers.sorted().toArray();
        assertTrue(sorted[0] >= 0 && sorted[SIZE - 1] < 1);
        for (int i = 0; i < SIZE; i++) {
            assertEquals((i + 0.5) / SIZE, sorted[i], 1.95 / Math.sqrt(SIZE));
        }
    }
}
