package org.beachmark.contract.tests;

import static org.beachmark.contract.tests.Invocation.assertRefused;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.util.Arrays;
import java.util.List;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lives through the command line, against values from closed forms and a separate implementation. */
class LifeTest extends InFolder {
    private static final List<String> SHAPES = List.of("2,5", "3,3", "5,2");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --range 100                       | 100       | 5.0306313e6 | 5.0306313e6
            --levels '100,1; 50,19; 25,980'   | 26.536913 | 2.2345052e9 | 2.6919766e8
            --spectrum three.csv              | 26.536913 | 2.2345052e9 | 2.6919766e8
            --beta 2,5 --max-range 100        | 36.246012 | 1.7367595e8 | 1.0564326e8
            --beta 3,3 --max-range 100        | 56.312394 | 3.1122993e7 | 2.8171535e7
            --beta 5,2 --max-range 100        | 74.690079 | 1.2232025e7 | 1.2073515e7
            --beta 2,5 --max-range 137.946209 | 50        | 4.6191499e7 | 4.0245051e7
            --beta 3,3 --max-range 88.790400  | 50        | 4.8465222e7 | 4.0245051e7
            --beta 5,2 --max-range 66.943295  | 50        | 5.4076082e7 | 4.0245051e7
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
                life, answer("life --a0 2 --af 16 --law test-cubic " + loading).value("life"), 1e-6);
    }

    @Test
    void belowTheFatigueLimitTheLifeIsUnlimited() {
        Answer answer = answer(WELD + "--range 59");
        assertTrue(answer.entry("life").get("value").isJsonNull());
        assertContains(answer.entry("life").get("note").getAsString(), "fatigue limit");
        assertContains(answer.warnings(), "margin");
        assertEquals("", answer(WELD + "--range 40").warnings());
    }

    @Test
    void aFlatRecordHasAnUnlimitedLife() {
        Answer answer =
                answer(WELD + "--report r.html --history " + write("flat.csv", "t,stress\n0,7\n1,7\n2,7\n3,7\n"));
        assertEquals(Double.POSITIVE_INFINITY, answer.value("life"));
        assertEquals(Double.POSITIVE_INFINITY, answer.value("minerLife"));
        assertContains(answer.entry("life").get("note").getAsString(), "no cycles");
    }

    @Test
    void slopeTwoHasALogarithmicLife() {
        assertClose(
                1.6331896e6,
                answer("life --a0 2 --af 16 --C 1e-10 --m 2 --range 100").value("life"),
                1e-6);
    }

    @Test
    void everyLifeExceedsMiners() {
        for (String shape : SHAPES) {
            for (int maxRange : new int[] {60, 70, 100, 200, 400}) {
                Answer answer = answer(WELD + "--beta " + shape + " --max-range " + maxRange);
                assertTrue(answer.value("life") > answer.value("minerLife"), shape + " at " + maxRange);
            }
        }
    }

    @Test
    void atEqualEquivalentRangeLifeRisesFromLowToHighShape() {
        double[] lives = SHAPES.stream()
                .mapToDouble(shape -> {
                    double unit = answer(WELD + "--max-range 1 --beta " + shape).value("equivalentRange");
                    return answer(WELD + "--beta " + shape + " --max-range " + 50 / unit)
                            .value("life");
                })
                .toArray();
        assertTrue(lives[0] < lives[1] && lives[1] < lives[2], Arrays.toString(lives));
    }

    @ParameterizedTest
    @ValueSource(ints = {65, 100, 250})
    void atEqualMaximumRangeTheLowShapeLivesLongest(int maxRange) {
        double[] lives = SHAPES.stream()
                .mapToDouble(shape -> answer(WELD + "--beta " + shape + " --max-range " + maxRange)
                        .value("life"))
                .toArray();
        assertTrue(lives[0] > lives[1] && lives[1] > lives[2], Arrays.toString(lives));
    }

    @Test
    void equivalentInitialCrack() {
        String weld = "life --af 16 --C 4e-12 --threshold 3 --range 150 ";
        assertClose(1.3416511, answer(weld + "--a0-from 150,2e6").value("a0"), 1e-6);
        Answer line = answer(weld + "--a0-from-line 150,3");
        assertClose(1.3416511, line.value("a0"), 1e-6);
        assertEquals("", line.warnings());
        assertContains(answer(weld + "--a0-from-line 150,5").warnings(), "slopes");
        assertRefused(run(weld + "--a0-from 60,1e9"), "--a0-from", "threshold");
        assertRefused(run("life --af 16 --C 4e-12 --range 150 --a0-from 150,1e12"), "--a0-from", "lasts that long");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3e-13 --C-units N-mm", "9.486833e-12", "4.95560e-10 --C-units us"})
    void unitSystemsAgree(String c) {
        Answer answer = answer("life --geometry constant --Y 1 --a0 1 --af 10 --m 3 --range 100 --C " + c);
        assertClose(818_644.6, answer.value("life"), 1e-5);
        assertEquals("", answer.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"3e-13", "9.486833e-12 --C-units N-mm", "3.6e-10"})
    void aCInTheWrongUnitsEarnsAWarning(String c) {
        assertContains(answer("life --a0 1 --af 10 --range 100 --C " + c).warnings(), "units of C");
    }

    @ParameterizedTest
    @CsvSource({"centre, 10, 1.0254", "centre, 25, 1.1892", "edge, 20, 1.3667", "edge, 50, 2.8266", "edge, 0.001, 1.122"
    })
    void stripFactors(String geometry, double size, double factor) {
        Answer answer = answer("life --C 4e-12 --range 50 --width 100 --geometry " + geometry + " --a0 " + size
                + " --af " + 1.1 * size);
        assertEquals(factor, answer.column("growth", "factor")[0], 5e-5);
    }

    @Test
    void aStripEndsAtItsEdge() {
        String strip = "life --C 4e-12 --range 50 --width 100 --geometry centre --a0 2 --af ";
        assertRefused(run(strip + "50"), "--af", "ends at 50 mm");
        assertContains(answer(strip + "45").warnings(), "90 % of the width");
    }

    @Test
    void aTabulatedFactorCanArrest() {
        String table =
                "life --geometry table --factors '1,1; 4,0.1; 9,0.1' --C 4e-12 --threshold 3 --range 100 --af 9 ";
        Answer answer = answer(table + "--a0 1 --report r.html");
        double size = answer.value("arrestSize");
        assertClose(3, (1.3 - 0.3 * size) * 100 * Math.sqrt(Math.PI * size / 1000), 1e-10);
        assertContains(answer.entry("life").get("note").getAsString(), "arrests");
        assertRefused(run(table + "--a0 0.5"), "--a0", "starts at 1 mm");
    }

    @Test
    void eachLevelStartsToCountAtItsOwnSize() {
        Answer answer = answer(WELD + "--levels '100,1; 50,19; 25,980; 10,0.001'");
        List<JsonElement> sizes = answer.cells("levels", "size");
        assertEquals(2, sizes.get(0).getAsDouble());
        // a = π (ΔKth / 2Δσ)²
        assertClose(1000 * Math.PI * 0.03 * 0.03, sizes.get(1).getAsDouble(), 1e-12);
        assertClose(1000 * Math.PI * 0.06 * 0.06, sizes.get(2).getAsDouble(), 1e-12);
        assertEquals("never", sizes.get(3).getAsString());
    }

    @Test
    void yearsComeFromARateADurationOrTheRecord() {
        double days = 5.0306313e6 / 365.25;
        assertClose(
                days / 5000, answer(WELD + "--range 100 --cycle-rate 5000/day").value("lifeYears"), 1e-6);
        assertClose(
                days / 5000,
                answer(WELD + "--levels 100,35000 --duration 1week").value("lifeYears"),
                1e-6);
        // Four samples six hours apart repeat daily, and hold two cycles.
        write("day.csv", "time (h),stress\n0,0\n6,100\n12,0\n18,100\n");
        assertClose(days / 2, answer(WELD + "--history day.csv").value("lifeYears"), 1e-6);
        assertClose(days, answer(WELD + "--history day.csv --duration 48h").value("lifeYears"), 1e-6);
        assertFalse(answer(WELD + "--range 100").has("lifeYears"));
    }

    @Test
    void strainNeedsAModulusOrAScale() {
        String weld = WELD + "--history " + write("strain.csv", "gauge (µm/m)\n0\n500\n");
        assertRefused(run(weld), "--modulus", "is strain");
        assertClose(5.0306313e6, answer(weld + " --modulus 200GPa").value("life"), 1e-6);
        assertClose(5.0306313e6, answer(weld + " --scale 0.2").value("life"), 1e-6);
        assertContains(answer(weld + " --modulus 200").warnings(), "210 GPa");
        assertRefused(
                run(WELD + "--modulus 200GPa --history " + write("bare.csv", "0\n500\n")), "--unit", "gives no unit");
        assertRefused(run(WELD + "--history " + write("force.csv", "load (kN)\n0\n500\n")), "--scale", "kN");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stress (ksi)",
                "stress [ksi]",
                "stress_ksi",
                "stress / ksi",
                "stress\nksi",
                "stress (ksi)\n[-]",
                "# stress (ksi)",
                "ksi"
            })
    void aHeadersUnitIsHonoured(String header) {
        assertClose(
                68.94757,
                answer(WELD + "--history " + write("ksi.csv", header + "\n0\n10\n"))
                        .value("maxRange"),
                1e-6);
    }

    @Test
    void theSeaRecord() {
        Answer answer = answer(
                WELD + "--column 2 --scale 40 --time-column 1 --history " + Checks.publicData("history_wafo_sea.dat"));
        assertClose(45.716336, answer.value("equivalentRange"), 1e-6);
        assertClose(5.6611138e7, answer.value("life"), 1e-6);
        assertClose(5.2651197e7, answer.value("minerLife"), 1e-6);
        assertClose(5.6611138e7 / 1086 * (9524 / 4.0) / (365.25 * 86_400), answer.value("lifeYears"), 1e-6);
    }

    @Test
    void theUniBwRecord() {
        String bridge = "--history " + Checks.publicData("history_unibw_bridge_strain_100Hz.csv.zip");
        Answer measured = answer(WELD + "--modulus 210GPa " + bridge);
        assertClose(0.21 * 10.254482, measured.value("maxRange"), 1e-6);
        assertEquals(Double.POSITIVE_INFINITY, measured.value("life"));
        Answer scaled = answer(WELD + "--scale 10 --residue half " + bridge);
        assertClose(5.0306313e6 * Math.pow(100 / 6.7555838, 3), scaled.value("minerLife"), 1e-6);
        assertTrue(scaled.value("life") > scaled.value("minerLife") && Double.isFinite(scaled.value("life")));
    }
}
