package org.beachmark.io;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.beachmark.core.results.Cell;
import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of a PSD, and records for one. Each is read rightly, or with a warning, or is refused. */
class PsdKindsTest extends OnTable {
    private static final String DAMAGE = "damage curve=en1993 category=80 simulated-records=0 loading=psd ";

    /** Each holds 100 MPa²/Hz from 1 to 5 Hz, so σ is 20 MPa, unless a variance is given. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f [Hz],G [MPa²/Hz] / 1,100 / 5,100                        |  | - |
            freq_Hz,psd_MPa2_Hz / 1,100 / 5,100                       |  | - |
            f (Hz),PSD (N/mm2)^2/Hz / 1,100 / 5,100                   |  | - |
            f (Hz),PSD [N²/mm⁴/Hz] / 1,100 / 5,100                    |  | - |
            f (Hz),PSD (MPa²s) / 1,100 / 5,100                        |  | - |
            f (Hz),ASD (MPa/√Hz) / 1,10 / 5,10                        |  | - |
            f (Hz),PSD (dB re 1 MPa²/Hz) / 1,20 / 5,20                |  | - |
            f (Hz),log10 PSD (MPa²/Hz) / 1,2 / 5,2                    |  | - |
            Period (s),PSD (MPa²/Hz) / 0.2,100 / 1,100                |  | - |
            Speed (rpm),PSD (MPa²/Hz) / 60,100 / 300,100              |  | - |
            T (s),f (Hz),PSD (MPa²/Hz) / 1,1,100 / 0.2,5,100          |  | - |
            f (Hz),PSD (µε²/Hz) / 1,2500 / 5,2500                     | modulus=200GPa | - |
            f (Hz),PSD (g²/Hz) / 1,4 / 5,4                            | scale=5 | - |
            f (Hz),PSD / 1,1e14 / 5,1e14                              | unit=Pa2/Hz | - |
            f (Hz),PSD (kPa²/Hz) / 1,100 / 5,100                      | unit=MPa2/Hz | in place of |
            1,100 / 5,100                                             |  | names no unit |
            Frequency,S(f) / 1,100 / 5,100                            |  | is read in Hz |
            omega (1/s),S (MPa²s) / 1,100 / 5,100                     |  | per rad/s |
            f (Hz),PSD (MPa²/Hz) / 1,100 / 5,100 / 3,100              |  | sorted |
            f (Hz),PSD (MPa²/Hz) / 1,150 / 3,150 / 3,50 / 5,50        |  | a step |
            f (Hz),PSD (MPa²/Hz) / 5,50 / 3,50 / 3,150 / 1,150        |  | a step |
            f (Hz),PSD (MPa²/Hz) / -4,50 / -1,50 / 1,50 / 4,50        |  | two-sided |
            f (Hz),Two-sided PSD (MPa²/Hz) / 1,50 / 5,50              |  | doubled |
            f (Hz),PSD (MPa²/Hz),Phase / 1,100,7 / 5,100,9            |  | not used |
            f (Hz),PSD (MPa²/Hz) / 1,100 / 10,1                       |  | Joined log-log | 454.5
            f (Hz),PSD (MPa²/Hz) / 1,100 / 10,1                       | interpolation=log-log | - | 90
            f (Hz),PSD (MPa²/Hz) / 1,1e14 / 5,1e14                    |  | more than steel bears | 4e14
            """)
    void aTableGivesItsVariance(String lines, String inputs, String doubt, Double variance) {
        Answer answer = answer(DAMAGE + Objects.toString(inputs, "") + table(lines));
        assertClose(Math.sqrt(variance == null ? 400 : variance), answer.column("states", "deviation")[0], 1e-12);
        assertDoubt(doubt, answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f (Hz),PSD (g²/Hz) / 1,4 / 5,4                            |  | no known unit of stress
            f (Hz),PSD (N/mm2/Hz) / 1,4 / 5,4                         |  | no known unit of stress
            f (Hz),PSD (µε²/Hz) / 1,4 / 5,4                           |  | modulus
            f (Hz),Strain PSD / 1,4 / 5,4                             |  | no clear unit
            f (Hz),Amplitude (MPa) / 1,4 / 5,4                        |  | are no density
            f (Hz),Power (MPa²) / 1,4 / 5,4                           |  | are no density
            f (Hz),PSD (dB) / 1,4 / 5,4                               |  | dB re 1
            f (Hz),PSD dB / 1,4 / 5,4                                 |  | dB re 1
            f (Hz),PSD (10^-3 MPa²/Hz) / 1,4 / 5,4                    |  | no clear unit
            f (Hz),PSD x 1000 (MPa²/Hz) / 1,4 / 5,4                   |  | no clear unit
            ω (rad/s),S / 1,4 / 5,4                                   |  | no clear unit
            f (octaves),PSD (MPa²/Hz) / 1,4 / 5,4                     |  | no known unit of frequency
            Time (s),Stress (MPa) / 1,4 / 5,4                         |  | psd-record
            f (Hz),PSD (MPa²/Hz) / 1,4 / 5,-4                         |  | line 3
            f (Hz),PSD (MPa²/Hz) / 1,4 / 3, / 5,4                     |  | line 3
            f (Hz),PSD (MPa²/Hz) / 1,4 / NaN,9 / 5,4                  |  | line 3
            f (Hz),PSD (MPa²/Hz) / 1,4                                |  | two different
            f (Hz),PSD (MPa²/Hz) / 1,0 / 5,0                          |  | is zero
            f (Hz),PSD (MPa²/Hz) / 1,4 / 5,4 / 1,9 / 5,9              |  | repeated
            f (Hz),PSD (MPa²/Hz) / 1,4 / 1,9 / 5,4 / 5,9              |  | repeated
            f (Hz),PSD (MPa²/Hz) / -1,4 / 5,4                         |  | both sides
            f (Hz),PSD (MPa²/Hz) / 1,0 / 5,4                          | interpolation=log-log | above 0
            Period (s),PSD (MPa²/Hz) / 0,0 / 5,4                      |  | line 2
            f (Hz),A (MPa²/Hz),f (Hz),B (MPa²/Hz) / 1,4,2,4 / 5,4,6,4 |  | no single column
            f (Hz),A (MPa²/Hz),B (MPa²/Hz) / 1,4,2 / 5,4,6            |  | 2 in all (A, B)
            f (Hz),A (MPa²/Hz),B (MPa²/Hz) / 1,4,2 / 5,4,6            | shares=60,40 | 100 % at most
            """)
    void aDoubtfulTableIsRefused(String lines, String inputs, String message) {
        assertRefused(DAMAGE + Objects.toString(inputs, "") + table(lines), message);
    }

    @Test
    void sharesComeFromTheHeadingsAndMayLeaveCalmTime() {
        Answer answer = answer(DAMAGE + table("f (Hz),Breeze 60% (MPa²/Hz),Gale 2.5 % (MPa²/Hz) / 1,4,200 / 5,4,200"));
        assertEquals(List.of("60", "2.5"), answer.texts("states", "share"));
        assertContains(answer.warnings(), "percentages in the headings", "sum to 62.5 %");
    }

    /** Gaussian noise through a resonance near 1 Hz, at 20 samples a second, as strain. */
    private String record(boolean timed) {
        Random random = new Random(5);
        StringBuilder text = new StringBuilder(timed ? "Time (s),Strain (µε)\n" : "Strain (µε)\n");
        double[] last = {0, 0};
        for (int i = 0; i < 30_000; i++) {
            last = new double[] {1.84 * last[0] - 0.94 * last[1] + 10 * random.nextGaussian(), last[0]};
            text.append(timed ? i / 20.0 + "," : "").append(last[0]).append('\n');
        }
        return "damage curve=custom strength=80 slope=3 service-life=1day modulus=200GPa file="
                + write("t.csv", text.toString());
    }

