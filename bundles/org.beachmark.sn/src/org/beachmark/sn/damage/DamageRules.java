package org.beachmark.sn.damage;

import org.beachmark.core.extensions.DamageModel;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.sn.internal.damage.DamageSum;

/** The built-in damage rules. They differ only in what ranges below the fatigue limit do. */
public final class DamageRules {
    /** The curve's own bends and cut-off, and its own verdict on a spectrum wholly below the limit. */
    public static final DamageModel STANDARD = (curve, spectrum) -> {
        if (curve.safeBelowLimit() && spectrum.maxRange() <= curve.fatigueLimit()) {
            return SnLine.ENDLESS;
        }
        return DamageSum.takesConstantLine(curve, spectrum) ? curve.constantLine() : curve.line();
    };

    /** Miner's original rule: nothing below the limit. */
    public static final DamageModel MINER = (curve, spectrum) -> curve.aboveLimit();

    /** The slope goes on below the limit. */
    public static final DamageModel MODIFIED_MINER =
            (curve, spectrum) -> curve.aboveLimit().endingAt(0);

    /** Slope 2m − 1 below the limit. */
    public static final DamageModel HAIBACH = (curve, spectrum) -> {
        SnLine upper = curve.aboveLimit();
        return curve.fatigueLimit() > 0
                ? upper.bentAt(curve.fatigueLimit(), 2 * upper.last().slope() - 1)
                : upper;
    };

    private DamageRules() {}
}
