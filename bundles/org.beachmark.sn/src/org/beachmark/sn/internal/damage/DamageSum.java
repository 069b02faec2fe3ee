package org.beachmark.sn.internal.damage;

import org.beachmark.core.extensions.DamageModel;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.loads.spectra.Spectra;

/**
 * One spectrum on one curve.
 *
 * @param cycles the cycles whose damage is summed
 * @param allowed the damage at which the life ends
 */
public record DamageSum(DesignCurve curve, Spectrum spectrum, double cycles, double allowed) {
    /** Σ n/N on a line. */
    public double damage(SnLine line) {
        return cycles == 0 ? 0 : cycles * line.damageAbove(spectrum).applyAsDouble(0);
    }

    /** The cycles until the allowed damage under a rule; infinite if there is no damage. */
    public double life(DamageModel rule) {
        return allowed / rule.line(curve, spectrum).damageAbove(spectrum).applyAsDouble(0);
    }

    /** The same with every range multiplied. */
    public DamageSum scaled(double factor) {
        return new DamageSum(curve, Spectra.scaled(spectrum, factor), cycles, allowed);
    }

    /** The curve's first slope. */
    public double slope() {
        return curve.line().pieces().get(0).slope();
    }

    /** (D / allowed damage)^(1/m): the damage-equivalent range over the design strength. */
    public double utilisation(double damage) {
        return Math.pow(damage / allowed, 1 / slope());
    }

    /** The ranges that govern in a joint under a nominal spectrum. */
    public static Spectrum through(JointStress joint, Spectrum nominal) {
        return joint.isProportional()
                ? Spectra.scaled(nominal, joint.governing(1))
                : Spectra.mapped(nominal, joint::governing);
    }
}
