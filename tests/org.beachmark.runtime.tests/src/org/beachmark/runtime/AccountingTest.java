package org.beachmark.runtime;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;

/** Nothing that a script gives is dropped or replaced in silence. */
class AccountingTest extends OnRuntime {
    private static final String LIFE = WELD + "loading=constant range=100";

    @Test
    void anInputIsVariedOrMadeRandomOnce() {
        Calculation life = calculation(LIFE);
        assertBadInput(() -> Sweep.of(life).vary("a0", "1, 2").vary("a0", "3"), "a0", "twice");
        RandomInputs random = RandomInputs.of(life, "probability").random("a0", "normal(2, 0.1)");
        assertBadInput(() -> random.random("a0", "normal(3, 0.1)"), "a0", "twice");
    }

    @Test
    void aPartThatTheAnalysisMayUseButDoesNotIsRefused() {
        assertRefused(LIFE + " curve=en1993 category=80", "design curve", "no effect");
        assertTrue(answer(LIFE + " curve=en1993 category=80 a0= a0-source=curve threshold=0")
                        .value("a0")
                > 0);
    }

    @Test
    void anInputThatTheJointTypeProposesIsNotOverridden() {
        String damage = "damage loading=constant range=100 jointType=test-rivet ";
        assertRefused(damage + "curve.category=36", "curve.category", "follows from the joint type");
        // The partial factor is no part of the proposal, and divides the strength.
        assertClose(
                8 * answer(damage).value("damage"),
                answer(damage + "curve.gamma-Mf=2").value("damage"),
                1e-12);
    }
}
