package org.beachmark.sn;

import static org.beachmark.testing.Checks.assertClose;

import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Corrections for mean stress. */
class MeanStressTest extends OnRuntime {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        goodman tensile-strength=500 mean-stress=100              | 125
        goodman tensile-strength=500 mean-stress=-100             | 100
        goodman tensile-strength=500 stress-ratio=0 curve-ratio=0 | 100
        swt stress-ratio=0                                        | 141.421356
        walker walker-exponent=0.75 stress-ratio=0.5              | 141.421356
        reduced-compression stress-ratio=-1                       | 80
        reduced-compression mean-stress=-200                      | 60
        """)
    void eachCorrectionGivesItsRange(String inputs, double range) {
        String line = "damage curve=custom strength=100 loading=constant range=100 mean-correction=" + inputs;
        assertClose(range, answer(line).value("maxRange"), 1e-8);
    }

    @Test
    void aRecordBringsItsOwnMeans() {
        String swt = "damage curve=custom strength=100 mean-correction=swt ";
        assertClose(
                200,
                answer(swt + "loading=history file=" + write("h.csv", "100\n200\n100\n"))
                        .value("maxRange"),
                1e-12);
        assertClose(
                200,
                answer(swt + "loading=spectrum file=" + write("s.csv", "range,mean,count\n100,150,1\n"))
                        .value("maxRange"),
                1e-12);
        assertRefused(swt + "loading=constant range=100", "the loading has no means");
    }
}
