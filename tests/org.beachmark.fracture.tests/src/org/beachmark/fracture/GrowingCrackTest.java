package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.fracture.growth.Geometries;
import org.beachmark.fracture.growth.GrowingCrack;
import org.beachmark.fracture.growth.GrowthLaws;
import org.beachmark.fracture.growth.Life;
import org.beachmark.loads.spectra.Loadings;
import org.beachmark.loads.spectra.Spectra;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The public solver of crack growth, against closed forms, and what it refuses. */
class GrowingCrackTest extends OnRuntime {
    private static final GrowthCurve PARIS = GrowthLaws.paris(1e-11, 3, 0);
    private static final StressCycles RANGE = Loadings.of(Spectra.constant(100));
    private static final GrowingCrack CRACK = GrowingCrack.of(Geometries.constant(1), 1, 50);

    @RepeatedTest(10)
    void aConstantFactorGivesTheIntegralOfParissLaw(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double m = 2.2 + 2 * random.nextDouble();
        double factor = 0.5 + random.nextDouble();
        double from = 0.2 + 3 * random.nextDouble();
        double to = from + 30 * random.nextDouble();
        Life life = GrowingCrack.of(Geometries.constant(factor), from, to).life(GrowthLaws.paris(1e-11, m, 0), RANGE);
        // N = (af^e − a0^e)/(e C (F Δσ √π)^m), with e = 1 − m/2 and sizes in m.
        double e = 1 - m / 2;
        assertClose(
                (Math.pow(to / 1000, e) - Math.pow(from / 1000, e))
                        / (e * 1e-11 * Math.pow(factor * 100 * Math.sqrt(Math.PI), m)),
                life.cycles(),
                1e-9);
        assertEquals(to, life.finalSize());
        assertEquals(Life.End.SIZE, life.end());
        assertTrue(life.years().isEmpty());
    }

    @Test
    void theReferenceWeldHasItsLifeInCyclesAndYears() {
        GrowingCrack weld = GrowingCrack.of(Geometries.penny(), 2, 16);
        GrowthCurve law = GrowthLaws.paris(4e-12, 3, 3);
        Life life = weld.life(law, Loadings.of(Spectra.beta(2, 5, 100), 0.5));
        assertClose(1.7367595e8, life.cycles(), 1e-6);
        assertClose(1.7367595e8 / 0.5 / (365.25 * 86_400), life.years().orElseThrow(), 1e-6);
        assertEquals(List.of(), life.warnings());
        assertClose(59.449909, 3 / weld.leastIntensity(), 1e-6);
        Life arrested = weld.life(law, Loadings.of(Spectra.constant(59)));
        assertEquals(Double.POSITIVE_INFINITY, arrested.cycles());
        assertEquals(Life.End.ARREST, arrested.end());
        assertEquals(2, arrested.finalSize());
        assertContains(String.join("\n", arrested.warnings()), "margin");
    }

    @Test
    void refiningACrackLeavesTheFirstAsItWas() {
        double life = CRACK.life(PARIS, RANGE).cycles();
        assertClose(life / 8, CRACK.withStressFactor(2).life(PARIS, RANGE).cycles(), 1e-12);
        assertClose(
                life / 27,
                CRACK.inJoint(nominal -> 3 * nominal).life(PARIS, RANGE).cycles(),
                1e-12);
        Life broken = CRACK.withToughness(40)
                .withStaticStress(150)
                .withResidualStress(50)
                .life(PARIS, RANGE);
        // a = (Kmat/σmax)²/π
        assertClose(1000 * Math.pow(40.0 / 250, 2) / Math.PI, broken.finalSize(), 1e-10);
        assertEquals(Life.End.TOUGHNESS, broken.end());
        assertEquals(life, CRACK.life(PARIS, RANGE).cycles());
    }

    @Test
    void aWatcherCanCancelTheWork() {
        GrowingCrack watched = CRACK.watchedBy(() -> {
            throw new CancellationException();
        });
        assertThrows(CancellationException.class, () -> watched.life(PARIS, RANGE));
    }

