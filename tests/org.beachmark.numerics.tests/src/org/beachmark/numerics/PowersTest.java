package org.beachmark.numerics;

import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.beachmark.numerics.internal.Powers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Powers by multiplication against Math.pow. */
class PowersTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 0.7, 1, -1.3, 2, 12_345.678, Double.POSITIVE_INFINITY})
    void wholeExponentsAgreeToRounding(double x) {
        for (int exponent = -2; exponent <= 18; exponent++) {
            assertClose(Math.pow(x, exponent), Powers.of(x, exponent), 2e-15);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.5, 0.5, 2.999_999, 15.5, 1e10, Double.NaN})
    void otherExponentsAgreeToTheLastBit(double exponent) {
        assertEquals(Math.pow(1.7, exponent), Powers.of(1.7, exponent));
    }
}
