package org.beachmark.loads;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.extensions.PowerSpectrum;
import org.beachmark.core.extensions.SpectralModel;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.loads.spectra.Loadings;
import org.beachmark.loads.spectra.PowerSpectra;
import org.beachmark.loads.spectra.Spectra;
import org.beachmark.loads.spectra.SpectralMethods;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Moments, distributions and Welch's estimate, through the public classes. */
class PowerSpectraTest {
    private static final List<SpectralModel> DISTRIBUTIONS = List.of(
            SpectralMethods.NARROW_BAND,
            SpectralMethods.DIRLIK,
            SpectralMethods.TOVO_BENASCIUTTI,
            SpectralMethods.ZHAO_BAKER);

    private static double[] numbers(String text) {
        return Stream.of(text.split(" +")).mapToDouble(Double::parseDouble).toArray();
    }

    private static double cubes(SpectralModel method, PowerSpectrum psd) {
        StressCycles cycles = Loadings.of(method, psd);
        return cycles.cycleRate().orElseThrow() * cycles.spectrum().moment(3).applyAsDouble(0);
    }

    /** The values are m₀, m₁, m₂, m₄, α₀.₇₅, α₁, α₂, Dirlik's D₁ and R, Tovo's b and Zhao's w, as FLife gives them. */
    @ParameterizedTest
    @CsvSource({
        "0.1 0.15 0.2 1 1.1 1.2, 0 3000 0 0 500 0, 200 77.5 64.0208 73.8948 0.778632 0.684898 0.526623,"
                + " 0.13051 0.41374 0.46770 0.59458",
        "0.5 2 5 20, 0 60 20 0, 315 1957.5 18331.9 2.85058e6 0.877914 0.814597 0.611765,"
                + " 0.18059 0.33635 0.66457 0.50640"
    })
    void momentsAndWeightsHaveTheirCheckValues(String frequencies, String densities, String moments, String weights) {
        PowerSpectrum psd = PowerSpectra.linear(numbers(frequencies), numbers(densities));
        List<SpectralModel.Term> dirlik = terms(SpectralMethods.DIRLIK, psd);
        double[] found = {
            psd.moment(0),
            psd.moment(1),
            psd.moment(2),
            psd.moment(4),
            psd.bandwidth(0.75),
            psd.bandwidth(1),
            psd.bandwidth(2),
            dirlik.get(0).rate() / psd.peakRate(),
            dirlik.get(1).scale() / dirlik.get(2).scale(),
            terms(SpectralMethods.TOVO_BENASCIUTTI, psd).get(0).rate() / psd.upcrossingRate(),
            terms(SpectralMethods.ZHAO_BAKER, psd).get(0).rate() / psd.peakRate()
        };
        double[] expected = numbers(moments + " " + weights);
        IntStream.range(0, found.length).forEach(i -> assertClose(expected[i], found[i], i < 7 ? 3e-6 : 4e-5));
    }

    private static List<SpectralModel.Term> terms(SpectralModel method, PowerSpectrum psd) {
        return ((SpectralModel.Distribution) method).terms(psd);
    }

