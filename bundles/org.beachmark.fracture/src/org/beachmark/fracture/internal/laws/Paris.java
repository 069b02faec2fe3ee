package org.beachmark.fracture.internal.laws;

import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.numerics.internal.Powers;

/**
 * Paris's law with a sharp threshold: da/dN = C ΔK^m for ΔK > ΔKth, and 0 otherwise.
 *
 * @param c in m/cycle with ΔK in MPa√m
 */
public record Paris(double c, double m, double threshold) implements GrowthCurve {
    @Override
    public double rate(double deltaK) {
        return c * Powers.of(deltaK, m);
    }

    @Override
    public GrowthCurve withoutThreshold() {
        return new Paris(c, m, 0);
    }

    /** C k^m Σ p Δσ^m, with the sum looked up. */
    @Override
    public DoubleUnaryOperator meanRate(Spectrum spectrum) {
        DoubleUnaryOperator moment = spectrum.moment(m);
        return k -> rate(k) * moment.applyAsDouble(threshold / k);
    }
}
