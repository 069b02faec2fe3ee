package org.beachmark.contract.tests;

import static org.beachmark.contract.tests.Invocation.assertRefused;
import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.loads.counting.Rainflow;
import org.beachmark.loads.counting.Residue;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Growth in the loading's order, retardation, and why growth ends. */
class CycleGrowthTest extends InFolder {
    private static final String CRACK = "life --geometry constant --Y 1 --C 1e-11 ";
    private static final String WHEELER =
            " --retardation wheeler --wheeler-exponent 1.5 --yield-strength 350 --zone plane-stress";

    private String record(Random random, int samples) {
        return write(
                "record.csv",
                random.doubles(samples)
                        .mapToObj(x -> Double.toString(60 + 25 * random.nextGaussian()))
                        .collect(Collectors.joining("\n")));
    }

    @Test
    void constantCyclesAddUpToTheClosedForm() {
        assertEquals(
                818_645,
                answer("life --geometry constant --Y 1 --a0 1 --af 10 --C 9.486833e-12 --range 100"
                                + " --growth cycle-by-cycle")
                        .value("life"),
                2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--C 1e-11 --threshold 3",
                "--C 1e-11 --threshold 3 --geometry weld-toe --thickness 20 --width 400 --toe-to-toe 30",
                "--law nasgro --C 2e-11 --Kc 80 --threshold 3 --residual-stress 50 --geometry edge --width 80"
            })
    void aWellMixedRecordGivesTheLifeOfItsSpectrum(String flags) {
        String life = "life --a0 1 --af 16 " + flags;
        String file = record(new Random(7), 1500);
        double mixed = answer(life + " --history " + file).value("life");
        assertClose(
                mixed,
                answer(life + " --growth cycle-by-cycle --history " + file).value("life"),
                1e-3);
        assertClose(
                mixed,
                answer(life + " --growth cycle-by-cycle --ordered-history " + file)
                        .value("life"),
                1e-3);
    }

    @Test
    void theSeaRecordCycleByCycle() {
        assertClose(
                5.6611138e7,
                answer(WELD + "--column 2 --scale 40 --growth cycle-by-cycle --ordered-history "
                                + Checks.publicData("history_wafo_sea.dat"))
                        .value("life"),
                1e-4);
    }

    /**
     * 180 MPa once at a = 5 mm leaves a zone to 5.66122 mm, which the zone of 100 MPa clears at 5.43922 mm. The delay
     * is
     * ∫ (1/φ − 1) da/(da/dN) up to there, with φ = (r/d)^1.5 or (1 − (√(d/r) − 1)/2)³. A smaller C makes runs of cycles
     * be added at once.
     */
    @ParameterizedTest
    @CsvSource({
        "wheeler --wheeler-exponent 1.5, 1, 45592.6",
        "willenborg, 1, 28641.7",
        "wheeler --wheeler-exponent 1.5, 1e-5, 45592.6e5"
    })
    void oneOverloadDelaysGrowthAsByHand(String model, double factor, double delay) {
        Answer answer = answer("life --geometry constant --Y 1 --a0 5 --af 10 --sequence '180,0,1; 100,0,1e14'"
                + " --yield-strength 350 --zone plane-stress --report r.html --C " + 1e-11 * factor + " --retardation "
                + model);
        assertClose(delay, answer.value("life") - answer.value("unretardedLife"), 3e-3);
    }

    @Test
    void anOverloadAtTheShutOffRatioArrestsTheCrackUntilTheNext() {
        String test = CRACK
                + "--a0 5 --af 6 --threshold 2 --retardation willenborg --yield-strength 350 --shut-off 2 --sequence ";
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
        Answer answer = answer(CRACK + "--a0 1 --af 10 --range 100 --stress-ratio 0.1" + WHEELER);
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
        String life = CRACK + "--a0 2 --af 4" + WHEELER;
        assertClose(cycles, answer(life + " --ordered-history peaks.csv").value("life"), 1e-3);
        assertClose(
                cycles, answer(life + " --history peaks.csv --save s.beachmark").value("life"), 1e-3);
        assertClose(cycles, answers("s.beachmark").get("analysis").value("life"), 1e-3);
        assertRefused(run(life + " --levels 100,1;50,9 --stress-ratio 0"), "a spectrum has none");
        assertRefused(run(life + " --ordered-history peaks.csv --growth spectrum"), "--growth");
    }

