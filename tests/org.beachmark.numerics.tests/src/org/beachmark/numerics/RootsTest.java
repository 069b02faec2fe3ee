package org.beachmark.numerics;

import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.beachmark.core.ConvergenceException;
import org.beachmark.numerics.internal.Roots;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

/** Zeros and changes of a condition whose places are known. */
class RootsTest {
    private static final Roots.Tolerance TIGHT = Roots.Tolerance.of(1e-13);

    @RepeatedTest(10)
    void aCubeRootIsFoundFromAnyGuess(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double cube = 1 + 900 * random.nextDouble();
        assertEquals(Math.cbrt(cube), Roots.zero(x -> x * x * x - cube, 0, 10, TIGHT), 1e-12);
        assertEquals(
                Math.cbrt(cube), Roots.zeroNear(x -> cube - x * x * x, 0, 10, 10 * random.nextDouble(), TIGHT), 1e-12);
    }

    @Test
    void aZeroAtAnEndIsFound() {
        assertEquals(1, Roots.zero(Math::log, 1, 5, TIGHT));
        assertEquals(1, Roots.zero(Math::log, 0.2, 1, TIGHT));
    }

    @Test
    void aSearchThatCannotEndIsReported() {
        // A step gives no slope to follow, and halving 1e300 down to 1 takes about 1000 evaluations.
        assertThrows(ConvergenceException.class, () -> Roots.zero(x -> x < 1 ? -1 : 1, 0, 1e300, TIGHT));
    }

    @Test
    void halvingGivesTheBinaryDigitsOfAStepFromEitherSide() {
        assertEquals(
                new Roots.Bracket(341 / 1024.0, 342 / 1024.0), new Roots.Bracket(0, 1).halved(x -> x < 1 / 3.0, 10));
        assertEquals(
                new Roots.Bracket(342 / 1024.0, 341 / 1024.0), new Roots.Bracket(1, 0).halved(x -> x > 1 / 3.0, 10));
    }

    @Test
    void roundedMiddlesEndAtNeighbouringWholeNumbers() {
        assertEquals(new Roots.Bracket(31, 32), new Roots.Bracket(0, 1000).narrowed(x -> x * x < 1000, 1, Math::rint));
    }

    @RepeatedTest(10)
    void aStepOfAnySizeIsFoundToARelativeWidth(RepetitionInfo repetition) {
        double step = Math.pow(10, 40 * Checks.seeded(repetition).nextDouble() - 20);
        Roots.Bracket found = new Roots.Bracket(1e30, 1e-30).narrowedInRatio(x -> x >= step, 1e-9);
        assertTrue(found.fails() < step && step <= found.holds());
        assertClose(found.fails(), found.holds(), 1e-9);
    }
}
