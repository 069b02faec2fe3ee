package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.Role;
import org.beachmark.fracture.assessment.Assessment;
import org.beachmark.fracture.assessment.FailureDiagram;
import org.beachmark.fracture.assessment.Flaw;
import org.beachmark.runtime.Calculation;
import org.beachmark.runtime.RandomInputs;
import org.beachmark.runtime.Search;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The failure assessment diagram, against a separate implementation of its formulas, and closed forms. */
class AssessmentTest extends OnRuntime {
    private static final String STEEL =
            "flaw-assessment yield-strength=355 tensile-strength=490 toughness=120 plateau=no ";
    private static final String CENTRE = STEEL + "geometry=centre width=500 size=5 membrane-stress=200 ";
    private static final String SURFACE = STEEL + "geometry=surface thickness=25 width=500 aspect=0.4 size=5"
            + " membrane-stress=150 bending-stress=40 residual-stress=355 ";
    private static final FailureDiagram DIAGRAM = FailureDiagram.of(355, 490, 207_000);

    @ParameterizedTest
    @CsvSource({
        "0, 1, 1",
        "0.5, 0.9368, 0.9428",
        "0.8, 0.7840, 0.8704",
        "0.99, 0.5770, 0.8192",
        "1, 0.5640, 0.2570",
        "1.1, 0.3323, 0.1515",
        "1.19015, 0, 0"
    })
    void theLineHasItsCheckValues(double lr, double continuous, double plateau) {
        assertEquals(continuous, DIAGRAM.withPlateau(false).allowedKr(lr), 5e-5);
        assertEquals(plateau, DIAGRAM.withPlateau(true).allowedKr(lr), 5e-5);
        assertEquals(Math.min(continuous, plateau), DIAGRAM.allowedKr(lr), 5e-5);
    }

