package org.beachmark.numerics;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.ConvergenceException;
import org.beachmark.numerics.internal.Quadrature;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

/** Integrals against their closed forms. */
class QuadratureTest {
    private static void assertIntegral(double exact, DoubleUnaryOperator f, double from, double to) {
        Quadrature.Estimate estimate = Quadrature.integrate(f, from, to);
        assertClose(exact, estimate.checked("The integral"), 1e-9);
        assertEquals(exact, estimate.value(), estimate.error() + 1e-14 * exact);
    }

    /** Kronrod's rule of 21 points is exact up to degree 31. */
    @Test
    void polynomialsAreExact() {
        for (int degree = 0; degree <= 31; degree++) {
            int n = degree;
            assertClose(
                    1.0 / (n + 1),
                    Quadrature.integrate(x -> Math.pow(x, n), 0, 1).value(),
                    1e-14);
        }
    }

    @Test
    void theShortRuleIsAsGoodAndHandsOverWhereItIsNot() {
        for (double width : new double[] {0.01, 0.1, 1, 30}) {
            assertClose(
                    Math.expm1(width),
                    Quadrature.integrateShort(Math::exp, 0, width).value(),
                    1e-14);
        }
    }

    @RepeatedTest(10)
    void aSteepStartIsFollowed(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double start = Math.pow(10, -9 * random.nextDouble());
        double power = 1.2 + 3 * random.nextDouble();
        assertIntegral(
                (Math.pow(start, 1 - power) - Math.pow(2, 1 - power)) / (power - 1),
                x -> Math.pow(x, -power),
                start,
                2);
    }

    @Test
    void aPoleAtAnEndAndAKinkAreIntegrated() {
        assertIntegral(2, x -> 1 / Math.sqrt(x), 0, 1);
        assertIntegral(1, x -> -Math.log(x), 0, 1);
        assertIntegral(0.29, x -> Math.abs(x - 0.3), 0, 1);
    }

    @Test
    void estimatesAddTheirValuesAndErrors() {
        assertEquals(
                new Quadrature.Estimate(4, 0.75),
                Quadrature.Estimate.ZERO.plus(new Quadrature.Estimate(1, 0.5)).plus(new Quadrature.Estimate(3, 0.25)));
    }

    @Test
    void anIntegralThatCannotBeTrustedIsRefusedByName() {
        assertContains(refusal(x -> 2 + Math.sin(1e9 * x)), "The life did not converge");
        assertContains(refusal(x -> 1 / x), "The life did not converge");
        assertContains(refusal(x -> Math.exp(1000 * x)), "The life is beyond the range of numbers");
    }

    private static String refusal(DoubleUnaryOperator f) {
        return assertThrows(
                        ConvergenceException.class,
                        () -> Quadrature.integrate(f, 0, 1).checked("The life"))
                .getMessage();
    }
}
