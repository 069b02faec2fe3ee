package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.fracture.growth.Geometries;
import org.beachmark.fracture.growth.GrowingCrack;
import org.beachmark.fracture.growth.GrowthLaws;
import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Overloads that slow the cycles after them. */
class RetardationTest extends OnCracks {
    private static final String CRACK = LIFE + "geometry=constant Y=1 C=1e-11 ";
    private static final String WHEELER =
            " retardation=wheeler wheeler-exponent=1.5 yield-strength=350 zone=plane-stress";

    /**
     * 180 MPa once at a = 5 mm leaves a zone to 5.66122 mm, which the zone of 100 MPa clears at 5.43922 mm. The delay
     * is ∫ (1/φ − 1) da/(da/dN) up to there, with φ = (r/d)^1.5 or (1 − (√(d/r) − 1)/2)³. A smaller C makes runs of
     * cycles be added at once.
     */
    @ParameterizedTest
    @CsvSource({
        "wheeler wheeler-exponent=1.5, 1, 45592.6",
        "willenborg, 1, 28641.7",
        "wheeler wheeler-exponent=1.5, 1e-5, 45592.6e5"
    })
    void oneOverloadDelaysGrowthAsByHand(String model, double factor, double delay) {
        Answer answer = drawn(LIFE
                + "geometry=constant Y=1 a0=5 af=10"
                + " loading=sequence blocks='180,0,1; 100,0,1e14' yield-strength=350 zone=plane-stress C="
                + 1e-11 * factor + " retardation=" + model);
        assertClose(delay, answer.value("life") - answer.value("unretardedLife"), 3e-3);
    }

    @Test
    void anOverloadAtTheShutOffRatioArrestsTheCrackUntilTheNext() {
        String test = CRACK
                + "a0=5 af=6 threshold=2 retardation=willenborg yield-strength=350 shut-off=2 loading=sequence blocks=";
        // The overloads alone grow the crack, one in each pass.
        double passes =
                2 * (Math.pow(0.005, -0.5) - Math.pow(0.006, -0.5)) / (1e-11 * Math.pow(210 * Math.sqrt(Math.PI), 3));
        assertClose(passes, answer(test + "'210,0,1; 100,0,999'").value("lifePasses"), 1e-3);
        // A lower one leaves the others 1 − 0.9 (1 − ΔKth/ΔK) of their range, with ΔK = 13.1 MPa√m halfway.
        double left = 1 - 0.9 * (1 - 2 / 13.1);
        assertClose(
                passes * Math.pow(2.1, 3) / (Math.pow(1.9, 3) + 999 * Math.pow(left, 3)),
                answer(test + "'190,0,1; 100,0,999'").value("lifePasses"),
                0.01);
    }

    @Test
    void constantCyclesAreNotRetarded() {
        Answer answer = answer(CRACK + "a0=1 af=10 loading=constant range=100 stress-ratio=0.1" + WHEELER);
        assertClose(answer.value("unretardedLife"), answer.value("life"), 1e-6);
    }

    @Test
    void retardationAgreesWithAPlainLoopOverThePeaks() {
        Random random = new Random(3);
        double[] peaks = random.doubles(300, 40, 110).toArray();
        peaks[20] = 190;
        peaks[170] = 150;
        write("peaks.csv", Arrays.stream(peaks).mapToObj(peak -> "0\n" + peak).collect(Collectors.joining("\n")));
        double size = 2;
        double edge = 0;
        long cycles = 0;
        for (; size < 4; cycles++) {
            double k = peaks[(int) (cycles % peaks.length)] * Math.sqrt(Math.PI * size / 1000);
            double zone = 1000 * k * k / (2 * Math.PI * 350 * 350);
            edge = Math.max(edge, size + zone);
            size += 1e-8 * k * k * k * Math.pow(zone / (edge - size), 1.5);
        }
        String life = CRACK + "a0=2 af=4" + WHEELER;
        assertClose(
                cycles, answer(life + " loading=ordered-history file=peaks.csv").value("life"), 1e-3);
        assertClose(cycles, answer(life + " loading=history file=peaks.csv").value("life"), 1e-3);

        assertRefused(life + " loading=table levels=100,1;50,9 stress-ratio=0", "a spectrum has none");
        assertRefused(life + " loading=ordered-history file=peaks.csv growth=spectrum", ", growth:");
    }

    @Test
    void aPlugInCanRetard() {
        // Its zone never ends, and it halves the rate of every cycle after the first.
        Answer answer =
                answer(CRACK + "a0=1 af=10 loading=sequence blocks='400,0,1; 100,0,1e9' retardation=test-halving");
        assertClose(2 * answer.value("unretardedLife"), answer.value("life"), 1e-4);
    }

    @Test
    void aSavedCountHasLostItsOrderAndIsRefused() {
        write("record.csv", "stress (MPa)\n0\n180\n0\n100\n20\n90\n0\n100\n0\n");
        answer("rainflow-count file=record.csv save-count=saved.count");
        String life = CRACK + "a0=2 af=4 loading=history file=";
        assertClose(
                answer(life + "record.csv").value("life"),
                answer(life + "saved.count").value("life"),
                1e-12);
        Answer retarded = answer(life + "record.csv" + WHEELER);
        assertTrue(retarded.value("life") > retarded.value("unretardedLife"));
        for (String more : List.of(WHEELER, WHEELER + " loading=ordered-history", " growth=cycle-by-cycle")) {
            assertRefused(life + "saved.count" + more, "a loading with an order", "saved count");
        }
        StressCycles saved = part(Role.LOADING, "history file=saved.count", warning -> {});
        GrowingCrack crack = GrowingCrack.of(Geometries.penny(), 2, 4)
                .withRetardation(part(Role.RETARDATION, "willenborg yield-strength=350", warning -> {}));
        assertBadInput(() -> crack.life(GrowthLaws.paris(1e-11, 3, 0), saved), "saved count");
    }

    @Test
    void aLifeOfFewPassesOfARecordIsWarnedOf() {
        String life = "crack-growth-life a0=5 af=20 geometry=penny growthLaw=paris C=1e-11 K-factor=4 mean-stress=0"
                + " retardation=wheeler wheeler-exponent=1.5 yield-strength=350 ";
        write("r.csv", "stress\n200\n0\n" + "100\n0\n".repeat(20_000) + "200\n");
        assertContains(answer(life + "loading=history file=r.csv").warnings(), "under ten passes of the record");
        assertEquals(
                "",
                answer(life + "loading=sequence blocks='200,0,1; 100,0,20000'").warnings());
    }
}
