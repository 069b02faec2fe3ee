package org.beachmark.joints;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Joint types that scale the nominal stress, and the curves that they propose. */
class StressJointTest extends OnRuntime {
    @ParameterizedTest
    @CsvSource({
        "0.4t-1.0t, '', 163.333333",
        "0.5t-1.5t, '', 160",
        "0.4t-0.9t-1.4t, s3=120, 173.2",
        "4-8-12mm, s3=120, 180"
    })
    void aHotSpotUsesTheUsualWeights(String points, String third, double stress) {
        // 5/3, −2/3; 1.5, −0.5; 2.52, −2.24, 0.72; 3, −3, 1.
        Answer answer =
                answer("damage jointType=hot-spot s1=150 s2=130 at-nominal=100 loading=constant range=100 points="
                        + points + " " + third);
        assertClose(stress, answer.value("maxRange"), 1e-8);
        assertClose(2e6 * Math.pow(90 / stress, 3), answer.value("life"), 1e-7);
    }

    @Test
    void aProposedCurveIsUsedWithItsCaveatUnlessOneIsChosen() {
        Answer proposed = answer("damage jointType=web-flange process=automatic loading=constant range=125");
        assertClose(2e6, proposed.value("life"), 1e-12);
        assertContains(proposed.warnings(), "category 125 is proposed");
        Answer chosen = answer("damage jointType=nominal scf=1.25 detail=weld-at-cope-hole curve=en1993 category=100"
                + " loading=constant range=80");
        assertClose(2e6, chosen.value("life"), 1e-12);
        assertContains(chosen.warnings(), "category = 100", "category = 71");
        assertEquals(1, chosen.result().warnings().size());
        assertClose(
                2e6,
                answer("damage jointType=test-rivet loading=constant range=35.5")
                        .value("life"),
                1e-12);
    }

    @Test
    void aJointTypeFeedsCrackGrowthToo() {
        Answer answer = answer("crack-growth-life a0=2 af=16 growthLaw=paris C=4e-12 jointType=web-flange "
                + "lever-ratio=0.8 loading=constant range=125");
        assertClose(5.0306313e6, answer.value("life"), 1e-6);
    }
}
