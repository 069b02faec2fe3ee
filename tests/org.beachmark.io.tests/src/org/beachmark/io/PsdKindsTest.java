package org.beachmark.io;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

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
            Frequency (1/s),PSD (MPa2 s/rad) / 1,1 / 5,1              |  | density per rad/s | 25.132741228718345
            f (Hz),PSD (MPa2 s/rad) / 1,1 / 5,1                       | frequency-unit=Hz | - | 25.132741228718345
            ω (rad/s),PSD (MPa²/Hz) / 1,100 / 5,100                   |  | density per Hz | 63.66197723675813
            f (Hz),PSD (mPa2/Hz) / 1,100 / 5,100                      |  | millipascals |
            f (Hz),PSD (MPa²/Hz) / 1,100 / 5,100 / 3,100              |  | sorted |
            f (Hz),PSD (MPa²/Hz) / 1,150 / 3,150 / 3,50 / 5,50        |  | a step |
            f (Hz),PSD (MPa²/Hz) / 5,50 / 3,50 / 3,150 / 1,150        |  | a step |
            f (Hz),PSD (MPa²/Hz) / -4,50 / -1,50 / 1,50 / 4,50        |  | two-sided |
            f (Hz),Two-sided PSD (MPa²/Hz) / 1,50 / 5,50              |  | doubled |
            f (Hz),PSD (MPa²/Hz),Phase / 1,100,7 / 5,100,9            |  | not used |
            f (Hz),PSD (dB re 10 MPa^2/Hz) / 1,10 / 5,10              |  | - |
            f (Hz),PSD (dB re 0.01 MPa^2/Hz) / 1,40 / 5,40            |  | - |
            f (Hz),PSD (dB re 1e-6 MPa^2/Hz) / 1,80 / 5,80            |  | - |
            f (Hz),PSD (dB re 10⁻⁶ MPa²/Hz) / 1,80 / 5,80             |  | - |
            f (Hz),PSD (dB rel. 1 MPa^2/Hz) / 1,20 / 5,20             |  | - |
            f (Hz),ASD (dB re 0.1 MPa/√Hz) / 1,40 / 5,40              |  | - |
            f (Hz),PSD dB re 10 (MPa^2/Hz) / 1,10 / 5,10              |  | - |
            f (Hz),PSD / 1,10 / 5,10                                  | unit='dB re 10 MPa2/Hz' | - |
            f (Hz),PSD [dB] [MPa^2/Hz] / 1,20 / 5,20                  |  | dB re 1 of |
            f (Hz),PSD in dB (MPa^2/Hz) / 1,20 / 5,20                 |  | dB re 1 of |
            f (Hz),Level_dB (MPa^2/Hz) / 1,20 / 5,20                  | unit=MPa2/Hz | dB re 1 of |
            f (Hz),10*log10(PSD) (MPa^2/Hz) / 1,20 / 5,20             |  | dB re 1 of |
            f (Hz),Bilateral PSD (MPa²/Hz) / 1,50 / 5,50              |  | doubled |
            Two-sided frequency (Hz),PSD (MPa²/Hz) / 1,50 / 5,50      |  | doubled |
            f (Hz),One-sided PSD at SG1 (MPa²/Hz) / 1,100 / 5,100     |  | - |
            f (Hz),sqrt PSD (MPa²/Hz) / 1,100 / 5,100                 |  | "sqrt" in its heading is not applied |
            f (Hz),Root PSD (MPa²/Hz) / 1,100 / 5,100                 |  | "Root" in its heading is not applied |
            f (Hz),PSD of stress range (MPa²/Hz) / 1,100 / 5,100      |  | "range" in its heading is not applied |
            f (Hz),Cumulative PSD (MPa²/Hz) / 1,100 / 5,100           | column=2 | "Cumulative" in its |
            f (Hz),Whitened PSD (MPa²/Hz) / 1,100 / 5,100             |  | "Whitened" in its heading is not understood |
            f (Hz),Whitened PSD (MPa²/Hz) / 1,100 / 5,100             | column=2 | - |
            f (Hz),PSD x2 (MPa²/Hz) / 1,100 / 5,100                   |  | "x2" in its |
            f (Hz),f*S(f) (MPa²/Hz) / 1,100 / 5,100                   |  | "*" in its |
            Reduced frequency (Hz),PSD (MPa²/Hz) / 1,100 / 5,100      |  | "Reduced" in its |
            f (Hz),PSD (kN pk²/Hz) / 1,4 / 5,4                        | scale=5 | no known unit |
            f (Hz),A (kN²/Hz),B (N²/Hz) / 1,4,4e6 / 5,4,4e6           | scale=5 shares=0.5,0.5 | converted to kN |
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
            f (Hz),PSD (1000 MPa²/Hz) / 1,4 / 5,4                     |  | no clear unit
            f (Hz),PSD (2.5 MPa²/Hz) / 1,4 / 5,4                      |  | no clear unit
            f (Hz),PSD (MPa-peak²/Hz) / 1,4 / 5,4                     |  | no known unit of stress
            f (Hz),PSD / 1,4 / 5,4                                    | unit='dB MPa2/Hz' scale=2 | must be the unit
            f (Hz),A (kN²/Hz),B (g²/Hz) / 1,4,2 / 5,4,6               | scale=5 shares=0.5,0.5 | in one unit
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

    @ParameterizedTest
    @CsvSource({"kN, N, 1e6", "MN, kN, 1e6", "MPa, Pa, 1e12", "mm, m, 1e-6"})
    void oneScaleServesStatesInDifferentUnits(String first, String second, double ratio) {
        String cells = ",4," + 4 * ratio;
        String lines = "f (Hz),A (%s²/Hz),B (%s²/Hz) / 1%s / 5%s".formatted(first, second, cells, cells);
        Answer answer = answer(DAMAGE + "scale=5 shares=0.5,0.5" + table(lines));
        assertArrayEquals(new double[] {20, 20}, answer.column("states", "deviation"), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '# two-sided spectrum, positive half'      | true
            Two-sided power spectral density           | true
            '# stress PSD in ksi^2/Hz'                 | true
            '# unit: MPa^2 s/rad'                      | true
            '# stresses in ksi'                        | true
            '# frequency in rad/s'                     | true
            '# levels in dB'                           | true
            '# PSD of the stress range'                | true
            '# values x 1000'                          | true
            '# one-sided PSD in (N/mm2)^2/Hz'          | false
            '# Mast 3, sampled at 2 kHz, f in Hz'      | false
            """)
    void whatStandsAboveTheTableIsChecked(String line, boolean differs) {
        Answer answer = answer(DAMAGE + table(line + " / f (Hz),PSD (MPa²/Hz) / 1,100 / 5,100"));
        assertDoubt(differs ? "mentions \"" + line.replace("# ", "") : "-", answer);
    }

    @Test
    void typedSharesThatDifferFromTheHeadingsAreWarnedOf() {
        String line = DAMAGE + table("f (Hz),A 90% (MPa²/Hz),B 10% (MPa²/Hz) / 1,4,200 / 5,4,200");
        assertContains(answer(line + " shares=0.5,0.5").warnings(), "in place of the percentages");
        assertFalse(answer(line + " shares=0.9,0.1").warnings().contains("percentages"));
    }

    @Test
    void severalFilesAreJoinedWithAWarning() {
        write("p1.csv", "f (Hz),PSD (MPa²/Hz)\n1,100\n2,100\n");
        write("p2.csv", "f (Hz),PSD (MPa²/Hz)\n3,100\n5,100\n");
        assertContains(answer(DAMAGE + "file=p*.csv").warnings(), "p1.csv, p2.csv are joined");
    }

    @Test
    void pointsMayBeTypedOnOneLine() {
        Answer answer = answer(DAMAGE + "loading=psd-table points='1,100; 5,100'");
        assertClose(20, answer.column("states", "deviation")[0], 1e-12);
    }

    @Test
    void typedPointsUnderHeadingsDrawNoWarning() {
        Answer answer = answer(DAMAGE + "loading=psd-table points='f (Hz),PSD (MPa2/Hz); 1,100; 2,100'");
        assertEquals("", answer.warnings());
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
