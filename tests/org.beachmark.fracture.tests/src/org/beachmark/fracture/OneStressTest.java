package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.beachmark.core.extensions.CrackFront;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.UnitStress;
import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Options that were right alone and wrong together, each against a closed form or another way to say the same. */
class OneStressTest extends OnCracks {
    private static final String PARIS = LIFE + "C=1e-11 loading=constant ";
    private static final String STIFFENER = "crack-growth-life jointType=transverse-attachment attachment-thickness=12 "
            + "leg=8 thickness=25 width=500 a0=0.2 af=25 ";
    private static final String TOE = PARIS + "geometry=weld-toe thickness=25 toe-to-toe=28 a0=0.15 af=25 ";

    private double life(String line) {
        return answer(line).value("life");
    }

    private GeometryFactor geometry(String line) {
        return part(Role.GEOMETRY, line, warning -> {});
    }

    @Test
    void theStepBetweenTwoBlocksIsACycle() {
        // Of nine cycles in a pass, one has 120 MPa; the others stay below the threshold.
        String crack = LIFE + "C=1e-11 threshold=7 geometry=centre width=200 a0=5 af=20 ";
        Answer blocks = answer(crack + "loading=sequence blocks='120,100,5; 20,0,5'");
        assertClose(9 * life(crack + "loading=constant range=120"), blocks.value("life"), 1e-9);
        assertContains(blocks.warnings(), "between the blocks", "120 MPa against 20 MPa");
        Answer many = answer(crack + "loading=sequence blocks='120,100,5e11; 20,0,5e11'");
        assertClose(1e12 - 1, many.value("life") / many.value("lifePasses"), 1e-13);
    }

    @Test
    void theGradientFactorKnowsBendingAndSaysWhereItMisses() {
        String crack = PARIS + "threshold=3 range=70 a0=1 af=15.5 geometry=";
        String gradient = crack + "edge-profile thickness=20 profile-method=albrecht-yamada ";
        assertClose(life(crack + "edge width=20 bending=1"), life(gradient + "profile='0,1; 20,-1'"), 1e-7);
        assertClose(life(crack + "edge width=20 bending=1"), life(gradient + "profile='0,1; 16,-0.6'"), 1e-7);
        assertContains(
                answer(gradient + "profile='0,3; 2,3; 2,0.5; 20,0.5'").warnings(), "too steep", "weight function");
    }

    @Test
    void aSkinCountsLessTheThinnerItIs() {
        String crack = PARIS + "range=100 a0=1 af=8 thickness=20 width=400 aspect=0.5 geometry=";
        double even = life(crack + "surface");
        String skin = crack + "surface-profile profile='0,0.6; %s,1; 20,1'";
        // The weight at the surface goes with 1/√s, so a skin's effect goes with the root of its thickness.
        assertClose(10, (life(skin.formatted(2e-3)) - even) / (life(skin.formatted(2e-5)) - even), 0.05);
    }

    @Test
    void theFatigueLimitIsTakenAtItsOwnRatio() {
        String crack = PARIS + "geometry=constant Y=1 a0=2 af=50 range=200 threshold-rule=";
        double k = Math.sqrt(Math.PI * 0.002);
        // Above R = 0.5 the threshold is 63 N/mm^1.5.
        assertClose(
                63 / Math.sqrt(1000) / k,
                answer(crack + "bs7910 mean-stress=100").value("fatigueLimit"),
                1e-9);
        // With ΔKth = 6 (1 − R), a crack grows once Kmax exceeds 6.
        String power = crack + "power threshold=6 threshold-exponent=1 ";
        assertClose(2 * (6 / k - 50), answer(power + "mean-stress=50").value("fatigueLimit"), 1e-9);
        assertClose(
                6 / k - 50, answer(power + "stress-ratio=0 residual-stress=50").value("fatigueLimit"), 1e-9);
        assertEquals(0, answer(power + "mean-stress=100").value("fatigueLimit"));
        Answer shut = answer(power + "mean-stress=-150");
        assertClose(300, shut.value("fatigueLimit"), 1e-9);
        assertContains(shut.result().verdict(), "opens");
    }

