package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.fracture.internal.inverse.EquivalentCrack;
import org.beachmark.fracture.internal.laws.Paris;
import org.beachmark.fracture.internal.lefm.CrackGrowth;
import org.beachmark.fracture.internal.lefm.CrackPath;
import org.beachmark.fracture.internal.lefm.GrowthProblem;
import org.beachmark.fracture.internal.lefm.Stresses;
import org.beachmark.loads.internal.spectra.BetaSpectrum;
import org.beachmark.loads.internal.spectra.LevelSpectrum;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

/** The integrator against closed forms and a plain cycle-by-cycle sum. */
class IntegratorTest {
    private static final GeometryFactor PENNY = size -> 2 / Math.PI;

    private static CrackGrowth growth(GeometryFactor geometry, double from, double to, Paris law, Spectrum spectrum) {
        return new CrackGrowth(CrackPath.of(geometry, from, to), law, spectrum, () -> {});
    }

    private static Spectrum spectrum(double... ranges) {
        LevelSpectrum.Builder levels = new LevelSpectrum.Builder();
        Arrays.stream(ranges).forEach(range -> levels.add(range, 1));
        return levels.build();
    }

    /** Grows the crack one cycle at a time; infinite if a whole block leaves it as it was. */
    private static double cycleByCycle(GeometryFactor geometry, double from, double to, Paris law, double[] block) {
        double size = from;
        long cycles = 0;
        while (true) {
            double before = size;
            for (double range : block) {
                double deltaK = geometry.at(size) * range * Math.sqrt(Math.PI * size / 1000);
                size += deltaK > law.threshold() ? 1000 * law.c() * Math.pow(deltaK, law.m()) : 0;
                cycles++;
                if (size >= to) {
                    return cycles;
                }
            }
            if (size == before) {
                return Double.POSITIVE_INFINITY;
            }
        }
    }

    @RepeatedTest(3)
    void agreesWithACycleByCycleSum(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double[] block = random.doubles(20, 10, 120).toArray();
        block[0] = 150;
        // F waves up and down, so that levels start and stop counting several times.
        double phase = 6 * random.nextDouble();
        GeometryFactor geometry = size -> 1 + 0.3 * Math.sin(2 * size + phase);
        Paris law = new Paris(1e-11, 2.7 + 0.6 * random.nextDouble(), 3 + 2 * random.nextDouble());
        double expected = cycleByCycle(geometry, 1, 10, law, block);
        assertTrue(expected > 1e5 && Double.isFinite(expected));
        assertClose(expected, growth(geometry, 1, 10, law, spectrum(block)).life(), 2e-4);
    }

    @RepeatedTest(8)
    void agreesWithTheClosedFormLevelByLevel(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double m = 2.2 + 2 * random.nextDouble();
        double[] ranges =
                random.doubles(1 + random.nextInt(3000), 5, 100).map(Math::rint).toArray();
        ranges[0] = 110;
        // With F constant, level S wakes at a = (ΔKth / (F S))² / π, and a^(1 − m/2) is linear in N between wakings.
        double f = 2 / Math.PI;
        double[] wakings = Arrays.stream(ranges)
                .map(range -> Math.pow(3 / (f * range), 2) / Math.PI)
                .toArray();
        double[] sizes = DoubleStream.concat(DoubleStream.of(0.001, 0.02), Arrays.stream(wakings))
                .filter(size -> size >= 0.001 && size <= 0.02)
                .sorted()
                .distinct()
                .toArray();
        double expected = 0;
        for (int i = 1; i < sizes.length; i++) {
            double start = sizes[i - 1];
            double sum = IntStream.range(0, ranges.length)
                    .filter(j -> wakings[j] <= start)
                    .mapToDouble(j -> Math.pow(ranges[j], m))
                    .sum();
            expected += (Math.pow(sizes[i], 1 - m / 2) - Math.pow(start, 1 - m / 2))
                    / ((1 - m / 2) * 4e-12 * Math.pow(f * Math.sqrt(Math.PI), m) * sum / ranges.length);
        }
        assertClose(
                expected,
                growth(PENNY, 1, 20, new Paris(4e-12, m, 3), spectrum(ranges)).life(),
                1e-9);
    }

