package org.beachmark.fracture.internal.lefm;

import java.util.ArrayList;
import java.util.List;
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
        private static final Capacity UNLIMITED =
                new Capacity(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY, 0);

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

    /** What a section bears under a positive load, and under a negative one. */
    record Strength(Capacity forward, Capacity reversed) {
        boolean bears(Stresses.Reach reach) {
            return reach.peak() < forward.peak() && reach.reversed() < reversed.peak();
        }

        /** Below 0 while the section holds. */
        double excess(Stresses.Reach reach) {
            return Math.max(forward.excess(reach.peak()), reversed.excess(reach.reversed()));
        }

        /** How it fails under the more harmful of the two. */
        Ending ending(Stresses.Reach reach) {
            return (reversed.excess(reach.reversed()) > forward.excess(reach.peak()) ? reversed : forward).ending();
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

    /** Of a crack of that size. A negative load is looked at only if the loading reaches below 0. */
    Strength strength(Stage stage, double depth, double length, double residual, Stresses.Reach reach) {
        return new Strength(
                capacity(stage, depth, length, residual, 1),
                reach.reversed() > 0 ? capacity(stage, depth, length, residual, -1) : Capacity.UNLIMITED);
    }

    /**
     * Under a load of that sign. The residual stress adds to K, but not to the load on the section. The faces of a shut
     * crack are not relied on to carry load.
     */
    private Capacity capacity(Stage stage, double depth, double length, double residual, int sign) {
        double fracture = Double.POSITIVE_INFINITY;
        double atWorseTip = 0;
        for (Tip tip : Double.isFinite(toughness) ? tips(stage, depth, length, sign) : List.<Tip>of()) {
            double own = stage.residualAt(depth, length, tip.deep(), tip.k(), residual);
            double peak = toughness / Math.max(tip.k(), Stage.SHUT) - own;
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
                diagram.get().capacity(crack, residual, sign),
                sign > 0 ? diagram.get().extreme() : 0);
    }

    /** A tip on the a-axis (deep) or the c-axis, with its K in √m under a load of 1 or −1. */
    private record Tip(boolean deep, double k) {}

    /** The tips that a load of that sign opens. A positive load takes the shut ones too, for their residual stress. */
    private static List<Tip> tips(Stage stage, double depth, double length, int sign) {
        List<Tip> tips = new ArrayList<>(3);
        for (int i = 0; i < (stage.front().isPresent() ? 2 : 1); i++) {
            double k = sign * stage.signedK(depth, length, i == 0);
            if (sign > 0 || k > 0) {
                tips.add(new Tip(i == 0, k));
            }
        }
        double far = sign * stage.farK(depth, length).orElse(0);
        if (far > 0) {
            tips.add(new Tip(true, far));
        }
        return tips;
    }
}