    @Test
    void logLogPiecesAreIntegratedExactly() {
        // G = 100/f: m₀ is a logarithm.
        PowerSpectrum psd = PowerSpectra.logLog(numbers("0.1 1 100"), numbers("1000 100 1"));
        assertClose(100 * Math.log(1000), psd.moment(0), 1e-13);
        assertClose(25 * (1e8 - 1e-4), psd.moment(4), 1e-13);
        assertClose(50 * (9 - 0.25), psd.moment(2, 0.5, 3), 1e-13);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 3e-3, 2e-3, 1e-3, 1e-4, 1e-7, 1e-11})
    void everyMethodBecomesTheNarrowBand(double width) {
        PowerSpectrum psd =
                PowerSpectra.linear(new double[] {2 - 2 * width, 2, 2 + 2 * width}, new double[] {0, 50 / width, 0});
        double narrow = 2 * Math.pow(8 * 100, 1.5) * 0.75 * Math.sqrt(Math.PI);
        DISTRIBUTIONS.forEach(method -> assertClose(narrow, cubes(method, psd), 1e-4 + 2 * width * width));
    }

    @RepeatedTest(20)
    void theClosedFormIsTheQuadratureOfTheDensity(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        PowerSpectrum psd = PowerSpectra.linear(
                random.doubles(5, 0, 10).sorted().toArray(),
                random.doubles(5, 0, 6).map(Math::exp).toArray());
        double m = random.nextDouble(2, 9);
        double cutOff = random.nextDouble(0, 9) * psd.deviation();
        for (SpectralModel method : DISTRIBUTIONS) {
            Spectrum ranges = Loadings.of(method, psd).spectrum();
            double closed = ranges.moment(m).applyAsDouble(cutOff);
            assertClose(closed, ranges.mean(range -> Math.pow(range, m), cutOff), 1e-8);
            assertClose(closed, Spectra.mapped(ranges, range -> range).moment(m).applyAsDouble(cutOff), 1e-8);
            assertClose(1, ranges.mean(range -> 1, -1), 1e-8);
            assertClose(1e-9, ranges.moment(0).applyAsDouble(Math.nextDown(ranges.maxRange())), 1e-6);
        }
    }

    /** Beyond the samples that are held back, too. The PSD of x(i) = 0.8 x(i − 1) + noise is 2 Δt/|1 − 0.8 z|². */
    @ParameterizedTest
    @ValueSource(ints = {200_000, 700_001})
    void welchFindsThePsdOfFilteredNoise(int count) {
        List<String> warnings = new ArrayList<>();
        double[] samples = noise(count, i -> 1);
        Arrays.setAll(samples, i -> samples[i] + 5000);
        PowerSpectrum psd = PowerSpectra.ofRecord(samples, 50, warnings::add);
        assertEquals(List.of(), warnings);
        for (double from : new double[] {0, 5, 20}) {
            DoubleUnaryOperator below = f -> 2 / (0.36 * Math.PI) * Math.atan(9 * Math.tan(Math.PI * f / 50));
            assertClose(
                    below.applyAsDouble(from + 4.9) - below.applyAsDouble(from), psd.moment(0, from, from + 4.9), 0.03);
        }
    }

    private static double[] noise(int count, IntToDoubleFunction deviation) {
        Random random = new Random(3);
        double[] samples = new double[count];
        Arrays.setAll(
                samples, i -> (i == 0 ? 0 : 0.8 * samples[i - 1]) + deviation.applyAsDouble(i) * random.nextGaussian());
        return samples;
    }

    private static String doubts(double[] samples) {
        List<String> warnings = new ArrayList<>();
        PowerSpectra.ofRecord(samples, 50, warnings::add);
        return String.join("\n", warnings);
    }

    @Test
    void aRecordThatBreaksTheAssumptionsIsWarnedOf() {
        assertContains(doubts(noise(40_000, i -> i % 400 < 100 ? 1 : 0.01)), "not Gaussian", "too low");
        assertContains(doubts(noise(40_000, i -> 1 + i / 40_000.0)), "not stationary");
        assertContains(
                doubts(IntStream.range(0, 4000).mapToDouble(Math::sin).toArray()), "kurtosis is 1.5", "too coarse");
        assertContains(
                doubts(IntStream.range(0, 4000)
                        .mapToDouble(i -> Math.sin(i) + i / 500.0)
                        .toArray()),
                "% of the record");
        assertContains(doubts(noise(40, i -> 1)), "only 4 segments");
        assertBadInput(() -> doubts(new double[9]), "9 samples");
        assertBadInput(() -> doubts(new double[900]), "never changes");
    }

    @Test
    void badPointsAndSharesAreRefused() {
        PowerSpectrum psd = PowerSpectra.linear(numbers("1 2"), numbers("1 1"));
        assertBadInput(() -> PowerSpectra.linear(numbers("2 1"), numbers("1 1")), "frequency", "above 2");
        assertBadInput(() -> PowerSpectra.logLog(numbers("1 2"), numbers("0 1")), "spectral density");
        assertBadInput(() -> PowerSpectra.throughMode(psd, 1, 2), "damping");
        assertBadInput(() -> Loadings.of(SpectralMethods.DIRLIK, List.of(psd, psd), numbers("0.6 0.5")), "sum of 1");
        assertBadInput(
                () -> Loadings.of(SpectralMethods.DIRLIK, PowerSpectra.linear(numbers("1 2"), numbers("0 0"))), "zero");
    }
}
