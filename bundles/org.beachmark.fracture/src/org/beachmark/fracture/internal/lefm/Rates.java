package org.beachmark.fracture.internal.lefm;

import org.beachmark.core.InputException;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.units.Dimension;

/** The growth of one cycle. */
public final class Rates {
    private Rates() {}

    /** A law that was fitted to joints as welded against their applied R, and so holds their residual stress. */
    public interface AsWelded {
        /** The lowest applied R of those tests. */
        double lowestRatio();
    }

    /**
     * da/dN in m/cycle. A law that knows of R lets no wholly compressive cycle count; any other takes the whole range.
     */
    public static double of(GrowthCurve law, double deltaK, double maxK) {
        return above(forCycle(law, deltaK, maxK), deltaK);
    }

    /** The law for a cycle of that range and peak, in any one unit. */
    static GrowthCurve forCycle(GrowthCurve law, double range, double peak) {
        if (!law.dependsOnRatio()) {
            return law;
        }
        double ratio = 1 - range / peak;
        return peak > 0 && ratio < 1 ? law.atRatio(ratio) : Shut.CURVE;
    }

    /** A curve's rate, or 0 up to its threshold. */
    static double above(GrowthCurve curve, double deltaK) {
        return deltaK > curve.threshold() ? curve.rate(deltaK) : 0;
    }

    /** Refuses a rate that no crack can have. */
    static double checked(double rate, double size) {
        if (!(rate >= 0 && rate < Double.POSITIVE_INFINITY)) {
            throw new InputException(
                    Messages.GROWTH_RATE_IS_AT_IT_MUST.text(Double.toString(rate), Dimension.LENGTH.text(size)));
        }
        return rate;
    }

    private enum Shut implements GrowthCurve {
        CURVE;

        @Override
        public double threshold() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public double rate(double deltaK) {
            return 0;
        }

        @Override
        public GrowthCurve withoutThreshold() {
            return this;
        }
    }
}
