package org.beachmark.contract.tests;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.beachmark.testing.Checks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What damage, curves, fit, plastic and reliability add to their analyses: flags, exit status and reports. */
class CalculationsContractTest extends InFolder {
    private static final String FOUR = "stress,cycles\n200,2e5\n200,3.125e5\n100,1.6e6\n100,2.5e6\n";

    @BeforeEach
    void writeData() {
        write("spectrum.csv", "range,count\n100,1e5\n50,2e6\n25,1e8\n");
        write("record.csv", "0\n80\n0\n");
        write("level.csv", "7\n7\n7\n7\n");
        write("tests.csv", FOUR);
        write("one.csv", "stress,cycles\n100,1.6e6\n100,2e6\n100,2.5e6\n");
        write("loads.csv", FOUR.replace("stress", "load"));
        write("step.csv", "time (s),a (gal)\n0,-75\n0.9,-75\n");
        write("bare.csv", "time,a\n0,0\n1,1\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        damage --curve en1993:80 --spectrum spectrum.csv                               | damage | 0.27332456
        damage --curve en1993:80 --levels '100,1e5; 50,2e6' --rule miner               | damage | 0.09765625
        damage --curve en1993:80 --levels '100,1e5; 50,2e6; 25,1e8' --rule test-corten | damage | 6.68945313
        damage --curve en1993:80 --history record.csv --cycles 2e6                     | damage | 1
        damage --curve en1993:80 --range 100 --gamma-Mf 1.15 --gamma-Ff 1.1            | life   | 505858.0
        damage --curve custom --strength 100 --knees 2e6,5 --range 50                  | life   | 64000000
        damage --curve custom --strength 100 --beta 2,5 --max-range 100                | life   | 42000000
        fit tests.csv --method likelihood                                              | logC   | 12.30103
        fit one.csv --slope 3                                                          | logC   | 12.30103
        plastic --r 2 --damping 0.05 --cycles 1e4 --simulate 0                         | beta   | 1.9512019
        reliability --var R=normal(300,20) --var S=normal(200,15) --limit-state R-S    | beta   | 4
        """)
    void theFlagsReachTheirAnalysis(String command, String output, double expected) {
        assertClose(expected, answer(command).value(output), 1e-6);
    }

    @Test
    void theFlagsOfACurveActOnAProposedOne() {
        Answer answer = answer("damage --joint-type hot-spot --s1 100 --s2 100 --at-nominal 100 --range 90"
                + " --plate-thickness 50 --thickness-exponent 0.2 --gamma-Mf 1.25");
        assertClose(2e6 * Math.pow(Math.pow(0.5, 0.2) / 1.25, 3), answer.value("life"), 1e-9);
        assertContains(answer.warnings(), "FAT 90 is proposed");
    }

    @Test
    void assessTakesAGeometryOrAJointAndAThicknessForCharpy() {
        String steel = "assess --size 5 --width 500 --membrane-stress 200 --residual-stress 355 --yield-strength 355"
                + " --tensile-strength 490 --modulus 207GPa --plateau no --interaction rho ";
        assertEquals(9.835, answer(steel + "--geometry centre --toughness 120").value("criticalSize"), 1e-3);
        assertEquals(
                55.615,
                answer(steel + "--geometry centre --charpy 27 --thickness 50").value("toughness"),
                1e-3);
        String butt = "--joint-type butt-weld --cap-width 30 --charpy 27 --thickness 50";
        assertEquals(55.615, answer(steel + butt).value("toughness"), 1e-3);
    }

    @Test
    void aRecordMakesPlasticAGroundMotion() {
        String command = "plastic --record step.csv --period 1 --damping 1e-9 --yield-displacement 25.330296";
        assertClose(2, answer(command).value("ductility"), 1e-4);
    }

    @Test
    void everyCorrelationFlagCounts() {
        // Var(a + b + c) = 3 + 2 (0.3 + 0.2).
        Answer answer = answer("reliability --var a=normal(0,1) --var b=normal(0,1) --var c=normal(0,1)"
                + " --correlation a,b,0.3 --correlation b,c,0.2 --limit-state 6-a-b-c");
        assertEquals(3, answer.value("beta"), 1e-6);
    }

    @Test
    void curvesListsTheStandards() {
        Answer answer = answer("curves");
        assertEquals("en1993:80", answer.cells("en1993", "curve").get(6).getAsString());
        assertEquals(32.38, answer.column("en1993", "cutOff")[6], 0.005);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        damage --range 100                                                       | --curve: is missing
        damage --range 100 --curve en1993:81                                     | --curve: must be one of 160
        damage --range 100 --curve bs7608:D                                      | "bs7608" is not installed
        damage --range 100 --curve aashto:C --plate-thickness 50                 | --plate-thickness: has no use
        assess --size 5                                                          | --geometry: is missing
        assess --geometry edge --bending 0.5                                     | --bending: has no use
        fit one.csv                                                              | --slope:
        fit tests.csv --where colour=red                                         | --where:
        fit loads.csv                                                            | --stress-column:
        plastic --r 2 --damping 5 --cycles 1e4                                   | --damping:
        plastic --oscillator cantilever --r 2                                    | --r: has no use
        plastic --period 1 --damping 0.05 --strength-ratio 0.5 --record bare.csv | --unit:
        reliability --var a=normal(0,-1) --limit-state 3-a                       | --var: a: the standard deviation
        reliability --limit-state 3-a                                            | --var: is missing
        reliability --var a=normal(0,1) --correlation a,b,0.5 --limit-state 3-a  | --correlation: "a,b,0.5"
        """)
    void aFaultIsLaidAtItsFlag(String command, String message) {
        Invocation.assertRefused(run(command), message);
    }

    @Test
    void noConvergenceHasItsOwnStatusAndPrintsNoResult() {
        Invocation run = run("reliability --json --var a=normal(0,1) --limit-state 1+a^2");
        assertEquals(3, run.status(), run.toString());
        assertEquals("", run.out());
        assertContains(run.err(), "use ");
    }

    @Test
    void extremeResultsCanBeReported() {
        Answer level = answer("damage --curve en1993:80 --history level.csv --report r.html");
        assertTrue(level.entry("life").get("value").isJsonNull());
        assertTrue(answer("plastic --r 60 --damping 0.05 --cycles 1e4 --report r.html")
                        .value("beta")
                > 1000);
    }

    @Test
    void aReportDrawsEachSeriesOfTests() {
        answer("fit " + Checks.publicData("sn_welded_steel_selection.csv") + " --by dataset_id --report r.html");
        assertEquals(10, read("r.html").split("<svg").length - 1);
        assertEquals(7, read("r.html").split(">Run-outs</text>").length - 1);
    }
}
