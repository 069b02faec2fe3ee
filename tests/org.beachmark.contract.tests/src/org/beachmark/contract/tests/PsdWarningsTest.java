package org.beachmark.contract.tests;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a loading by a PSD must not pass over in silence. All data is synthetic. */
class PsdWarningsTest extends InFolder {
    private static final String CURVE = " --curve en1993:71 --service-life 20years ";
    private static final String DAMAGE = "damage" + CURVE + "--simulated-records 0 ";
    private static final String HEADINGS = "Frequency (Hz),PSD (MPa2/Hz)\n";
    private static final String TAILED = HEADINGS + "0.01,1000\n0.1,1000\n0.101,1.5\n5,0.0001\n";
    private static final String FALLING = HEADINGS + "1,25\n1.5,14\n2,8\n";
    private static final String CRACK = "life --geometry constant --Y 1.12 --a0 0.5 --af 20 --C 2.5e-13 --C-units N-mm"
            + " --psd p.csv --simulated-records 0 ";

    /** The number that follows some words in a warning. */
    private static double figure(Answer answer, String words) {
        Matcher found = Pattern.compile(words + " ([0-9.]+)").matcher(answer.warnings());
        assertTrue(found.find(), answer.warnings());
        assertFalse(answer.warnings().contains("plain slope"), answer.warnings());
        return Double.parseDouble(found.group(1));
    }

