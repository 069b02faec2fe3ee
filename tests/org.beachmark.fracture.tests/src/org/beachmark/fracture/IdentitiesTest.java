package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.beachmark.core.InputException;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;

/** Two ways to say the same thing give the same life, whichever contributions meet. */
class IdentitiesTest extends OnCracks {
    private static final BiPredicate<Slot, CatalogEntry> ANY = (slot, entry) -> true;

    /** Another seed draws other combinations: -Dbeachmark.seed=3. */
    private static final long SEED = Long.getLong("beachmark.seed", 1);

    private static final String FEW_PASSES = "under ten passes";

    private final List<String> faults = new ArrayList<>();
    private final Set<String> met = new HashSet<>();

    private String name = "";

    @BeforeEach
    void eachIdentityHasItsOwnDraws(TestInfo test) {
        name = test.getDisplayName();
    }

    /** What one draw must keep to. It returns whether there was a finite life to compare. */
    @FunctionalInterface
    private interface Identity {
        boolean holds(DrawnLife life, Answer plain);
    }

    /** Draws until the identity has held so often. A draw that is refused, or has no life, does not count. */
    private void hold(int all, BiPredicate<Slot, CatalogEntry> wanted, Identity identity) {
        int times = Checks.draws(all);
        Random random = new Random(SEED * 7919 + name.hashCode());
        int held = 0;
        for (int drawn = 0; held + faults.size() < times; drawn++) {
            assertTrue(drawn < 10 * all, "too many draws are refused or have no life");
            DrawnLife life = new DrawnLife(random, folder, wanted);
            String line = life.line(1);
            Optional<Answer> plain = unlessRefused(line);
            try {
                if (plain.isPresent() && saysHowItEnds(plain.get(), life.last) && identity.holds(life, plain.get())) {
                    held++;
                    met.addAll(life.contributions());
                }
            } catch (AssertionError | RuntimeException e) {
                faults.add(e + "\n  in " + line);
            }
        }
        assertTrue(faults.isEmpty(), () -> faults.size() + " faults:\n" + String.join("\n", faults));
    }

    private Optional<Answer> unlessRefused(String line) {
        try {
            return Optional.of(answer(line));
        } catch (InputException refusal) {
            return Optional.empty();
        }
    }

    private static boolean saysHowItEnds(Answer answer, double asked) {
        String verdict = answer.result().verdict();
        if (Math.abs(answer.value("finalSize") / asked - 1) > 1e-6) {
            assertTrue(
                    verdict.matches(
                            "(Growth ends by|The life is unlimited|The initial crack of \\S+ mm has no life).*"),
                    verdict);
        }
        return true;
    }

    /** The lives agree, or are both 0 or both unlimited. */
    private static boolean same(double expected, double actual, double tolerance) {
        boolean finite = expected > 0 && Double.isFinite(expected);
        assertEquals(expected, actual, finite ? tolerance * expected : 0);
        return finite;
    }

    private double life(String line) {
        return answer(line).value("life");
    }

    private static BiPredicate<Slot, CatalogEntry> only(Slot narrowed, Predicate<CatalogEntry> kept) {
        return (slot, entry) -> slot != narrowed || kept.test(entry);
    }

    private static BiPredicate<Slot, CatalogEntry> only(Slot narrowed, String... ids) {
        return only(narrowed, entry -> List.of(ids).contains(entry.id()));
    }

    /** Lives that are summed in cycles are as fine as a stretch, those in steps as their many levels allow. */
    private static double tolerance(DrawnLife life) {
        return life.has(Slot.RETARDATION) ? 1e-2 : 2e-3;
    }

    @Test
    void aFactorOnStressIsAScaledLoading() {
        hold(400, ANY, (life, plain) -> {
            double factor = life.between(0.7, 1.6);
            return same(life(life.line(factor)), life(life.line(1) + "stress-factor=" + factor), tolerance(life));
        });
        // A tenth of the draws need not meet them all.
        for (Slot slot : Checks.isThorough() ? List.copyOf(DrawnLife.SLOTS) : List.<Slot>of()) {
            for (CatalogEntry entry : DrawnLife.registered(slot)) {
                assertTrue(met.contains(slot.key() + "=" + entry.id()), "no draw gave a life with " + entry.id());
            }
        }
    }

    @Test
    void moreStressNeverGivesMoreLife() {
        hold(250, ANY, (life, plain) -> {
            Answer more = answer(life.line(life.between(1.02, 1.3)));
            assertTrue(more.value("life") <= plain.value("life"), more.value("life") + " > " + plain.value("life"));
            return more.value("life") < plain.value("life");
        });
    }

    @Test
    void aProfileOfTwoIsTwiceTheStress() {
        // A joint that slips is not linear; there the profile doubles the joint's stress and not the loading.
        hold(
                200,
                only(Slot.GEOMETRY, entry -> entry.parameter("profile").isPresent())
                        .and(only(Slot.JOINT_TYPE, entry -> !entry.id().equals("bolted"))),
                (life, plain) -> {
                    String even =
                            "geometry.profile='0,%1$s;" + life.thickness + ",%1$s' mean-stress= stress-ratio=0.2 ";
                    return same(
                            life(life.line(2) + even.formatted(1)),
                            life(life.line(1) + even.formatted(2)),
                            tolerance(life));
                });
    }

