package org.beachmark.joints;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.beachmark.runtime.Calculation;
import org.beachmark.runtime.RandomInputs;
import org.beachmark.runtime.Search;
import org.beachmark.runtime.Sweep;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Welded joints that set up their cracks, also under sweeps and random inputs. */
class WeldedJointTest extends OnRuntime {
    private static final String LIFE = "crack-growth-life growthLaw=paris ";
    private static final String STIFFENER =
            "jointType=transverse-attachment attachment-thickness=12 leg=8 thickness=20 width=400 ";

    @Test
    void aStiffenerSetsUpItsToeCrack() {
        // SciPy's DOP853, with L = 28 mm.
        Answer answer = answer(LIFE + "C=1e-11 loading=constant range=80 a0=0.2 af=20 bending=0.3 " + STIFFENER);
        assertClose(1952787.71, answer.value("life"), 1e-6);
        assertClose(99.454486, answer.value("finalLength"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "transverse-attachment attachment-thickness=12 leg=8, 28, 0.2, 80",
        "transverse-attachment attachment-thickness=40 leg=8, 56, 0.2, 71",
        "gusset attachment-length=200 leg=8, 216, 0.5, 56",
        "cover-plate attachment-length=900 attachment-thickness=20 leg=8, 916, 0.2, 50",
        "butt-weld cap-width=22, 22, 0.2, 80"
    })
    void theEquivalentCrackGivesTheDesignCurve(String joint, double length, double aspect, double category) {
        String plate = LIFE + "growthLaw=steel preset=barsom thickness=20 width=600 af=20 loading=constant range="
                + 2 * category;
        Answer answer = answer(plate + " a0-source=curve jointType=" + joint);
        assertClose(2e6 / 8, answer.value("life"), 1e-6);
        assertContains(answer.warnings(), "design curve");
        assertClose(
                2e6 / 8,
                answer(plate + " geometry=weld-toe toe-to-toe=" + length + " aspect=" + aspect + " a0="
                                + answer.value("a0"))
                        .value("life"),
                1e-6);
    }

    @Test
    void anyCurveCanGiveTheCrack() {
        assertClose(
                2e6,
                answer(LIFE
                                + "geometry=penny C=1e-11 af=16"
                                + " loading=constant range=100 a0-source=curve curve=iiw category=100")
                        .value("life"),
                1e-6);
        assertRefused(
                LIFE + "geometry=penny C=1e-11 af=16 loading=constant range=100 a0-source=curve",
                ", a0-source:",
                "no design curve");
    }

    @Test
    void aMeasuredCrackHasItsOwnShapeOrThePredictedOne() {
        String life = LIFE + "C=1e-11 loading=constant range=80 " + STIFFENER;
        Answer whole = answer(life + "a0=0.2 af=20 measured-size=5");
        assertClose(
                whole.value("life") - answer(life + "a0=0.2 af=5").value("life"), whole.value("remainingLife"), 1e-3);
        assertClose(
                answer(life + "a0=5 aspect=0.5 af=20").value("life"),
                answer(life + "a0=0.2 af=20 measured-size=5 measured-length=10").value("remainingLife"),
                1e-9);
    }

    @Test
    void aJointsDimensionsReachItsCrackInSweepsSearchesAndSamples() {
        String line = LIFE + "C=1e-11 loading=constant range=100 cycle-rate=2e4/year a0=0.3 af=20 " + STIFFENER;
        double life = answer(line + "leg=10").value("life");
        Calculation weld = calculation(line);
        Answer sweep = new Answer(runner().run(Sweep.of(weld).vary("jointType.leg", "8, 10")));
        assertClose(life, sweep.column("cases", "life")[1], 1e-12);
        Search search = Search.highest(weld, "jointType.leg", "5", "13").atLeast("life", Double.toString(life));
        assertClose(10, new Answer(runner().run(search)).value("solution"), 1e-5);
        RandomInputs question = RandomInputs.of(weld, "probability")
                .random("jointType.leg", "normal(8, 1)")
                .set("at-least", Double.toString(life));
        assertEquals(2, new Answer(runner().run(question)).value("beta"), 1e-3);
    }

    @Test
    void theProposedCategoryOfAButtWeldTakesItsSizeEffect() {
        String weld =
                "damage cycles=2e6 loading=constant range=70 jointType=butt-weld cap-width=40 width=800 thickness=";
        double thin = Math.pow(70.0 / 80, 3);
        assertClose(thin, answer(weld + 20).value("damage"), 1e-12);
        assertClose(thin * Math.pow(60.0 / 25, 0.6), answer(weld + 60).value("damage"), 1e-12);
    }
}
