package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.beachmark.core.results.Cell;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Crack growth under a PSD. */
class SpectralLifeTest extends OnRuntime {
    private static final String LIFE =
            WELD + "loading=psd-table simulated-records=0 points='f (Hz),G (MPa2/Hz)\n0.5,0\n2,60\n5,20\n20,0' ";

    /** The lives are from SciPy's quadrature over Dirlik's density and over the crack size. */
    @ParameterizedTest
    @CsvSource({"0, 6.304797e+07", "3, 7.189618e+07", "6, 3.082728e+08"})
    void theLifeIsTheIntegralOverTheRanges(double threshold, double cycles) {
        assertClose(cycles, answer(LIFE + "threshold=" + threshold).value("life"), 1e-5);
    }

    @Test
    void theMethodsStandSideBySide() {
        Answer answer = answer(LIFE + "threshold=0 simulated-records=4");
        List<String> methods = answer.texts("spectralMethods", "method");
        List<Cell> ratios = answer.cells("spectralMethods", "ratio");
        assertClose(108.243 / 83.9515, ((Cell.Numeric) ratios.get(methods.indexOf("Narrow band"))).number(), 1e-5);
        assertClose(
                90.33 / 83.9515, ((Cell.Numeric) ratios.get(methods.indexOf("Rainflow, simulated"))).number(), 0.01);
        assertEquals(
                "for one slope only", answer.texts("spectralMethods", "remark").get(methods.indexOf("α0.75")));
    }

    @Test
    void aMethodOfOneSlopeIsRefused() {
        assertRefused(LIFE + "threshold=0 spectralMethod=single-moment", "crack growth", "choose dirlik");
    }

    @Test
    void fractureNeedsAStatedPeak() {
        String line = LIFE + "mean-stress=100 toughness=25 ";
        assertRefused(line, "no largest range", "max-range", "224 MPa");
        // Kmax = (100 + 240/2) (2/π) √(πa).
        assertClose(
                1000 * Math.PI * Math.pow(25.0 / 440, 2),
                answer(line + "max-range=240").value("finalSize"),
                1e-9);
    }

    @Test
    void anUnlimitedLifeSaysWhatItRestsOn() {
        assertContains(answer(LIFE + "threshold=12").warnings(), "very long and not unlimited");
        assertContains(answer(LIFE + "max-range=50").warnings(), "stated largest");
    }
}
