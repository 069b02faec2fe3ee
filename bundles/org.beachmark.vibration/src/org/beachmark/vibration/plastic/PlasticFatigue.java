package org.beachmark.vibration.plastic;

import java.util.ArrayList;
import java.util.List;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.numerics.internal.Gaussian;
import org.beachmark.vibration.internal.oscillators.Excursions;
import org.beachmark.vibration.internal.oscillators.PlasticReliability;

/**
 * First-order reliability against plastic fatigue under white noise (Koike and Kameda). Immutable. The scatter is that
 * of the excursions and of the damage at failure; the analysis "plastic-fatigue" adds that of the oscillator's own
 * properties, and a check by simulation.
 */
public final class PlasticFatigue {
    private static final NumberType CYCLES = NumberType.positive(Dimension.CYCLES);
    private static final Quantity RATIO = new Quantity(Messages.YIELD_RATIO.text());
    private static final Quantity DAMPING = new Quantity(Messages.DAMPING_RATIO.text());
    private static final Quantity PERIODS = new Quantity(Messages.NATURAL_PERIODS.text());
    private static final Quantity EXPONENT = new Quantity(Messages.FATIGUE_EXPONENT.text());
    private static final Quantity YIELD_LIFE = new Quantity(Messages.LIFE_AT_YIELD.text());
    private static final Quantity CRITICAL = new Quantity(Messages.DAMAGE_AT_FAILURE.text());
    private static final Quantity CRITICAL_COV = new Quantity(Messages.COV_OF_DAMAGE_AT_FAILURE.text());

    private final PlasticReliability reliability;
    private final List<String> warnings;

    /**
     * An oscillator and how long it is shaken.
     *
     * @param yieldRatio r: the yield displacement over the standard deviation of the linear response
     * @param damping a share of critical damping
     * @param periods the duration times the natural frequency
     */
    public record Shaking(double yieldRatio, double damping, double periods) {}

    /**
     * The line N s^b = Na of constant-amplitude tests, with s the amplitude over the yield displacement.
     *
     * @param criticalDamage the mean of the damage at failure
     * @param criticalCov its coefficient of variation
     */
    public record Resistance(double b, double na, double criticalDamage, double criticalCov) {
        /** The paper's line for H sections, with a damage at failure of 1 and a CoV of 0.2. */
        public static final Resistance H_SECTION = new Resistance(2.862, 8320, 1, 0.2);
    }

    private PlasticFatigue(PlasticReliability reliability, List<String> warnings) {
        this.reliability = reliability;
        this.warnings = List.copyOf(warnings);
    }

    /**
     * The reliability of a member.
     *
     * @throws InputException naming the quantity that does not fit
     */
    public static PlasticFatigue of(Shaking shaking, Resistance resistance) {
        List<String> warnings = new ArrayList<>();
        Excursions model = new Excursions(
                RATIO.checked(PlasticReliability.RATIOS, shaking.yieldRatio()),
                DAMPING.checked(PlasticReliability.DAMPINGS, shaking.damping(), warnings::add),
                EXPONENT.checked(PlasticReliability.EXPONENTS, resistance.b()));
        double scale = PERIODS.checked(CYCLES, shaking.periods()) / YIELD_LIFE.checked(CYCLES, resistance.na());
        double critical = CRITICAL.checked(NumberType.positive(Dimension.NONE), resistance.criticalDamage());
        double cov = CRITICAL_COV.checked(PlasticReliability.COVS, resistance.criticalCov(), warnings::add);
        PlasticReliability reliability =
                new PlasticReliability(model, scale, critical, Math.hypot(model.scatter(), cov));
        reliability.warn(warnings::add);
        return new PlasticFatigue(reliability, warnings);
    }

    /** The expected damage. */
    public double damage() {
        return Math.exp(reliability.logDamage());
    }

    /** The reliability index. */
    public double beta() {
        return reliability.beta();
    }

    /** The probability of failure, Φ(−β). */
    public double pf() {
        return Gaussian.cdf(-beta());
    }

    /** The warnings, as whole sentences. */
    public List<String> warnings() {
        return warnings;
    }
}
