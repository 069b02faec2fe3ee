package org.beachmark.fracture.internal.estimates;

import java.util.List;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.internal.WeldedDetail;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.laws.Paris;
import org.beachmark.fracture.internal.lefm.Rates;

/**
 * The mean growth law at a weld, in air: da/dN = C ((1 − R)/0.9)^−q ΔK³ above a threshold. C is fitted to whole lives
 * from a fixed flaw, so it also holds what the crack's model lacks: the real toe's shape, and part of the size effect.
 * {@code WeldEstimateDataTest} repeats the fit of the five constants.
 *
 * @param c at R = 0.1, in m/cycle with ΔK in MPa√m
 * @param dependsOnRatio whether each cycle has its own R; if not, all take 0.1
 */
record WeldRates(double c, double threshold, boolean dependsOnRatio) implements GrowthCurve, Rates.AsWelded {
    static final double EXPONENT = 3;
    /** Of most tests. */
    static final double USUAL_RATIO = 0.1;
    /** The tests' range of R. */
    static final double LOWEST_RATIO = -1;

    static final double HIGHEST_RATIO = 0.5;
    /** The tests' range of thickness, in mm. */
    static final double THINNEST = 5;

    static final double THICKEST = 40;
    /** BS 7910's lower bound for welds, 63 N/mm^1.5. It is not fitted. */
    static final double THRESHOLD = Dimension.STRESS_INTENSITY.parse("63 N/mm^1.5");

    static final double RATIO_POWER = 0.76;
    static final double THICKNESS_POWER = 0.55;
    /** In mm. */
    private static final double USUAL_THICKNESS = 12;

    private static final double BUTT = 3.6e-12;
    private static final double TRANSVERSE = 5.6e-12;
    private static final double GUSSET = 4.4e-12;
    /** Barsom's law for ferrite-pearlite steel, 3.6e-10 in US units. */
    private static final double ANY_STEEL = 6.9e-12;

    /** The law of a joint. Outside the tests' thicknesses, C stays as at the nearer one. */
    static WeldRates of(WeldedDetail joint, boolean byRatio) {
        double tested = Math.max(THINNEST, Math.min(THICKEST, joint.thickness()));
        double size = Math.pow(tested / USUAL_THICKNESS, THICKNESS_POWER);
        double c =
                switch (joint.site()) {
                    case BUTT -> BUTT * size;
                    case TRANSVERSE -> TRANSVERSE * size;
                    case GUSSET, COVER_PLATE -> GUSSET * size;
                    case ROOT -> ANY_STEEL;
                };
        return new WeldRates(c, THRESHOLD, byRatio);
    }

    /** The rate at that R over the rate at 0.1. Outside the tests' ratios it stays as at the nearer one. */
    static double ratioFactor(double ratio) {
        double tested = Math.max(LOWEST_RATIO, Math.min(HIGHEST_RATIO, ratio));
        return Math.pow((1 - tested) / (1 - USUAL_RATIO), -RATIO_POWER);
    }

    WeldRates times(double factor) {
        return new WeldRates(c * factor, threshold, dependsOnRatio);
    }

    /** This law, or the plain one of Paris that it is if R does not matter. */
    GrowthCurve curve() {
        return dependsOnRatio ? this : atRatio(USUAL_RATIO);
    }

    @Override
    public double lowestRatio() {
        return LOWEST_RATIO;
    }

    @Override
    public double rate(double deltaK) {
        return atRatio(HIGHEST_RATIO).rate(deltaK);
    }

    @Override
    public GrowthCurve withoutThreshold() {
        return new WeldRates(c, 0, dependsOnRatio);
    }

    @Override
    public GrowthCurve atRatio(double ratio) {
        return new Paris(c * ratioFactor(ratio), EXPONENT, threshold);
    }

    @Override
    public List<String> warnings(double highestDeltaK, double highestRatio) {
        return highestRatio > HIGHEST_RATIO + 1e-9 || highestRatio < LOWEST_RATIO - 1e-9
                ? List.of(Messages.RATIO_LEAVES_RANGE.text())
                : List.of();
    }
}