    @Test
    void anOrderedRecordKnowsItsUnits() {
        String life = WELD + "--ordered-history " + write("strain.csv", "t,gauge (µm/m)\n0,0\n1,500\n");

        assertRefused(run(life + " --column 2"), "--modulus", "is strain");
        assertClose(100, answer(life + " --column 2 --modulus 200GPa").value("maxRange"), 1e-12);
        assertClose(100, answer(life + " --column 2 --scale 0.2").value("maxRange"), 1e-12);
        assertClose(
                20, answer(life + " --column 2 --scale 0.2 --modulus 200GPa").value("maxRange"), 1e-12);
        assertClose(
                68.94757,
                answer(WELD + "--ordered-history " + write("ksi.csv", "stress (ksi)\n0\n10\n"))
                        .value("maxRange"),
                1e-6);
    }

    @Test
    void anOverloadKeepsItsPlace() {
        StressCycles.Sequence order = Rainflow.count(new double[] {0, 5, 1, 9, 9, 2, 4, 3, 7, 6}, Residue.REPEAT)
                .cycles();
        assertArrayEquals(
                new double[] {4, 9, 1, 5},
                IntStream.range(0, order.size()).mapToDouble(order::range).toArray());
    }

    @RepeatedTest(30)
    void orderedCyclesAreThoseOfTheRainflowCounter(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double[] record =
                random.ints(1 + random.nextInt(60), 0, 8).asDoubleStream().toArray();
        String file = write(
                "ties.csv", Arrays.stream(record).mapToObj(Double::toString).collect(Collectors.joining("\n")));
        Answer counted = answer("count --residue repeat " + file);
        Rainflow ordered = Rainflow.count(record, Residue.REPEAT);
        assertEquals(counted.value("totalCycles"), ordered.totalCycles());
        assertClose(
                counted.value("equivalentRange"), ordered.loading().spectrum().equivalentRange(3), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--growth cycle-by-cycle", "--law walker --walker-exponent 1"})
    void theResultSaysWhyGrowthEnded(String solver) {
        String loading = " --range 100 --stress-ratio 0.5 --a0 1 " + solver;
        assertEnds(
                "fracture toughness",
                1000 * Math.pow(40.0 / 250, 2) / Math.PI,
                CRACK + "--af 50 --toughness 40 --residual-stress 50" + loading);
        assertEnds(
                "net-section yield",
                20,
                "life --C 1e-11 --geometry centre --width 200 --until end --net-yield 250 --toughness 90" + loading);
        assertEnds("final size", 5, CRACK + "--af 5 --toughness 40" + loading);
        assertEnds("breakthrough", 9, "life --C 1e-11 --geometry corner --width 200 --thickness 9 --af 9" + loading);
        // F = 1.3 − 0.3a gives ΔK = 3 at 3.3602 mm.
        assertEnds(
                "arrest",
                3.3602,
                "life --C 1e-11 --geometry table --af 9 --factors '1,1; 4,0.1; 9,0.1' --threshold 3" + loading);
        assertEquals(0, answer(CRACK + "--af 50 --toughness 10" + loading).value("life"));
        assertRefused(run(CRACK + "--until end" + loading), "--until", "has no end");
        assertRefused(run(CRACK + "--af 50 --net-yield 300" + loading), "--net-yield", "net section");
    }

    private void assertEnds(String reason, double size, String command) {
        Answer answer = answer(command + " --report r.html");
        assertEquals(reason, answer.entry("finalSize").get("note").getAsString());
        assertClose(size, answer.value("finalSize"), 1e-3);
    }

    @Test
    void aPlugInCanRetard() {
        // Its zone never ends, and it halves the rate of every cycle after the first.
        Answer answer = answer(CRACK + "--a0 1 --af 10 --sequence '400,0,1; 100,0,1e9' --retardation test-halving");
        assertClose(2 * answer.value("unretardedLife"), answer.value("life"), 1e-4);
    }
}