    @Test
    void aRecordInSeveralFilesHasThePsdOfTheWhole() throws IOException {
        String line = record(true) + " loading=psd-record simulated-records=0 ";
        List<String> rows = Files.readAllLines(folder.resolve("t.csv"));
        for (int part = 0; part < 3; part++) {
            List<String> own = rows.subList(1 + 10_000 * part, 10_001 + 10_000 * part);
            write("day-" + part + ".csv", rows.get(0) + "\n" + String.join("\n", own));
        }
        assertClose(
                answer(line).value("damage"), answer(line + "file=day-*.csv").value("damage"), 1e-9);
    }

    @Test
    void aGaussianRecordDoesTheDamageOfItsPsd() {
        double counted = answer(record(true) + " loading=history residue=half").value("damage");
        String estimated = " loading=psd-record simulated-records=0 ";
        Answer answer = answer(record(true) + estimated);
        assertClose(counted, answer.value("damage"), 0.08);
        assertEquals("", answer.warnings());
        int row = answer.texts("spectralMethods", "method").indexOf("Rainflow of the record");
        assertClose(
                counted,
                ((Cell.Numeric) answer.cells("spectralMethods", "damage").get(row)).number(),
                1e-9);
        assertContains(
                answer(record(true) + estimated + "upper-frequency=0.9").warnings(), "own rainflow count does more");
        assertClose(
                answer.value("damage"),
                answer(record(false) + estimated + "sample-rate=20").value("damage"),
                1e-9);
        assertRefused(record(false) + estimated, "sample-rate");
        assertRefused(record(true) + estimated + "segment=1000", "power of two");
    }
}
