package org.beachmark.reliability;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.Progress;
import org.beachmark.reliability.internal.methods.Assessment;
import org.beachmark.reliability.internal.methods.Budget;
import org.beachmark.reliability.internal.methods.Estimate;
import org.beachmark.reliability.internal.methods.Findings;
import org.beachmark.reliability.internal.methods.LimitState;
import org.beachmark.reliability.internal.methods.Method;
import org.beachmark.reliability.internal.methods.Survey;
import org.beachmark.testing.Checks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * How often each sampler's 95 % interval holds the true Pf, with few samples, which is when intervals go wrong. A
 * warning excuses no miss here. Only Monte Carlo may refuse, and only where it can expect few failures.
 */
class CoverageTest {
    private static final int SEEDS = Checks.draws(100);
    /** Of a hundred, and of ten. */
    private static final int MOST_MISSES = Checks.isThorough() ? 12 : 3;

    private static final Map<Method, Long> SAMPLES =
            Map.of(Method.MONTE_CARLO, 10_000L, Method.IMPORTANCE, 2000L, Method.SUBSET, 4000L);

    /** @param width the mean of the intervals' half widths, over the true Pf */
    private record Tally(int missed, int refused, int handedOver, double width) {}

    static Stream<Problem> problems() {
        return Stream.of(
                Problem.RP8,
                Problem.RP22,
                Problem.RP25,
                Problem.MEDIAN_FAILS,
                Problem.RP57,
                Problem.RP107,
                Problem.RP111,
                Problem.FOUR_BRANCHES,
                Problem.CONCAVE,
                Problem.NEEDLE,
                Problem.SIXTEEN_MODES);
    }

    @ParameterizedTest
    @MethodSource("problems")
    void theIntervalHoldsTheTruth(Problem problem) {
        LimitState state = problem.state();
        Survey survey = Survey.of(state, Progress.NONE);
        assertAll(Stream.of(Method.MONTE_CARLO, Method.IMPORTANCE, Method.SUBSET)
                .map(method -> () -> {
                    Tally tally = tally(problem, state, survey, method);
                    String said = problem + ", " + method + ": " + tally;
                    boolean fewFailures = method == Method.MONTE_CARLO && problem.pf() * SAMPLES.get(method) < 10;
                    assertTrue(tally.missed() <= MOST_MISSES, said);
                    assertTrue(fewFailures || tally.refused() == 0, said);
                    // Nor is a wide interval, or another method, a way out.
                    assertTrue(fewFailures || tally.width() < 1, said);
                    boolean misled = method == Method.IMPORTANCE && problem.equals(Problem.MEDIAN_FAILS);
                    assertEquals(misled ? SEEDS : 0, tally.handedOver(), SEEDS / 10.0, said);
                }));
    }

    private static Tally tally(Problem problem, LimitState state, Survey survey, Method method) {
        int missed = 0;
        int refused = 0;
        int handedOver = 0;
        double width = 0;
        for (int seed = 1; seed <= SEEDS; seed++) {
            try {
                Findings found = run(state, survey, method, new Budget(SAMPLES.get(method), 0, seed));
                Estimate estimate = found.sampled().orElseThrow();
                missed += estimate.low() <= problem.pf() && problem.pf() <= estimate.high() ? 0 : 1;
                handedOver += found.warnings().toString().contains("and not by") ? 1 : 0;
                width += (estimate.high() - estimate.low()) / 2 / problem.pf() / SEEDS;
            } catch (ConvergenceException e) {
                refused++;
            }
        }
        return new Tally(missed, refused, handedOver, width);
    }

    @ParameterizedTest
    @MethodSource("easy")
    void anEasyProblemGetsNoWarningAndATightInterval(Problem problem) {
        LimitState state = problem.state();
        Survey survey = Survey.of(state, Progress.NONE);
        for (Method method : SAMPLES.keySet()) {
            int missed = 0;
            for (int seed = 1; seed <= SEEDS; seed++) {
                // Sampling stops when the CoV is reached, as it does by default.
                Findings found = run(state, survey, method, new Budget(1_000_000, 0.08, seed));
                Estimate estimate = found.sampled().orElseThrow();
                assertEquals(List.of(), found.warnings(), method + " with seed " + seed);
                assertTrue(estimate.high() < 1.45 * estimate.low(), method + " with seed " + seed);
                missed += estimate.low() <= problem.pf() && problem.pf() <= estimate.high() ? 0 : 1;
            }
            assertTrue(missed <= MOST_MISSES, method + " missed " + missed);
        }
    }

    static Stream<Problem> easy() {
        return Stream.of(
                Problem.LINEAR,
                Problem.of("axial beam", "R=lognormal(300,30); F=normal(75000,5000)", "R-F/(100*pi)", 2.920e-2));
    }

    private static Findings run(LimitState state, Survey survey, Method method, Budget budget) {
        return new Assessment(state, method, budget, Progress.NONE).run(true, () -> survey);
    }
}
