package org.beachmark.loads;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.spectra.Loadings;
import org.beachmark.loads.spectra.Spectra;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The public package for spectra, against closed forms and the loadings that a user types. */
class SpectraTest extends OnRuntime {
    private static final Spectrum LEVELS = Spectra.of(new double[] {100, 50, 70, 50}, new double[] {1, 4, 0, 5});
    private static final Spectrum UNIFORM = Spectra.beta(1, 1, 100);

    @Test
    void levelsAreSortedMergedAndCutOffStrictly() {
        assertArrayEquals(new double[] {50, 100}, LEVELS.levels());
        assertClose(0.1 * 1e6 + 0.9 * 125_000, LEVELS.moment(3).applyAsDouble(49.9), 1e-14);
        assertClose(0.1 * 1e6, LEVELS.moment(3).applyAsDouble(50), 1e-14);
        assertClose(10, LEVELS.mean(range -> range, 50), 1e-14);
        assertClose(80, Spectra.constant(80).equivalentRange(5), 1e-14);
    }

    /** E[x³] = p (p + 1) (p + 2)/(s (s + 1) (s + 2)), with s = p + q. */
    @RepeatedTest(10)
    void aBetaSpectrumHasItsMomentsByFormulaAndByQuadrature(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double p = 0.3 + 8 * random.nextDouble();
        double s = p + 0.3 + 8 * random.nextDouble();
        Spectrum beta = Spectra.beta(p, s - p, 100);
        assertClose(100 * Math.cbrt(p * (p + 1) * (p + 2) / (s * (s + 1) * (s + 2))), beta.equivalentRange(3), 1e-12);
        double cutOff = 100 * random.nextDouble();
        assertClose(
                beta.mean(range -> Math.pow(range, 3), cutOff), beta.moment(3).applyAsDouble(cutOff), 1e-8);
    }

    /** Ranges uniform up to R have the moment (R⁴ − c⁴)/(4 R) above c. */
    @Test
    void aFactorMovesTheRangesAndNotTheCutOff() {
        for (Spectrum doubled : List.of(
                Spectra.scaled(UNIFORM, 2),
                Spectra.mapped(UNIFORM, range -> 2 * range),
                Spectra.mapped(UNIFORM, range -> 2 * range))) {
            assertEquals(200, doubled.maxRange());
            assertClose(
                    (Math.pow(200, 4) - Math.pow(120, 4)) / 800,
                    doubled.moment(3).applyAsDouble(120),
                    1e-9);
            assertClose(0.4, doubled.mean(range -> 1, 120), 1e-9);
        }
        assertArrayEquals(new double[] {100, 200}, Spectra.scaled(LEVELS, 2).levels());
    }

    @Test
    void aJointThatIsNotProportionalMapsEachRange() {
        JointStress squaring = new JointStress() {
            @Override
            public double governing(double nominalRange) {
                return nominalRange * nominalRange / 100;
            }

            @Override
            public boolean isProportional() {
                return false;
            }
        };
        assertArrayEquals(
                new double[] {25, 100},
                Spectra.mapped(LEVELS, squaring::governing).levels());
        // The integral of 100 x² from x = 0.5 to 1.
        assertClose(
                100 * (1 - 0.125) / 3,
                Spectra.mapped(UNIFORM, squaring::governing).moment(1).applyAsDouble(25),
                1e-9);
    }

    @Test
    void theMomentOfAMappedSpectrumIsNotIntegratedAnewAcrossItsCorner() {
        AtomicInteger calls = new AtomicInteger();
        // The density is 1.5 √x, and the slope doubles at x = 0.7, as where a joint slips.
        DoubleUnaryOperator moment = Spectra.mapped(Spectra.beta(1.5, 1, 1), x -> {
                    calls.incrementAndGet();
                    return Math.max(x, 2 * x - 0.7);
                })
                .moment(1);
        DoubleUnaryOperator below = x -> 0.6 * Math.pow(x, 2.5);
        DoubleUnaryOperator beyond = x -> 1.2 * Math.pow(x, 2.5) - 0.7 * Math.pow(x, 1.5);
        calls.set(0);
        for (int i = 0; i < 130; i++) {
            double cutOff = i / 100.0;
            double expected = below.applyAsDouble(0.7)
                    - below.applyAsDouble(Math.min(0.7, cutOff))
                    + beyond.applyAsDouble(1)
                    - beyond.applyAsDouble(Math.max(0.7, (cutOff + 0.7) / 2));
            assertClose(expected, moment.applyAsDouble(cutOff), 1e-9);
        }
        // A crack's life asks for it at every step, so each call must stay near one search and one rule.
        assertTrue(calls.get() < 130 * 120, calls + " calls");
    }

    @Test
    void spectraAreThoseOfTheTypedLoadings() {
        Map.of(
                        "constant range=80",
                        Spectra.constant(80),
                        "table levels='100,1; 50,9'",
                        LEVELS,
                        "beta p=2 q=5 max-range=100",
                        Spectra.beta(2, 5, 100))
                .forEach((line, spectrum) -> {
                    StressCycles typed = part(Role.LOADING, line + " cycle-rate=2Hz", warning -> {});
                    assertArrayEquals(typed.spectrum().levels(), spectrum.levels());
                    assertEquals(
                            typed.spectrum().moment(3).applyAsDouble(30),
                            spectrum.moment(3).applyAsDouble(30));
                    assertEquals(typed.cycleRate(), Loadings.of(spectrum, 2).cycleRate());
                });
    }

    @Test
    void onlyALoadingWithARateGivesYears() {
        assertSame(LEVELS, Loadings.of(LEVELS).spectrum());
        assertEquals(OptionalDouble.empty(), Loadings.of(LEVELS).years(1e6));
        assertClose(
                1, Loadings.of(LEVELS, 2).years(2 * Dimension.SECONDS_PER_YEAR).orElseThrow(), 1e-15);
        assertEquals(Optional.empty(), Loadings.of(LEVELS, 2).means());
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void refusalsNameTheQuantityAndNoFlag(double bad) {
        Refusals.assertInWords(() -> Spectra.constant(bad), "stress range: must be");
        Refusals.assertInWords(() -> Spectra.of(new double[] {bad}, new double[] {1}), "stress range: must be");
        Refusals.assertInWords(() -> Spectra.of(new double[] {1}, new double[] {bad}), "count: must be");
        Refusals.assertInWords(() -> Spectra.beta(bad, 5, 100), "shape parameter: must be");
        Refusals.assertInWords(() -> Spectra.beta(2, bad, 100), "shape parameter: must be");
        Refusals.assertInWords(() -> Spectra.beta(2, 5, bad), "stress range: must be");
        Refusals.assertInWords(() -> Spectra.scaled(LEVELS, bad), "factor on stress: must be");
        Refusals.assertInWords(() -> Loadings.of(LEVELS, bad), "cycle rate: must be");
    }

    @Test
    void eachRangeNeedsACount() {
        Refusals.assertInWords(() -> Spectra.of(new double[] {1, 2}, new double[] {1}), "count: give one for each");
        Refusals.assertInWords(() -> Spectra.of(new double[0], new double[0]), "count: give one for each");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void aFunctionThatGivesNoRangeIsRefused(double value) {
        assertBadInput(() -> Spectra.mapped(LEVELS, range -> value), "at least 0");
        assertBadInput(() -> Spectra.mapped(UNIFORM, range -> range < 20 ? value : range), "at least 0");
    }

    @Test
    void aFallingFunctionIsRefusedOverAContinuousSpectrum() {
        assertBadInput(() -> Spectra.mapped(UNIFORM, range -> 120 - range), "never fall");
    }
}
