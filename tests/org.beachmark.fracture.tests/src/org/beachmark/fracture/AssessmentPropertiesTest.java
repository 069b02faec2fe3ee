package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.seeded;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.Role;
import org.beachmark.fracture.assessment.Assessment;
import org.beachmark.fracture.assessment.FailureDiagram;
import org.beachmark.fracture.assessment.Flaw;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

/** What holds for any flaw, steel and stress, over drawn combinations. */
class AssessmentPropertiesTest extends OnRuntime {
    private static final List<String> GEOMETRIES = List.of(
            "centre width=W",
            "edge width=W",
            "hole hole=24 cracks=1 width=W",
            "hole hole=24 cracks=2 width=W",
            "surface thickness=25 aspect=A width=W",
            "weld-toe toe-to-toe=40 thickness=25 aspect=A width=W",
            "embedded thickness=25 aspect=A width=W",
            "corner thickness=25 aspect=A width=W",
            "hole-corner hole=30 thickness=25 aspect=A width=W",
            "surface-profile profile='0,2.2; 2,1.2; 25,0.8' thickness=25 aspect=A width=W",
            "edge-profile profile='0,2.2; 2,1.2; 25,0.8' thickness=25");
    private static final double HAIR = 1e-7;

    private record Drawn(
            FailureDiagram diagram,
            GeometryFactor geometry,
            double size,
            double membrane,
            double bending,
            double residual,
            double toughness) {
        Assessment at(double otherSize, double load, double otherToughness) {
            return diagram.assess(
                    Flaw.of(geometry, otherSize, load * membrane, load * bending, residual), otherToughness);
        }

        Assessment asDrawn() {
            return at(size, 1, toughness);
        }
    }

    private Drawn draw(RepetitionInfo repetition) {
        Random random = seeded(repetition);
        double strength = random.nextDouble(235, 700);
        FailureDiagram diagram = FailureDiagram.of(strength, strength * random.nextDouble(1.05, 1.6), 207_000);
        diagram = random.nextInt(3) == 0 ? diagram : diagram.withPlateau(random.nextBoolean());
        diagram = random.nextBoolean() ? diagram : diagram.withFactorV();
        diagram = random.nextInt(4) == 0 ? diagram.withRelaxation() : diagram;
        String geometry = GEOMETRIES
                .get(repetition.getCurrentRepetition() % GEOMETRIES.size())
                .replace("=W", "=" + random.nextDouble(150, 1000))
                .replace("=A", "=" + random.nextDouble(0.2, 1.5));
        return new Drawn(
                diagram,
                part(Role.GEOMETRY, geometry, warning -> {}),
                random.nextDouble(0.5, 9),
                strength * random.nextDouble(0.05, 0.8),
                random.nextBoolean() ? 0 : strength * random.nextDouble(-0.3, 0.4),
                random.nextInt(3) == 0 ? 0 : strength * random.nextDouble(),
                random.nextDouble(40, 250));
    }

    /** A point just short of a limit is inside the line, and one just beyond it is outside, or left it on the way. */
    private static void assertLimit(Drawn drawn, DoubleFunction<Assessment> scaled) {
        Assessment before = scaled.apply(1 - HAIR);
        assertTrue(before.isAcceptable());
        assertTrue(before.kr() < drawn.diagram().allowedKr(before.lr()));
        assertFalse(scaled.apply(1 + HAIR).isAcceptable());
    }

    @RepeatedTest(220)
    void eachReserveFedBackLiesOnTheLine(RepetitionInfo repetition) {
        Drawn drawn = draw(repetition);
        Assessment found = drawn.asDrawn();
        double load = found.reserveFactor();
        double spare = found.toughnessReserve();
        double critical = found.criticalSize();
        assertEquals(found.isAcceptable(), load > 1);
        assertEquals(found.isAcceptable(), spare > 1);
        if (load > 0) {
            assertLimit(drawn, share -> drawn.at(drawn.size(), share * load, drawn.toughness()));
            Assessment beyond = drawn.at(drawn.size(), load * (1 + 1e-10), drawn.toughness());
            assertTrue(beyond.kr() >= drawn.diagram().allowedKr(beyond.lr()));
        }
        if (spare > 0 && Double.isFinite(spare)) {
            assertLimit(drawn, share -> drawn.at(drawn.size(), 1, drawn.toughness() / (share * spare)));
        }
        if (critical > 0 && critical < drawn.geometry().largestSize()) {
            assertLimit(drawn, share -> drawn.at(share * critical, 1, drawn.toughness()));
        }
    }

    @RepeatedTest(220)
    void moreStressOrLessToughnessIsNeverSafer(RepetitionInfo repetition) {
        Drawn drawn = draw(repetition);
        Assessment found = drawn.asDrawn();
        Flaw welded = Flaw.of(drawn.geometry(), drawn.size(), drawn.membrane(), drawn.bending(), drawn.residual() + 50);
        Assessment loaded = drawn.at(drawn.size(), 1.15, drawn.toughness());
        assertClose(found.reserveFactor() / 1.15, loaded.reserveFactor(), 1e-9);
        for (Assessment worse : List.of(
                loaded,
                drawn.at(drawn.size(), 1, 0.9 * drawn.toughness()),
                drawn.diagram().assess(welded, drawn.toughness()))) {
            assertTrue(worse.reserveFactor() <= found.reserveFactor() * (1 + 1e-9));
            assertTrue(worse.criticalSize() <= found.criticalSize() * (1 + 1e-9));
            assertTrue(found.isAcceptable() || !worse.isAcceptable());
        }
    }
}
