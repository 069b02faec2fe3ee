package org.beachmark.io;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
        assertContains(
                answer(WELD + "loading=spectrum file=" + write("s.csv", "range,Cycles per year\n100,5\n"))
                        .warnings(),
                "per year");
    }

    @Test
    void aLoggersNamesAndUnitsAreFound() {
        write(
                "t.dat",
                "TOA5,a,b\nTIMESTAMP,RECORD,S\nTS,RN,ksi\n,,Min\n2026-01-01 00:00:00,1,0\n2026-01-01 00:00:01,2,10\n");
        assertClose(
                68.947573, answer(WELD + "loading=history file=t.dat column=S").value("maxRange"), 1e-7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Half range (MPa),count | not amplitudes
    range,Million cycles   | counts in multiples
    range,Cycles x 1000    | counts in multiples
    """)
    void aSpectrumThatIsNotOfRangesAndCyclesIsRefused(String header, String message) {
        assertRefused(WELD + "loading=spectrum file=" + write("s.csv", header + "\n100,5\n"), message);
    }

    @Test
    void aMeanRangeIsNoMeanStress() {
        assertRefused(
                WELD + "growthLaw=walker walker-exponent=0.5 loading=spectrum file="
                        + write("s.csv", "Mean range (MPa),count\n100,5\n"),
                "stress-ratio");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    a,N (kcycles)          | counts in multiples
    a,N (10^6)             | counts in multiples
    2a,N                   | half of it
    crack length 2a (mm),N | half of it
    """)
    void readingsThatAreNotOfSizesAndCyclesAreRefused(String header, String message) {
        assertRefused(
                "crack-growth-fit geometry=constant Y=1 range=100 file="
                        + write("c.csv", header + "\n5,0\n6,44\n7,78\n8,106\n"),
                message);
    }

    @Test
    void aRecordInOrderHasTheSameChecks() {
        String retarded = " retardation=willenborg yield-strength=350";
        assertRefused(life("Dehnung") + retarded, "is strain");
        assertContains(answer(life("Load") + retarded).warnings(), "read as MPa");
        assertContains(answer(life("stress (ksi)") + retarded + " scale=1.2").warnings(), "the whole conversion");
    }
}
