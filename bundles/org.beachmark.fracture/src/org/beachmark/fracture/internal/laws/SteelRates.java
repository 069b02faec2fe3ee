package org.beachmark.fracture.internal.laws;

import java.util.Optional;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;

/** The constants and rates that a growth law of a steel can have. */
public final class SteelRates {
    /** Paris's m. */
    public static final NumberType EXPONENTS =
            NumberType.positive(Dimension.NONE).usually(2, 5, Messages.STEELS_LIE_NEAR.text());

    /** ΔKth. */
    public static final NumberType THRESHOLDS = NumberType.of(Dimension.STRESS_INTENSITY)
            .atLeast(0)
            .usually(0, 15, Messages.THAT_IS_HIGH_FOR_STEEL_IF_IT.text());

    /**
     * Published laws for steel give 3e-8 to 6e-7 m/cycle at 20 MPa√m. A C in the wrong system is off by a factor of
     * about 30 or more, so these wider bounds catch it.
     */
    private static final double PROBE = 20;

    private static final double SLOWEST = 1e-8;

    private static final double FASTEST = 8e-7;

    private SteelRates() {}

    /** A warning, if a law gives no rate of a steel. It starts with the subject, such as "C = 4e-9 in SI units". */
    public static Optional<String> doubt(GrowthCurve law, String subject) {
        double rate = law.toughness() > PROBE ? law.atRatio(0).rate(PROBE) : 0;
        if (rate > 0 && (rate < SLOWEST || rate > FASTEST)) {
            return Optional.of(Messages.GIVES_M_CYCLE_AT_MPA_M_WHERE.text(subject, Numbers.text(rate, 3)));
        }
        return Optional.empty();
    }
}
