package org.beachmark.numerics;

import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.beachmark.numerics.internal.Gaussian;
import org.beachmark.numerics.internal.Hermite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The normal distribution against tabulated values and a continued fraction. */
class GaussianTest {
    @ParameterizedTest
    @CsvSource({"0, 0.5", "1, 0.8413447460685429", "1.959963984540054, 0.975", "-3, 0.0013498980316300946"})
    void tabulatedValuesHoldBothWays(double z, double probability) {
        assertClose(probability, Gaussian.cdf(z), 1e-13);
        assertEquals(z, Gaussian.quantile(probability), 1e-12);
    }

    /** Laplace's continued fraction: Φ(−z) = φ(z)/(z + 1/(z + 2/(z + ...))). */
    @ParameterizedTest
    @ValueSource(doubles = {3, 3.1, 5, 8, 13, 21, 37})
    void theFarTailKeepsItsDigits(double z) {
        double fraction = z;
        for (int k = 200; k > 0; k--) {
            fraction = z + k / fraction;
        }
        double tail = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / fraction;
        assertClose(tail, Gaussian.cdf(-z), 1e-11);
        assertClose(tail * fraction, Gaussian.density(z), 1e-14);
        assertClose(-z, Gaussian.quantile(tail), 1e-12);
    }

    @Test
    void theEndsAreUnlimited() {
        assertEquals(0, Gaussian.cdf(Double.NEGATIVE_INFINITY));
        assertEquals(1, Gaussian.cdf(Double.POSITIVE_INFINITY));
        assertEquals(Double.NEGATIVE_INFINITY, Gaussian.quantile(0));
        assertEquals(Double.POSITIVE_INFINITY, Gaussian.quantile(1));
    }

    /** E[Z⁴] = 3, and E[exp(s Z)] = exp(s²/2). */
    @Test
    void meansOverANormalVariableAreItsMoments() {
        assertClose(3, Hermite.mean(z -> z * z * z * z), 1e-12);
        assertClose(Math.exp(2), Hermite.mean(z -> Math.exp(2 * z)), 1e-12);
    }
}