    @Test
    void aThroughCrackSaysThatItTakesBendingAsTension() {
        String crack = PARIS + "range=100 geometry=surface thickness=10 width=400 a0=2 ";
        assertContains(answer(crack + "bending=0.3 af=40").warnings(), "bending stress as even tension");
        assertFalse(answer(crack + "bending=0.3 af=8").warnings().contains("even tension"));
        assertFalse(answer(crack + "af=40").warnings().contains("even tension"));
    }

    @Test
    void aSurfaceCrackInALinearProfileIsInBending() {
        String crack = PARIS + "threshold=3 range=100 a0=4 af=15 thickness=20 width=2000 aspect=0.2 geometry=";
        assertClose(life(crack + "surface bending=1"), life(crack + "surface-profile profile='0,1; 20,-1'"), 1e-7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "growth=cycle-by-cycle"})
    void residualStressTakesTheFactorOfTension(String solver) {
        String plate = "surface thickness=40 width=2000 ";
        Answer answer = answer(PARIS + "geometry=" + plate
                + "bending=1 aspect=0.2 a0=4 af=32 range=60 stress-ratio=0 residual-stress=300 toughness=80 " + solver);
        double a = answer.value("finalSize");
        double c = answer.value("finalLength");
        double bent = geometry(plate + "bending=1").front().orElseThrow().depthFactor(a, c);
        double pulled = geometry(plate).front().orElseThrow().depthFactor(a, c);
        assertClose(80, (60 * bent + 300 * pulled) * Math.sqrt(Math.PI * a / 1000), 2e-3);
        assertClose(17.92, a, 5e-3);
        assertClose(4.21e6, answer.value("life"), 5e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"loading=constant range=100", "loading=constant range=100 growth=cycle-by-cycle"})
    void aLawWithRSeesTheResidualKOfAnEvenStress(String loading) {
        // A profile of 2 doubles the load and leaves the residual stress: R = 100/300 in both.
        String law = LIFE + "growthLaw=walker C=1e-11 walker-exponent=0.5 a0=1 af=8 " + loading;
        assertClose(
                life(law + " geometry=edge width=20 range=200 stress-ratio=" + 1.0 / 3),
                life(law + " geometry=edge-profile profile-method=albrecht-yamada thickness=20 "
                        + "profile='0,2; 20,2' stress-ratio=0 residual-stress=100"),
                1e-6);
    }

    @Test
    void manyKindsOfCycleSeeItToo() {
        String law = LIFE + "growthLaw=walker C=1e-11 walker-exponent=0.5 threshold=2 a0=1 af=8 "
                + "loading=beta p=2 q=3 stress-ratio=0 residual-stress=100";
        assertClose(
                life(law + " geometry=edge width=20 max-range=200"),
                life(law + " geometry=edge-profile profile-method=albrecht-yamada thickness=20 "
                        + "profile='0,2; 20,2' max-range=100"),
                1e-3);
    }

