package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.beachmark.core.extensions.CrackFront;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.Role;
import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Geometry factors against handbook values, and the limits of each geometry. */
class GeometryTest extends OnCracks {
    private static final String LOADED = LIFE + "C=1e-11 loading=constant range=100 ";

    /** The result for a crack that starts at a size. */
    private Answer at(double size, String geometry) {
        return answer(LOADED + "a0=" + size + " af=" + 1.001 * size + " geometry=" + geometry);
    }

    private double factor(double size, String geometry) {
        return at(size, geometry).column("growth", "factor")[0];
    }

    private void assertFactors(double deep, double side, double size, String geometry) {
        Answer answer = at(size, geometry);
        assertEquals(deep, answer.column("growth", "factor")[0], 6e-5, geometry);
        assertEquals(side, answer.column("growth", "lengthFactor")[0], 6e-5, geometry);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.5, 0.4, 0.1, 0.9872, 0.8070, 0.4963, 0.6795, 0.8526, 0.5960, 1.1136, 0.8160",
                "1.0, 0.2, 1e-9, 0.6676, 0.7437, 0.4879, 0.6767, 0.6384, 0.6381, 0.7365, 0.7433",
                "2.0, 0.4, 0.1, 0.4233, 0.6752, 0.1428, 0.5972, 0.4169, 0.5874, 0.4960, 0.7079"
            })
    void ellipticalCracks(String line) {
        double[] row =
                Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
        double a = 10 * row[1];
        double b = a / row[0] / row[2];
        String shape = " aspect=" + row[0] + " width=";
        assertFactors(row[3], row[4], a, "surface thickness=10" + shape + 2 * b);
        assertFactors(row[5], row[6], a, "surface thickness=10 bending=1" + shape + 2 * b);
        assertFactors(row[7], row[8], a, "embedded thickness=20" + shape + 2 * b);
        assertFactors(row[9], row[10], a, "corner thickness=10" + shape + b);
    }

    @Test
    void aSmallEmbeddedCrackHasTheExactFactors() {
        String body = "embedded thickness=200 width=1e6";
        assertClose(2 / Math.PI, factor(1, body), 1e-3);
        // A linear stress that reaches 1 % of the nominal one at the tip: 4/(3π) for a circle, 1/2 for a tunnel.
        assertClose(0.01 * 4 / (3 * Math.PI), factor(1, body + " bending=1"), 1e-3);
        assertClose(0.01 / 2, factor(1, body + " bending=1 aspect=0.001"), 3e-3);
    }

    @Test
    void aShallowCornerCrackFeelsBendingAsTension() {
        String plate = "corner thickness=1000 width=1e5";
        assertClose(factor(1, plate), factor(1, plate + " bending=1"), 2e-3);
        assertContains(at(1, plate + " bending=1").warnings(), "unverified");
    }

    @Test
    void cornerCracksAtAHole() {
        String hole = "hole-corner thickness=10 hole=20 width=100 aspect=0.8 cracks=";
        assertFactors(2.1098, 1.4934, 2, hole + 2);
        assertFactors(2.0873, 1.4775, 2, hole + 1);
    }

    @ParameterizedTest
    @CsvSource({
        "bowie, 1, 2.7332, 1.3356",
        "bowie, 2, 2.7639, 1.4814",
        "polynomial, 1, 2.7860, 1.3076",
        "newman, 1, 2.7164, 1.3651",
        "newman, 2, 2.7690, 1.4513"
    })
    void throughCracksAtAHole(String fit, int cracks, double small, double large) {
        String hole = "hole hole=20 width=1e6 hole-fit=" + fit + " cracks=" + cracks;
        assertEquals(small, factor(1, hole), 6e-5);
        assertEquals(large, factor(10, hole), 6e-5);
    }

    @ParameterizedTest
    @CsvSource({
        "centre width=200, 1.0254, 1.1892",
        "centre width=200 centre-fit=tada, 1.0245, 1.1862",
        "edge width=100, 1.3667, 2.8266",
        "edge width=100 bending=1, 1.0355, 1.4752",
        "edge width=100 edge-fit=polynomial, 1.3707, 2.8264",
        "'edge-profile thickness=100 profile=0,1;100,1', 1.3649, 2.8397",
        "'edge-profile thickness=100 profile=0,1;100,-1', 1.0531, 1.5144"
    })
    void throughCracksInAStrip(String geometry, double atFifth, double atHalf) {
        assertEquals(atFifth, factor(20, geometry), 6e-5);
        assertEquals(atHalf, factor(50, geometry), 6e-5);
    }

    @Test
    void theWeightFunctionOfAShallowCrack() {
        assertEquals(1.1261, factor(1, "edge-profile thickness=1e7 profile=0,1;9,1"), 6e-5);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.01, 1.7632, 1.6218", "1, 0.1, 1.1724, 1.0532", "3, 0.01, 2.5637, 1.8759"})
    void theWeldToeFactor(double length, double depth, double axial, double bending) {
        for (int bent = 0; bent < 2; bent++) {
            String plate = " thickness=15 width=500 bending=" + bent;
            Answer toe = at(15 * depth, "weld-toe toe-to-toe=" + 15 * length + plate);
            Answer flat = at(15 * depth, "surface" + plate);
            // At z/t = 0.01 the crack is 0.15 mm deep, which is also the depth that stands for the surface.
            for (String column : depth == 0.01 ? List.of("factor", "lengthFactor") : List.of("factor")) {
                assertEquals(
                        bent == 0 ? axial : bending,
                        toe.column("growth", column)[0] / flat.column("growth", column)[0],
                        6e-5);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,1;2,0;20,0 | 0.4213 | 0.3289 | 0.5648",
                "0,2;1,2;1,1;20,1 | 1.5943 | 1.2052 | 1.3227",
                "0,0.6;0.02,1;20,1 | 1.1942 | 0.9010 | 0.6714"
            })
    void aProfileIsWeightedOverTheCrack(String profile, double gradient, double deep, double side) {
        // SciPy's quad over a separate implementation of the weights.
        assertEquals(
                gradient,
                factor(2, "edge-profile profile-method=albrecht-yamada thickness=20 profile=" + profile),
                6e-5);
        assertFactors(deep, side, 2, "surface-profile thickness=20 width=300 aspect=0.5 profile=" + profile);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 4, 8, 12})
    void aCrackAcrossTheWidthAgreesWithTheEdgeCracksOwnWeight(double depth) {
        String notch = " thickness=20 profile='0,2.6; 0.5,1.5; 2,1.05; 6,1; 20,-1'";
        GeometryFactor across = part(Role.GEOMETRY, "surface-profile width=40" + notch, warning -> {})
                .front()
                .flatMap(CrackFront::spanningCrack)
                .orElseThrow();
        assertEquals(1, across.at(depth) / factor(depth, "edge-profile" + notch), 0.05);
    }

    @Test
    void aSurfaceCrackBreaksThroughAndGoesOn() {
        // SciPy's DOP853 on dc/da, then quad over the centre crack.
        String crack = LOADED + "geometry=surface thickness=20 width=300 aspect=0.5 a0=1 af=";
        Answer stopped = answer(crack + 20);
        assertClose(1835850.30, stopped.value("life"), 1e-7);
        assertClose(27.452242, stopped.value("finalLength"), 1e-7);
        assertEquals("breakthrough", stopped.entry("finalSize").note());
        Answer through = drawn(crack + "100 measured-size=27.452242");
        assertClose(1835850.30, through.value("breakthroughLife"), 1e-7);
        assertClose(1915277.79, through.value("life"), 1e-7);
        assertClose(1915277.79 - 1835850.30, through.value("remainingLife"), 1e-6);
        assertClose(1915277.79, answer(crack + "100 growth=cycle-by-cycle").value("life"), 1e-4);
        assertClose(1835850.30, answer(crack + 22).value("life"), 1e-7);
    }

    @Test
    void aTipThatRidesOnItsThresholdAgreesWithTheCycles() {
        // In bending the deepest point keeps falling asleep, and the growing length wakes it again.
        String crack = LIFE
                + "C=1e-11 loading=constant"
                + " range=70 threshold=5 geometry=surface thickness=20 width=2000 bending=1 a0=5 af=16";
        double life = answer(crack).value("life");
        assertTrue(Double.isFinite(life));
        assertClose(life, answer(crack + " growth=cycle-by-cycle").value("life"), 2e-3);
    }

    @Test
    void leavingTheValidRangeEarnsAWarning() {
        assertEquals(
                "",
                answer(LOADED + "geometry=surface thickness=20 width=300 a0=1 af=20")
                        .warnings());
        assertContains(
                answer(LOADED + "geometry=surface thickness=20 width=60 a0=1 af=20")
                        .warnings(),
                "beyond c = 15 mm");
        assertContains(at(1, "corner thickness=20 width=300 aspect=0.1").warnings(), "from 0.2 to 2");
        assertContains(at(1, "hole-corner thickness=40 width=300 hole=20").warnings(), "0.25 thicknesses");
        assertContains(at(70, "edge width=100 edge-fit=polynomial").warnings(), "Beyond 60 %");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hole hole=50 width=40 | , hole: must be below the width",
                "hole hole=5 width=40 cracks=2 hole-fit=polynomial | for one crack",
                "surface thickness=0.5 width=40 | , a0: must be below 0.5 mm",
                "surface thickness=5 width=12 | , af: must be within",
                "edge-profile thickness=20 profile=1,1;9,1 | must start at depth 0",
                "edge-profile thickness=20 profile=0,1;9,1;8,1 | row 3",
                "edge-profile thickness=20 profile=0,1;5,1 | ends at 5 mm",
                "surface-profile thickness=20 width=99 profile=0,1;9,1 | through the thickness"
            })
    void anImpossibleGeometryIsRefused(String geometry, String message) {
        assertRefused(LOADED + "a0=1 af=8 geometry=" + geometry, message);
    }

    @ParameterizedTest
    @CsvSource({"centre, 10, 1.0254", "centre, 25, 1.1892", "edge, 20, 1.3667", "edge, 50, 2.8266", "edge, 0.001, 1.122"
    })
    void stripFactors(String geometry, double size, double factor) {
        Answer answer = answer(LIFE + "C=4e-12 loading=constant range=50 width=100 geometry=" + geometry + " a0=" + size
                + " af=" + 1.1 * size);
        assertEquals(factor, answer.column("growth", "factor")[0], 5e-5);
    }

    @Test
    void aStripEndsAtItsEdge() {
        String strip = LIFE + "C=4e-12 loading=constant range=50 width=100 geometry=centre a0=2 af=";
        assertRefused(strip + "50", ", af:", "ends at 50 mm");
        assertContains(answer(strip + "45").warnings(), "90 % of the width");
    }
}
