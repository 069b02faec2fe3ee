package org.beachmark.fracture.internal.diagram;

import java.util.Optional;
import java.util.function.DoublePredicate;
import org.beachmark.core.Numbers;
import org.beachmark.core.internal.Quantity;
import org.beachmark.numerics.internal.Powers;
import org.beachmark.numerics.internal.Roots;

/**
 * The criterion: a flaw holds while Kr < f(Lr) at every tip.
 *
 * @param toughness Kmat in MPa√m
 * @param relaxing whether the primary load relaxes an even residual stress
 */
public record Diagram(AssessmentLine line, double toughness, Interaction interaction, boolean relaxing) {
    /** Kmat. */
    public static final Quantity TOUGHNESS = new Quantity(Messages.FRACTURE_TOUGHNESS.text());

    /** The steps in Lr at which a rising load is checked, since it can leave the diagram and come back. */
    private static final double STEP = 0.01;
    /** The Lr just before which Kr − f can peak: where ρ starts to fall, and where f and V drop. */
    private static final double[] CORNERS = {0.8, 1, 1.05};

    /**
     * One tip on the diagram.
     *
     * @param primary Kp, and 0 if that is negative
     * @param secondary Ks, likewise
     * @param v the factor on Ks
     * @param rho the term that is added to Kr
     */
    public record Point(double lr, double kr, double primary, double secondary, double v, double rho) {}

    /** Qm as it acts: at most (1.4 − σref/σf) σy, itself kept between 0.4 σy and σy, if it relaxes. */
    public double residual(Demand demand) {
        Steel steel = line.steel();
        double share = Math.max(0.4, Math.min(1, 1.4 - demand.reference() / steel.flowStrength()));
        return relaxing ? Math.min(demand.residual(), share * steel.yieldStrength()) : demand.residual();
    }

    /** The point of one tip. */
    public Point point(Demand demand, Demand.Tip tip) {
        double lr = demand.reference() / line.steel().yieldStrength();
        double left = demand.residual() > 0 ? residual(demand) / demand.residual() : 1;
        double kp = Math.max(0, tip.primary());
        double ks = Math.max(0, left * tip.secondary());
        double v = 1;
        double rho = 0;
        if (ks > 0 && lr == 0) {
            // Without a primary load: V = √(ae/a), with Irwin's plastic zone in plane stress, ae = a + (Ks/σy)²/(2π).
            v = Math.sqrt(1 + Powers.of(ks / line.steel().yieldStrength(), 2) / (2 * Math.PI * demand.size() / 1000));
        } else if (ks > 0) {
            // At a tip that the primary stress keeps shut, χ is unlimited, and ρ and V take their ceilings.
            v = interaction.v(ks * lr / kp, lr);
            rho = interaction.rho(ks * lr / kp, lr);
        }
        return new Point(lr, (kp + v * ks) / toughness + rho, kp, ks, v, rho);
    }

    /** The point with the highest Kr. All have the same Lr. */
    public Point worse(Demand demand) {
        Point worse = point(demand, demand.tips().get(0));
        for (int i = 1; i < demand.tips().size(); i++) {
            Point other = point(demand, demand.tips().get(i));
            worse = other.kr() > worse.kr() ? other : worse;
        }
        return worse;
    }

    /**
     * BS 7910 takes Ks without the factors of a weld toe and the width. This is the warning for a flaw whose Kr they
     * would raise by over 5 %.
     *
     * @param whole the same demand with those factors
     */
    Optional<String> doubtOfSecondary(Demand demand, Demand whole) {
        double kr = worse(demand).kr();
        double raised = worse(whole).kr();
        return raised > 1.05 * kr
                ? Optional.of(Messages.SECONDARY_LACKS_FACTORS.text(
                        Numbers.text(demand.size(), 3), Numbers.text(raised, 3), Numbers.text(kr, 3)))
                : Optional.empty();
    }

    /** Whether every tip lies inside the line under the full load. */
    public boolean contains(Demand demand) {
        Point point = worse(demand);
        return point.kr() < line.at(point.lr());
    }

    /** Whether it stays inside all the way, as the primary load rises to its full value. */
    public boolean holds(Demand demand) {
        return contains(demand) && firstExit(demand, 1).isEmpty();
    }

    /** The factor on primary stress at which a tip first reaches the line: 0 if it starts outside. */
    public double reserve(Demand demand) {
        if (demand.reference() == 0) {
            return contains(demand) ? Double.POSITIVE_INFINITY : 0;
        }
        double collapse = 1.01 * line.cutOff() * line.steel().yieldStrength() / demand.reference();
        Roots.Bracket exit = firstExit(demand, collapse).orElseThrow();
        return exit.halved(factor -> contains(demand.scaled(factor)), exit.holds() > 0 ? 60 : 0)
                .holds();
    }

    /** Two factors up to a largest one, between which the rising load first leaves the diagram. */
    private Optional<Roots.Bracket> firstExit(Demand demand, double largest) {
        double lr = demand.reference() / line.steel().yieldStrength();
        if (lr == 0) {
            return Optional.empty();
        }
        double inside = 0;
        for (double at = 1e-12 * lr; inside < largest; at = next(at)) {
            double factor = Math.min(at / lr, largest);
            if (!contains(demand.scaled(factor))) {
                return Optional.of(new Roots.Bracket(inside, factor));
            }
            inside = factor;
        }
        return Optional.empty();
    }

    private double next(double lr) {
        // Up to the first corner ρ is constant, so without relaxation Kr − f only rises.
        double next = interaction == Interaction.RHO && !relaxing ? Math.max(CORNERS[0], lr + STEP) : lr + STEP;
        for (double corner : CORNERS) {
            double before = corner - 1e-12;
            next = lr < before && next > before ? before : next;
        }
        return next;
    }

    /** Kmat over the least toughness with which the flaw holds; 0 if none would do. */
    public double toughnessReserve(Demand demand) {
        DoublePredicate holds = factor -> new Diagram(line, toughness / factor, interaction, relaxing).holds(demand);
        if (!holds.test(1e-9)) {
            return 0;
        }
        return holds.test(1e9)
                ? Double.POSITIVE_INFINITY
                : new Roots.Bracket(1e-9, 1e9).narrowedInRatio(holds, 1e-11).holds();
    }
}
