package org.beachmark.fracture.internal.stress;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.UnitStress;

/**
 * The stress across the uncracked section, over the loading's. Every built-in geometry takes from it the F of each
 * tip, the net section, and the stress on the crack that it turns into.
 *
 * @param membrane the mean over the thickness
 * @param bending the linear part with the same moment, at the cracked face
 * @param profile the whole stress, if it is more than those two
 */
public record CrackStress(double membrane, double bending, Optional<StressProfile> profile, UnitStress kind) {
    /** Even tension. */
    public static final CrackStress EVEN = withBending(0);

    private static final CrackStress BENT = withBending(1);
    private static final CrackStress RESIDUAL = new CrackStress(1, 0, Optional.empty(), UnitStress.RESIDUAL);
    private static final CrackStress SECONDARY = new CrackStress(1, 0, Optional.empty(), UnitStress.SECONDARY);

    /** A loading σm + σb, of which that share is bending. */
    public static CrackStress withBending(double share) {
        return new CrackStress(
                1 - share, share, Optional.empty(), share == 1 ? UnitStress.BENDING : UnitStress.MEMBRANE);
    }

    /** A profile. One that ends within the plate tells neither force nor moment, and both parts are then 0. */
    public static CrackStress of(StressProfile profile) {
        boolean whole = profile.reachesThrough();
        return new CrackStress(
                whole ? profile.membrane() : 0,
                whole ? profile.bending() : 0,
                Optional.of(profile),
                UnitStress.MEMBRANE);
    }

    /** With a bending stress added, given over the loading, which then includes it. */
    public CrackStress bentBy(double added) {
        return profile.map(rows -> of(rows.bentBy(added)))
                .orElseGet(() -> withBending((bending + added) / (1 + added)));
    }

    /** One part alone. A profile is what the nominal tension causes. */
    public CrackStress part(UnitStress part) {
        return switch (part) {
            case MEMBRANE -> profile.isPresent() ? this : EVEN;
            case BENDING -> BENT;
            case RESIDUAL -> RESIDUAL;
            case SECONDARY -> SECONDARY;
        };
    }

    /** Whether it comes from a load, and so flows round a hole. */
    public boolean isLoad() {
        return kind == UnitStress.MEMBRANE || kind == UnitStress.BENDING;
    }

    /** Whether it goes without the factors of a weld toe and the width. */
    public boolean isSecondary() {
        return kind == UnitStress.SECONDARY;
    }

    /** Whether the section carries a moment. */
    public boolean bends() {
        return bending != 0;
    }

    /** Whether F for bending is needed. */
    public boolean varies() {
        return bends() || profile.isPresent();
    }

    /**
     * F at the deepest point of a crack of that depth in mm, or else at the surface, from its F in tension and in
     * bending. Of a profile only the part over the crack counts.
     */
    public double factor(double depth, boolean deep, double inTension, double inBending) {
        return profile.isPresent()
                ? profile.get().matchedFactor(depth, deep, inTension, inBending)
                : factor(inTension, inBending);
    }

    /** The same in a geometry that takes no profile. */
    public double factor(double inTension, double inBending) {
        return membrane * inTension + bending * inBending;
    }

    /** The depths at which a profile bends, and F with it. */
    public List<Double> corners() {
        return profile.map(StressProfile::depths).orElse(List.of());
    }

    /** F on the side that bending shuts, from F on the side that it opens and F in even tension. */
    public double farFactor(double near, double inTension) {
        return Math.max(-near, 2 * membrane * inTension - near);
    }

    /** |σm| + |σb|, which a through crack and the net section take as even tension. A notch's peak adds no load. */
    public double section() {
        return Math.abs(membrane) + Math.abs(bending);
    }

    /** The stress on what is left once that share of the section is cut; empty if a profile ends within it. */
    public OptionalDouble net(double share) {
        return profile.isPresent() && !profile.get().reachesThrough()
                ? OptionalDouble.empty()
                : OptionalDouble.of(section() / (1 - share));
    }

    /** What a through crack has to say of bending, or of an uneven profile. */
    public List<String> throughWarnings() {
        if (profile.isEmpty()) {
            return bends() ? List.of(Messages.THROUGH_CRACK_TAKES_BENDING_AS_EVEN.text()) : List.of();
        }
        return profile.get().isEven()
                ? List.of()
                : List.of(Messages.THROUGH_CRACK_TAKES_PROFILE_AS_EVEN.text(Numbers.text(section(), 3)));
    }
}
