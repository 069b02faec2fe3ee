package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.beachmark.core.results.Cell;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lives against values from closed forms and a separate implementation. */
class LifeTest extends OnCracks {
    private static final List<String> SHAPES = List.of("p=2 q=5", "p=3 q=3", "p=5 q=2");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        loading=constant range=100                  | 100       | 5.0306313e6 | 5.0306313e6
        loading=table levels='100,1; 50,19; 25,980' | 26.536913 | 2.2345052e9 | 2.6919766e8
        loading=spectrum file=three.csv             | 26.536913 | 2.2345052e9 | 2.6919766e8
        loading=beta p=2 q=5 max-range=100          | 36.246012 | 1.7367595e8 | 1.0564326e8
        loading=beta p=3 q=3 max-range=100          | 56.312394 | 3.1122993e7 | 2.8171535e7
        loading=beta p=5 q=2 max-range=100          | 74.690079 | 1.2232025e7 | 1.2073515e7
        loading=beta p=2 q=5 max-range=137.946209   | 50        | 4.6191499e7 | 4.0245051e7
        loading=beta p=3 q=3 max-range=88.790400    | 50        | 4.8465222e7 | 4.0245051e7
        loading=beta p=5 q=2 max-range=66.943295    | 50        | 5.4076082e7 | 4.0245051e7
        """)
    void referenceLives(String loading, double equivalentRange, double life, double minerLife) {
        write("three.csv", "range,count\n25,980\n100,1\n50,19\n300,0\n");
        Answer answer = answer(WELD + loading);
        assertClose(59.449909, answer.value("fatigueLimit"), 1e-6);
        assertClose(equivalentRange, answer.value("equivalentRange"), 1e-6);
        assertClose(life, answer.value("life"), 1e-6);
        assertClose(minerLife, answer.value("minerLife"), 1e-6);
        assertEquals("", answer.warnings());
        // A plug-in's law, which has no moments to lean on, gives the same.
        assertClose(
                life,
                answer(LIFE + "a0=2 af=16 growthLaw=test-cubic " + loading).value("life"),
                1e-6);
    }

    @Test
    void belowTheFatigueLimitTheLifeIsUnlimited() {
        Answer answer = answer(WELD + "loading=constant range=59");
        assertEquals(Double.POSITIVE_INFINITY, answer.value("life"));
        assertContains(answer.entry("life").note(), "fatigue limit");
        assertContains(answer.warnings(), "margin");
        assertEquals("", answer(WELD + "loading=constant range=40").warnings());
    }

    @Test
    void aFlatRecordHasAnUnlimitedLife() {
        Answer answer = drawn(WELD + "loading=history file=" + write("flat.csv", "t,stress\n0,7\n1,7\n2,7\n3,7\n"));
        assertEquals(Double.POSITIVE_INFINITY, answer.value("life"));
        assertEquals(Double.POSITIVE_INFINITY, answer.value("minerLife"));
        assertContains(answer.entry("life").note(), "no cycles");
    }

    @Test
    void slopeTwoHasALogarithmicLife() {
        assertClose(
                1.6331896e6,
                answer(LIFE + "a0=2 af=16 C=1e-10 m=2 loading=constant range=100")
                        .value("life"),
                1e-6);
    }

    @Test
    void everyLifeExceedsMiners() {
        for (String shape : SHAPES) {
            for (int maxRange : new int[] {60, 70, 100, 200, 400}) {
                Answer answer = answer(WELD + "loading=beta " + shape + " max-range=" + maxRange);
                assertTrue(answer.value("life") > answer.value("minerLife"), shape + " at " + maxRange);
            }
        }
    }

    @Test
    void atEqualEquivalentRangeLifeRisesFromLowToHighShape() {
        double[] lives = SHAPES.stream()
                .mapToDouble(shape -> {
                    double unit =
                            answer(WELD + "max-range=1 loading=beta " + shape).value("equivalentRange");
                    return answer(WELD + "loading=beta " + shape + " max-range=" + 50 / unit)
                            .value("life");
                })
                .toArray();
        assertTrue(lives[0] < lives[1] && lives[1] < lives[2], Arrays.toString(lives));
    }

    @ParameterizedTest
    @ValueSource(ints = {65, 100, 250})
    void atEqualMaximumRangeTheLowShapeLivesLongest(int maxRange) {
        double[] lives = SHAPES.stream()
                .mapToDouble(shape -> answer(WELD + "loading=beta " + shape + " max-range=" + maxRange)
                        .value("life"))
                .toArray();
        assertTrue(lives[0] > lives[1] && lives[1] > lives[2], Arrays.toString(lives));
    }

    @Test
    void equivalentInitialCrack() {
        String weld = LIFE + "af=16 C=4e-12 threshold=3 loading=constant range=150 ";
        assertClose(
                1.3416511,
                answer(weld + "a0-source=test test-range=150 test-cycles=2e6").value("a0"),
                1e-6);
        Answer line = answer(weld + "a0-source=sn-line sn-strength=150 sn-slope=3");
        assertClose(1.3416511, line.value("a0"), 1e-6);
        assertEquals("", line.warnings());
        assertContains(
                answer(weld + "a0-source=sn-line sn-strength=150 sn-slope=5").warnings(), "slopes");
        assertRefused(weld + "a0-source=test test-range=60 test-cycles=1e9", ", test-range:", "threshold");
        assertRefused(
                LIFE + "af=16 C=4e-12 loading=constant range=150 a0-source=test test-range=150 test-cycles=1e12",
                ", test-range:",
                "lasts that long");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3e-13 C-units=N-mm", "9.486833e-12", "4.95560e-10 C-units=us"})
    void unitSystemsAgree(String c) {
        Answer answer = answer(LIFE + "geometry=constant Y=1 a0=1 af=10 m=3 loading=constant range=100 C=" + c);
        assertClose(818_644.6, answer.value("life"), 1e-5);
        assertEquals("", answer.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"3e-13", "9.486833e-12 C-units=N-mm", "3.6e-10"})
    void aCInTheWrongUnitsEarnsAWarning(String c) {
        assertContains(
                answer(LIFE + "a0=1 af=10 loading=constant range=100 C=" + c).warnings(), "units of C");
    }

    @Test
    void aTabulatedFactorCanArrest() {
        String table = LIFE
                + "geometry=table factors='1,1; 4,0.1; 9,0.1' C=4e-12 threshold=3 loading=constant range=100 af=9 ";
        Answer answer = drawn(table + "a0=1");
        double size = answer.value("arrestSize");
        assertClose(3, (1.3 - 0.3 * size) * 100 * Math.sqrt(Math.PI * size / 1000), 1e-10);
        assertContains(answer.entry("life").note(), "arrests");
        assertRefused(table + "a0=0.5", ", a0:", "starts at 1 mm");
    }

    @Test
    void eachLevelStartsToCountAtItsOwnSize() {
        Answer answer = answer(WELD + "loading=table levels='100,1; 50,19; 25,980; 10,0.001'");
        List<Cell> sizes = answer.cells("levels", "size");
        assertEquals(new Cell.Numeric(2), sizes.get(0));
        // a = π (ΔKth / 2Δσ)²
        assertClose(1000 * Math.PI * 0.03 * 0.03, ((Cell.Numeric) sizes.get(1)).number(), 1e-12);
        assertClose(1000 * Math.PI * 0.06 * 0.06, ((Cell.Numeric) sizes.get(2)).number(), 1e-12);
        assertEquals("never", sizes.get(3).text());
    }

    @Test
    void theSeaRecord() {
        Answer answer = answer(WELD + "column=2 scale=40 time-column=1 loading=history file="
                + Checks.publicData("history_wafo_sea.dat"));
        assertClose(45.716336, answer.value("equivalentRange"), 1e-6);
        assertClose(5.6611138e7, answer.value("life"), 1e-6);
        assertClose(5.2651197e7, answer.value("minerLife"), 1e-6);
        assertClose(5.6611138e7 / 1086 * (9524 / 4.0) / (365.25 * 86_400), answer.value("lifeYears"), 1e-6);
    }

    @Test
    void theUniBwRecord() {
        String bridge = "loading=history file=" + Checks.publicData("history_unibw_bridge_strain_100Hz.csv.zip");
        Answer measured = answer(WELD + "modulus=210GPa " + bridge);
        assertClose(0.21 * 10.254482, measured.value("maxRange"), 1e-6);
        assertEquals(Double.POSITIVE_INFINITY, measured.value("life"));
        Answer scaled = answer(WELD + "scale=10 residue=half " + bridge);
        assertClose(5.0306313e6 * Math.pow(100 / 6.7555838, 3), scaled.value("minerLife"), 1e-6);
        assertTrue(scaled.value("life") > scaled.value("minerLife") && Double.isFinite(scaled.value("life")));
    }
}
