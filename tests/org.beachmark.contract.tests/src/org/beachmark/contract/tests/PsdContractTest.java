package org.beachmark.contract.tests;

import static org.beachmark.testing.Checks.assertClose;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A PSD through the flags, a saved study and a structure. The damages are from FLife 2.2.2. */
class PsdContractTest extends InFolder {
    private static final String DAY = " --curve custom --strength 80 --slope 5 --service-life 1day ";

    @BeforeEach
    void writeThePsd() {
        write("b.csv", "Frequency (Hz),PSD (MPa2/Hz)\n0.5,0\n2,60\n5,20\n20,0\n");
    }

    @Test
    void theMethodIsDirlikUnlessOneIsChosenAndASavedStudyKeepsIt() {
        String line = "damage" + DAY + "--psd b.csv --simulated-records 0 ";
        assertClose(0.0800522, answer(line).value("damage"), 1e-5);
        assertClose(
                0.0742554,
                answer(line + "--spectral-method single-moment --save s.beachmark")
                        .value("damage"),
                1e-5);
        assertClose(0.0742554, answers("s.beachmark").values().iterator().next().value("damage"), 1e-5);
    }

    @Test
    void aStructureTakesAPsdAndAMethodFromEachRow() {
        write("d.csv", "detail,psd,spectral-method\nfoot,b.csv,narrow-band\nhead,b.csv,dirlik\n");
        assertClose(0.106551, answer("structure d.csv" + DAY).value("worstDamage"), 1e-5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --psd b.csv --cycle-rate 5Hz                 | --cycle-rate
            --psd b.csv --spectral-method rayleigh       | narrow-band
            --psd b.csv --range 50                       | exactly one loading
            --psd b.csv --split-frequency 3              | --split-frequency
            --psd absent.csv                             | --psd
            --range 50 --spectral-method dirlik          | --spectral-method
            """)
    void flagsThatDoNotFitAreRefused(String flags, String message) {
        Invocation.assertRefused(run("damage" + DAY + flags), message);
    }
}
