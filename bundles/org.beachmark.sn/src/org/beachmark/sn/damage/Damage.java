package org.beachmark.sn.damage;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.DamageModel;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.spectra.Loadings;
import org.beachmark.sn.internal.damage.DamageChecks;
import org.beachmark.sn.internal.damage.DamageSum;
import org.beachmark.sn.internal.damage.SpectralDamage;

/** Palmgren and Miner's sum of some cycles of a spectrum on a design curve. Immutable. */
public final class Damage {
    private static final Quantity CYCLES = new Quantity(Messages.CYCLES_IN_SERVICE.text());
    private static final Quantity ALLOWED = new Quantity(Messages.ALLOWED_DAMAGE.text());

    /** The spectrum is nominal, and the allowed damage is the curve's usual one unless it is given. */
    private record Inputs(
            DesignCurve curve, StressCycles loading, double cycles, JointStress joint, OptionalDouble allowed) {}

    private final Inputs inputs;
    private final DamageModel rule;
    private final DamageSum sum;
    private final double damage;
    private final List<String> warnings;

    private Damage(Inputs inputs, DamageModel rule) {
        this.inputs = inputs;
        this.rule = rule;
        DesignCurve curve = inputs.curve();
        List<String> all = new ArrayList<>();
        DamageChecks.checkJoint(curve, inputs.joint(), all::add);
        double allowed = inputs.allowed().orElseGet(() -> DamageChecks.usualLimit(curve, inputs.loading(), all::add));
        Function<StressCycles, Spectrum> ranges = loading -> DamageSum.through(inputs.joint(), loading.spectrum());
        sum = new DamageSum(
                curve,
                ranges.apply(SpectralDamage.withRanges(inputs.loading(), ranges, curve, rule)),
                inputs.cycles(),
                allowed);
        damage = sum.damage(rule.line(curve, sum.spectrum()));
        if (!Double.isFinite(damage)) {
            throw new ConvergenceException(Messages.DAMAGE_IS_BEYOND_RANGE.text());
        }
        DamageChecks.checkSum(sum, inputs.loading(), rule, damage, all::add);
        SpectralDamage.check(inputs.loading(), rule.line(curve, sum.spectrum()), damage, all::add);
        DamageChecks.checkMargin(sum, rule, damage, all::add);
        warnings = List.copyOf(all);
    }

    /**
     * The damage of so many cycles of all ranges together.
     *
     * @throws InputException if the cycles are not above zero
     */
    public static Damage of(DesignCurve curve, DamageModel rule, Spectrum spectrum, double cycles) {
        return of(curve, rule, Loadings.of(spectrum), cycles);
    }

    /** The same for a loading. If that is averaged, as traffic is, no fatigue limit waives the sum. */
    public static Damage of(DesignCurve curve, DamageModel rule, StressCycles loading, double cycles) {
        CYCLES.checked(NumberType.positive(Dimension.CYCLES), cycles);
        return new Damage(
                new Inputs(
                        DamageSum.curveUnder(curve, loading),
                        loading,
                        cycles,
                        nominal -> nominal,
                        OptionalDouble.empty()),
                rule);
    }

    /**
     * The same in a joint that turns the nominal stress of the spectrum into its own. It replaces any earlier joint.
     */
    public Damage inJoint(JointStress joint) {
        return new Damage(new Inputs(inputs.curve(), inputs.loading(), inputs.cycles(), joint, inputs.allowed()), rule);
    }

    /** The same with the life ending at another sum than the curve's usual one. */
    public Damage allowing(double allowedDamage) {
        OptionalDouble allowed = OptionalDouble.of(ALLOWED.checked(NumberType.positive(Dimension.NONE), allowedDamage));
        return new Damage(new Inputs(inputs.curve(), inputs.loading(), inputs.cycles(), inputs.joint(), allowed), rule);
    }

    /** D = Σ n/N. */
    public double sum() {
        return damage;
    }

    /**
     * (D / allowed damage)^(1/m), with the curve's first slope m. If D is zero, 1/λ, where λ times the ranges would
     * fail.
     */
    public double utilisation() {
        return sum.utilisation(rule, damage);
    }

    /** The cycles until the allowed damage; infinite if no range does any. */
    public double life() {
        return sum.life(rule);
    }

    /** The warnings, as whole sentences. */
    public List<String> warnings() {
        return warnings;
    }
}
