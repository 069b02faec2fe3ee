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
            warnings.accept("The standards' curves are for nominal stress, and this joint type gives a local "
                    + "one. Use a custom curve, fitted to tests on that stress.");
        }
    }

    /** The damage that ends the life where none is given: 1, or the curve's own under variable amplitude. */
    public static double usualLimit(DesignCurve curve, Spectrum spectrum, Consumer<String> warnings) {
        if (curve.allowedDamage() == 1 || spectrum.levels().length == 1) {
            return 1;
        }
        warnings.accept("The life ends at a damage of " + Numbers.text(curve.allowedDamage())
                + ", as is usual with this curve. That is not checked"
                + " against the standard; give the allowed damage to set it.");
        return curve.allowedDamage();
    }

    /** Warns of ranges beyond the curve, and of a damage of zero that hangs on the fatigue limit. */
    public static void checkSum(DamageSum sum, double damage, Consumer<String> warnings) {
        SnLine own = sum.curve().line();
        if (own.cyclesAt(sum.spectrum().maxRange()) < LOW_CYCLE) {
            warnings.accept("The largest range has a life of under 1e4 cycles, where the steel may yield and design"
                    + " curves do not hold.");
        }
        double otherwise = damage == 0 ? sum.damage(own) : 0;
        if (otherwise > 0) {
            warnings.accept("No range exceeds the fatigue limit, so this rule finds no damage. Should a few ranges in"
                    + " service exceed it, the curve's lower part gives a damage of " + Numbers.text(otherwise, 3)
                    + ".");
        }
    }
}
