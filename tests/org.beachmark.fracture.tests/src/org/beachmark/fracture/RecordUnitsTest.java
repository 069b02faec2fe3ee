package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The units of a record, and the time that a loading stands for, reach the life. */
class RecordUnitsTest extends OnCracks {
    @Test
    void yearsComeFromARateADurationOrTheRecord() {
        double days = 5.0306313e6 / 365.25;
        assertClose(
                days / 5000,
                answer(WELD + "loading=constant range=100 cycle-rate=5000/day").value("lifeYears"),
                1e-6);
        assertClose(
                days / 5000,
                answer(WELD + "loading=table levels=100,35000 duration=1week").value("lifeYears"),
                1e-6);
        // Four samples six hours apart repeat daily, and hold two cycles.
        write("day.csv", "time (h),stress\n0,0\n6,100\n12,0\n18,100\n");
        assertClose(days / 2, answer(WELD + "loading=history file=day.csv").value("lifeYears"), 1e-6);
        assertClose(
                days, answer(WELD + "loading=history file=day.csv duration=48h").value("lifeYears"), 1e-6);
        assertFalse(answer(WELD + "loading=constant range=100").has("lifeYears"));
    }

    @Test
    void strainNeedsAModulusOrAScale() {
        String weld = WELD + "loading=history file=" + write("strain.csv", "gauge (µm/m)\n0\n500\n");
        assertRefused(weld, ", modulus:", "is strain");
        assertClose(5.0306313e6, answer(weld + " modulus=200GPa").value("life"), 1e-6);
        assertClose(5.0306313e6, answer(weld + " scale=0.2").value("life"), 1e-6);
        assertContains(answer(weld + " modulus=200").warnings(), "210 GPa");
        assertRefused(
                WELD + "modulus=200GPa loading=history file=" + write("bare.csv", "0\n500\n"),
                ", unit:",
                "gives no unit");
        assertRefused(WELD + "loading=history file=" + write("force.csv", "load (kN)\n0\n500\n"), ", scale:", "kN");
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
                answer(WELD + "loading=history file=" + write("ksi.csv", header + "\n0\n10\n"))
                        .value("maxRange"),
                1e-6);
    }

    @Test
    void anOrderedRecordKnowsItsUnits() {
        String life = WELD + "loading=ordered-history file=" + write("strain.csv", "t,gauge (µm/m)\n0,0\n1,500\n");

        assertRefused(life + " column=2", ", modulus:", "is strain");
        assertClose(100, answer(life + " column=2 modulus=200GPa").value("maxRange"), 1e-12);
        assertClose(100, answer(life + " column=2 scale=0.2").value("maxRange"), 1e-12);
        assertClose(20, answer(life + " column=2 scale=0.2 modulus=200GPa").value("maxRange"), 1e-12);
        assertClose(
                68.94757,
                answer(WELD + "loading=ordered-history file=" + write("ksi.csv", "stress (ksi)\n0\n10\n"))
                        .value("maxRange"),
                1e-6);
    }
}
