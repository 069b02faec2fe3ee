package org.beachmark.reliability;

import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.beachmark.core.Numbers;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.reliability.internal.variables.Marginal;
import org.beachmark.reliability.internal.variables.Variable;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Single variables, and what joins them. */
class DistributionTest extends OnRuntime {
    /** x at u = −8, 0.5 and 8, from SciPy and mpmath. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        lognormal(10, 2)                 | 2.0110100996     | 10.826489219  | 47.813706244
        gumbel(10, 2)                    | 3.5551079976     | 10.654770968  | 63.699623492
        weibull(10, 20%)                 | 0.025732936469   | 11.105876606  | 19.9425459
        gamma(10, 2)                     | 1.1168070214     | 10.892766626  | 35.198706988
        gamma(shape=0.2, scale=1)        | 6.0799465873e-77 | 0.11311777649 | 30.72438292
        gamma(shape=1e5, scale=1)        | 97491.137659     | 100157.86359  | 102550.86203
        exponential(10)                  | 6.2209605743e-15 | 11.759117616  | 350.1343716
        beta(0.25, 0.1443375672974, 0, 1) | 5.4427587049e-9 | 0.31005324148 | 0.99788687856
        truncated(normal(10, 2), 8, inf) | 8                | 11.28924184   | 26.042488248
        """)
    void bothTailsAreAccurate(String text, double low, double middle, double high) {
        Marginal marginal =
                Variable.parse("x", text, NumberType.of(Dimension.NONE)).marginal();
        assertClose(low, marginal.at(-8), 1e-8);
        assertClose(middle, marginal.at(0.5), 1e-8);
        assertClose(high, marginal.at(8), 1e-8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        normal(2%, 0.5%)                        | true
        truncated(lognormal(2 %, 0.5 %), 1%, 4%) | true
        normal(sd=0.5%, mean=2%)                | true
        normal(mean=2%, cov=0.5%)               | false
        normal(0.02, 25%)                       | false
        uniform(1%, 3%)                         | false
        """)
    void aSpreadInPerCentOfAMeanInPerCentNamesBothReadings(String text, boolean doubted) {
        String doubt = Variable.parse("g", text, NumberType.of(Dimension.NONE.with("%", 0.01)))
                .doubt()
                .orElse("");
        assertEquals(
                doubted, doubt.contains("SD of 0.01 percentage points. For an SD of 0.5 points, give 25 %"), doubt);
        assertEquals(doubted, !doubt.isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"lognormal(3, 5%)", "lognormal(3, 120%)", "lognormal(3, 900%)", "gumbel(3, 1)"})
    void manyValuesAtOnceAreThoseOneByOne(String text) {
        Marginal marginal =
                Variable.parse("x", text, NumberType.of(Dimension.NONE)).marginal();
        double[] u = Numbers.linearGrid(-8, 8, 301);
        double[] x = u.clone();
        marginal.inPlace().accept(x);
        for (int i = 0; i < u.length; i++) {
            assertClose(marginal.at(u[i]), x[i], 1e-13);
        }
    }

    @Test
    void aNegativeMeanWithACovHasAPositiveDeviation() {
        Answer answer = answer(Formulas.of("X=normal(-10,20%)", "0-X"));
        assertArrayEquals(new double[] {2}, answer.column("variables", "sd"));
        assertEquals(5, answer.value("beta"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        -0.45 | positive definite as given, but not after the Nataf
        -0.6  | contradict
        -0.9  | only from -0.8 to 1
        """)
    void correlationsThatCannotBeAreRefusedWithTheReason(String rho, String message) {
        assertRefused(
                Formulas.of(Formulas.each("a b c", "lognormal(1,0.5)"), "9-a-b-c")
                        + Formulas.correlations("a,b," + rho, "a,c," + rho, "b,c," + rho),
                message);
    }

    @Test
    void aCorrelationWithAnUnknownVariableIsRefused() {
        assertRefused(Formulas.standard("a", "3-a") + Formulas.correlations("a,b,0.5"), ", correlations: \"a,b,0.5\"");
    }
}
