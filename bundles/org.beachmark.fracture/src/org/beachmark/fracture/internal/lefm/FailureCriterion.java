package org.beachmark.fracture.internal.lefm;

import java.util.Optional;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.fracture.internal.diagram.DiagramLimit;

/**
 * What breaks a cracked section: the one test that every solver of growth uses. Either limit may be infinite.
 *
 * @param toughness the Kmax of fracture, in MPa√m
 * @param netYield the stress in MPa at which the net section yields
 * @param diagram toughness and yield together, in place of the two apart
 */
public record FailureCriterion(double toughness, double netYield, Optional<DiagramLimit> diagram) {
    /** Nothing but size ends the growth. */
    public static final FailureCriterion NONE =
            new FailureCriterion(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Two limits that are checked apart. */
    public FailureCriterion(double toughness, double netYield) {
        this(toughness, netYield, Optional.empty());
    }

    /** The failure assessment diagram alone. */
    public static FailureCriterion of(DiagramLimit diagram) {
        return new FailureCriterion(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Optional.of(diagram));
    }

    /**
     * The applied peaks in MPa at which a section of one crack size fractures and yields.
     *
     * @param residual in the loading's terms, at the tip that fractures first
     * @param onDiagram the peak at which it reaches the assessment line
     * @param extreme the stress that it must bear on that diagram, whatever the loading
     */
    record Capacity(double fracture, double netSection, double residual, double onDiagram, double extreme) {
        /** The lowest of them; no peak is low enough once the extreme stress would break it. */
        double peak() {
            return extreme >= onDiagram
                    ? Double.NEGATIVE_INFINITY
                    : Math.min(Math.min(fracture, netSection), onDiagram);
        }

        /** How the section fails at that peak. */
        Ending ending() {
            if (peak() < Math.min(fracture, netSection)) {
                return Ending.DIAGRAM;
            }
            return fracture <= netSection ? Ending.TOUGHNESS : Ending.YIELD;
        }

        /** max(Kmax/Kmat, σnet/σy, 1/reserve) − 1 under an applied peak: below 0 while the section holds. */
        double excess(double applied) {
            // Capped, since a root finder needs a number where no reserve is left.
            double used = onDiagram > 0 ? Math.min(2, Math.max(applied, extreme) / onDiagram) : 2;
            return Math.max(Math.max((applied + residual) / (fracture + residual), applied / netSection), used) - 1;
        }
    }

    /** Whether the highest stress matters. */
    public boolean isSet() {
        return Double.isFinite(toughness) || Double.isFinite(netYield) || diagram.isPresent();
    }

    /** These limits and a law's own, just short of where its rate has no bound. */
    FailureCriterion and(GrowthCurve law) {
        return new FailureCriterion(Math.min(toughness, law.toughness() * (1 - 1e-6)), netYield, diagram);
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
        if (diagram.isEmpty()) {
            return new Capacity(fracture, netSection, atWorseTip, Double.POSITIVE_INFINITY, 0);
        }
        DiagramLimit.Crack crack = new DiagramLimit.Crack(stage.geometry(), stage.factor(), depth, length);
        return new Capacity(
                fracture,
                netSection,
                atWorseTip,
                diagram.get().capacity(crack, residual),
                diagram.get().extreme());
    }
}
