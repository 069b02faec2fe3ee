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
            .usually(0.002, 0.2, "the method is for light damping");

    /** b. */
    public static final NumberType EXPONENTS =
            NumberType.positive(Dimension.NONE).atMost(20);

    /** Any coefficient of variation. */
    public static final NumberType COVS = NumberType.of(Dimension.NONE.with("%", 0.01))
            .atLeast(0)
            .usually(0, 0.6, "a first-order method is rough for so much scatter");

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
            warnings.accept("r is below 1, so the oscillator yields most of the time. The method is for "
                    + "occasional yielding, and was compared with simulation from r = 1 to 3.");
        }
        if (elasticDamage() > critical && logDamage() < Math.log(critical)) {
            warnings.accept("Only plastic excursions are counted. If the line N s^b = Na also holds below "
                    + "yield, the elastic cycles alone would cause failure.");
        }
    }
}
