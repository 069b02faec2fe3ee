package org.beachmark.sn;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.SpectralModel;
import org.beachmark.core.results.Cell;
import org.beachmark.runtime.RandomInputs;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The damage of a PSD. The values of one slope are from FLife 2.2.2, and the counts from 1e6 simulated cycles. */
class SpectralDamageTest extends OnRuntime {
    private static final String HEAD = "f (Hz),G (MPa2/Hz) / ";
    private static final String TWO_BANDS = HEAD + "0.1,0 / 0.15,3000 / 0.2,0 / 1,0 / 1.1,500 / 1.2,0";
    private static final String BROAD = HEAD + "0.5,0 / 2,60 / 5,20 / 20,0";
    private static final String EN = "curve=en1993 category=80 ";
    private static final List<String> CURVES = List.of(slope(3), slope(5), EN);

    private static String slope(double m) {
        return "curve=custom strength=80 slope=" + m + " ";
    }

    private static String day(String points) {
        return "damage service-life=1day simulated-records=0 loading=psd-table points='" + points.replace(" / ", "\n")
                + "' ";
    }

    private double damage(String line) {
        return answer(line).value("damage");
    }

    private static double beside(Answer answer, String method, String column) {
        int row = answer.texts("spectralMethods", "method").indexOf(method);
        return ((Cell.Numeric) answer.cells("spectralMethods", column).get(row)).number();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            narrow-band                    | 4.06140 2.53837 3.19794 108.243 106.551 97.5928
            wirsching-light                | 3.36565 1.93172 -       89.9286 81.0896 -
            alpha-0.75                     | 2.46229 1.53893 -       83.4263 82.1228 -
            single-moment                  | 2.36972 1.30405 -       81.0727 74.2554 -
            dirlik                         | 2.31348 1.26832 1.57641 83.9515 80.0522 73.3126
            tovo-benasciutti               | 2.49908 1.29112 1.62772 85.5232 75.8168 72.6192
            zhao-baker                     | 3.22415 1.96535 2.47275 90.1919 86.6462 79.6517
            jiao-moan                      | 2.60236 1.41079 -       -       -       -
            jiao-moan split-frequency=0.5  | 2.60236 1.41079 -
            jiao-moan band-sum=closed-form | 2.54374 1.40458 -       -       -       -
            """)
    void eachMethodGivesItsCheckValuesOrRefuses(String method, String perMille) {
        String[] values = perMille.split(" +");
        for (int i = 0; i < values.length; i++) {
            String line = day(i < 3 ? TWO_BANDS : BROAD) + CURVES.get(i % 3) + "spectralMethod=" + method;
            if (values[i].equals("-")) {
                assertRefused(line, i > 2 && i < 5 && method.startsWith("jiao") ? "gap" : "one slope");
            } else {
                assertClose(Double.parseDouble(values[i]) / 1000, damage(line), 1e-5);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "true, 0, 2.517",
        "true, 1, 1.550",
        "true, 2, 1.811",
        "false, 0, 90.33",
        "false, 1, 88.25",
        "false, 2, 79.75"
    })
    void theSimulatedRecordsAgreeWithALongCount(boolean twoBands, int curve, double perMille) {
        Answer answer = answer(day(twoBands ? TWO_BANDS : BROAD) + CURVES.get(curve) + "simulated-records=24");
        double error = beside(answer, "Rainflow, simulated", "standardError") / 100;
        assertTrue(error > 1e-4 && error < 0.015, "standard error " + error);
        assertClose(perMille / 1000, beside(answer, "Rainflow, simulated", "damage"), 3 * error + 0.003);
    }

    @Test
    void theMethodsStandSideBySideAndALowOneIsWarnedOf() {
        Answer answer = answer(day(TWO_BANDS) + slope(5) + "simulated-records=8");
        assertEquals("Dirlik", answer.texts("spectralMethods", "method").get(0));
        assertClose(1.41079e-3, beside(answer, "Jiao-Moan", "damage"), 1e-5);
        assertClose(2.53837 / 1.26832, beside(answer, "Narrow band", "ratio"), 1e-5);
        assertContains(answer.warnings(), "simulated records does 1.");
        assertEquals(
                "",
                answer(day(TWO_BANDS) + slope(5) + "simulated-records=8 spectralMethod=narrow-band")
                        .warnings());
    }

    @Test
    void theSeedFixesTheRecords() {
        String line = day(BROAD) + EN + "simulated-records=2 simulation-seed=";
        double[] damages = Stream.of(5, 5, 6)
                .mapToDouble(seed -> beside(answer(line + seed), "Rainflow, simulated", "damage"))
                .toArray();
        assertEquals(damages[0], damages[1]);
        assertNotEquals(damages[0], damages[2]);
    }

    @Test
    void noFatigueLimitWaivesTheSum() {
        // The limit of category 80 is 59 MPa, and its cut-off 32 MPa.
        assertTrue(damage(day(BROAD) + EN + "max-range=50") > 0.01);
        assertContains(answer(day(BROAD) + EN + "max-range=50").warnings(), "clips");
        assertContains(answer(day(BROAD) + EN + "scale=0.1").warnings(), "very long and not unlimited");
    }

    @Test
    void rangesBeyondTheCurveAreWarnedOfOnlyIfTheyMatter() {
        assertEquals("", answer(day(BROAD) + EN + "scale=2.5").warnings());
        assertContains(answer(day(BROAD) + EN + "scale=5").warnings(), "under 1e4 cycles");
    }

    @Test
    void aMeanStressIsAskedForAndNeedsRanges() {
        String line = day(BROAD) + slope(3) + "mean-correction=goodman tensile-strength=500 ";
        assertRefused(line, "mean-stress");
        assertClose(0.0839515 / Math.pow(0.8, 3), damage(line + "mean-stress=100"), 1e-5);
        assertRefused(line + "mean-stress=100 spectralMethod=single-moment", "distribution of the ranges");
    }

    @Test
    void whatCannotBeUsedIsRefusedOrWarnedOf() {
        assertRefused(day(BROAD) + EN + "loading.cycle-rate=5Hz", "cycle-rate");
        assertRefused(day(BROAD) + slope(3) + "spectralMethod=alpha-0.75 max-range=200", "largest range");
        assertRefused(day(HEAD + "0,1e4 / 0.01,0 / 9,0 / 10,0.1") + EN + "spectralMethod=zhao-baker", "0.13");
        assertRefused(day(BROAD) + EN + "natural-frequency=3", "damping");
        assertContains(
                answer(day(BROAD) + slope(8) + "spectralMethod=zhao-baker").warnings(), "slope of 8");
        assertContains(
                answer(day(BROAD) + EN + "natural-frequency=30 damping=1%").warnings(), "not within the PSD");
        assertContains(
                answer(day(BROAD) + EN + "upper-frequency=5").warnings(), "The upper frequency lowers the damage");
    }

    @Test
    void aWhiteLoadOnOneModeGivesMilesVariance() {
        // σ² = π fn G/(4ζ) and ν0 = fn, with G = (2 MPa/kN)² × 0.5 kN²/Hz.
        Answer answer = answer(
                day("f (Hz),Force (kN2/Hz) / 0,0.5 / 2000,0.5") + EN + "scale=2 natural-frequency=2 damping=0.5%");
        assertClose(Math.sqrt(Math.PI * 2 * 2 / 0.02), answer.column("states", "deviation")[0], 1e-8);
        assertClose(2, answer.column("states", "upcrossingRate")[0], 1e-5);
    }

    @Test
    void aRandomScaleHasItsClosedForm() {
        // D = 0.0839515 K³, and ln K is normal.
        RandomInputs inputs = RandomInputs.of(calculation(day(BROAD) + slope(3) + "scale=2"), "probability")
                .random("loading.scale", "lognormal(2, 10%)")
                .set("output", "damage")
                .set("at-most", "1");
        double variance = Math.log(1.01);
        double beta = (-Math.log(0.0839515) / 3 - Math.log(2) + variance / 2) / Math.sqrt(variance);
        assertClose(beta, new Answer(runner().run(inputs)).value("beta"), 1e-4);
    }

    /** Every registered method, on a drawn PSD of two bands and on a curve that it takes. */
    @RepeatedTest(6)
    void twoWaysToSayAPsdGiveTheSameDamage(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double low = 0.05 + random.nextDouble();
        double high = low * (4 + 4 * random.nextDouble());
        double[] f = {low, 1.3 * low, 2 * low, high, 1.1 * high, 1.4 * high};
        double[] g = {0, (200 + 400 * random.nextDouble()) / low, 0, 0, (100 + 400 * random.nextDouble()) / high, 0};
        double m = 3 + 2 * random.nextDouble();
        double factor = 0.5 + random.nextDouble();
        String plain = day(HEAD + rows(6, i -> f[i] + "," + g[i]));
        for (CatalogEntry method : catalog().entries(Slot.SPECTRAL_METHOD)) {
            boolean bends =
                    part(Role.SPECTRAL_METHOD, method.id(), warning -> {}) instanceof SpectralModel.Distribution;
            String one = slope(m) + "spectralMethod=" + method.id() + " ";
            String any = bends ? EN + "spectralMethod=" + method.id() + " " : one;
            double damage = damage(plain + any);
            List<String> same = List.of(
                    day("ω (rad/s),S (MPa2 s/rad) / " + rows(6, i -> 2 * Math.PI * f[i] + "," + g[i] / (2 * Math.PI))),
                    day(HEAD + rows(11, i -> (f[i / 2] + f[(i + 1) / 2]) / 2 + "," + (g[i / 2] + g[(i + 1) / 2]) / 2)),
                    day("f (Hz),A (MPa2/Hz),B (MPa2/Hz) / " + rows(6, i -> f[i] + "," + g[i] + "," + g[i]))
                            + "shares=0.3,70% ",
                    day("f (Hz),A (MPa2/Hz),B (MPa2/Hz) / " + rows(6, i -> f[i] + "," + g[i] + ",0"))
                            + "shares=0.5,0.2 service-life=2days ",
                    day(HEAD + rows(6, i -> 2 * f[i] + "," + g[i] / 2)) + "service-life=12h ",
                    plain + "scale=" + factor + " gamma-Ff=" + 1 / factor + " ",
                    plain + "natural-frequency=1e7 damping=1% ");
            same.forEach(line -> assertClose(damage, damage(line + any), 1e-8));
            assertClose(Math.pow(factor, m) * damage(plain + one), damage(plain + one + "scale=" + factor), 1e-8);
            String both = day("f (Hz),A (MPa2/Hz),B (MPa2/Hz) / " + rows(6, i -> f[i] + "," + g[i] + "," + 4 * g[i]));
            assertClose(
                    0.9 * damage + 0.1 * damage(plain + any + "scale=2"), damage(both + any + "shares=0.9,0.1"), 1e-6);
        }
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining(" / "));
    }
}
