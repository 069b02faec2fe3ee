package org.beachmark.contract.tests;

import static org.beachmark.contract.tests.Invocation.assertRefused;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.reliability.internal.variables.Marginal;
import org.beachmark.reliability.internal.variables.Variable;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reliability methods, on published benchmarks and on cases that trip them. */
class ReliabilityTest extends InFolder {
    private static final String RP8 = vars("x1 x2 x3 x4", "lognormal(120,12)")
            + " --var x5=lognormal(50,10) --var x6=lognormal(40,8) --limit-state x1+2*x2+2*x3+x4-5*x5-5*x6";
    private static final String PYSTRA =
            " --var a=lognormal(500,100) --var b=normal(2000,400) --var c=uniform(4.1339746,5.8660254)"
                    + " --correlation a,b,0.3 --correlation a,c,0.2 --correlation b,c,0.2 --limit-state"
                    + " 1.7-b/(1000*c)-(a/(200*c))^2";

    private static String vars(String names, String distribution) {
        return Arrays.stream(names.split(" "))
                .map(name -> " --var " + name + "=" + distribution)
                .collect(Collectors.joining());
    }

    private static String standard(String names, String formula) {
        return vars(names, "normal(0,1)") + " --limit-state '" + formula + "'";
    }

    /** Flags, β by FORM, the reference Pf, and the design points. From otbenchmark, OpenTURNS and Pystra. */
    static Stream<Arguments> benchmarks() {
        return Stream.of(
                Arguments.of(" --var R=normal(4,1) --var S=normal(2,1) --limit-state R-S", 1.4142, 7.86496e-2, 1),
                Arguments.of(
                        " --var R=lognormal(300,30) --var F=normal(75000,5000) --limit-state R-F/(100*pi)",
                        1.8810,
                        2.920e-2,
                        1),
                Arguments.of(RP8, 3.2116, 7.898e-4, 1),
                Arguments.of(
                        " --var a=uniform(70,80) --var b=normal(39,0.1) --var c=gumbel(1500,350) --var"
                                + " d=normal(400,0.1) --var e=normal(250000,35000) --limit-state"
                                + " a-32/(pi*b^3)*sqrt(c^2*d^2/16+e^2)",
                        3.1945,
                        7.7285e-4,
                        1),
                Arguments.of(standard("a b", "2.5 - (a + b)/sqrt(2) + 0.1*(a - b)^2"), 2.5, 4.20731e-3, 1),
                Arguments.of(
                        " --var a=normal(350,10%) --var b=normal(50.8,10%) --var c=normal(3.81,10%) --var"
                                + " d=normal(173,10%) --var e=normal(9.38,10%) --var f=normal(33.1,10%) --var"
                                + " g=normal(0.036,10%)"
                                + " --limit-state"
                                + " 155900-a*b^3/(2*c^3)*(d^2-4*e*f*g^2+d*(f+4*e+2*f*g))/(d*e*(d+f+2*f*g))",
                        2.4134, 8.06e-3, 1),
                Arguments.of(
                        " --var a=normal(1.5,1) --var b=normal(2.5,1) --limit-state sin(2.5*a)+2-(a^2+4)*(b-1)/20",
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
                        " --var E=normal(50,1) --var F=normal(1,1) --var L=normal(10,1) --var I=normal(5,1)"
                                + " --limit-state 3-F*L^3/(3*E*I)",
                        1.009255,
                        0.146,
                        1),
                Arguments.of(PYSTRA, 3.7347, 0, 1),
                Arguments.of(standard("a b", "3 - a - 0.2*b^2"), 2.95804, 4.4541e-3, 2));
    }

