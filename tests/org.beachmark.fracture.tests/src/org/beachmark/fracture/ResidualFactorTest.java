package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the F of a residual stress lacks is said where it changes the answer. */
class ResidualFactorTest extends OnRuntime {
    private static final String LIFE =
            "crack-growth-life growthLaw=paris C=7e-12 loading=constant range=40 stress-ratio=0 toughness=80 ";
    private static final String ASSESS =
            "flaw-assessment membrane-stress=20 yield-strength=355 tensile-strength=490 toughness=80 ";
    private static final String CENTRE = "geometry=centre width=100 residual-stress=200 ";
    private static final String LACKING = "takes no factor for a weld toe or the width";
    private static final String ESTIMATE = "own estimate";

    @Test
    void anAssessmentGivesKrWithTheFactorsToo() {
        // At 30 mm √sec(πa/W) = 1.3043, Kp = 8.009, Ks = 61.40 and Lr = 0.14085; so ρ = 0.0975, or 0.1140 with it.
        assertContains(answer(ASSESS + CENTRE + "size=30").warnings(), "a = 30 mm would be 1.22 and not 0.965");
        // A small flaw is not touched, but its critical size is.
        assertContains(answer(ASSESS + CENTRE + "size=2").warnings(), LACKING);
        assertFalse(answer(ASSESS + CENTRE + "size=2 width=1000").warnings().contains(LACKING));
        assertFalse(answer(ASSESS + CENTRE + "size=30 membrane-stress=150 residual-stress=5")
                .warnings()
                .contains(LACKING));
    }

    @Test
    void aLifeIsWarnedOnlyIfTheFactorsWouldShortenIt() {
        String line = LIFE + CENTRE + "a0=2 criterion=diagram net-yield=355 tensile-strength=490 ";
        assertContains(answer(line + "af=40").warnings(), LACKING);
        assertFalse(answer(line + "af=16").warnings().contains(LACKING));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "geometry=hole hole=20 width=200 ",
                "geometry=hole-corner hole=20 width=200 thickness=12 ",
                "geometry=weld-root thickness=10 leg=8 "
            })
    void anEstimatedFactorIsSaidToBeOne(String geometry) {
        assertContains(answer(ASSESS + geometry + "size=6 residual-stress=100").warnings(), ESTIMATE);
        assertContains(answer(LIFE + geometry + "a0=6 af=8 residual-stress=100").warnings(), ESTIMATE);
        assertFalse(answer(LIFE + geometry + "a0=6 af=8 residual-stress=0")
                .warnings()
                .contains(ESTIMATE));
    }
}
