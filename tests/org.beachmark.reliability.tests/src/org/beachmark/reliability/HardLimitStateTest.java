package org.beachmark.reliability;

import static org.beachmark.reliability.Problem.chiSquare;
import static org.beachmark.reliability.Problem.each;
import static org.beachmark.reliability.Problem.standard;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.beachmark.core.ConvergenceException;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Limit states on which one design point misleads. A method is right, or hands over and says so. */
class HardLimitStateTest extends OnRuntime {
    private static final String ROUGHLY = " target-cov=0.05";
    private static final String HANDED_OVER = "is by subset simulation and not by importance sampling";

    static Stream<Arguments> series() {
        return Stream.of(
                Arguments.of(
                        Problem.of(
                                "joints under one load",
                                each(30, "R#=lognormal(300,10%)", ";") + "; S=normal(170,5)",
                                "min(" + each(30, "R#", ",") + ")-S",
                                8.62888e-7),
                        30),
                Arguments.of(standard("two-sided", 25, "4.5-max(" + each(25, "abs(x#)", ",") + ")", 1.69870e-4), 50),
                Arguments.of(
                        standard("correlated", 24, "4-max(" + each(24, "x#", ",") + ")", 6.71282e-4)
                                .correlated(24, 0.5),
                        24),
                // 1 − (1 − 1.96462e-5)²².
                Arguments.of(
                        Problem.of(
                                "Gumbel loads",
                                each(22, "S#=gumbel(100,20)", ";"),
                                "260-max(" + each(22, "S#", ",") + ")",
                                4.32128e-4),
                        22),
                // 1 − (1 − Φ(−2.5)²)¹⁴, and each design point is a corner.
                Arguments.of(
                        Problem.of(
                                "parallel pairs",
                                each(14, "a#=normal(0,1); b#=normal(0,1)", ";"),
                                "min(" + each(14, "max(2.5-a#, 2.5-b#)", ",") + ")",
                                5.39704e-4),
                        14),
                Arguments.of(Problem.RP111, 4),
                Arguments.of(Problem.SIXTEEN_MODES.mirrored(), 16));
    }

    @ParameterizedTest
    @MethodSource("series")
    void importanceSamplingTakesEveryModeOfASeriesSystem(Problem problem, int modes) {
        Answer answer = answer(problem.line() + " method=importance" + ROUGHLY);
        assertNear(problem, answer, "pf");
        assertEquals(modes, answer.value("designPoints"));
    }

    static Stream<Arguments> misleading() {
        return Stream.of(
                Arguments.of(Problem.MEDIAN_FAILS, "the median point fails"),
                Arguments.of(Problem.MEDIAN_FAILS.mirrored(), "the median point is safe"),
                Arguments.of(chiSquare("inside a sphere", 15, "Q+y*y-4", 1.09672e-3), "the median point fails"),
                Arguments.of(chiSquare("narrow in many directions", 40, "0.2-y+0.15*Q", 1.22249e-5), "lies away"),
                Arguments.of(
                        standard("1024 modes", 10, "15-(" + each(10, "abs(x#)", "+") + ")", 6.0701e-4),
                        "there are more than"));
    }

    @ParameterizedTest
    @MethodSource("misleading")
    void importanceSamplingHandsOverAndSaysWhy(Problem problem, String reason) {
        Answer answer = answer(problem.line() + " method=importance target-cov=0.1");
        assertNear(problem, answer, "pf");
        assertContains(answer.warnings(), HANDED_OVER, reason);
        assertContains(answer.result().verdict(), "subset simulation");
    }

    static Stream<Problem> farFromForm() {
        return Stream.of(
                chiSquare("the median fails", 30, "0.3*Q-1-y", 3.25517e-5),
                chiSquare("wide in many directions", 20, "6-y-0.08*Q", 8.61128e-5),
                chiSquare("outside a sphere", 9, "36-Q-y*y", 8.41761e-5),
                Problem.RP54,
                Problem.RP57);
    }

