package org.beachmark.sn;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Random;
import java.util.stream.Stream;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** S-N lines from tests. */
class FitTest extends OnRuntime {
    private static final String FIT = "sn-fit tests=file file=";
    private static final String FOUR = "stress,cycles,runout\n200,2e5,0\n200,3.125e5,0\n100,1.6e6,0\n100,2.5e6,0\n";

    private static String series(String id) {
        return FIT + Checks.publicData("sn_welded_steel_selection.csv") + " where=dataset_id=" + id;
    }

    @ParameterizedTest
    @CsvSource({
        "1868, 3.698334, 13.842869, 0.180059, -0.981034",
        "113, 4.010358, 15.757090, 0.247032, -0.653670",
        "3937, 4.586711, 15.630743, 0.288691, -0.933831"
    })
    void leastSquaresOnPublishedSeries(String id, double m, double logC, double s, double r) {
        Answer answer = answer(series(id));
        assertArrayEquals(
                new double[] {m, logC, s, r},
                Stream.of("m", "logC", "s", "r").mapToDouble(answer::value).toArray(),
                1e-6);
    }

    /** The expected values are from a general optimiser, SciPy's. */
    @ParameterizedTest
    @CsvSource({
        "1868, 3.698334, 13.842869, 0.175256",
        "113, 8.30357, 26.93444, 0.48289",
        "3937, 4.82195, 16.17697, 0.39908",
        "546, 3.72906, 14.01229, 0.29837",
        "2775, 5.26811, 18.02622, 0.26144",
        "2779, 5.49561, 18.30191, 0.37263",
        "2847, 3.60354, 13.36628, 0.26245",
        "5358, 4.95961, 17.20815, 0.29233",
        "5114, 3.02382, 12.70196, 0.08674",
        "5115, 2.80563, 11.9875, 0.16716"
    })
    void likelihoodOnPublishedSeries(String id, double m, double logC, double s) {
        Answer answer = answer(series(id) + " method=likelihood");
        assertArrayEquals(
                new double[] {m, logC, s},
                Stream.of("m", "logC", "s").mapToDouble(answer::value).toArray(),
                1e-4);
    }

    @Test
    void allTenSeriesAreFittedAndDrawn() {
        String all = FIT + Checks.publicData("sn_welded_steel_selection.csv");
        Answer each = new Answer(runner().withCharts().run(calculation(all + " by=dataset_id")));
        assertArrayEquals(
                new double[] {
                    3.698334, 4.010358, 2.905883, 4.289863, 4.255402, 2.68002, 4.586711, 4.127844, 3.023817, 2.805627
                },
                each.column("fits", "m"),
                1e-6);
        assertEquals(10, each.result().charts().size());
        assertEquals(
                7,
                each.result().charts().stream()
                        .filter(chart -> chart.series().stream()
                                .anyMatch(series -> series.label().equals("Run-outs")
                                        && !series.points().isEmpty()))
                        .count());
        assertContains(answer(all).warnings(), "10 series");
    }

    @Test
    void theExampleOfAstmE739() {
        write(
                "e.csv",
                "strain amplitude,cycles\n0.01636,168\n0.01609,200\n0.00675,1000\n0.00682,1180\n0.00179,4730\n"
                        + "0.00160,8035\n0.00165,5254\n0.00053,28617\n0.00054,32650\n");
        Answer answer = answer(FIT + "e.csv");
        assertArrayEquals(
                new double[] {-0.24474, 1.45144},
                Stream.of("logC", "m").mapToDouble(answer::value).toArray(),
                5e-6);
        assertArrayEquals(
                new double[] {0.1058, -0.6435, 0.1540, 1.2974, 1.6055},
                Stream.of("s", "logCLow", "logCHigh", "mLow", "mHigh")
                        .mapToDouble(answer::value)
                        .toArray(),
                5e-5);
        assertFalse(answer.has("detailCategory"));
    }

    @ParameterizedTest
    @CsvSource({
        "'', least-squares",
        "'20,1e7,1', least-squares",
        "'20,1e7,yes', likelihood",
        "'20,>1e7,', least-squares",
        "'20,1e7,RunOut', likelihood"
    })
    void aRunOutFarBelowTheLineChangesNothing(String row, String method) {
        Answer answer = answer(FIT + write("t.csv", FOUR + row) + " method=" + method);
        assertClose(3, answer.value("m"), 1e-6);
        assertClose(12.30103, answer.value("logC"), 1e-6);
    }

