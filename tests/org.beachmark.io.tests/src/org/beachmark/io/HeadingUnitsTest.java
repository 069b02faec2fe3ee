package org.beachmark.io;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A unit in a file's heading is used, or refused, or warned of: never passed over. */
class HeadingUnitsTest extends OnRuntime {
    private String life(String head) {
        return WELD + "loading=history file=" + write("r.csv", head + "\n0\n10\n0\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Stress (ksi) CH1",
                "Stress [ksi] midspan",
                "Stress(ksi)_Avg",
                "Stress in ksi at midspan",
                "s_ksi_avg"
            })
    void aStressUnitCountsWhereverItStands(String heading) {
        assertClose(68.947573, answer(life(heading)).value("maxRange"), 1e-7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SG1 (µm/m) top", "Force (kN) jack 1", "Load_kips", "Deflection [mm] 2"})
    void whatIsNoStressIsRefused(String heading) {
        assertRefused(life(heading), "is missing", "give a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Gauge PA 3", "Bridge (mV/V) 1", "Flange N"})
    void anAssumedUnitIsSaid(String heading) {
        Answer answer = answer(life(heading));
        assertEquals(10, answer.value("maxRange"));
        assertContains(answer.warnings(), "read as MPa");
    }

    @Test
    void aUnitThatIsNotUsedIsSaid() {
        assertContains(answer(life("# units: ksi\nstress")).warnings(), "mentions ksi");
    }

    @Test
    void aLoggersNamesAndUnitsAreFound() {
        write(
                "t.dat",
                "TOA5,a,b\nTIMESTAMP,RECORD,S\nTS,RN,ksi\n,,Min\n2026-01-01 00:00:00,1,0\n2026-01-01 00:00:01,2,10\n");
        assertClose(
                68.947573, answer(WELD + "loading=history file=t.dat column=S").value("maxRange"), 1e-7);
    }

    @Test
    void aMeanRangeIsNoMeanStress() {
        assertRefused(
                WELD + "growthLaw=walker walker-exponent=0.5 loading=spectrum file="
                        + write("s.csv", "Mean range (MPa),count\n100,5\n"),
                "stress-ratio");
    }

    @Test
    void aRecordInOrderHasTheSameChecks() {
        String retarded = " retardation=willenborg yield-strength=350";
        assertRefused(life("Dehnung") + retarded, "is strain");
        assertContains(answer(life("Load") + retarded).warnings(), "read as MPa");
        assertContains(answer(life("stress (ksi)") + retarded + " scale=1.2").warnings(), "the whole conversion");
    }
}
