package org.beachmark.fracture.internal.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.CrackFront;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.UnitStress;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.stress.TwoSided;

/**
 * The diagram as the end of a crack's growth.
 *
 * @param extreme a stress in MPa, in the loading's terms, that the crack must bear at all times; 0 if there is none
 */
public record DiagramLimit(Diagram diagram, double extreme) {
    /** σu/σy where no tensile strength is given. It only decides a warning, and only beyond Lr = 1. */
    private static final double USUAL_HARDENING = 1.3;

    /**
     * A crack at one moment of its growth. Sizes are in mm; one with a single tip has only a depth.
     *
     * @param factor on every F
     */
    public record Crack(GeometryFactor geometry, double factor, double depth, double length) {
        /**
         * Under a loading and a residual stress, which takes the F of that part. A trial step may overshoot, so the
         * sizes are held within.
         */
        Demand demand(double load, double residual, UnitStress part) {
            Optional<CrackFront> shape = geometry.front();
            double a = Math.min(depth, shape.map(CrackFront::largestDepth).orElseGet(geometry::largestSize));
            double c =
                    shape.map(front -> Math.min(length, front.largestLength())).orElse(a);
            double root = factor * Math.sqrt(Math.PI * a / 1000);
            double near = shape.map(front -> front.depthFactor(a, c)).orElseGet(() -> geometry.at(a));
            double far = geometry instanceof TwoSided sides && load < 0
                    ? sides.farFactor(a, c).orElse(near)
                    : near;
            double even = shape.map(front -> front.depthFactor(a, c, part)).orElseGet(() -> geometry.at(a, part));
            Demand.Tip deep = new Demand.Tip(root * load * far, root * residual * even);
            List<Demand.Tip> tips = shape.map(front -> List.of(
                            deep,
                            new Demand.Tip(
                                    root * load * front.lengthFactor(a, c),
                                    root * residual * front.lengthFactor(a, c, part))))
                    .orElseGet(() -> List.of(deep));
            return new Demand(a, Math.abs(load) * References.ofLoading(geometry, a, c), residual, tips);
        }
    }

    /** The size of the stress of that sign, in the loading's terms, at which a crack first reaches the line. */
    public double capacity(Crack crack, double residual, int sign) {
        return diagram.reserve(crack.demand(sign, residual, UnitStress.SECONDARY));
    }

    /** What is assumed or doubted of a crack that starts so, under a loading with that highest peak. */
    public void check(Crack crack, double peak, Consumer<String> warnings) {
        warnings.accept(Messages.FORMULAS_ARE_UNCHECKED.text());
        References.check(crack.geometry(), crack.depth(), crack.length(), warnings);
        if (extreme > 0 && extreme < peak) {
            warnings.accept(
                    Messages.EXTREME_IS_BELOW_PEAK.text(Dimension.STRESS.text(extreme), Dimension.STRESS.text(peak)));
        }
    }

    /** The warning for a crack that toughness and yield, checked apart, let grow to a point outside the diagram. */
    public static Optional<String> doubtOf(
            Crack crack, double load, double residual, double toughness, double strength) {
        if (USUAL_HARDENING * strength >= Steel.USUAL_MODULUS) {
            return Optional.empty();
        }
        Steel steel = new Steel(strength, USUAL_HARDENING * strength, Steel.USUAL_MODULUS);
        Diagram usual = new Diagram(
                new AssessmentLine(steel, AssessmentLine.Plateau.UNKNOWN), toughness, Interaction.RHO, false);
        Demand demand = crack.demand(load, residual, UnitStress.SECONDARY);
        if (usual.holds(demand)) {
            return Optional.empty();
        }
        Diagram.Point point = usual.worse(demand);
        return Optional.of(Messages.CHECKED_APART.text(
                Numbers.text(crack.depth(), 3), Numbers.text(point.lr(), 3), Numbers.text(point.kr(), 3)));
    }

    /** The warning for a crack that stays within the line only because its Ks goes without some factors. */
    public Optional<String> doubtOfSecondary(Crack crack, double load, double residual) {
        if (residual <= 0) {
            return Optional.empty();
        }
        Demand whole = crack.demand(load, residual, UnitStress.RESIDUAL);
        return diagram.contains(whole)
                ? Optional.empty()
                : diagram.doubtOfSecondary(crack.demand(load, residual, UnitStress.SECONDARY), whole);
    }
}