    @Test
    void oneLevelNeedsAFixedSlope() {
        write("t.csv", "stress,cycles\n100,1.6e6\n100,2e6\n100,2.5e6\n");
        assertRefused(FIT + "t.csv", ", slope:", "one stress level", "fix it");
        assertClose(12.30103, answer(FIT + "t.csv slope=3").value("logC"), 1e-6);
    }

    /** k from SciPy's non-central t, and from Student's t. */
    @ParameterizedTest
    @CsvSource({
        "3, tolerance, 3.151842, 45",
        "10, tolerance, 2.103668, 71",
        "30, tolerance, 1.868608, 80",
        "3, prediction, 3.371709, 45"
    })
    void theCharacteristicStrengthLiesKDeviationsBelow(int n, String basis, double k, int category) {
        write("t.csv", "stress,cycles\n100,1e6\n100,4e6\n" + "100,2e6\n".repeat(n - 2));
        double s = Math.log10(2) * Math.sqrt(2.0 / (n - 1));
        Answer answer = answer(FIT + "t.csv slope=3 basis=" + basis);
        assertClose(100, answer.value("meanStrength"), 1e-9);
        assertClose(100 * Math.pow(10, -2 * s / 3), answer.value("lowerStrength"), 1e-9);
        assertClose(100 * Math.pow(10, -k * s / 3), answer.value("characteristicStrength"), 1e-6);
        assertEquals(category, answer.value("detailCategory"));
        assertEquals(n < 10, answer.warnings().contains("fewer than the 10"));
    }

    @RepeatedTest(10)
    void likelihoodRecoversALineFromCensoredTests(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double m = 3 + 2 * random.nextDouble();
        StringBuilder rows = new StringBuilder("stress,cycles,runout\n");
        for (int i = 0; i < 1500; i++) {
            double stress = 80 + 10 * (i % 12);
            double life = 2e6 * Math.pow(100 / stress, m) * Math.pow(10, 0.25 * random.nextGaussian());
            rows.append(stress + "," + Math.min(life, 2e6) + "," + (life > 2e6) + "\n");
        }
        Answer answer = answer(FIT + write("t.csv", rows.toString()) + " method=likelihood");
        // Each tolerance is about four standard errors.
        assertEquals(m, answer.value("m"), 0.27);
        assertEquals(0.25, answer.value("s"), 0.022);
        assertEquals(100, answer.value("meanStrength"), 2.5);
    }

    @Test
    void unitsAmplitudesAndFilters() {
        write(
                "t.csv",
                "Stress amplitude"
                        + " (ksi);Nf;Pattern\n20,5;2e5;hole\n10,25;1,6e6;edge\n10,25;7;fretting\n5,125;1,28e7;Hole\n");
        Answer answer = answer(FIT + "t.csv where='pattern = hole | edge'");
        assertClose(3, answer.value("m"), 1e-9);
        assertClose(41 * 6.8947573 * Math.cbrt(0.1), answer.value("meanStrength"), 1e-7);
        assertContains(answer.warnings(), "doubled");
        assertRefused(FIT + "t.csv where='colour=red'", ", where:", "pattern");
        assertRefused(FIT + "t.csv where='pattern=weld'", "keeps none of the 4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        stress,cycles,runout/100,1e7,1/90,1e7,1/80,1e7,1     | all 3 tests are run-outs
        stress,cycles,runout/100,1e6,0/200,1e5,0/80,1e7,1    | too few failures: 2
        stress,cycles,runout/100,1e6,0/200,1e5,0/80,1e7,soon | line 4: "soon"
        stress,cycles/100,1e6/200,-5/80,1e7                  | line 3: the cycles must be
        stress,cycles/100,1e6/0,1e5/80,1e7                   | line 3, column stress
        stress,hours/100,1e3/200,1e2/80,1e4                  | , cycles-column:
        load,cycles/100,1e6/200,1e5/80,1e7                   | , stress-column:
        """)
    void whatCannotBeFittedIsRefused(String rows, String message) {
        assertRefused(FIT + write("t.csv", rows.replace('/', '\n')), message);
    }
}