    /** Gaussian noise through a resonance near 1 Hz, about 100 MPa. A pause in s comes halfway. */
    private void record(double pause, IntPredicate lost) {
        Random random = new Random(5);
        StringBuilder text = new StringBuilder("Time (s),Stress (MPa)\n");
        double[] last = {0, 0};
        for (int i = 0; i < 20_000; i++) {
            last = new double[] {1.84 * last[0] - 0.94 * last[1] + 2 * random.nextGaussian(), last[0]};
            text.append(i / 20.0 + (i < 10_000 ? 0 : pause)).append(',');
            text.append(lost.test(i) ? -9999 : 100 + last[0]).append('\n');
        }
        write("r.csv", text.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--mean-stress 50 "})
    void aRecordKeepsItsMeanInTheDamage(String steady) {
        record(0, i -> false);
        String line = "damage" + CURVE + steady + "--mean-correction goodman --tensile-strength 500 ";
        double counted = answer(line + "--history r.csv --residue half").value("damage");
        Answer answer = answer(line + "--psd-record r.csv --simulated-records 2");
        assertClose(counted, answer.value("damage"), 0.1);
        var rows = answer.cells("spectralMethods", "damage");
        assertClose(counted, rows.get(rows.size() - 1).getAsDouble(), 0.01);
        assertClose(counted, rows.get(rows.size() - 2).getAsDouble(), 0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--mean-stress 50 "})
    void aRecordKeepsItsMeanInTheLife(String steady) {
        record(0, i -> false);
        String line = "life --a0 2 --af 16 --law walker --C 4e-12 --m 3 --walker-exponent 0.5 " + steady;
        assertClose(
                answer(line + "--history r.csv").value("lifeYears"),
                answer(line + "--psd-record r.csv --simulated-records 0").value("lifeYears"),
                0.1);
    }

    @Test
    void theRowsOfAStructureAreCheckedAgainstRainflow() {
        record(0, i -> false);
        write("t.csv", TAILED);
        write("d.csv", "detail,scale\nfoot,1\nhead,1.1\nidle,0.001\n");
        String line = "structure d.csv" + CURVE;
        assertContains(answer(line + "--psd t.csv").json().toString(), "simulated records does");
        assertContains(
                answer(line + "--psd-record r.csv --upper-frequency 0.9 --simulated-records 0")
                        .json()
                        .toString(),
                "own rainflow count does more");
    }

    @Test
    void aMethodThatOnlySomeRowsChooseIsListedAsTheirs() throws IOException {
        write("t.csv", TAILED);
        write("d.csv", "detail,spectral-method\nfoot,\nhead,narrow-band\n");
        run("structure d.csv" + CURVE + "--psd t.csv --simulated-records 0 --report s.html");
        String words = Files.readString(folder.resolve("s.html")).replaceAll("(<[^>]*>|\\s)+", " ");
        assertContains(words, "Narrow band from the list of details");
    }

    @Test
    void littleVarianceMayDoMuchDamage() {
        write("t.csv", TAILED);
        assertContains(answer(DAMAGE + "--psd t.csv").warnings(), "Joined log-log", "times the damage");
        write("h.csv", HEADINGS + "0.04,0\n0.05,10000\n0.06,0\n9.9,0\n10,9\n10.1,0\n");
        assertContains(answer(DAMAGE + "--psd h.csv --upper-frequency 2").warnings(), "lowers the damage");
        assertFalse(answer(DAMAGE + "--psd h.csv --upper-frequency 10.099")
                .warnings()
                .contains("upper"));
    }

    @ParameterizedTest
    @CsvSource({
        "p.csv --gamma-Mf 1.35 --interpolation linear, --max-range 29",
        "q.csv, --max-range 29",
        "q.csv, --upper-frequency 1.995"
    })
    void aLossOfDamageIsThatOnTheCurve(String psd, String limit) {
        write("p.csv", FALLING);
        write("q.csv", HEADINGS + "1,10\n2,10\n");
        String line = DAMAGE + "--psd " + psd;
        Answer limited = answer(line + " " + limit);
        double kept = limited.value("damage") / answer(line).value("damage");
        assertClose(100 * (1 - kept), figure(limited, "lowers the damage by"), 0.005);
    }

    @Test
    void aLossOfDamageIsThatByTheGrowthLaw() {
        write("p.csv", FALLING);
        String line = CRACK + "--interpolation linear --threshold 1.4";
        Answer limited = answer(line + " --max-range 31.6");
        double kept = answer(line).value("lifeYears") / limited.value("lifeYears");
        assertClose(100 * (1 - kept), figure(limited, "lowers the damage by"), 0.005);
    }

    @Test
    void theJoiningOfPointsIsJudgedOnTheCurve() {
        write("p.csv", FALLING);
        Answer linear = answer(DAMAGE + "--psd p.csv");
        double logLog = answer(DAMAGE + "--psd p.csv --interpolation log-log").value("damage");
        assertClose(logLog / linear.value("damage"), figure(linear, "they would do"), 0.005);
    }

    @Test
    void aLifeThatNeedsAPeakFallsBackOnASlope() {
        write("p.csv", FALLING);
        assertContains(
                answer(CRACK + "--interpolation linear --toughness 60 --stress-ratio 0 --max-range 20")
                        .warnings(),
                "clips",
                "plain slope of 5");
    }

    @Test
    void gapsInARecordAreToldAsTheyActOnThePsd() {
        record(500, i -> i % 5 == 2);
        String warnings = answer(DAMAGE + "--psd-record r.csv --sentinel=-9999 --sample-rate 20")
                .warnings();
        assertContains(warnings, "the time jumps", "20 % of the samples", "distorts the PSD");
        assertFalse(warnings.contains("time without cycles"), warnings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"f (Hz)", "omega (rad/s)"})
    void noCurveIsPutOnTheFrequenciesOfAnother(String second) {
        write("p.csv", "f (Hz),Calm (MPa2/Hz)," + second + ",Storm (MPa2/Hz)\n0.1,100,0.5,400\n0.2,100,1,400\n");
        write("s.csv", second + ",Storm (MPa2/Hz)\n0.5,400\n1,400\n");
        String line = DAMAGE + "--psd p.csv --frequency-column ";
        for (String wrong : new String[] {"1 --shares 50%,50%", "3 --shares 50%,50%", "1 --column 4"}) {
            Invocation.assertRefused(run(line + wrong), "different frequencies");
        }
        assertClose(
                answer(DAMAGE + "--psd s.csv").value("damage"),
                answer(line + "3 --column 4").value("damage"),
                1e-12);
    }

    @Test
    void curvesMayRepeatTheSameFrequencies() {
        write("p.csv", "f (Hz),A (MPa2/Hz),f (Hz),B (MPa2/Hz)\n1,100,1,100\n2,100,2,100\n");
        write("s.csv", HEADINGS + "1,100\n2,100\n");
        assertClose(
                answer(DAMAGE + "--psd s.csv").value("damage"),
                answer(DAMAGE + "--psd p.csv --frequency-column 1 --shares 50%,50%")
                        .value("damage"),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"# State 2", "# Sea state 2: Hs = 4 m", "# values below x 1000", "# later"})
    void anyCommentAmongTheRowsIsWarnedOf(String comment) {
        write("c.csv", HEADINGS + "1,100\n2,100\n" + comment + "\n3,100\n4,100\n");
        assertContains(answer(DAMAGE + "--psd c.csv").warnings(), "read as one PSD");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"SCF = 2.5", "Stress concentration 2.5", "Probability of occurrence: 10 %", "multiply by 1e3"})
    void aFactorAboveAnyLoadingIsWarnedOf(String note) {
        write("p.csv", "# " + note + "\n" + HEADINGS + "1,100\n2,100\n");
        write("s.csv", "# " + note + "\nRange (MPa),Cycles\n80,100\n60,1000\n");
        write("r.csv", "# " + note + "\nTime (s),Stress (MPa)\n0,0\n1,90\n2,0\n3,70\n4,0\n");
        assertContains(answer(DAMAGE + "--psd p.csv").warnings(), note);
        assertContains(answer("damage --curve en1993:71 --spectrum s.csv").warnings(), note);
        assertContains(answer("damage --curve en1993:71 --history r.csv").warnings(), note);
    }

    @Test
    void aFactorBesideThePsdIsWarnedOfUnlessItIsOne() {
        write("h.csv", HEADINGS.strip() + ",,Scale factor,2.5\n1,100,,,\n2,100,,,\n");
        assertContains(answer(DAMAGE + "--psd h.csv").warnings(), "Scale factor 2.5");
        write("r.csv", HEADINGS.strip() + ",,,\n1,100,,,\n2,100,,SCF,2.5\n3,100,,,\n");
        assertContains(answer(DAMAGE + "--psd r.csv").warnings(), "SCF 2.5");
        write("o.csv", "# SCF = 1.0\n" + HEADINGS + "1,100\n2,100\n");
        assertFalse(answer(DAMAGE + "--psd o.csv").warnings().contains("SCF"));
    }

    @Test
    void aSplitWithinABandIsWarnedOf() {
        write("a.csv", HEADINGS + "0.1,400\n0.3,400\n0.35,0\n1.9,0\n2,200\n2.2,200\n2.3,0\n");
        String line = "damage --curve custom --strength 80 --slope 3 --psd a.csv --simulated-records 0"
                + " --spectral-method jiao-moan --split-frequency ";
        assertContains(answer(line + "0.2").warnings(), "within a band");
        assertFalse(answer(line + "1").warnings().contains("within a band"));
    }

    @Test
    void aBandTooWeakForJiaoMoanIsNamedAsTheReason() {
        write("b.csv", HEADINGS + "0.1,100\n0.12,100\n0.13,0\n4.9,0\n5,0.05\n5.1,0\n");
        Invocation.assertRefused(
                run("damage --curve custom --strength 80 --slope 3 --psd b.csv --spectral-method jiao-moan"),
                "1 % of the variance");
    }
}