    @Test
    void aLinearProfileIsBending() {
        hold(250, only(Slot.GEOMETRY, "surface", "edge"), (life, plain) -> {
            double share = life.between(0, 1);
            boolean surface = life.is(Slot.GEOMETRY, "surface");
            double depth = surface ? life.thickness : life.width;
            String rest = life.lineWithout(Slot.GEOMETRY, 1);
            String plate = " geometry.thickness=" + depth
                    + (surface ? " geometry.aspect=0.5 geometry.width=" + life.width : "");
            String bent = surface ? "surface" + plate : "edge geometry.width=" + depth;
            String profiled = surface ? "surface-profile" : "edge-profile profile-method=albrecht-yamada";
            return same(
                    life(rest + "geometry=" + bent + " geometry.bending=" + share),
                    life(rest + "geometry=" + profiled + plate + " profile='0,1;" + depth + "," + (1 - 2 * share)
                            + "'"),
                    tolerance(life));
        });
    }

    @Test
    void stressBeyondTheCrackChangesNothing() {
        hold(100, only(Slot.GEOMETRY, entry -> entry.parameter("profile").isPresent()), (life, plain) -> {
            double depth = Math.min(life.last, 0.8 * life.thickness);
            String over = "0," + life.between(1, 2.5) + ";0.5," + life.between(1, 1.3) + ";" + depth + ",0.8;";
            // The net section does feel it, and so does the share of a misalignment.
            String line = life.line(1).replaceAll("jointType.(misalignment|peaking)=\\S+", "") + "net-yield= af="
                    + depth + " geometry.profile='" + over + life.thickness;
            return same(life(line + ",0.8'"), life(line + "," + life.between(-4, 4) + "'"), 1e-6);
        });
    }

    @Test
    void aCrackStartsAtTheFatigueLimit() {
        hold(200, only(Slot.RETARDATION).and(only(Slot.JOINT_TYPE)), (life, plain) -> {
            double factor = plain.value("fatigueLimit") / plain.value("maxRange");
            if (!(factor > 0.01 && factor < 3)) {
                return false;
            }
            String line = life.line(1) + "toughness= net-yield= af=" + 1.01 * life.initial + " stress-factor=";
            Answer below = answer(line + 0.99 * factor);
            Answer above = answer(line + 1.01 * factor);
            if (above.value("life") == 0) {
                return false;
            }
            assertEquals(Double.POSITIVE_INFINITY, below.value("life"));
            assertEquals(extent(answer(line + 0.5 * factor)), extent(below), 1e-9);
            assertTrue(extent(above) > extent(below), "the crack rests above its limit");
            return true;
        });
    }

    /** The sum of the final sizes. */
    private static double extent(Answer answer) {
        return answer.value("finalSize") + (answer.has("finalLength") ? answer.value("finalLength") : 0);
    }

    @Test
    void residualStressIsAStaticStressUnderEvenTension() {
        hold(
                250,
                only(
                                Slot.GEOMETRY,
                                entry -> entry.parameter("profile").isEmpty()
                                        && entry.parameter("hole").isEmpty()
                                        && entry.parameter("penetration").isEmpty())
                        .and(only(Slot.JOINT_TYPE)),
                (life, plain) -> {
                    String line = life.line(1).replaceAll("geometry.bending=\\S+", "") + "net-yield= stress-ratio= ";
                    return same(
                            life(line + "mean-stress=130 residual-stress=0"),
                            life(line + "mean-stress=30 residual-stress=100"),
                            tolerance(life));
                });
    }

    @Test
    void blocksAreTheSameStressesAsARecord() {
        hold(250, only(Slot.LOADING, "sequence"), (life, plain) -> {
            Answer record = answer(life.lineWithout(Slot.LOADING, 1) + "loading=history file=" + life.record(1));
            return !record.warnings().contains(FEW_PASSES)
                    && same(record.value("life"), plain.value("life"), tolerance(life));
        });
    }

    @Test
    void integrationIsGrowthCycleByCycle() {
        hold(50, only(Slot.RETARDATION), (life, plain) -> {
            // A life in cycles ends at a whole peak, up to a pass late; and a long one takes long.
            if (plain.value("life") < 2000 || plain.value("life") > 3e5 && Double.isFinite(plain.value("life"))) {
                return false;
            }
            Optional<Answer> cycles = unlessRefused(life.line(1) + "growth=cycle-by-cycle");
            return cycles.isPresent() && same(plain.value("life"), cycles.get().value("life"), 1e-2);
        });
    }

    @Test
    void integrationIsGrowthCycleByCycleUnderANegativeMean() {
        hold(40, only(Slot.RETARDATION).and(only(Slot.GEOMETRY, "embedded", "surface", "corner")), (life, plain) -> {
            String line = life.line(1) + "stress-ratio= mean-stress=" + life.between(-200, -20) + " geometry.bending="
                    + life.between(0.2, 1) + " ";
            double whole =
                    unlessRefused(line).map(answer -> answer.value("life")).orElse(0.0);
            if (whole < 2000 || whole > 1e6) {
                return false;
            }
            Optional<Answer> cycles = unlessRefused(line + "growth=cycle-by-cycle");
            return cycles.isPresent() && same(whole, cycles.get().value("life"), 1e-2);
        });
    }