    @ParameterizedTest
    @MethodSource("benchmarks")
    void formAndEverySamplerMeetTheBenchmark(String flags, double beta, double pf, int points) {
        Answer form = answer("reliability" + flags);
        assertEquals(beta, form.value("beta"), 1e-4);
        assertEquals(points > 1, form.warnings().contains("design points"), form.warnings());
        assertTrue(form.value("designPoints") >= points);
        double miss = Math.abs(form.value("pf") / pf - 1);
        if (pf > 0 && (miss > 0.15 || miss < 0.07)) {
            assertEquals(miss > 0.15, form.warnings().contains("disagrees"), form.warnings());
        }
        for (String method : pf == 0
                ? List.<String>of()
                : pf < 1e-5 ? List.of("importance", "subset") : List.of("importance", "subset", "monte-carlo")) {
            Answer sampled = answer("reliability --method " + method + flags);
            assertTrue(sampled.value("cov") <= 0.03, method);
            assertEquals(pf, sampled.value("pf"), 3 * sampled.value("cov") * sampled.value("pf"), method);
        }
    }

    @Test
    void theDesignPointAndItsFactors() {
        Answer answer = answer("reliability --var R=normal(300,20) --var S=normal(200,15) --limit-state R-S");
        assertArrayEquals(new double[] {236, 236}, answer.column("design", "value"), 1e-5);
        assertArrayEquals(new double[] {64, 36}, answer.column("design", "importance"), 1e-6);
        assertArrayEquals(
                new double[] {(300 - 1.6448536 * 20) / 236, 236 / (200 + 1.6448536 * 15)},
                answer.column("design", "partialFactor"),
                1e-6);
    }

    @Test
    void sormIsBreitungs() {
        assertEquals(3.8537, answer("reliability --method sorm" + PYSTRA).value("beta"), 1e-3);
        assertClose(
                6.2096653e-3 / Math.sqrt(2),
                answer("reliability --method sorm" + standard("a b", "2.5 - a + 0.2*b^2"))
                        .value("pf"),
                1e-5);
    }

    @RepeatedTest(20)
    void correlatedLognormalsHaveAClosedForm(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double cov = 0.1 + 0.4 * random.nextDouble();
        double rho = 1.2 * random.nextDouble() - 0.5;
        double beta = 11 * random.nextDouble() - 3;
        double ratio = Math.exp(beta * Math.sqrt(2 * Math.log1p(cov * cov) - 2 * Math.log1p(rho * cov * cov)));
        String flags = "reliability --var R=lognormal(" + ratio + "," + ratio * cov + ") --var S=lognormal(1," + cov
                + ") --correlation R,S," + rho + " --limit-state R-S";
        assertEquals(beta, answer(flags).value("beta"), 1e-6);
        assertEquals(beta, answer(flags + " --method importance").value("beta"), 0.05);
    }