    @Test
    void constantsInTheWrongUnitsEarnWarnings() {
        Life life = GrowingCrack.of(Geometries.penny(), 0.05, 16)
                .withStressRatio(0)
                .withToughness(3000)
                .life(GrowthLaws.paris(3e-13, 6, 63), RANGE);
        assertContains(
                String.join("\n", life.warnings()),
                "The Paris exponent",
                "The threshold",
                "The fracture toughness",
                "below 0.1 mm");
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -1, 0})
    void aValueOutOfRangeIsRefusedByItsQuantity(double bad) {
        assertNames("initial crack size", () -> GrowingCrack.of(Geometries.penny(), bad, 16));
        assertNames("final crack size", () -> GrowingCrack.of(Geometries.penny(), 2, bad));
        assertNames("geometry factor", () -> Geometries.constant(bad));
        assertNames("Paris coefficient", () -> GrowthLaws.paris(bad, 3, 0));
        assertNames("Paris exponent", () -> GrowthLaws.paris(1e-11, bad, 0));
        assertNames("threshold", () -> GrowthLaws.paris(1e-11, 3, bad - 1));
        assertNames("factor on stress", () -> CRACK.withStressFactor(bad));
        assertNames("fracture toughness", () -> CRACK.withToughness(bad));
        assertNames("yield strength of the net section", () -> CRACK.withNetYield(bad));
        assertNames("stress ratio", () -> CRACK.withStressRatio(1 - bad));
        if (!Double.isFinite(bad)) {
            assertNames("static stress", () -> CRACK.withStaticStress(bad));
            assertNames("residual stress", () -> CRACK.withResidualStress(bad));
        }
    }

    @Test
    void valuesThatDoNotFitTogetherAreRefusedByAQuantity() {
        GeometryFactor strip = part(Role.GEOMETRY, "centre width=100", warning -> {});
        GeometryFactor table = part(Role.GEOMETRY, "table factors='1,1; 9,1'", warning -> {});
        assertNames("final crack size", () -> GrowingCrack.of(strip, 2, 60));
        assertNames("initial crack size", () -> GrowingCrack.of(table, 0.5, 9));
        assertNames("stress ratio", () -> CRACK.withToughness(40).life(PARIS, RANGE));
        assertNames(
                "static stress",
                () -> CRACK.withStressRatio(0).withStaticStress(9).life(PARIS, RANGE));
        assertNames(
                "yield strength of the net section",
                () -> CRACK.withStressRatio(0).withNetYield(300).life(PARIS, RANGE));
        assertBadInput(() -> GrowingCrack.of(strip, 20, 20), "initial crack size: must be below the final size");
    }

    @Test
    void retardationRefusesASpectrumInWords() {
        GrowingCrack crack = CRACK.withStressRatio(0)
                .withRetardation(part(Role.RETARDATION, "willenborg yield-strength=350", warning -> {}));
        assertInWords(assertBadInput(
                () -> crack.life(PARIS, Loadings.of(Spectra.beta(2, 5, 100))), "a spectrum has none"));
    }

    private static void assertNames(String quantity, Executable work) {
        InputException refusal = assertBadInput(work);
        assertTrue(refusal.getMessage().startsWith(quantity + ": "), refusal.getMessage());
        assertInWords(refusal);
    }

    /** No flag, and no name of a parameter that is not also a plain word. */
    private static void assertInWords(InputException refusal) {
        String message = refusal.getMessage();
        assertTrue(refusal.parameter().isEmpty(), message);
        assertFalse(message.contains("--"), message);
        catalog().get(Slot.METHOD, "crack-growth-life").parameters().stream()
                .map(parameter -> parameter.name())
                .filter(name -> !name.matches("[a-z]{3,}"))
                .forEach(name -> assertFalse(List.of(message.split("[^\\w-]+")).contains(name), message));
    }
}
