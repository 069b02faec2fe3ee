package org.beachmark.sn.internal.damage;

import java.util.function.Consumer;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.extensions.Spectrum;

/** What is assumed or doubted in a sum of damage, for a script and for a study alike. */
public final class DamageChecks {
    /** Design curves are not meant for shorter lives. */
    private static final double LOW_CYCLE = 1e4;

    private DamageChecks() {}

    /** Warns of a standard's curve under a stress that it is not meant for. */
    public static void checkJoint(DesignCurve curve, JointStress joint, Consumer<String> warnings) {
        if (curve.fromStandard() && !joint.suitsStandardCurves()) {
            warnings.accept(Messages.STANDARDS_CURVES_ARE_FOR_NOMINAL.text());
        }
    }

    /** The damage that ends the life where none is given: 1, or the curve's own under variable amplitude. */
    public static double usualLimit(DesignCurve curve, Spectrum spectrum, Consumer<String> warnings) {
        if (curve.allowedDamage() == 1 || spectrum.levels().length == 1) {
            return 1;
        }
        warnings.accept(Messages.LIFE_ENDS_AT_DAMAGE.text(Numbers.text(curve.allowedDamage())));
        return curve.allowedDamage();
    }

    /** Warns of ranges beyond the curve, and of a damage of zero that hangs on the fatigue limit. */
    public static void checkSum(DamageSum sum, double damage, Consumer<String> warnings) {
        SnLine own = sum.curve().line();
        if (own.cyclesAt(sum.spectrum().maxRange()) < LOW_CYCLE) {
            warnings.accept(Messages.LARGEST_RANGE_HAS_LIFE_OF_UNDER.text());
        }
        double otherwise = damage == 0 ? sum.damage(own) : 0;
        if (otherwise > 0) {
            warnings.accept(Messages.NO_RANGE_EXCEEDS_FATIGUE_LIMIT.text(Numbers.text(otherwise, 3)));
        }
    }
}
