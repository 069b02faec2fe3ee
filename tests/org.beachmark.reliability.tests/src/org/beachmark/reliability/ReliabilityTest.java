package org.beachmark.reliability;

import static org.beachmark.reliability.Formulas.standard;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.Stream;
import org.beachmark.core.ConvergenceException;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The reliability methods, on published benchmarks and closed forms. */
class ReliabilityTest extends OnRuntime {
    /** The limit state, β by FORM, the reference Pf, and the design points. From otbenchmark, OpenTURNS and Pystra. */
    static Stream<Arguments> benchmarks() {
        return Stream.of(
                Arguments.of(Formulas.of("R=normal(4,1); S=normal(2,1)", "R-S"), 1.4142, 7.86496e-2, 1),
                Arguments.of(
                        Formulas.of("R=lognormal(300,30); F=normal(75000,5000)", "R-F/(100*pi)"), 1.8810, 2.920e-2, 1),
                Arguments.of(Formulas.RP8, 3.2116, 7.898e-4, 1),
                Arguments.of(
                        Formulas.of(
                                "a=uniform(70,80); b=normal(39,0.1); c=gumbel(1500,350); d=normal(400,0.1);"
                                        + " e=normal(250000,35000)",
                                "a-32/(pi*b^3)*sqrt(c^2*d^2/16+e^2)"),
                        3.1945,
                        7.7285e-4,
                        1),
                Arguments.of(Formulas.PARABOLA, 2.5, 4.20731e-3, 1),
                Arguments.of(
                        Formulas.of(
                                "a=normal(350,10%); b=normal(50.8,10%); c=normal(3.81,10%); d=normal(173,10%);"
                                        + " e=normal(9.38,10%); f=normal(33.1,10%); g=normal(0.036,10%)",
                                "155900-a*b^3/(2*c^3)*(d^2-4*e*f*g^2+d*(f+4*e+2*f*g))/(d*e*(d+f+2*f*g))"),
                        2.4134,
                        8.06e-3,
                        1),
                Arguments.of(
                        Formulas.of("a=normal(1.5,1); b=normal(2.5,1)", "sin(2.5*a)+2-(a^2+4)*(b-1)/20"),
                        1.1852,
                        3.132e-2,
                        2),
                Arguments.of(standard("a b", "3 - a*b"), 2.4495, 9.81930e-3, 2),
                Arguments.of(standard("a b c d e f g h i j", "5*sqrt(10) - (a+b+c+d+e+f+g+h+i+j)"), 5, 2.8665e-7, 1),
                Arguments.of(
                        standard(
                                "a b",
                                "min(3 + 0.1*(a-b)^2 - (a+b)/sqrt(2), 3 + 0.1*(a-b)^2 + (a+b)/sqrt(2),"
                                        + " 7/sqrt(2) + (a-b), 7/sqrt(2) - (a-b))"),
                        3,
                        2.22280e-3,
                        4),
                Arguments.of(
                        Formulas.of("E=normal(50,1); F=normal(1,1); L=normal(10,1); I=normal(5,1)", "3-F*L^3/(3*E*I)"),
                        1.009255,
                        0.146,
                        1),
                Arguments.of(Formulas.PYSTRA, 3.7347, 0, 1),
                Arguments.of(standard("a b", "3 - a - 0.2*b^2"), 2.95804, 4.4541e-3, 2));
    }

    @ParameterizedTest
    @MethodSource("benchmarks")
    void formAndEverySamplerMeetTheBenchmark(String line, double beta, double pf, int points) {
        Answer form = answer(line);
        assertEquals(beta, form.value("beta"), 1e-4);
        assertEquals(points > 1, form.warnings().contains("design points"), form.warnings());
        assertTrue(form.value("designPoints") >= points);
        double miss = Math.abs(form.value("pf") / pf - 1);
        if (pf > 0 && (miss > 0.15 || miss < 0.07)) {
            assertEquals(miss > 0.15, form.warnings().contains("disagrees"), form.warnings());
        }
        // The cost goes with 1/CoV², so the rare failures are sampled more roughly where that is dear.
        double cov = pf < 1e-3 ? 0.06 : 0.03;
        if (pf > 0) {
            assertSampled(pf, line + " method=importance", 0.02);
            assertSampled(pf, line + " method=subset", cov);
        }
        if (pf >= 1e-5) {
            assertSampled(pf, line + " method=monte-carlo", cov);
        }
    }

    private void assertSampled(double pf, String line, double cov) {
        Answer sampled = answer(line + " target-cov=" + cov);
        assertTrue(sampled.value("cov") <= cov, line);
        assertEquals(pf, sampled.value("pf"), 3 * sampled.value("cov") * sampled.value("pf"), line);
    }

    @Test
    void theDesignPointAndItsFactors() {
        Answer answer = answer(Formulas.of("R=normal(300,20); S=normal(200,15)", "R-S"));
        assertArrayEquals(new double[] {236, 236}, answer.column("design", "value"), 1e-5);
        assertArrayEquals(new double[] {64, 36}, answer.column("design", "importance"), 1e-6);
        assertArrayEquals(
                new double[] {(300 - 1.6448536 * 20) / 236, 236 / (200 + 1.6448536 * 15)},
                answer.column("design", "partialFactor"),
                1e-6);
    }

    @Test
    void sormIsBreitungs() {
        assertEquals(3.8537, answer(Formulas.PYSTRA + " method=sorm").value("beta"), 1e-3);
        assertClose(
                6.2096653e-3 / Math.sqrt(2),
                answer(standard("a b", "2.5 - a + 0.2*b^2") + " method=sorm").value("pf"),
                1e-5);
    }

    @RepeatedTest(10)
    void correlatedLognormalsHaveAClosedForm(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double cov = 0.1 + 0.4 * random.nextDouble();
        double rho = 1.2 * random.nextDouble() - 0.5;
        double beta = 11 * random.nextDouble() - 3;
        double ratio = Math.exp(beta * Math.sqrt(2 * Math.log1p(cov * cov) - 2 * Math.log1p(rho * cov * cov)));
        String line = Formulas.of("R=lognormal(" + ratio + "," + ratio * cov + "); S=lognormal(1," + cov + ")", "R-S")
                + Formulas.correlations("R,S," + rho);
        assertEquals(beta, answer(line).value("beta"), 1e-6);
        assertEquals(beta, answer(line + " method=importance").value("beta"), 0.05);
    }

    @Test
    void aFirstStepIntoTheUndefinedIsTakenBack() {
        Answer answer = answer(Formulas.of("X=normal(4,1)", "sqrt(X)-0.5"));
        assertEquals(3.75, answer.value("beta"), 1e-6);
        assertContains(answer.warnings(), "not defined", "count as failures");
    }

    @ParameterizedTest
    @CsvSource({
        "form, 1+a^2",
        "form, exp(a)",
        "form, (a-3)^2",
        "form, 5",
        "sorm, 1+a^2",
        "importance, 1+a^2",
        "subset, 1+a^2",
        "monte-carlo samples=1000, 9-a",
        "mean-value, 3-a^2"
    })
    void noConvergenceGivesAdviceAndNoIndex(String method, String formula) {
        String line = standard("a", formula) + " method=" + method;
        assertContains(
                assertThrows(ConvergenceException.class, () -> answer(line)).getMessage(), "use ");
    }
}
