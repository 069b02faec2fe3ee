package org.beachmark.sn.internal.damage;

import java.util.function.DoublePredicate;
import org.beachmark.core.extensions.DamageModel;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.loads.spectra.Spectra;
import org.beachmark.numerics.internal.Roots;

/**
 * One spectrum on one curve.
 *
 * @param cycles the cycles whose damage is summed
 * @param allowed the damage at which the life ends
 */
public record DamageSum(DesignCurve curve, Spectrum spectrum, double cycles, double allowed) {
    /** A loading that passes even with this factor has no utilisation to speak of. */
    private static final double LARGEST_FACTOR = 1e12;

    /** A curve as it holds under a loading. An averaged one is never waived, and never of constant amplitude. */
    public static DesignCurve curveUnder(DesignCurve curve, StressCycles loading) {
        return loading.source().isAveraged()
                ? new DesignCurve(
                        curve.name(),
                        curve.line(),
                        curve.fatigueLimit(),
                        false,
                        curve.allowedDamage(),
                        curve.fromStandard())
                : curve;
    }

    /** Whether a spectrum has one range, at which the curve's line for constant amplitude is not its usual one. */
    public static boolean takesConstantLine(DesignCurve curve, Spectrum spectrum) {
        double range = spectrum.maxRange();
        return curve.constantLine().cyclesAt(range) != curve.line().cyclesAt(range) && spectrum.levels().length == 1;
    }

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

    /** Whether these cycles stay within the allowed damage under a rule. */
    boolean passes(DamageModel rule) {
        return damage(rule.line(curve, spectrum)) <= allowed;
    }

    /**
     * (D / allowed damage)^(1/m): the damage-equivalent range over the design strength. A damage of zero says nothing
     * of how near the limit is, so then it is 1/λ, where λ times the ranges would fail.
     */
    public double utilisation(DamageModel rule, double damage) {
        if (damage > 0 || cycles == 0 || spectrum.maxRange() == 0) {
            return Math.pow(damage / allowed, 1 / slope());
        }
        DoublePredicate passes = factor -> scaled(factor).passes(rule);
        for (double factor = 2; factor < LARGEST_FACTOR; factor *= 2) {
            if (!passes.test(factor)) {
                return 1
                        / new Roots.Bracket(factor / 2, factor)
                                .narrowedInRatio(passes, 1e-10)
                                .holds();
            }
        }
        return 0;
    }

    /** The ranges that govern in a joint under a nominal spectrum. */
    public static Spectrum through(JointStress joint, Spectrum nominal) {
        return joint.isProportional()
                ? Spectra.scaled(nominal, joint.governing(1))
                : Spectra.mapped(nominal, joint::governing);
    }
}
