package org.beachmark.contract.tests;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** The flags of traffic and of {@code beachmark check}, and the studies that hold them. */
class TrafficContractTest extends InFolder {
    private static final String LINE = "--spans 20m --at 10m --section-modulus 40000cm3 ";
    private static final String DAMAGE = "damage --curve en1993:80 --gamma-Mf 1.35 ";
    private static final String FLM4 = "--traffic flm4-long --vehicles-per-year 5e5 --service-life 100years ";

    @Test
    void aLineAndALoadModelAreALoadingThatSaves() {
        assertClose(3.74162, answer(DAMAGE + LINE + FLM4 + "--save s.beachmark").value("damage"), 1e-5);
        assertClose(3.74162, answers("s.beachmark").get("analysis").value("damage"), 1e-5);
        assertTrue(answer(WELD + LINE + "--traffic rail-standard").has("lifeYears"));
    }

    @Test
    void filesOfLinesAndVehiclesShareTheReadersFlags() {
        write("line.csv", "x (m);M (kNm/kN)\n0;0\n10,000;5,000\n20,000;0\n");
        write("lorry.csv", "w1 (kN);w2 (kN);s1 (m)\n70;130;4,500\n");
        Answer answer =
                answer(DAMAGE + "--influence line.csv --section-modulus 40000cm3 --vehicles lorry.csv --decimal comma");
        assertClose(842.5 / 40, answer.value("maxRange"), 1e-6);
    }

    @Test
    void eachCodeTakesItsUsualLoad() {
        assertClose(
                1.404,
                answer("check --code en1993-2 --curve en1993:80 --gamma-Mf 1.35 " + LINE + FLM4)
                        .value("utilisation"),
                1e-5);
        assertClose(
                0.851843,
                answer("check --code aashto --curve aashto:E --adtt 1000 " + LINE)
                        .value("fatigueII"),
                1e-5);
        assertClose(
                0.54810,
                answer("check --code japan --curve jssc:E --adtt 1000 " + LINE).value("damage"),
                1e-4);
        assertClose(
                75 / 0.618127 - 51,
                answer("check --code mbe --curve aashto:E --adtt 1000 --age 50years --presence-factor 1 " + LINE)
                        .value("remainingYears"),
                1e-5);
    }

    @Test
    void faultsAreLaidAtTheirFlags() {
        Invocation.assertRefused(run(DAMAGE + LINE), "--traffic is missing");
        Invocation.assertRefused(run(DAMAGE + LINE + FLM4 + "--range 50"), "exactly one loading");
        Invocation.assertRefused(run(DAMAGE + LINE + FLM4 + "--together yes"), "--together", "no use");
        Invocation.assertRefused(run(DAMAGE + LINE + FLM4 + "--vehicles a.csv"), "--vehicles", "no use");
        Invocation.assertRefused(run(DAMAGE + LINE + "--traffic flm4-long"), "--vehicles-per-year: is missing");
        Invocation.assertRefused(
                run("check --code aashto --curve aashto:E --adtt 9 --lambda1 2 " + LINE), "--lambda1", "no use");
    }

    @Test
    void aLoadModelThatTheLoadingLeavesIdleIsNamed() {
        String study = study("""
                <joint id='j'><curve id='en1993'><set name='category'>80</set></curve></joint>
                <loading id='l'><source id='constant'><set name='range'>80</set></source><traffic id='flm3'/></loading>
                <analysis id='a' joint='j' loading='l'><method id='damage'/></analysis>
                """);
        assertContains(answers(study).get("a").warnings(), "load model, which is not used");
    }

    @Test
    void theRowsOfAStructureTakeTheirColumnsFromOneTableOfLines() {
        write("lines.csv", "x (m),A (kNm/kN),half (kNm/kN)\n0,0,0\n10,5,2.5\n20,0,0\n");
        write("d.csv", "name,influence-column,section-modulus (cm3)\none,half,40000\ntwo,A,40000\nthree,half,20000\n");
        Answer answer = answer("structure d.csv --curve en1993:80 --gamma-Mf 1.35 --influence lines.csv " + FLM4);
        assertArrayEquals(new double[] {3.74162, 3.74162, 0}, answer.column("details", "damage"), 1e-5);
    }
}
