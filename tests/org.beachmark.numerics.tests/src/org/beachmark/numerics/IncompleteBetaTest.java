package org.beachmark.numerics;

import static org.beachmark.testing.Checks.assertClose;

import java.util.Random;
import org.apache.commons.math3.special.Beta;
import org.beachmark.numerics.internal.IncompleteBeta;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The incomplete beta function against closed forms and Commons Math. */
class IncompleteBetaTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-12, 0.01, 0.3, 0.5, 0.9, 1})
    void specialShapesGiveTheirClosedForms(double x) {
        assertClose(Math.pow(x, 2.5), new IncompleteBeta(2.5, 1).at(x, 1 - x), 1e-13);
        assertClose(x * x * (3 - 2 * x), new IncompleteBeta(2, 2).at(x, 1 - x), 1e-13);
        assertClose(2 / Math.PI * Math.asin(Math.sqrt(x)), new IncompleteBeta(0.5, 0.5).at(x, 1 - x), 1e-13);
    }

    @RepeatedTest(10)
    void anyShapesAgreeWithCommonsMath(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        for (int trial = 0; trial < 200; trial++) {
            double a = shape(random);
            double b = trial % 2 == 0 ? shape(random) : Math.ceil(shape(random));
            double x = random.nextDouble();
            assertClose(Beta.regularizedBeta(x, a, b), new IncompleteBeta(a, b).at(x, 1 - x), 1e-11);
        }
    }

    @RepeatedTest(10)
    void theQuantileInvertsTheFunctionFarIntoTheTail(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        for (int trial = 0; trial < 50; trial++) {
            double p = shape(random);
            double q = shape(random);
            double probability = 0.5 * Math.pow(10, -12 * random.nextDouble());
            assertClose(probability, Beta.regularizedBeta(IncompleteBeta.quantile(probability, p, q), p, q), 1e-9);
        }
    }

    /** From 0.1 to 100, as a beta spectrum allows. */
    private static double shape(Random random) {
        return Math.pow(10, 3 * random.nextDouble() - 1);
    }
}
