package org.beachmark.vibration;

import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An elasto-plastic oscillator under a record. */
class GroundMotionTest extends OnRuntime {
    @ParameterizedTest
    @CsvSource({"0.5, 1.446", "0.25, 3.108", "0.125, 7.350"})
    void elCentroGivesItsKnownDuctilities(String strength, double ductility) {
        Answer answer = answer("ground-motion period=0.5 damping=5% strength-ratio=" + strength + " file="
                + Checks.publicData("quake_elcentro_1940_ns_chopra.csv"));
        assertClose(ductility, answer.value("ductility"), 0.002);
        assertClose(2.246 * 25.4, answer.value("elasticPeak"), 0.002);
    }

    @Test
    void aSuddenLoadYieldsAsItsEnergySays() {
        // Undamped, under 0.75 of the yield force, the ductility is 1/(2 (1 − 0.75)) = 2, in one excursion.
        write("q.csv", "time (s),a (gal)\n0,-75\n0.9,-75\n");
        Answer answer = answer(
                "ground-motion file=q.csv period=1 damping=1e-9 yield-displacement=" + 1000 / (4 * Math.PI * Math.PI));
        assertClose(2, answer.value("ductility"), 1e-4);
        assertEquals(1, answer.value("excursions"));
        assertClose(Math.pow(2, 2.862) / 8320, answer.value("damage"), 1e-3);
    }

    @Test
    void aRecordWithoutAUnitIsRefused() {
        write("q.csv", "time,a\n0,0\n1,1\n");
        assertRefused("ground-motion period=1 damping=0.05 strength-ratio=0.5 file=q.csv", ", unit:", "gives no unit");
    }
}