    @Test
    void muHasACeilingAndAStrongSteelNoPlateau() {
        assertEquals(
                0.558621,
                FailureDiagram.of(235, 360, 207_000).withPlateau(false).allowedKr(1),
                1e-6);
        FailureDiagram strong = FailureDiagram.of(1100, 1250, 207_000);
        assertEquals(strong.withPlateau(false).allowedKr(1.02), strong.allowedKr(1.02));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        centre size=25                                           | 182.139
        edge size=50                                             | 205.277
        surface thickness=25 aspect=0.4 size=5                   | 176.748
        surface thickness=25 aspect=0.4 size=5 restraint=pinned  | 189.717
        weld-toe toe-to-toe=30 thickness=25 aspect=0.4 size=5    | 176.748
        hole hole=30 cracks=2 size=10                            | 182.139
        hole hole=30 cracks=1 size=20                            | 182.139
        hole-corner hole=30 thickness=25 aspect=0.5 size=10      | 182.139
        corner thickness=25 aspect=0.2 size=10                   | 205.277
        """)
    void eachShapeHasItsReferenceStress(String geometry, double expected) {
        Answer answer = answer(STEEL + "membrane-stress=150 bending-stress=40 width=500 geometry=" + geometry);
        assertEquals(expected, answer.value("referenceStress"), 5e-4);
        assertClose(expected / 355, answer.value("Lr"), 1e-5);
    }

    @Test
    void anEmbeddedFlawHasItsLigamentOnBothSides() {
        // a = 3, c = 10, B = 25: α = 0.24/3.5, p = 9.5.
        double alpha = 0.24 / 3.5;
        double u = 40 + 450 * alpha;
        double d = (1 - alpha) * (1 - alpha) + 4 * 9.5 * alpha / 25;
        String line = SURFACE + "geometry=embedded aspect=0.3 size=3 ";
        assertClose(
                (u + Math.sqrt(u * u + 9 * 150 * 150 * d)) / (3 * d),
                answer(line).value("referenceStress"),
                1e-12);
        assertEquals(
                answer(line).value("Kr"), answer(line + "bending-stress=-40").value("Kr"));
    }

    @Test
    void aNarrowPlateLosesTheAreaOfTheFlaw() {
        double alpha = 2 * 5 * 12.5 / (25 * 60);
        assertClose(
                150 / (1 - alpha), answer(SURFACE + "width=60 bending-stress=").value("referenceStress"), 1e-12);
    }

    @Test
    void aSurfaceFlawHasItsCheckValuesAtBothPoints() {
        Answer byRho = answer(SURFACE);
        assertArrayEquals(new double[] {22.201, 16.237}, byRho.column("points", "Kp"), 1e-3);
        assertArrayEquals(new double[] {43.753, 30.826}, byRho.column("points", "Ks"), 1e-3);
        assertArrayEquals(new double[] {0.6416, 0.4820}, byRho.column("points", "Kr"), 1e-4);
        assertEquals(0.6416, byRho.value("Kr"), 1e-4);
        assertEquals(0.93741, byRho.value("allowedKr"), 1e-5);
        assertEquals(9.543, byRho.value("criticalSize"), 1e-3);
        assertContains(byRho.result().verdict(), "a = 5 mm and c = 12.5 mm is acceptable", "9.54 mm");
        assertContains(byRho.warnings(), "not checked against BS 7910");
        Answer byV = answer(SURFACE + "interaction=v");
        assertArrayEquals(new double[] {1.1387, 1.1373}, byV.column("points", "V"), 1e-4);
        assertArrayEquals(new double[] {0.6002, 0.4275}, byV.column("points", "Kr"), 1e-4);
    }

    @Test
    void theSurfacePointCanBeTheWorse() {
        Answer answer = answer(SURFACE + "aspect=1 membrane-stress=");
        double[] kr = answer.column("points", "Kr");
        assertTrue(kr[1] > kr[0]);
        assertEquals(kr[1], answer.value("Kr"));
    }

    @Test
    void aThroughCrackHasItsCriticalSizes() {
        assertEquals(9.835, answer(CENTRE + "residual-stress=355").value("criticalSize"), 1e-3);
        assertEquals(39.96, answer(CENTRE + "membrane-stress=250").value("criticalSize"), 5e-3);
    }

    /** In a wide plate Kp/Lr = σy √(πa), so Qm = σy gives χ = 1. */
    @ParameterizedTest
    @CsvSource({"0.8, 0.09303, 1.212", "1, 0.018606, 1.1", "1.06, 0, 1"})
    void rhoAndVHaveTheirCheckValues(double lr, double rho, double v) {
        String line = CENTRE + "width=1e9 residual-stress=355 membrane-stress=" + 355 * lr;
        assertEquals(rho, answer(line).column("points", "rho")[0], 1e-6);
        assertEquals(v, answer(line + " interaction=v").column("points", "V")[0], 1e-6);
    }

    @Test
    void toughnessFollowsFromOtherMeasures() {
        String line = SURFACE + "toughness= ";
        assertEquals(62.354, answer(line + "charpy=27").value("toughness"), 1e-3);
        assertEquals(55.615, answer(line + "charpy=27 thickness=50").value("toughness"), 1e-3);
        assertEquals(
                55.615,
                answer(CENTRE + "toughness= charpy=27 charpy-thickness=50").value("toughness"),
                1e-3);
        assertClose(0.54 * 60 + 55, FailureDiagram.toughnessFromCharpy(60, 10), 1e-12);
        assertEquals(164.78, answer(line + "ctod=0.2").value("toughness"), 5e-3);
        assertEquals(164.78, DIAGRAM.toughnessFromCtod(0.2), 5e-3);
        assertClose(
                Math.sqrt(207e3 * 0.1 / 0.91),
                answer(line + "j-integral=0.1MN/m").value("toughness"),
                1e-12);
        assertClose(Math.sqrt(207e3 * 0.1 / 0.91), DIAGRAM.toughnessFromJ(100), 1e-12);
    }

    @Test
    void theLoadRelaxesAResidualStressButNeverRaisesOne() {
        String line = CENTRE + "width=1e9 membrane-stress=300 relaxation=yes residual-stress=";
        double root = Math.sqrt(Math.PI * 0.005);
        assertEquals(244.93, answer(line + 355).column("points", "Ks")[0] / root, 5e-3);
        assertClose(100, answer(line + 100).column("points", "Ks")[0] / root, 1e-12);
    }

    @Test
    void aToughSteelCollapsesAndABrittleOneFractures() {
        Answer tough = answer(CENTRE + "toughness=1e6");
        assertClose(422.5 * 0.98 / 200, tough.value("reserveFactor"), 1e-9);
        assertClose(250 * (1 - 200 / 422.5), tough.value("criticalSize"), 1e-9);
        assertClose(200 / 0.98 / 422.5, tough.value("utilisation"), 1e-9);
        assertContains(answer(CENTRE + "membrane-stress=430").result().verdict(), "collapse", "Not even the smallest");
        Answer brittle = answer(CENTRE + "width=1e7 membrane-stress=0.02 toughness=0.01");
        assertClose(1000 / Math.PI / 4, brittle.value("criticalSize"), 1e-6);
        assertClose(0.5 / Math.sqrt(Math.PI * 0.005), brittle.value("toughnessReserve"), 1e-6);
    }

    @Test
    void residualStressAloneTakesItsPlasticZone() {
        Answer answer = answer(CENTRE + "membrane-stress=0 residual-stress=355");
        assertClose(355 * Math.sqrt(1.5 * Math.PI * 0.005) / 120, answer.value("Kr"), 1e-12);
        assertEquals(Double.POSITIVE_INFINITY, answer.value("reserveFactor"));
    }

    @Test
    void aPointInsideTheLineIsNotAcceptableIfTheRisingLoadLeftIt() {
        // ρ falls faster beyond Lr = 0.8 than the line of a steel with a plateau.
        Answer answer = answer(CENTRE + "plateau=yes size=1 residual-stress=1200 membrane-stress=345 toughness=118");
        assertTrue(answer.value("Kr") < answer.value("allowedKr"));
        assertTrue(answer.value("reserveFactor") < 0.83);
        assertContains(answer.result().verdict(), "not acceptable", "on the way");
    }

    @Test
    void aProfileAFactorAndAJointAreTheStressesThatTheyStandFor() {
        String plain = SURFACE + "bending-stress= membrane-stress=100 ";
        assertAgree(SURFACE, plain + "geometry=surface-profile profile='0,1.9; 25,1.1'");
        assertAgree(SURFACE, SURFACE + "membrane-stress=75 bending-stress=20 stress-factor=2");
        assertAgree(SURFACE, SURFACE + "membrane-stress=75 bending-stress=20 jointType=nominal scf=2");
        assertAgree(
                SURFACE + "geometry=weld-toe toe-to-toe=28",
                SURFACE + "geometry= jointType=transverse-attachment attachment-thickness=12 leg=8");
    }

    @ParameterizedTest
    @CsvSource({
        "centre, true",
        "hole hole=30, true",
        "hole-corner hole=30 thickness=20, true",
        "edge, false",
        "corner thickness=20, false",
        "surface thickness=20, false",
        "embedded thickness=20, false"
    })
    void bendingThatIsTakenAsTensionIsNamed(String geometry, boolean even) {
        String flaw = STEEL + "width=400 size=5 residual-stress=0 geometry=" + geometry + " membrane-stress=";
        Answer bent = answer(flaw + "150 bending-stress=-100");
        Answer pulled = answer(flaw + 250);
        assertEquals(even, Math.abs(bent.value("Kr") / pulled.value("Kr") - 1) < 1e-9);
        assertEquals(even, bent.warnings().contains("even tension of 100 MPa"));
        assertFalse(pulled.warnings().contains("even tension"));
    }

    @Test
    void stressBeyondTheFlawLeavesKrAsItIs() {
        String flaw = STEEL + "thickness=20 width=400 size=12 aspect=0.8 membrane-stress=150 residual-stress=0 ";
        assertClose(
                answer(flaw + "geometry=surface").value("Kr"),
                answer(flaw + "geometry=surface-profile profile='0,1; 12,1; 20,-2'")
                        .value("Kr"),
                1e-9);
    }

    private void assertAgree(String one, String other) {
        for (String output : List.of("Lr", "Kr", "reserveFactor", "criticalSize")) {
            assertClose(answer(one).value(output), answer(other).value(output), 1e-9);
        }
    }

    @Test
    void aScriptGetsWhatAStudyDoes() {
        GeometryFactor surface = part(Role.GEOMETRY, "surface thickness=25 width=500 aspect=0.4", warning -> {});
        Assessment assessment = DIAGRAM.withPlateau(true)
                .withFactorV()
                .withRelaxation()
                .assess(Flaw.of(surface, 5, 150, 40, 355).withPinnedEnds(), 120);
        Answer answer = answer(SURFACE + "plateau=yes interaction=v relaxation=yes restraint=pinned");
        assertTrue(assessment.isAcceptable());
        assertEquals(answer.value("Lr"), assessment.lr());
        assertEquals(answer.value("Kr"), assessment.kr());
        assertEquals(answer.value("reserveFactor"), assessment.reserveFactor());
        assertEquals(answer.value("toughnessReserve"), assessment.toughnessReserve());
        assertEquals(answer.value("criticalSize"), assessment.criticalSize());
        assertEquals(Set.copyOf(answer.result().warnings()), Set.copyOf(assessment.warnings()));
        assertBadInput(() -> Flaw.of(surface, 5, Double.NaN, 0, 0), "membrane stress");
        assertBadInput(() -> DIAGRAM.assess(Flaw.of(surface, 5, 100, 0, 0), -1), "fracture toughness");
    }

    @Test
    void aStrangersGeometryIsWarnedOfOrRefused() {
        GeometryFactor withSection = new GeometryFactor() {
            @Override
            public double at(double size) {
                return 1;
            }

            @Override
            public OptionalDouble netFactor(double size) {
                return OptionalDouble.of(1 + size / 10);
            }
        };
        Assessment assessment = DIAGRAM.assess(Flaw.of(withSection, 5, 100, 42, 0), 120);
        assertClose(1.5 * 142 / 355, assessment.lr(), 1e-12);
        assertContains(String.join(" ", assessment.warnings()), "no reference stress of its own");
        assertBadInput(() -> DIAGRAM.assess(Flaw.of(size -> 1, 5, 100, 0, 0), 120), "no reference stress");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        size=251                                     | size: must lie between 0 and 250 mm
        tensile-strength=300                         | tensile-strength: must not be below the yield strength
        modulus=207                                  | modulus: must be above the tensile strength
        plateau=yes yield-strength=960 tensile-strength=1050 | plateau: needs a yield strength below 946
        toughness=                                   | toughness: is missing
        ctod=0.2                                     | ctod: cannot be given together with toughness
        toughness= charpy=27                         | charpy-thickness: is missing
        charpy-thickness=20                          | charpy-thickness: has no use
        membrane-stress=                             | membrane-stress: is missing
        relaxation=yes                               | residual-stress: is missing
        restraint=pinned                             | restraint: can be pinned only for a surface flaw
        geometry=penny width=                        | no reference stress
        geometry=hole hole=20 stress-at=hole-edge    | no reference stress
        geometry=edge-profile width= thickness=20 profile='0,2; 10,1' | no reference stress
        """)
    void badInputIsRefused(String change, String message) {
        assertRefused(CENTRE + change, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        residual-stress=                  | No residual stress is given
        residual-stress=-100              | earns no credit
        bending=0.5                       | share of bending is not used
        size=22                           | over 80 % of the thickness
        residual-stress=0 membrane-stress=50| At the critical size
        toughness= charpy=40              | estimated from Charpy
        """)
    void whatIsDoubtfulIsWarnedOf(String change, String warning) {
        assertContains(answer(SURFACE + change).warnings(), warning);
    }

    @Test
    void itServesInASearchAndAsALimitState() {
        Calculation flaw = calculation(CENTRE + "residual-stress=355");
        Answer search =
                new Answer(runner().run(Search.highest(flaw, "size", "1", "50").atLeast("reserveFactor", "1")));
        assertEquals(9.835, search.value("solution"), 1e-3);
        // The flaw fails beyond its critical size, so β is that size's standard score.
        for (String output : List.of("reserveFactor", "sizeReserve", "toughnessReserve")) {
            Answer risk = new Answer(runner().run(RandomInputs.of(flaw, "probability")
                    .random("size", "normal(7, 1)")
                    .set("output", output)
                    .set("at-least", "1")));
            assertEquals(2.835, risk.value("beta"), 1e-3);
        }
    }
}
