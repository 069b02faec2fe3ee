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
            NumberType.positive(Dimension.NONE).usually(2, 5, "steels lie near 3");

    /** ΔKth. */
    public static final NumberType THRESHOLDS = NumberType.of(Dimension.STRESS_INTENSITY)
            .atLeast(0)
            .usually(0, 15, "that is high for steel. If it is in N/mm^1.5, type that unit with it");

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
            return Optional.of(subject + " gives " + Numbers.text(rate, 3)
                    + " m/cycle at ΔK = 20 MPa√m, where steels lie between about 1e-8 and 8e-7. Check the units of C.");
        }
        return Optional.empty();
    }
}