    /** x at u = −8, 0.5 and 8, from SciPy and mpmath. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        lognormal(10, 2)                 | 2.0110100996     | 10.826489219  | 47.813706244
        gumbel(10, 2)                    | 3.5551079976     | 10.654770968  | 63.699623492
        weibull(10, 20%)                 | 0.025732936469   | 11.105876606  | 19.9425459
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

    @Test
    void aFirstStepIntoTheUndefinedIsTakenBack() {
        Answer answer = answer("reliability --var X=normal(4,1) --limit-state sqrt(X)-0.5");
        assertEquals(3.75, answer.value("beta"), 1e-6);
        assertContains(answer.warnings(), "not defined", "count as failures");
    }

    @Test
    void aNegativeMeanWithACovHasAPositiveDeviation() {
        Answer answer = answer("reliability --var X=normal(-10,20%) --limit-state 0-X");
        assertArrayEquals(new double[] {2}, answer.column("variables", "sd"));
        assertEquals(5, answer.value("beta"), 1e-6);
    }

    @Test
    void unusedVariablesAndEarlierRunsChangeNothing() {
        String flags = "reliability --var R=normal(300,20) --var S=normal(200,15) --limit-state R-S"
                + vars("a b c d e f", "gumbel(5,1)");
        for (String method : List.of("", "", " --method mean-value")) {
            Answer answer = answer(flags + method);
            assertEquals(4, answer.value("beta"), 1e-6);
            assertContains(answer.warnings(), "does not use a, b, c, d, e, f");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"monte-carlo", "importance", "subset"})
    void aSeedGivesOneResultOnAnyNumberOfThreads(String method) {
        String flags = "reliability --samples 100000 --method " + method + RP8;
        Set<Double> results = new HashSet<>();
        for (String threads : List.of("1", "2", "7")) {
            System.setProperty("beachmark.threads", threads);
            results.add(answer(flags).value("pf"));
        }
        System.clearProperty("beachmark.threads");
        assertEquals(1, results.size());
        assertTrue(Stream.of(2, 3, 4)
                .anyMatch(seed -> results.add(answer(flags + " --seed " + seed).value("pf"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"monte-carlo", "importance", "subset"})
    void theIntervalCoversAsOftenAsItSays(String method) {
        long covered = IntStream.range(0, 100)
                .mapToObj(seed -> answer("reliability --samples 12000 --seed " + seed + " --method " + method
                        + standard("a b", "2.5 - (a + b)/sqrt(2) + 0.1*(a - b)^2")))
                .filter(answer -> answer.value("pfLow") < 4.20731e-3 && 4.20731e-3 < answer.value("pfHigh"))
                .count();
        assertTrue(covered >= 88 && covered < 100, covered + " of 100");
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
        "monte-carlo --samples 1000, 9-a",
        "mean-value, 3-a^2"
    })
    void noConvergenceGivesAdviceAndNoIndex(String method, String formula) {
        Invocation run = run("reliability --json --method " + method + standard("a", formula));
        assertEquals(3, run.status(), run.toString());
        assertEquals("", run.out());
        assertContains(run.err(), "use ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        -2^2 + 7 - a                  | 3
        2^3^2/256 - a                 | 2
        8/2/2 - 1 - -1 - a            | 2
        max(1, 2**-1, 1.5e0) - a      | 1.5
        ln(exp(2)) + log10(10) - a    | 3
        """)
    void formulasFollowTheRulesOfArithmetic(String formula, double beta) {
        assertEquals(beta, answer("reliability" + standard("a", formula)).value("beta"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --var a=normal(0,1) --limit-state System.exit(1)               | at character 1 stands "System"
        --var a=normal(0,1) --limit-state 2a                           | at character 2
        --var a=normal(0,1) --limit-state (3-a                         | a closing bracket
        --var a=normal(0,1) --limit-state sqrt(a-1)                    | not defined at the variables' means
        --var a=normal(1,1) --limit-state sqrt(a)-0.5                  | not defined for 1
        --var a=normal(0,-1) --limit-state 3-a                         | --var: a: the standard deviation
        --var a=lognormal(-2,1) --limit-state 3-a                      | not of its logarithm
        --var a=cauchy(0,1) --limit-state 3-a                          | is not a distribution
        --var a=uniform(2,1) --limit-state 3-a                         | upper bound
        --var a=normal(0,1) --var a=2 --limit-state 3-a                | a new name
        --limit-state 3-a                                              | --var: is missing
        --var a=normal(0,1) --correlation a,b,0.5 --limit-state 3-a    | --correlation: "a,b,0.5"
        """)
    void badInputIsRefused(String flags, String message) {
        assertRefused(run("reliability " + flags), message);
    }

    @Test
    void correlationsThatCannotBeAreRefusedWithTheReason() {
        String three = "reliability --limit-state 9-a-b-c" + vars("a b c", "lognormal(1,0.5)")
                + " --correlation a,b,R --correlation a,c,R --correlation b,c,R";
        assertRefused(run(three.replace("R", "-0.45")), "positive definite as given, but not after the Nataf");
        assertRefused(run(three.replace("R", "-0.6")), "contradict");
        assertRefused(run(three.replace("R", "-0.9")), "only from -0.8 to 1");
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
    void subsetSimulationDoesNotPassOverAModeInOtherUnits() {
        String flags = "reliability --var R=normal(300,30) --var S=normal(110,30) --var d=normal(0.02,0.002)"
                + " --limit-state min(R-S,0.031-d) --target-cov 0.1 --method ";
        Invocation run = run(flags + "subset");
        assertEquals(3, run.status(), run.toString());
        assertContains(run.err(), "missed a mode");
        // Φ(−190/42.426) + Φ(−5.5).
        assertClose(3.78e-6, answer(flags + "importance").value("pf"), 0.1);
    }
}
