package org.beachmark.sn;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.beachmark.sn.fitting.FatigueTest;
import org.beachmark.sn.fitting.Fitting;
import org.beachmark.sn.fitting.SnFit;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The package sn.fitting, which takes values in place of a table. */
class FittingFromValuesTest extends OnRuntime {
    private static final List<FatigueTest> ONE_LEVEL = List.of(
            new FatigueTest(100, 1e6, false), new FatigueTest(100, 2e6, false), new FatigueTest(100, 4e6, false));

    /** Lives about a slope of 3 on four levels, and one run-out. */
    private static List<FatigueTest> scattered(Random random) {
        List<FatigueTest> tests = new ArrayList<>(List.of(new FatigueTest(70, 1e7, true)));
        for (int i = 0; i < 16; i++) {
            double range = 100 + 40 * (i % 4);
            tests.add(new FatigueTest(
                    range, 2e12 / Math.pow(range, 3) * Math.pow(10, 0.15 * random.nextGaussian()), false));
        }
        return tests;
    }

    private Answer analysed(List<FatigueTest> tests, String inputs) {
        String rows = tests.stream()
                .map(test -> test.range() + "," + test.cycles() + "," + test.runOut())
                .collect(Collectors.joining("\n", "stress,cycles,runout\n", "\n"));
        return answer("sn-fit tests=file file=" + write("t.csv", rows) + " " + inputs);
    }

    @RepeatedTest(4)
    void anyTestsGiveTheNumbersAndWarningsOfTheAnalysis(RepetitionInfo repetition) {
        List<FatigueTest> tests = scattered(Checks.seeded(repetition));
        Map<String, Fitting> fittings = Map.of(
                "method=least-squares",
                Fitting.leastSquares(),
                "method=likelihood",
                Fitting.likelihood(),
                "slope=3",
                Fitting.leastSquares().withSlope(3),
                "method=likelihood slope=3",
                Fitting.likelihood().withSlope(3));
        fittings.forEach((inputs, fitting) -> {
            List<String> warnings = new ArrayList<>();
            SnFit fit = fitting.fit(tests, warnings::add);
            for (SnFit.Basis basis : SnFit.Basis.values()) {
                Answer answer =
                        analysed(tests, inputs + " basis=" + basis.name().toLowerCase(Locale.ROOT));
                assertClose(answer.value("m"), fit.m(), 1e-12);
                assertClose(answer.value("logC"), fit.logC(), 1e-12);
                assertClose(answer.value("s"), fit.s(), 1e-12);
                assertClose(answer.value("meanStrength"), fit.strength(0), 1e-12);
                assertClose(
                        answer.value("characteristicStrength"),
                        fit.characteristic(basis).orElseThrow().range(),
                        1e-12);
                assertEquals(answer.result().warnings(), warnings);
            }
        });
    }

    @RepeatedTest(10)
    void withoutRunOutsTheLikeliestLineIsThatOfLeastSquares(RepetitionInfo repetition) {
        List<FatigueTest> failures = scattered(Checks.seeded(repetition)).subList(1, 17);
        SnFit squares = Fitting.leastSquares().fit(failures, warning -> {});
        SnFit likeliest = Fitting.likelihood().fit(failures, warning -> {});
        assertClose(squares.m(), likeliest.m(), 1e-8);
        assertClose(squares.logC(), likeliest.logC(), 1e-8);
        // The squares are taken over n, and not over n − 2.
        assertClose(squares.s() * Math.sqrt(14.0 / 16), likeliest.s(), 1e-8);
    }

    @Test
    void aLifeThatRisesWithStressGivesAWarningAndNoStrength() {
        List<FatigueTest> rising = List.of(
                new FatigueTest(100, 1e5, false), new FatigueTest(150, 3e5, false), new FatigueTest(200, 4e5, false));
        List<String> warnings = new ArrayList<>();
        SnFit fit = Fitting.leastSquares().fit(rising, warnings::add);
        assertContains(String.join("\n", warnings), "does not fall with stress");
        assertEquals(analysed(rising, "").result().warnings(), warnings);
        assertEquals(Optional.empty(), fit.characteristic(SnFit.Basis.TOLERANCE));
        assertBadInput(() -> fit.strength(0), "gives no strength");
    }

    @Test
    void aRefusalNamesItsQuantityAndNoFlag() {
        Map<String, Executable> refused = Map.of(
                "stress range of a test: must be", () -> new FatigueTest(0, 1e6, false),
                "cycles of a test: must be", () -> new FatigueTest(100, Double.NaN, false),
                "fixed slope: must be", () -> Fitting.likelihood().withSlope(-3),
                "fixed slope: is missing", () -> Fitting.leastSquares().fit(ONE_LEVEL, warning -> {}),
                "too few failures: 1",
                        () -> Fitting.leastSquares().withSlope(3).fit(ONE_LEVEL.subList(0, 1), warning -> {}));
        refused.forEach((message, work) ->
                assertFalse(assertBadInput(work, message).getMessage().contains("--")));
    }
}