    @Test
    void eachPartOfTheStressHasItsOwnK() {
        // a = 5, c = 12.5, t = 25, W = 500; Newman and Raju's formulas in a separate implementation.
        CrackFront front =
                geometry("surface thickness=25 width=500 bending=0.7").front().orElseThrow();
        double root = Math.sqrt(Math.PI * 0.005);
        assertClose(
                22.201,
                root
                        * (150 * front.depthFactor(5, 12.5, UnitStress.MEMBRANE)
                                + 40 * front.depthFactor(5, 12.5, UnitStress.BENDING)),
                1e-4);
        assertClose(
                16.237,
                root
                        * (150 * front.lengthFactor(5, 12.5, UnitStress.MEMBRANE)
                                + 40 * front.lengthFactor(5, 12.5, UnitStress.BENDING)),
                1e-4);
        assertClose(43.753, root * 355 * front.depthFactor(5, 12.5, UnitStress.SECONDARY), 1e-4);
        assertClose(30.826, root * 355 * front.lengthFactor(5, 12.5, UnitStress.SECONDARY), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gross", "hole-edge"})
    void residualStressAtAHoleHasNoConcentration(String place) {
        // Pressure on the crack's faces: an edge crack when short, and a centre crack when long.
        GeometryFactor hole = geometry("hole hole=20 width=1e7 cracks=2 stress-at=" + place);
        assertClose(1.1215, hole.at(0.01, UnitStress.RESIDUAL), 0.02);
        assertClose(1, hole.at(1000, UnitStress.RESIDUAL), 0.01);
    }

    @Test
    void theAllowableRangeIsTheLoadingsOwn() {
        String joint = STIFFENER + "scf=1.5 growthLaw=steel preset=bs7910-air loading=constant ";
        double allowed = answer(joint + "range=60 required-life=2e6").value("allowableRange");
        assertClose(2e6, life(joint + "range=" + allowed), 1e-6);
    }

    @Test
    void aFactorOnStressCanMakeAJointSlip() {
        String joint = "crack-growth-life jointType=bolted pretension=100 slip=0.4 bolts=4 "
                + "first-row=2 jointType.thickness=19 diameter=22 jointType.hole=24.5 "
                + "jointType.width=200 a0=0.5 af=10 growthLaw=paris C=1e-11 loading=constant ";
        assertClose(life(joint + "range=120"), life(joint + "range=80 stress-factor=1.5"), 1e-7);
    }

    @Test
    void aProfileOutlastsBreakthrough() {
        String crack = PARIS
                + "thickness=10 width=1000 aspect=0.5 a0=2 until=end stress-ratio=0.5 toughness=60 measured-size=15 ";
        Answer doubled = answer(crack + "geometry=surface range=100");
        Answer profiled = answer(crack + "geometry=surface-profile profile='0,2; 10,2' range=50");
        for (String name : List.of("life", "finalSize", "remainingLife")) {
            assertClose(doubled.value(name), profiled.value(name), 1e-7);
        }
        assertContains(
                answer(crack + "geometry=surface-profile profile='0,2; 10,1' range=50")
                        .warnings(),
                "even tension, 2 times");
    }

    @Test
    void theNetSectionCarriesTheProfile() {
        String crack =
                PARIS + "geometry=edge-profile thickness=20 a0=1 until=end range=100 stress-ratio=0 net-yield=355 ";
        assertClose(
                20 * (1 - 200.0 / 355), answer(crack + "profile='0,2; 20,2'").value("finalSize"), 1e-9);
        assertRefused(crack + "profile='0,2; 15,2'", ", net-yield:", "reach through the thickness");
    }

    @Test
    void aFittedCrackThatOutlastsItsCurveIsWarnedOf() {
        String crack =
                LIFE + "geometry=constant Y=1.12 af=25 growthLaw=steel preset=bs7910-air loading=constant range=62 ";
        assertContains(
                answer(crack + "a0-source=curve curve=en1993 category=80").warnings(), "fatigue limit", "58.94");
        assertContains(answer(crack + "a0-source=sn-line sn-strength=80").warnings(), "fatigue limit", "S-N line");
    }

    @Test
    void aMeasuredCrackHasAGrownShapeThoughTheFirstOneRests() {
        String toe = TOE + "width=500 C=6.9e-12 range=20 ";
        double length = answer(toe + "af=10").value("finalLength");
        Answer found = answer(toe + "threshold=3 measured-size=10");
        assertClose(
                answer(toe + "threshold=3 measured-size=10 measured-length=" + length)
                        .value("remainingLife"),
                found.value("remainingLife"),
                1e-6);
        assertContains(found.warnings(), "measured length");
        assertRefused(toe + "measured-size=10 measured-length=300", ", measured-length:", "at most 250 mm");
    }

    @Test
    void aLongCrackAtAHoleIsACentreCrack() {
        String crack = PARIS + "range=100 width=4000 geometry=";
        assertClose(life(crack + "centre a0=42 af=102"), life(crack + "hole hole=4 cracks=2 a0=40 af=100"), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aTinyCrackInTheStressAtAHolesEdgeIsAnEdgeCrack(int cracks) {
        assertClose(
                1.1215,
                geometry("hole hole=50 width=100 stress-at=hole-edge cracks=" + cracks)
                        .at(0.01),
                0.02);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "growth=cycle-by-cycle"})
    void aCrackThatSpansTheWidthGoesOnAsAnEdgeCrack(String solver) {
        String plate = PARIS + "range=100 geometry=surface thickness=25 width=50 aspect=0.2 a0=4 af=18 " + solver;
        Answer whole = drawn(plate + " measured-size=12 measured-length=25");
        assertClose(18, whole.value("finalSize"), 1e-9);
        assertContains(whole.warnings(), "whole width");
        assertClose(life(PARIS + "range=100 geometry=edge width=25 a0=12 af=18"), whole.value("remainingLife"), 2e-3);
    }

    @Test
    void anEndThatWasNotAskedForOpensTheAnswer() {
        Answer edge = answer(PARIS + "range=100 geometry=hole-corner thickness=20 hole=20 width=30 a0=1 af=19");
        assertTrue(edge.result()
                .verdict()
                .startsWith("Growth ends by reaching the plate's edge, and not at the final size of 19 mm"));
        assertContains(edge.warnings(), "short of the final size");
        assertTrue(answer(PARIS + "range=100 a0=1 af=900 stress-ratio=0 toughness=30")
                .result()
                .verdict()
                .startsWith("Growth ends by fracture toughness, and not at"));
    }

    @Test
    void aGaugesOrderedRecordLacksTheDeadLoadToo() {
        String record =
                LIFE + "a0=5 af=30 growthLaw=walker C=6.9e-12 walker-exponent=0.5 loading=ordered-history file=";
        assertContains(
                answer(record + write("gauge.csv", "stress\n0\n40\n-30\n25\n")).warnings(), "dead load");
    }

    @Test
    void aTableThatStartsFarAboveAThresholdIsWarnedOf() {
        String table = LIFE + "a0=2 af=30 loading=constant range=80 growthLaw=table rates=";
        assertContains(answer(table + "'0,12,1.2e-8; 0,40,4.4e-7'").warnings(), "12 MPa√m, is taken as the threshold");
        assertEquals("", answer(table + "'0,2.4,1e-10; 0,40,4.4e-7'").warnings());
    }

    @Test
    void aWeldWithoutResidualStressIsWarnedOf() {
        String law = "growthLaw=walker C=6.9e-12 walker-exponent=0.5 loading=sequence blocks=-10,-130,1 ";
        assertContains(answer(STIFFENER + law).warnings(), "no residual stress");
        assertContains(answer(LIFE + "a0=1 af=9 jointType=web-flange " + law).warnings(), "no residual stress");
        assertContains(answer(TOE + "width=500 " + law).warnings(), "no residual stress");
        assertFalse(answer(STIFFENER + law + "residual-stress=0").warnings().contains("residual"));
    }

    @Test
    void anOverloadBeyondYieldIsWarnedOf() {
        String life = LIFE + "geometry=centre width=200 a0=5 af=6 C=1e-11 retardation=wheeler "
                + "wheeler-exponent=1.5 yield-strength=355 loading=sequence blocks=";
        assertContains(answer(life + "'500,0,1; 100,0,1e5'").warnings(), "beyond the yield strength of 355 MPa");
        assertFalse(answer(life + "'200,0,1; 100,0,1e5'").warnings().contains("yield"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "until=end"})
    void aToughnessEndsGrowthWithoutAFinalSize(String until) {
        String crack = LIFE + "geometry=constant Y=1 a0=2 C=7e-12 loading=constant range=200 " + until;
        double critical = 0.09 / Math.PI;
        assertClose(
                2 * (1 / Math.sqrt(0.002) - 1 / Math.sqrt(critical)) / (7e-12 * 8e6 * Math.pow(Math.PI, 1.5)),
                life(crack + " stress-ratio=0 toughness=60"),
                1e-9);
        assertRefused(crack, "toughness");
        assertContains(answer(crack + " mean-stress=-150 toughness=60").warnings(), "has not broken");
    }
}
