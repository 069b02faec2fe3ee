package org.beachmark.sn;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertClose;

import java.util.List;
import org.beachmark.sn.fitting.FatigueTest;
import org.beachmark.sn.fitting.Fitting;
import org.beachmark.sn.fitting.SnFit;
import org.junit.jupiter.api.Test;

/** A fitted line is read at a range or a few standard deviations, and at nothing else. */
class FittedLineTest {
    private static final SnFit FIT = Fitting.leastSquares()
            .withSlope(3)
            .fit(List.of(new FatigueTest(100, 1e6, false), new FatigueTest(100, 4e6, false)), warning -> {});

    @Test
    void theLifeIsReadAtARange() {
        assertClose(2.5e5, FIT.cyclesAt(200), 1e-12);
        assertBadInput(() -> FIT.cyclesAt(-1), "stress range");
    }

    @Test
    void cyclesAreNotTakenForStandardDeviations() {
        assertClose(100, FIT.strength(0), 1e-12);
        assertBadInput(() -> FIT.strength(2e6), "standard deviations");
        assertBadInput(() -> FIT.strength(Double.NaN), "standard deviations");
    }
}
