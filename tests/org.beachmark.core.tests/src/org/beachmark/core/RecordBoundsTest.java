package org.beachmark.core;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.loads.spectra.Spectra;
import org.beachmark.sn.damage.DesignCurves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The public records refuse numbers from which a wrong life or damage would follow. */
class RecordBoundsTest {
    private static final DesignCurve CURVE = DesignCurves.en1993(80);

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void aNumberThatIsNoneIsRefusedByItsName(double value) {
        Spectrum spectrum = Spectra.constant(100);
        OptionalDouble bad = OptionalDouble.of(value);
        assertBadInput(() -> new StressCycles(spectrum, OptionalDouble.empty(), bad, Optional.empty()), "cycle rate");
        assertBadInput(() -> new StressCycles(spectrum, bad, OptionalDouble.empty(), Optional.empty()), "one pass");
        assertBadInput(() -> CURVE.scaled(value), "factor");
        assertBadInput(() -> new DesignCurve("", CURVE.line(), value, true, 1, false), "fatigue limit");
        assertBadInput(() -> new DesignCurve("", CURVE.line(), 50, true, value, false), "allowed damage");
    }

    @Test
    void aLineMayHaveAnUnlimitedLifeButNoNegativeOne() {
        assertEquals(
                Double.POSITIVE_INFINITY,
                SnLine.through(10, Double.POSITIVE_INFINITY, 3).cyclesAt(20));
        assertBadInput(() -> SnLine.through(80, -2e6, 3), "S-N line");
        assertBadInput(() -> SnLine.through(-80, 2e6, 3), "S-N line");
        assertBadInput(() -> SnLine.through(80, 2e6, Double.NaN), "S-N line");
    }
}
