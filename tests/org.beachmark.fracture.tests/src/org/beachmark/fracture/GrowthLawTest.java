package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Growth laws against closed forms, published constants and SciPy's quad. */
class GrowthLawTest extends OnCracks {
    private static final String CRACK = LIFE + "geometry=constant Y=1 a0=1 af=10 ";

    /** At 100 MPa, with C = 1e-11 and m = 3. */
    private static final double PARIS =
            2 * (Math.pow(0.001, -0.5) - Math.pow(0.01, -0.5)) / (1e-11 * Math.pow(100 * Math.sqrt(Math.PI), 3));

    private double life(String inputs) {
        return answer(CRACK + inputs).value("life");
    }

    /** The rate in m/cycle at a ΔK, from a crack that hardly grows. */
    private double rate(double deltaK, String law) {
        return 1e-9
                / answer(LIFE + "geometry=constant Y=1 a0=10 af=10.000001 loading=constant range="
                                + deltaK / Math.sqrt(Math.PI / 100) + " growthLaw=" + law)
                        .value("life");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        growthLaw=steel preset=jssc-mean                            | 957373.1155 | 1e-8
        growthLaw=jssc C=1.5e-11 m=2.75 threshold=2.9               | 957373.1155 | 1e-8
        growthLaw=nasgro C=2e-11 Kc=60 threshold=2 stress-ratio=0.1 | 820001.3538 | 1e-7
        growthLaw=nasgro C=2e-11 Kc=60 threshold=2 mean-stress=0    | 7962695.198 | 1e-7
        """)
    void livesBySciPy(String inputs, double expected, double tolerance) {
        assertClose(expected, life("loading=constant range=100 " + inputs), tolerance);
    }

    @Test
    void aStaticStressGivesEachRangeOfASpectrumItsOwnRatio() {
        assertClose(
                6786398.05,
                life("growthLaw=walker C=1e-11 walker-exponent=0.6 threshold=2 loading=beta p=2 "
                        + "q=5 max-range=100 mean-stress=80"),
                1e-4);
    }

    @Test
    void walkerIsParisOnAnEffectiveRange() {
        String walker = "growthLaw=walker C=1e-11 walker-exponent=0.6 ";
        double atHalf = PARIS * Math.pow(0.5, 1.2);
        assertClose(atHalf, life(walker + "loading=constant range=100 stress-ratio=0.5"), 1e-8);
        assertClose(atHalf, life(walker + "loading=constant range=100 mean-stress=150"), 1e-8);
        assertClose(atHalf, life(walker + "loading=constant range=100 stress-ratio=0 residual-stress=100"), 1e-8);
        assertClose(8 * PARIS, life(walker + "loading=constant range=100 stress-ratio=-1"), 1e-8);
        write("means.csv", "range,mean,count\n100,150,1\n100,0,3\n");
        assertClose(4 / (1 / atHalf + 3 / (8 * PARIS)), life(walker + "loading=spectrum file=means.csv"), 1e-8);
        assertContains(
                answer(CRACK + walker + "loading=constant range=100 mean-stress=-60")
                        .entry("life")
                        .note(),
                "no cycle opens");
        assertRefused(CRACK + walker + "loading=constant range=100", ", stress-ratio: is missing");
        assertRefused(CRACK + walker + "loading=constant range=100 stress-ratio=0 mean-stress=9", "one of the two");
        assertContains(
                answer(CRACK + "C=1e-11 loading=constant range=100 residual-stress=200")
                        .warnings(),
                "no account of the stress ratio");
    }

    @Test
    void formanRunsIntoItsOwnToughness() {
        String forman = LIFE + "geometry=constant Y=1 a0=1 af=99 growthLaw=forman Kc=60 stress-ratio=0.5 ";
        Answer answer = answer(forman + "C=5e-10 loading=constant range=100");
        assertClose(340570.246, answer.value("life"), 1e-7);
        assertClose(90 / Math.PI, answer.value("finalSize"), 1e-5);
        assertEquals("fracture toughness", answer.entry("finalSize").note());
        // C multiplies ΔK to the power m − 1.
        assertClose(
                340570.246,
                answer(forman + "C=5e-10 C-units=N-mm loading=constant range=100")
                        .value("life"),
                1e-7);
        assertEquals(
                "fracture toughness",
                answer(forman + "C=5e-10 loading=beta p=2 q=2 max-range=100")
                        .entry("finalSize")
                        .note());
    }

    @ParameterizedTest
    @CsvSource({
        "air, low, 363, 315",
        "air, high, 196, 144",
        "free-corrosion, low, 1336, 993",
        "free-corrosion, high, 1098, 748",
        "cathodic-850mV, low, 462, 434",
        "cathodic-850mV, high, 323, 290"
    })
    void theStagesOfBs7910MeetWhereItsTablesSay(String environment, String ratios, double mean, double upper) {
        for (String curve : List.of("mean", "upper")) {
            String law = "bs7910 environment=" + environment + " ratio-class=" + ratios + " rate-curve=" + curve;
            double knee = (curve.equals("mean") ? mean : upper) / Math.sqrt(1000);
            DoubleUnaryOperator slope = at -> Math.log(rate(1.001 * at, law) / rate(at, law)) / Math.log(1.001);
            assertTrue(slope.applyAsDouble(0.99 * knee) > slope.applyAsDouble(1.01 * knee) + 2, law);
        }
    }

    @Test
    void publishedLawsHaveTheirRates() {
        assertClose(
                1561992.375,
                answer(LIFE + "geometry=constant Y=1 a0=0.2 af=10 growthLaw=bs7910 loading=constant range=100")
                        .value("life"),
                1e-8);
        Map.of(
                        "bs7910-air",
                        1.65e-11,
                        "iiw",
                        1.65e-11,
                        "bs7910-marine",
                        7.27e-11,
                        "barsom",
                        6.9e-12,
                        "hirt-fisher",
                        3.92e-12)
                .forEach((preset, c) -> assertClose(1000 * c, rate(10, "steel preset=" + preset), 2e-3));
        assertClose(
                2 * 2.7e-11 * (Math.pow(10, 2.75) - Math.pow(2, 2.75)),
                rate(10, "steel preset=jssc-conservative C-factor=2"),
                1e-6);
        assertContains(
                answer(CRACK + "loading=constant range=100 growthLaw=steel preset=iiw")
                        .warnings(),
                "unverified");
    }

    @ParameterizedTest
    @CsvSource({"-1, 170", "0.25, 116.5", "0.7, 63"})
    void theThresholdFallsWithTheRatio(double ratio, double threshold) {
        String paris = CRACK + "C=1e-11 loading=constant range=100 stress-ratio=" + ratio + " threshold-rule=";
        assertClose(threshold / Math.sqrt(Math.PI), answer(paris + "bs7910").value("fatigueLimit"), 1e-9);
        assertClose(
                5 * (1 - Math.max(0, ratio)) / Math.sqrt(Math.PI / 1000),
                answer(paris + "power threshold=5 threshold-exponent=1").value("fatigueLimit"),
                1e-9);
    }

    @Test
    void aTableIsStraightInLogarithms() {
        assertClose(
                PARIS,
                life("loading=constant range=100 growthLaw=table rates='0,1,1e-11; 0,10,1e-8; 0,100,1e-5'"),
                1e-9);
        // Halfway in R, ΔK at the same rate is the geometric mean: half that of R = 0.
        String two = "loading=constant range=100 growthLaw=table rates='0,1,1e-11; 0,100,1e-5; "
                + "0.8,0.25,1e-11; 0.8,25,1e-5' stress-ratio=";
        assertClose(PARIS / 8, life(two + 0.4), 1e-8);
        assertContains(answer(CRACK + two + 0.9).warnings(), "ends at R = 0.8");
        assertContains(
                answer(CRACK + "loading=constant range=100 growthLaw=table rates='0,1,1e-11; 0,10,1e-8'")
                        .warnings(),
                "ends at 10.");
        assertRefused(
                CRACK + "loading=constant range=100 growthLaw=table rates='0,1,1e-11; 0,10,1e-12'",
                ", rates:",
                "must both rise");
    }
}
