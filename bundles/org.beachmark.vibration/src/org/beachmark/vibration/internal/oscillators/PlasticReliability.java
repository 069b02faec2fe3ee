package org.beachmark.vibration.internal.oscillators;

import java.util.function.Consumer;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;

/**
 * First-order reliability against plastic fatigue (Koike and Kameda), for a script and for a study alike.
 *
 * @param scale N0/Na
 * @param critical the mean damage at failure, μDcr
 * @param spread √(δDcr² + δD²)
 */
public record PlasticReliability(Excursions model, double scale, double critical, double spread) {
    /** r. */
    public static final NumberType RATIOS =
            NumberType.of(Dimension.NONE).atLeast(0.1).atMost(1000);

    /** h. */
    public static final NumberType DAMPINGS = NumberType.positive(Dimension.NONE.with("%", 0.01))
            .atMost(0.7)
            .usually(0.002, 0.2, Messages.METHOD_IS_FOR_LIGHT_DAMPING.text());

    /** b. */
    public static final NumberType EXPONENTS =
            NumberType.positive(Dimension.NONE).atMost(20);

    /** Any coefficient of variation. */
    public static final NumberType COVS = NumberType.of(Dimension.NONE.with("%", 0.01))
            .atLeast(0)
            .usually(0, 0.6, Messages.FIRST_ORDER_METHOD_IS_ROUGH.text());

    /** ln μD, with μD = (N0/Na) G I. */
    public double logDamage() {
        return Math.log(scale) + model.logDamage();
    }

    /** The damage if the oscillator stayed elastic. */
    public double elasticDamage() {
        return scale * Math.exp(model.logElasticDamage());
    }

    /** β = ln(μDcr/μD)/√(δDcr² + δD²). */
    public double beta() {
        return (Math.log(critical) - logDamage()) / spread;
    }

    /** Says where the method is out of its range. */
    public void warn(Consumer<String> warnings) {
        if (model.r() < 1) {
            warnings.accept(Messages.R_IS_BELOW_SO_OSCILLATOR_YIELDS.text());
        }
        if (elasticDamage() > critical && logDamage() < Math.log(critical)) {
            warnings.accept(Messages.ONLY_PLASTIC_EXCURSIONS.text());
        }
    }
}
