package org.beachmark.sn;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.beachmark.loads.spectra.Spectra;
import org.beachmark.sn.damage.Damage;
import org.beachmark.sn.damage.DamageRules;
import org.beachmark.sn.damage.DesignCurves;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A utilisation tells how near the limit a detail is, also where the damage is zero. */
class UtilisationTest extends OnRuntime {
    /** The range over the higher of the fatigue limit and the strength at those cycles, by hand. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        aashto category=C' range=11.6ksi cycles=43.8e6            | 0.9666667
        aashto category=E range=4ksi cycles=1e8                   | 0.8888889
        aashto category=C range=9ksi cycles=1.3037037e6           | 0.6
        en1993 category=80 range=55 cycles=2e6                    | 0.6875
        en1993 category=80 range=55 cycles=1e8                    | 0.9330810
        en1993 category=80 range=45 cycles=2e6 gamma-Mf=1.15      | 0.646875
        en1993 category=80 range=20 cycles=2e6 allowed-damage=0.125 | 0.3393022
        en1993-shear category=100 range=40 cycles=2e6             | 0.4
        jssc category=D range=80 cycles=1e9                       | 0.9523810
        iiw category=80 rule=miner range=40 cycles=2e6            | 0.5
        """)
    void withoutDamageItIsTheRatioToTheStressThatWouldFail(String inputs, double utilisation) {
        Answer answer = answer("damage loading=constant curve=" + inputs);
        assertEquals(0, answer.value("damage"));
        assertClose(utilisation, answer.value("utilisation"), 1e-6);
        assertContains(answer.working(), "u = 1/λ");
    }

    @Test
    void aSpectrumBelowTheLimitIsMeasuredByItsLargestRangeIfItHasManyCycles() {
        Answer answer = answer("damage curve=aashto category=C loading=table levels='9ksi,1e4; 5ksi,1e9'");
        assertClose(0.9, answer.value("utilisation"), 1e-8);
    }

    @Test
    void aScriptGetsTheSame() {
        Damage damage = Damage.of(DesignCurves.en1993(80), DamageRules.STANDARD, Spectra.constant(55), 2e6);
        assertClose(55.0 / 80, damage.utilisation(), 1e-8);
    }

    @Test
    void manyCyclesJustBelowTheCutOffAreWarnedOf() {
        String line = "damage curve=en1993 category=80 loading=table levels=";
        assertContains(answer(line + "'100,10; 32,1e9'").warnings(), "nearer its limit");
        assertEquals("", answer(line + "'100,10; 20,1e9'").warnings());
    }

    @Test
    void iiwKeepsSlopeFiveForVariableAmplitudeAndSaysWhenItDoesNot() {
        double knee = 80 / Math.cbrt(5);
        Answer varied = answer("damage curve=iiw category=80 loading=table levels='40,1e7; 30,1e7'");
        assertClose(Math.pow(40 / knee, 5) + Math.pow(30 / knee, 5), varied.value("damage"), 1e-12);
        String constant = "damage curve=iiw category=80 loading=constant range=";
        assertContains(answer(constant + 40).warnings(), "slope 22", "1.09e7 cycles");
        assertEquals("", answer(constant + 50).warnings());
    }
}
