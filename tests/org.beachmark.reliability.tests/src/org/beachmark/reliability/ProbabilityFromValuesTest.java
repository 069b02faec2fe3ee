package org.beachmark.reliability;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.beachmark.core.ConvergenceException;
import org.beachmark.reliability.probability.FailureProbability;
import org.beachmark.reliability.probability.RandomVariable;
import org.beachmark.reliability.probability.ReliabilityProblem;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The package reliability.probability, which takes a function in place of a formula. */
class ProbabilityFromValuesTest extends OnRuntime {
    private static final RandomVariable A = RandomVariable.normal("a", 0, 1);
    private static final RandomVariable B = RandomVariable.normal("b", 0, 1);
    private static final ReliabilityProblem SADDLE = ReliabilityProblem.of(List.of(A, B), x -> 3 - x[0] * x[1]);
    private static final Map<String, Function<ReliabilityProblem, FailureProbability>> METHODS = Map.of(
            "form",
            ReliabilityProblem::form,
            "sorm",
            ReliabilityProblem::sorm,
            "monte-carlo",
            ReliabilityProblem::monteCarlo,
            "importance",
            ReliabilityProblem::importanceSampling,
            "subset",
            ReliabilityProblem::subsetSimulation);

    private static void assertAgree(Answer answer, FailureProbability found) {
        assertClose(answer.value("beta"), found.beta(), 1e-9);
        assertClose(answer.value("pf"), found.pf(), 1e-9);
        assertEquals(answer.result().warnings(), found.warnings());
    }

    @ParameterizedTest
    @CsvSource({"form, false", "sorm, false", "monte-carlo, true", "importance, true", "subset, true"})
    void eachMethodGivesTheNumbersAndWarningsOfTheAnalysis(String method, boolean sampled) {
        String line = Formulas.standard("a b", "3 - a*b") + " method=" + method;
        assertAgree(answer(line), METHODS.get(method).apply(SADDLE));
        Answer answer = answer(line + " samples=5000 seed=7");
        FailureProbability found =
                METHODS.get(method).apply(SADDLE.samples(5000).seed(7));
        assertAgree(answer, found);
        assertEquals(sampled, found.standardError().isPresent());
        found.standardError().ifPresent(error -> assertClose(answer.value("cov") * found.pf(), error, 1e-9));
    }

    @RepeatedTest(10)
    void aLinearMarginOfCorrelatedNormalsHasAClosedForm(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double mean = random.nextDouble(220, 300);
        double rho = random.nextDouble(-0.8, 0.6);
        FailureProbability found = ReliabilityProblem.of(
                        List.of(RandomVariable.normal("R", mean, 20), RandomVariable.normal("S", 200, 15)),
                        x -> x[0] - x[1])
                .correlated("R", "S", rho)
                .samples(1000)
                .form();
        // Hasofer and Lind: x* = μ − C ∇g g(μ) / Var g.
        double variance = 400 + 225 - 600 * rho;
        assertEquals((mean - 200) / Math.sqrt(variance), found.beta(), 1e-6);
        for (double value :
                List.of(found.designPoint().get(0), found.designPoint().get(1))) {
            assertEquals(mean - (400 - 300 * rho) * (mean - 200) / variance, value, 1e-4);
        }
    }

    @Test
    void alphaIsPositiveWhereMoreIsWorse() {
        ReliabilityProblem problem = ReliabilityProblem.of(List.of(A, B), x -> 10 + 4 * x[0] - 3 * x[1])
                .samples(5000);
        assertEquals(-0.8, problem.form().alpha().get(0), 1e-6);
        assertEquals(0.6, problem.form().alpha().get(1), 1e-6);
        assertEquals(List.of(), problem.monteCarlo().alpha());
    }

    @Test
    void anUndefinedMarginIsWarnedOfAsInTheAnalysis() {
        assertAgree(
                answer(Formulas.of("X=normal(4,1)", "sqrt(X)-0.5")),
                ReliabilityProblem.of(List.of(RandomVariable.normal("X", 4, 1)), x -> Math.sqrt(x[0]) - 0.5)
                        .form());
    }

    @Test
    void aMarginThatNeverFailsGivesNoProbability() {
        ReliabilityProblem safe =
                ReliabilityProblem.of(List.of(A), x -> 1 + x[0] * x[0]).samples(1000);
        METHODS.values()
                .forEach(method -> assertFalse(assertThrows(ConvergenceException.class, () -> method.apply(safe))
                        .getMessage()
                        .contains("--")));
    }

    @Test
    void eachMethodCanBeCancelled() {
        ReliabilityProblem watched = SADDLE.watchedBy(() -> {
            throw new CancellationException();
        });
        METHODS.values().forEach(method -> assertThrows(CancellationException.class, () -> method.apply(watched)));
    }

    @Test
    void aRefusalNamesItsQuantityAndNoFlag() {
        Map<String, Executable> refused = Map.of(
                "R: the standard deviation", () -> RandomVariable.normal("R", 1, -1),
                "not of its logarithm", () -> RandomVariable.lognormal("R", -2, 1),
                "is not a distribution", () -> RandomVariable.of("R", "cauchy(0, 1)"),
                "random variables: give at least one", () -> ReliabilityProblem.of(List.of(), x -> 1),
                "a name of its own", () -> ReliabilityProblem.of(List.of(A, A), x -> 1),
                "number of samples: must be", () -> SADDLE.samples(5),
                "correlations: ", () -> SADDLE.correlated("a", "c", 0.5).form(),
                "limit state",
                        () -> ReliabilityProblem.of(List.of(A), x -> Double.NaN).form());
        refused.forEach((message, work) ->
                assertFalse(assertBadInput(work, message).getMessage().contains("--")));
    }
}
