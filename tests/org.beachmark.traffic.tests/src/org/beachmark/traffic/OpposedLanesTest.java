package org.beachmark.traffic;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lanes of opposite sign, and lanes that are driven in opposite ways. All vehicles are synthetic. */
class OpposedLanesTest extends OnBridges {
    /** Line A in the first lane, and a multiple of it in the second. */
    private String brace(double second) {
        String rows = "x (m),L1 (MPa/kN),L2 (MPa/kN)\n0,0,0\n10,0.125," + 0.125 * second + "\n20,0,0\n";
        return " influence-column=L1,L2 influence=" + write("brace.csv", rows);
    }

    @Test
    void aSingleRangeRunsBetweenTheWorstPositionsInAnyLanes() {
        // On line A, FLM2 makes 2070 kNm and LM71 6075.2 kNm.
        Answer answer = answer(DAMAGE + "gamma-Mf=1 traffic=flm2" + brace(-0.5));
        assertClose(1.5 * 2070 / 40, answer.value("maxRange"), 1e-9);
        assertTrue(Double.isFinite(answer.value("life")));
        assertClose(2070 / 40.0, answer(DAMAGE + "traffic=flm2" + brace(0.5)).value("maxRange"), 1e-9);
        assertClose(
                1.5 * 6075.2 / 40,
                answer(DAMAGE + "traffic=lm71 dynamic-factor=1" + brace(-0.5)).value("maxRange"),
                1e-5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                DAMAGE + "traffic=flm3",
                DAMAGE + "traffic=japan span-length=20m",
                "code-check code=en1993-2 " + CURVE + FLM4 + "span-length=20m region=span",
                "code-check code=aashto " + CURVE + "curve=aashto category=E traffic=aashto adtt=100"
            })
    void aModelThatTakesEachLaneByItselfWarnsOfOppositeSigns(String inputs) {
        assertContains(answer(inputs + " lane-traffic=1,1" + brace(-0.5)).warnings(), "1.5 times as large");
        assertFalse(answer(inputs + " lane-traffic=1,1" + brace(0.5)).warnings().contains("opposite senses"));
    }

    /** Two axles of 100 kN enter together, in two lanes. */
    private Answer pair(String one, String other, String more) {
        String rows = "time (s),lane,speed (m/s),w1 (kN)\n0," + one + ",20,100\n0," + other + ",20,100\n";
        return answer(DAMAGE + "spans=20m at=5m section-modulus=40000cm3 traffic=vehicles duration=1years " + more
                + " vehicles=" + write("v.csv", rows));
    }

    @ParameterizedTest
    @CsvSource({"forward, backward", "N1, S1", "上り, 下り", "NB 1, SB 2", "Eastbound lane 1, Westbound lane 1"})
    void clearNamesGiveTheDirections(String one, String other) {
        Answer answer = pair(one, other, "");
        // One axle is at the section when the other is 5 m from the far end.
        assertClose(100 * (3.75 + 1.25) / 40, answer.value("maxRange"), 1e-9);
        assertEquals("", answer.warnings());
        assertClose(
                100 * 2 * 3.75 / 40, pair(one, other, "direction-column=none").value("maxRange"), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"forward, backward", "backward, forward"})
    void namesDoNotSayWhichWayXRuns(String heavy, String light) {
        String rows = "time (s),lane,speed (m/s),w1 (kN)\n0," + heavy + ",20,200\n0.25," + light + ",20,100\n";
        Answer answer = answer(DAMAGE + "spans=20m at=5m section-modulus=40000cm3 traffic=vehicles duration=1years"
                + " vehicles=" + write("v.csv", rows));
        // At worst the heavy axle comes from the far end, and is at the section when the other is at midspan.
        assertClose((200 * 3.75 + 100 * 2.5) / 40, answer.value("maxRange"), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "to Leeds, to York", "N1, N2", "S, F"})
    void otherLanesAreSaidToGoOneWayUntilThatIsSettled(String one, String other) {
        Answer answer = pair(one, other, "");
        assertClose(100 * 2 * 3.75 / 40, answer.value("maxRange"), 1e-9);
        assertContains(answer.warnings(), "all driven the same way");
        assertEquals("", pair(one, other, "direction-column=none").warnings());
        assertClose(
                100 * (3.75 + 1.25) / 40,
                pair(one, other, "direction-column=lane").value("maxRange"),
                1e-9);
    }
}
