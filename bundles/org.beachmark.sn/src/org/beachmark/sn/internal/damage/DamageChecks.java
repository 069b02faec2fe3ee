package org.beachmark.sn.internal.damage;

import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.DamageModel;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.spectral.GaussianStress;

/** What is assumed or doubted in a sum of damage, for a script and for a study alike. */
public final class DamageChecks {
    /** Design curves are not meant for shorter lives. */
    private static final double LOW_CYCLE = 1e4;
    /** A utilisation that seems to leave much more than 10 % in hand. */
    private static final double MODEST = 0.8;

    /** A share of the damage that does not matter. */
    private static final double TAIL = 0.001;

    private DamageChecks() {}

    /** Warns of a standard's curve under a stress that it is not meant for. */
    public static void checkJoint(DesignCurve curve, JointStress joint, Consumer<String> warnings) {
        if (curve.fromStandard() && !joint.suitsStandardCurves()) {
            warnings.accept(Messages.STANDARDS_CURVES_ARE_FOR_NOMINAL.text());
        }
    }

    /** The damage that ends the life where none is given: 1, or the curve's own under variable amplitude. */
    public static double usualLimit(DesignCurve curve, StressCycles loading, Consumer<String> warnings) {
        if (curve.allowedDamage() == 1
                || !loading.source().isAveraged() && loading.spectrum().levels().length == 1) {
            return 1;
        }
        warnings.accept(Messages.LIFE_ENDS_AT_DAMAGE.text(Numbers.text(curve.allowedDamage())));
        return curve.allowedDamage();
    }

    /** Warns of a modest utilisation that hides many cycles just below a limit or a cut-off. */
    public static void checkMargin(DamageSum sum, DamageModel rule, double damage, Consumer<String> warnings) {
        if (damage > 0
                && sum.utilisation(rule, damage) < MODEST
                && !sum.scaled(1.1).passes(rule)) {
            warnings.accept(Messages.UTILISATION_HIDES_NEAR_LIMIT.text());
        }
    }

    /** Warns of ranges beyond the curve, and of a low damage that hangs on no range being higher. */
    public static void checkSum(
            DamageSum sum, StressCycles loading, DamageModel rule, double damage, Consumer<String> warnings) {
        SnLine own = sum.curve().line();
        if (own.cyclesAt(sum.spectrum().maxRange()) < LOW_CYCLE && !isFarTail(sum, loading)) {
            warnings.accept(Messages.LARGEST_RANGE_HAS_LIFE_OF_UNDER.text());
        }
        if (DamageSum.takesConstantLine(sum.curve(), sum.spectrum())
                && rule.line(sum.curve(), sum.spectrum()).equals(sum.curve().constantLine())) {
            warnings.accept(Messages.ONE_RANGE_IS_CONSTANT_AMPLITUDE.text(
                    Numbers.text(sum.curve().constantLine().last().slope()),
                    Numbers.text(
                            own.cyclesAt(sum.spectrum().maxRange())
                                    * sum.curve().allowedDamage(),
                            3)));
        }
        double otherwise = damage == 0 ? sum.damage(own) : 0;
        if (otherwise > 0) {
            warnings.accept(Messages.NO_RANGE_EXCEEDS_FATIGUE_LIMIT.text(Numbers.text(otherwise, 3)));
        }
    }

    /** Whether the ranges beyond the curve are only the tail of a Gaussian stress, which every such stress has. */
    private static boolean isFarTail(DamageSum sum, StressCycles loading) {
        if (GaussianStress.of(loading).isEmpty()) {
            return false;
        }
        SnLine line = sum.curve().line();
        DoubleUnaryOperator above = line.damageAbove(sum.spectrum());
        return above.applyAsDouble(line.rangeAt(LOW_CYCLE)) < TAIL * above.applyAsDouble(0);
    }
}
