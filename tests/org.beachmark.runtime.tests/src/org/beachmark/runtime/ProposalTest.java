package org.beachmark.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A joint's own curve or crack beside the one that its joint type proposes. */
class ProposalTest extends OnRuntime {
    private static final String JOINT =
            " jointType=transverse-attachment jointType.thickness=12 attachment-thickness=8 leg=20 jointType.width=400";

    private static final String TRAFFIC = " loading=table levels='100,20; 70,180; 40,800' duration=1day";
    private static final String DAMAGE = "damage service-life=100years" + TRAFFIC + JOINT;
    private static final String LIFE =
            "crack-growth-life a0=1 af=10 growthLaw=paris C=4e-12 m=3 threshold=2" + TRAFFIC + JOINT;

    @Test
    void anotherCategoryIsNamedBesideTheProposedOne() {
        Answer own = answer(DAMAGE + " curve=en1993 category=125 gamma-Mf=1.15");
        assertEquals(0.955, own.value("damage"), 5e-4);
        assertTrue(own.warnings().matches("(?s).*curve of its own.*= 125\\).*proposes.*= 80\\).*"), own.warnings());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "en1993 category=80",
                "en1993 category=80 gamma-Mf=1.35",
                "proposed gamma-Mf=1.15",
                "custom strength=80 knees=5e6,5 limit-cycles=5e6 cut-off-cycles=1e8 gamma-Mf=1.15"
            })
    void theSameCurveInOtherWordsIsNoOverride(String curve) {
        assertFalse(answer(DAMAGE + " curve=" + curve).warnings().contains("of its own"));
    }

    @Test
    void theProposedCurveTakesAFactorAndKeepsItsCaveat() {
        Answer factored = answer(DAMAGE + " curve=proposed gamma-Mf=1.15");
        assertEquals(3.76, answer(DAMAGE + " curve=proposed").value("damage"), 5e-3);
        assertEquals(80 / 1.15 * Math.cbrt(0.4), factored.value("fatigueLimit"), 1e-9);
        assertTrue(factored.warnings().contains("Detail category 80"), factored.warnings());
    }

    @Test
    void theProposedCurveFollowsTheJoint() {
        Sweep sweep =
                Sweep.of(calculation(DAMAGE + " curve=proposed gamma-Mf=1.15")).vary("jointType.leg", "20, 30");
        assertArrayEquals(
                new double[] {80 / 1.15 * Math.cbrt(0.4), 71 / 1.15 * Math.cbrt(0.4)},
                new Answer(runner().run(sweep)).column("cases", "fatigueLimit"),
                1e-9);
    }

    @Test
    void withoutAProposalThereIsNoCurve() {
        assertRefused("damage curve=proposed" + TRAFFIC, "no joint type that proposes one");
    }

    @Test
    void anotherCrackIsNamedBesideTheProposedOne() {
        String warnings = answer(LIFE + " geometry=penny").warnings();
        assertTrue(warnings.matches("(?si).*geometry of its own, .[^.]*penny.*proposes .[^.]*toe.*12 mm.*"), warnings);
        assertFalse(answer(LIFE).warnings().contains("of its own"));
    }

    @Test
    void theSameCrackIsNoOverride() {
        assertFalse(answer("crack-growth-life a0=1 af=10 growthLaw=paris C=4e-12 jointType=web-flange geometry=penny"
                        + TRAFFIC)
                .warnings()
                .contains("of its own"));
    }
}
