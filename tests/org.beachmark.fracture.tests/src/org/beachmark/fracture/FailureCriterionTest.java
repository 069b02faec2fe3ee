package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.beachmark.core.Progress;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.fracture.growth.GrowthLaws;
import org.beachmark.fracture.internal.lefm.CrackPath;
import org.beachmark.fracture.internal.lefm.Ending;
import org.beachmark.fracture.internal.lefm.FailureCriterion;
import org.beachmark.fracture.internal.lefm.GrowthProblem;
import org.beachmark.fracture.internal.lefm.History;
import org.beachmark.fracture.internal.lefm.Stresses;
import org.beachmark.loads.spectra.Loadings;
import org.beachmark.loads.spectra.Spectra;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One criterion ends the exact integral, the steps and the cycles at the same size, and for the same reason. */
class FailureCriterionTest extends OnCracks {
    private static final String CRACK = LIFE + "geometry=constant Y=1 C=1e-11 ";

    @ParameterizedTest
    @ValueSource(strings = {"", "growth=cycle-by-cycle", "growthLaw=walker walker-exponent=1"})
    void theResultSaysWhyGrowthEnded(String solver) {
        String loading = " loading=constant range=100 stress-ratio=0.5 a0=1 " + solver;
        assertEnds(
                "fracture toughness",
                1000 * Math.pow(40.0 / 250, 2) / Math.PI,
                CRACK + "af=50 toughness=40 residual-stress=50" + loading);
        assertEnds(
                "net-section yield",
                20,
                LIFE + "C=1e-11 geometry=centre width=200 until=end net-yield=250 toughness=90" + loading);
        assertEnds("final size", 5, CRACK + "af=5 toughness=40" + loading);
        assertEnds("breakthrough", 9, LIFE + "C=1e-11 geometry=corner width=200 thickness=9 af=9" + loading);
        // F = 1.3 − 0.3a gives ΔK = 3 at 3.3602 mm.
        assertEnds(
                "arrest",
                3.3602,
                LIFE + "C=1e-11 geometry=table af=9 factors='1,1; 4,0.1; 9,0.1' threshold=3" + loading);
        assertEquals(0, answer(CRACK + "af=50 toughness=10" + loading).value("life"));
        assertRefused(CRACK + "until=end" + loading, ", until:", "has no end");
        assertRefused(CRACK + "af=50 net-yield=300" + loading, ", net-yield:", "net section");
    }

    private void assertEnds(String reason, double size, String line) {
        Answer answer = drawn(line);
        assertEquals(reason, answer.entry("finalSize").note());
        assertClose(size, answer.value("finalSize"), 1e-3);
    }

    @RepeatedTest(6)
    void everySolverEndsWhereTheFirstLimitIsMet(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double ratio = 0.6 * random.nextDouble();
        double residual = 80 * random.nextDouble();
        double peak = 100 / (1 - ratio);
        // Each limit is set for a size of its own, and they take turns to come first.
        double[] sizes = {10 + 15 * random.nextDouble(), 30, 35};
        int first = repetition.getCurrentRepetition() % 3;
        double atToughness = sizes[first];
        double atYield = sizes[(first + 1) % 3];
        // A centre crack in a width of 100 mm: F = √sec(πa/W) (Feddersen), and σnet = σ W/(W − 2a).
        double toughness =
                (peak + residual) * Math.sqrt(Math.PI * atToughness / 1000 / Math.cos(Math.PI * atToughness / 100));
        FailureCriterion criterion = new FailureCriterion(toughness, peak * 100 / (100 - 2 * atYield));
        GrowthProblem problem = centreCrack(sizes[(first + 2) % 3], ratio, residual, criterion);
        Ending reason = List.of(Ending.TOUGHNESS, Ending.SIZE, Ending.YIELD).get(first);

        CrackPath path = problem.exactPath().orElseThrow();
        assertEquals(reason, problem.endingOf(path));
        assertClose(sizes[0], path.to(), 1e-10);
        History steps = problem.history();
        assertEquals(reason, steps.ending());
        assertClose(sizes[0], steps.last().size(), 1e-6);
        assertClose(problem.life(), steps.life(), 1e-6);
        // The cycles meet the limits anew after each 0.1 % of growth.
        History cycles = problem.inOrder(Optional.empty()).history();
        assertEquals(reason, cycles.ending());
        assertClose(sizes[0], cycles.last().size(), 1e-3);
        assertClose(problem.life(), cycles.life(), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"5, Infinity, TOUGHNESS", "Infinity, 101, YIELD", "5, 101, TOUGHNESS", "7.9, 50, YIELD"})
    void aSectionThatFailsAtOnceHasNoLifeInAnySolver(double toughness, double netYield, Ending reason) {
        // At 2 mm, Kmax = 7.93 MPa√m and σnet = 104 MPa. The limit that is further exceeded is named.
        GrowthProblem problem = centreCrack(30, 0, 0, new FailureCriterion(toughness, netYield));
        assertEquals(0, problem.life());
        for (History history :
                List.of(problem.history(), problem.inOrder(Optional.empty()).history())) {
            assertEquals(reason, history.ending());
            assertEquals(0, history.life());
            assertClose(2, history.last().size(), 1e-12);
        }
    }

    /** From 2 mm, in a width of 100 mm, under a range of 100 MPa. */
    private GrowthProblem centreCrack(double to, double ratio, double residual, FailureCriterion criterion) {
        Spectrum range = Spectra.constant(100);
        Stresses.Level level = new Stresses.Level(Optional.of(ratio), Optional.empty(), Optional.of(residual));
        return new GrowthProblem(
                GrowthProblem.Crack.of(part(Role.GEOMETRY, "centre width=100", warning -> {}), 1, 2, to),
                GrowthLaws.paris(1e-11, 3, 0),
                new Stresses(Loadings.of(range), nominal -> nominal, range, 1, level),
                criterion,
                false,
                Optional.empty(),
                Progress.NONE);
    }

    @Test
    void aJointsFactorOnTheNetSectionIsWarnedOf() {
        String life = "crack-growth-life a0=2 af=80 geometry=centre width=200 growthLaw=paris C=1e-11 loading=constant"
                + " range=100 stress-ratio=0 jointType=nominal ";
        assertEquals("", answer(life + "scf=1 net-yield=200").warnings());
        // The remedy that the warning names: 100 × 200/(200 − 2a) = 200 at a = 50 mm.
        Answer local = answer(life + "scf=1.5 net-yield=300");
        assertContains(local.warnings(), "1.5 times the nominal");
        assertClose(50, local.value("finalSize"), 1e-9);
    }
}
