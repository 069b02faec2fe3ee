package org.beachmark.fracture.internal.lefm;

import org.beachmark.core.extensions.GrowthCurve;

/**
 * What breaks a cracked section: the one test that every solver of growth uses. Either limit may be infinite.
 *
 * @param toughness the Kmax of fracture, in MPa√m
 * @param netYield the stress in MPa at which the net section yields
 */
public record FailureCriterion(double toughness, double netYield) {
    /** Nothing but size ends the growth. */
    public static final FailureCriterion NONE =
            new FailureCriterion(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /**
     * The applied peaks in MPa at which a section of one crack size fractures and yields.
     *
     * @param residual in the loading's terms, at the tip that fractures first
     */
    record Capacity(double fracture, double netSection, double residual) {
        /** The lower of the two. */
        double peak() {
            return Math.min(fracture, netSection);
        }

        /** How the section fails at that peak. */
        Ending ending() {
            return fracture <= netSection ? Ending.TOUGHNESS : Ending.YIELD;
        }

        /** max(Kmax/Kmat, σnet/σy) − 1 under an applied peak: below 0 while the section holds. */
        double excess(double applied) {
            return Math.max((applied + residual) / (fracture + residual), applied / netSection) - 1;
        }
    }

    /** Whether the highest stress matters. */
    public boolean isSet() {
        return Double.isFinite(toughness) || Double.isFinite(netYield);
    }

    /** These limits and a law's own, just short of where its rate has no bound. */
    FailureCriterion and(GrowthCurve law) {
        return new FailureCriterion(Math.min(toughness, law.toughness() * (1 - 1e-6)), netYield);
    }

    /** Of a crack of that size. The residual stress adds to K, but not to the load on the section. */
    Capacity capacity(Stage stage, double depth, double length, double residual) {
        double fracture = Double.POSITIVE_INFINITY;
        double atWorseTip = 0;
        for (int tip = 0; Double.isFinite(toughness) && tip < (stage.front().isPresent() ? 2 : 1); tip++) {
            double k = tip == 0 ? stage.depthK(depth, length) : stage.lengthK(depth, length);
            double own = stage.residualAt(depth, length, tip == 0, k, residual);
            double peak = toughness / Math.max(k, Stage.SHUT) - own;
            if (peak < fracture) {
                fracture = peak;
                atWorseTip = own;
            }
        }
        double netSection = Double.POSITIVE_INFINITY;
        if (Double.isFinite(netYield)) {
            netSection = netYield
                    / stage.netFactor(depth, length)
                            .orElseThrow(
                                    () -> LifeQuantities.NET_YIELD.fault(Messages.CANNOT_BE_CHECKED_SINCE_THIS.text()));
        }
        return new Capacity(fracture, netSection, atWorseTip);
    }
}