    @Test
    void twoStretchesOfGrowthMakeTheWhole() {
        hold(200, ANY, (life, plain) -> {
            double size = life.initial + life.between(0.1, 0.9) * (plain.value("finalSize") - life.initial);
            if (!(plain.value("life") > 2000 && Double.isFinite(plain.value("life")))) {
                return false;
            }
            Answer first = answer(life.line(1) + "af=" + size);
            // At breakthrough the size leaps from the depth to the length, and no crack has a size in between.
            if (Math.abs(first.value("finalSize") / size - 1) > 1e-6) {
                return false;
            }
            return same(
                    plain.value("life"),
                    first.value("life")
                            + answer(life.line(1) + "measured-size=" + size).value("remainingLife"),
                    tolerance(life));
        });
    }

    @Test
    void anAllowableValueGivesTheRequiredLife() {
        hold(25, only(Slot.RETARDATION), (life, plain) -> {
            double required = plain.value("life") * life.between(0.5, 2);
            if (!(required > 1000 && Double.isFinite(required))) {
                return false;
            }
            String line = life.line(1) + "stress-factor=1.1 ";
            Answer allowed = answer(line + "required-life=" + required);
            if (allowed.value("allowableFactor") == 0) {
                return false;
            }
            double factor = allowed.value("allowableRange")
                    / answer(life.lineWithout(Slot.JOINT_TYPE, 1) + "net-yield= toughness= stress-ratio=0 mean-stress=")
                            .value("maxRange");
            assertBetween(
                    required,
                    life(life.line(0.999 * factor) + "stress-factor=1.1"),
                    life(life.line(1.001 * factor) + "stress-factor=1.1"));
            answer(life.line(1) + "stress-factor=" + 1.1 * allowed.value("allowableFactor"))
                    .result()
                    .warnings()
                    .stream()
                    .filter(warning -> !warning.matches(".*\\d.*") || warning.contains("1000 MPa"))
                    .forEach(warning -> assertContains(allowed.warnings(), warning));
            double flaw = allowed.value("tolerableFlaw");
            if (flaw > 0 && allowed.entry("tolerableFlaw").note().isEmpty()) {
                assertBetween(
                        required,
                        life(line + "a0=" + 0.999 * flaw),
                        unlessRefused(line + "a0=" + 1.001 * flaw)
                                .map(answer -> answer.value("life"))
                                .orElse(0.0));
            }
            return true;
        });
    }

    @Test
    void aMeasuredCrackLastsAsLongWhicheverBlockIsListedFirst() {
        hold(12, only(Slot.LOADING, "sequence").and(only(Slot.RETARDATION)), (life, plain) -> {
            if (!(plain.value("life") > 2000 && plain.value("life") < 2e5)) {
                return false;
            }
            String low = life.between(50, 70) + ",0," + Math.round(life.between(0.2, 2) * plain.value("life"));
            String high = life.between(90, 120) + ",0," + Math.round(life.between(0.01, 0.2) * plain.value("life"));
            String line = life.line(1) + "growth=cycle-by-cycle measured-size=" + life.initial + " loading.blocks=";
            return same(
                    answer(line + "'" + low + ";" + high + "'").value("remainingLife"),
                    answer(line + "'" + high + ";" + low + "'").value("remainingLife"),
                    1e-2);
        });
    }

    /** A life leaps at a threshold, so the values on both sides of the allowed one are tried. */
    private static void assertBetween(double required, double longer, double shorter) {
        assertTrue(
                longer >= required * (1 - 1e-3) && shorter <= required * (1 + 1e-3),
                longer + " > " + required + " > " + shorter);
    }

    @Test
    void aLongCrackAtAHoleIsACentreCrack() {
        hold(100, only(Slot.GEOMETRY, "constant").and(only(Slot.RETARDATION)), (life, plain) -> {
            double radius = life.between(0.05, 0.1);
            double from = life.between(1.5, 3);
            int cracks = life.between(0, 1) < 0.5 ? 1 : 2;
            String fit = List.of("bowie", "newman", "polynomial").get((int) life.between(0, 4 - cracks));
            // One crack has one tip to do the growth that a centre crack shares between two.
            String rest =
                    life.lineWithout(Slot.GEOMETRY, 1) + "toughness= net-yield= residual-stress= geometry.width=5000 ";
            double centre = life(
                    rest + "geometry=centre a0=" + (radius + cracks * from / 2) + " af=" + (radius + cracks * from));
            double hole = life(rest + "geometry=hole geometry.hole=" + 2 * radius + " cracks=" + cracks + " hole-fit="
                    + fit + " a0=" + from + " af=" + 2 * from);
            return centre > 2000 && same(centre * 2 / cracks, hole, tolerance(life));
        });
    }
}
