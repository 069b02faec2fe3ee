package org.beachmark.sn.damage;

import java.util.ArrayList;
import java.util.List;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.DamageModel;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.sn.internal.damage.DamageChecks;
import org.beachmark.sn.internal.damage.DamageSum;

/** Palmgren and Miner's sum of some cycles of a spectrum on a design curve. Immutable. */
public final class Damage {
    private static final Quantity CYCLES = new Quantity(Messages.CYCLES_IN_SERVICE.text());
    private static final Quantity ALLOWED = new Quantity(Messages.ALLOWED_DAMAGE.text());

    private final DamageSum sum;
    private final DamageModel rule;
    private final double damage;
    private final List<String> warnings;

    private Damage(DamageSum sum, DamageModel rule, List<String> before) {
        this.sum = sum;
        this.rule = rule;
        this.damage = sum.damage(rule.line(sum.curve(), sum.spectrum()));
        if (!Double.isFinite(damage)) {
            throw new ConvergenceException(Messages.DAMAGE_IS_BEYOND_RANGE.text());
        }
        List<String> all = new ArrayList<>(before);
        DamageChecks.checkSum(sum, damage, all::add);
        this.warnings = List.copyOf(all);
    }

    /**
     * The damage of so many cycles of all ranges together. The spectrum must be in the stress that the curve is for.
     *
     * @throws InputException if the cycles are not above zero
     */
    public static Damage of(DesignCurve curve, DamageModel rule, Spectrum spectrum, double cycles) {
        CYCLES.checked(NumberType.positive(Dimension.CYCLES), cycles);
        List<String> warnings = new ArrayList<>();
        double allowed = DamageChecks.usualLimit(curve, spectrum, warnings::add);
        return new Damage(new DamageSum(curve, spectrum, cycles, allowed), rule, warnings);
    }

    /** The same with the life ending at another sum than the curve's usual one. */
    public Damage allowing(double allowedDamage) {
        double allowed = ALLOWED.checked(NumberType.positive(Dimension.NONE), allowedDamage);
        return new Damage(new DamageSum(sum.curve(), sum.spectrum(), sum.cycles(), allowed), rule, List.of());
    }

    /** D = Σ n/N. */
    public double sum() {
        return damage;
    }

    /** (D / allowed damage)^(1/m), with the curve's first slope m. */
    public double utilisation() {
        return sum.utilisation(damage);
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
