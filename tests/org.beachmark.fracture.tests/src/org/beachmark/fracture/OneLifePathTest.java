package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.fracture.growth.GrowingCrack;
import org.beachmark.fracture.growth.Life;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

/** A script and the analysis reach the same life, end and warnings from the same inputs. */
class OneLifePathTest extends OnRuntime {
    private static final List<String> GEOMETRIES = List.of(
            "penny",
            "table factors='0,1.2; 4,0.1; 20,0.1'",
            "centre width=36",
            "edge width=24 edge-fit=polynomial",
            "surface thickness=12 width=100",
            "corner thickness=16 width=200");
    private static final List<String> LAWS = List.of(
            "paris C=1e-11 threshold=3",
            "bs7910",
            "walker C=1e-11 walker-exponent=0.6 threshold=2",
            "forman C=5e-10 Kc=40",
            "table rates='0,1,1e-11; 0,10,1e-8'");
    private static final List<String> ORDERED = List.of(
            "constant range=90 cycle-rate=1e5/year",
            "sequence blocks='160,10,1; 90,0,50000'",
            "history file=record.csv");
    private static final List<String> MIXED = List.of("table levels='120,1; 60,9'", "beta p=2 q=3 max-range=150");
    private static final List<String> MODELS =
            List.of("wheeler wheeler-exponent=1.5 yield-strength=350", "willenborg yield-strength=350");
    private static final Map<Life.End, String> ENDS = Map.of(
            Life.End.SIZE, "final size",
            Life.End.BREAKTHROUGH, "breakthrough",
            Life.End.TOUGHNESS, "fracture toughness",
            Life.End.YIELD, "net-section yield",
            Life.End.ARREST, "arrest");

    private final StringBuilder line = new StringBuilder("crack-growth-life a0=2 af=16");

    /** Those of the parts, which a script hears of as it makes them. */
    private final Set<String> warnings = new TreeSet<>();

    @RepeatedTest(30)
    void aGrowingCrackAgreesWithTheAnalysis(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        write("record.csv", "stress (MPa)\n0\n170\n20\n110\n40\n90\n10\n120\n");
        // Every geometry meets every law.
        int turn = repetition.getCurrentRepetition();
        int shape = turn % GEOMETRIES.size();
        GrowingCrack crack = GrowingCrack.of(chosen(Role.GEOMETRY, "geometry", GEOMETRIES.get(shape)), 2, 16);
        GrowthCurve law = chosen(Role.GROWTH_LAW, "growthLaw", LAWS.get(turn % LAWS.size()));
        boolean ordered = random.nextInt(3) > 0;
        StressCycles loading = chosen(Role.LOADING, "loading", any(ordered ? ORDERED : MIXED, random));
        if (random.nextBoolean()) {
            crack = crack.withStressRatio(given("stress-ratio", random.nextDouble(-0.5, 0.6)));
        } else if (loading.means().isEmpty() || random.nextBoolean()) {
            crack = crack.withStaticStress(given("mean-stress", random.nextDouble(20, 100)));
        }
        if (random.nextInt(3) == 0) {
            crack = crack.withResidualStress(given("residual-stress", random.nextDouble(0, 80)));
        }
        if (random.nextInt(3) == 0) {
            crack = crack.withStressFactor(given("stress-factor", random.nextDouble(0.7, 1.3)));
        }
        if (random.nextInt(3) == 0) {
            crack = crack.withToughness(given("toughness", random.nextDouble(15, 50)));
        }
        // The first two geometries have no net section.
        if (shape > 1 && random.nextBoolean()) {
            crack = crack.withNetYield(given("net-yield", random.nextDouble(200, 400)));
        }
        if (ordered && random.nextInt(4) == 0) {
            crack = crack.withRetardation(chosen(Role.RETARDATION, "retardation", any(MODELS, random)));
        }
        assertAgrees(crack.life(law, loading));
    }

    private void assertAgrees(Life life) {
        String inputs = line.toString();
        Answer answer = answer(inputs);
        assertAll(inputs, () -> assertClose(answer.value("life"), life.cycles(), 1e-12));
        assertEquals(answer.value("finalSize"), life.finalSize(), 1e-11, inputs);
        assertEquals(answer.entry("finalSize").note(), ENDS.get(life.end()), inputs);
        assertEquals(answer.has("lifeYears"), life.years().isPresent(), inputs);
        life.years().ifPresent(years -> assertClose(answer.value("lifeYears"), years, 1e-12));
        warnings.addAll(life.warnings());
        assertEquals(new TreeSet<>(answer.result().warnings()), warnings, inputs);
    }

    private <T> T chosen(Role<T> role, String slot, String words) {
        line.append(' ').append(slot).append('=').append(words);
        return part(role, words, warnings::add);
    }

    private double given(String name, double value) {
        line.append(' ').append(name).append('=').append(value);
        return value;
    }

    private static String any(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
