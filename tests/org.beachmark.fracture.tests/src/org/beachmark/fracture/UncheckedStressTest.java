package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;

/** What a life or an assessment leaves out must be said. */
class UncheckedStressTest extends OnRuntime {
    private static final String LIFE = "crack-growth-life growthLaw=paris C=7e-12 loading=constant range=100 ";
    private static final String CENTRE = LIFE + "geometry=centre width=100 a0=2 af=30 net-yield=355 ";
    private static final String ASSESS =
            "flaw-assessment geometry=centre width=100 membrane-stress=20 residual-stress=200 "
                    + "yield-strength=355 tensile-strength=490 toughness=80 size=";

    @Test
    void aCompressiveMeanIsSaidToBeUnchecked() {
        assertContains(answer(CENTRE + "mean-stress=-100").warnings(), "only the tensile peak");
        assertFalse(answer(CENTRE + "mean-stress=60").warnings().contains("only the tensile peak"));
        assertContains(
                answer(LIFE + "geometry=embedded thickness=20 width=400 aspect=0.3 bending=1 "
                                + "a0=4 af=9 toughness=20 mean-stress=-300")
                        .warnings(),
                "the other tip");
    }

    @Test
    void aWidthThatTheResidualStressGoesWithoutIsSaid() {
        // √sec(πa/W) is 1.30 at 30 mm, and 1.001 at 2 mm.
        assertContains(answer(ASSESS + 30).warnings(), "Kr is too low");
        assertFalse(answer(ASSESS + 2).warnings().contains("Kr is too low"));
        assertContains(
                answer(CENTRE + "stress-ratio=0 residual-stress=200 toughness=80 "
                                + "criterion=diagram tensile-strength=490")
                        .warnings(),
                "Kr is too low");
    }
}