    @ParameterizedTest
    @MethodSource("farFromForm")
    void theCheckThatIsToBeTrustedIsRight(Problem problem) {
        Answer form = answer(problem.line());
        assertNear(problem, form, "pfSampled");
        assertContains(form.warnings(), "Trust the sampling");
    }

    static Stream<Arguments> corners() {
        return Stream.of(
                // The roots of the two equations that meet there.
                Arguments.of(Problem.RP57, 1.73238),
                Arguments.of(Problem.RP57.mirrored(), -1.73238),
                Arguments.of(Problem.RP25, 3.36886),
                Arguments.of(standard("three in parallel", 3, "1.5-min(x1,x2,x3)", 2.98174e-4), 1.5 * Math.sqrt(3)),
                Arguments.of(standard("unlike units", 2, "max(1000*(2-x1), 0.01*(3-x2))", 3.07104e-5), Math.sqrt(13)),
                Arguments.of(
                        standard("correlated", 2, "2.5-min(x1,x2)", 6.69365e-4).correlated(2, 0.5),
                        2.5 * Math.sqrt(2 / 1.5)),
                // Φ(−3.2) + Φ(−2)² (1 − Φ(−3.2)).
                Arguments.of(
                        standard("behind a smooth mode", 3, "min(3.2-x3, 5*max(2-x1, 2-x2))", 1.20435e-3),
                        Math.sqrt(8)));
    }

    @ParameterizedTest
    @MethodSource("corners")
    void theNearestPointIsFoundAtACorner(Problem problem, double beta) {
        Answer form = answer(problem.line());
        assertEquals(beta, form.value("beta"), 1e-4);
        assertNear(problem, form, "pfSampled");
        assertFalse(form.warnings().contains("not the nearest"), form.warnings());
        assertContains(
                assertThrows(ConvergenceException.class, () -> answer(problem.line() + " method=sorm"))
                        .getMessage(),
                "use the method importance");
    }

    @Test
    void theImportancesAtACornerAreItsOwn() {
        Answer form = answer(Formulas.standard("a b", "max(3-a, 4-b)"));
        assertArrayEquals(new double[] {36, 64}, form.column("design", "importance"), 1e-3);
    }

    @Test
    void aNearerFailureAtWhichNoSearchSettlesIsNamed() {
        // Beyond a = 1, failure lies in specks that are far smaller than any step of a search.
        Answer form = answer(Formulas.standard("a b", "min(3-b, max(1-a, 0.5+sin(3e6*b)*cos(7e6*a)))"));
        assertContains(form.warnings(), "at a distance of 3 is not the nearest", "beyond the limit at 1.0");
    }

    @Test
    void subsetSimulationHandsOverWhereItMissesAModeInOtherUnits() {
        // Φ(−190/42.426) + Φ(−5.5).
        Problem problem = Problem.of(
                "units", "R=normal(300,30); S=normal(110,30); d=normal(0.02,0.002)", "min(R-S,0.031-d)", 3.78e-6);
        Answer answer = answer(problem.line() + " method=subset target-cov=0.1");
        assertNear(problem, answer, "pf");
        assertContains(answer.warnings(), "is by importance sampling and not by subset simulation", "missed a mode");
    }

    @Test
    void aRunThatIsLowByChanceHasMissedNoMode() {
        Answer answer = answer(Problem.RP22.line() + " method=subset samples=4000 seed=64");
        assertFalse(answer.warnings().contains("missed"), answer.warnings());
    }

    /** Within three standard errors, and those are small enough to show a missed fifth. */
    private static void assertNear(Problem problem, Answer answer, String value) {
        double error = answer.value("cov") * answer.value(value);
        assertEquals(problem.pf(), answer.value(value), 3 * error, answer.warnings());
        assertTrue(error < 0.12 * Math.min(problem.pf(), 1 - problem.pf()), answer.warnings());
        assertTrue(0 < answer.value("pfLow") && answer.value("pfHigh") < 1);
    }
}