    @Test
    void aCrackArrestsInADipOfF() {
        // k = F √(πa) dips to its least at 5 mm, where 100 MPa gives ΔK = 2.999.
        DoubleUnaryOperator k = size -> 0.02999 + 0.002 * (size - 5) * (size - 5);
        GeometryFactor geometry = size -> k.applyAsDouble(size) / Math.sqrt(Math.PI * size / 1000);
        CrackGrowth growth = growth(geometry, 1, 10, new Paris(4e-12, 3, 3), spectrum(100, 50));
        assertEquals(Double.POSITIVE_INFINITY, growth.life());
        assertClose(5 - Math.sqrt(0.00001 / 0.002), growth.arrestSize().orElseThrow(), 1e-10);
        assertTrue(Double.isFinite(growth.scaled(1.001).life()));
    }

    @Test
    void aRangeOnTheThresholdDoesNotCount() {
        double limit =
                growth(PENNY, 2, 16, new Paris(4e-12, 3, 3), spectrum(100)).cutOff(2);
        assertEquals(
                Double.POSITIVE_INFINITY,
                growth(PENNY, 2, 16, new Paris(4e-12, 3, 3), spectrum(limit)).life());
        double justAbove = growth(PENNY, 2, 16, new Paris(4e-12, 3, 3), spectrum(Math.nextUp(limit)))
                .life();
        assertClose(5030631.3 * Math.pow(100 / limit, 3), justAbove, 1e-7);
    }

    @Test
    void theWorkDoesNotGrowWithTheLife() {
        List<Long> evaluations = new ArrayList<>();
        for (double c : new double[] {4e-9, 4e-15}) {
            AtomicLong calls = new AtomicLong();
            GeometryFactor counted = size -> calls.incrementAndGet() > 0 ? 2 / Math.PI : 0;
            assertClose(
                    2.2345052e9 * 4e-12 / c,
                    growth(
                                    counted,
                                    2,
                                    16,
                                    new Paris(c, 3, 3),
                                    new LevelSpectrum.Builder()
                                            .add(100, 1)
                                            .add(50, 19)
                                            .add(25, 980)
                                            .build())
                            .life(),
                    1e-6);
            evaluations.add(calls.get());
        }
        assertEquals(evaluations.get(0), evaluations.get(1));
    }

    @RepeatedTest(8)
    void betaMomentsAgreeWithQuadrature(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        Spectrum beta = new BetaSpectrum(
                0.2 + 6 * Math.pow(random.nextDouble(), 2), 0.2 + 6 * Math.pow(random.nextDouble(), 2), 100);
        double cutOff = 100 * random.nextDouble();
        assertClose(1, beta.mean(range -> 1, 0), 1e-8);
        assertClose(
                beta.mean(range -> Math.pow(range, 2.75), cutOff),
                beta.moment(2.75).applyAsDouble(cutOff),
                1e-8);
    }

    @RepeatedTest(4)
    void theEquivalentCrackUndoesTheLife(RepetitionInfo repetition) {
        double size = 0.3 + 5 * Checks.seeded(repetition).nextDouble();
        double cycles = 2
                * (Math.pow(size / 1000, -0.5) - Math.pow(0.016, -0.5))
                / (4e-12 * Math.pow(400 / Math.sqrt(Math.PI), 3));
        var test = List.of(new EquivalentCrack.TestPoint(200, cycles));
        assertClose(
                size,
                EquivalentCrack.of(
                                test,
                                GrowthProblem.of(
                                        GrowthProblem.Crack.of(PENNY, 1, 1, 16),
                                        new Paris(4e-12, 3, 3),
                                        Stresses.constant(1, 0),
                                        () -> {}))
                        .size(),
                1e-9);
    }
}
