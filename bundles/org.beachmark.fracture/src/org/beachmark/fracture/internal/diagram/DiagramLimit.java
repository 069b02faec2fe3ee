package org.beachmark.fracture.internal.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.CrackFront;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.UnitStress;
import org.beachmark.core.units.Dimension;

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
        /** Under a loading of 1 and a residual stress. A trial step may overshoot, so the sizes are held within. */
        Demand demand(double residual) {
            Optional<CrackFront> shape = geometry.front();
            double a = Math.min(depth, shape.map(CrackFront::largestDepth).orElseGet(geometry::largestSize));
            double c =
                    shape.map(front -> Math.min(length, front.largestLength())).orElse(a);
            double root = factor * Math.sqrt(Math.PI * a / 1000);
            List<Demand.Tip> tips = shape.map(front -> List.of(
                            new Demand.Tip(
                                    root * front.depthFactor(a, c),
                                    root * residual * front.depthFactor(a, c, UnitStress.SECONDARY)),
                            new Demand.Tip(
                                    root * front.lengthFactor(a, c),
                                    root * residual * front.lengthFactor(a, c, UnitStress.SECONDARY))))
                    .orElseGet(() -> List.of(new Demand.Tip(
                            root * geometry.at(a), root * residual * geometry.at(a, UnitStress.SECONDARY))));
            return new Demand(a, References.ofLoading(geometry, a, c), residual, tips);
        }
    }

    /** The stress, in the loading's terms, at which a crack first reaches the line. */
    public double capacity(Crack crack, double residual) {
        return diagram.reserve(crack.demand(residual));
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
            Crack crack, double peak, double residual, double toughness, double strength) {
        if (peak <= 0 || USUAL_HARDENING * strength >= Steel.USUAL_MODULUS) {
            return Optional.empty();
        }
        Steel steel = new Steel(strength, USUAL_HARDENING * strength, Steel.USUAL_MODULUS);
        Diagram usual = new Diagram(
                new AssessmentLine(steel, AssessmentLine.Plateau.UNKNOWN), toughness, Interaction.RHO, false);
        Demand demand = crack.demand(residual).scaled(peak);
        if (usual.holds(demand)) {
            return Optional.empty();
        }
        Diagram.Point point = usual.worse(demand);
        return Optional.of(Messages.CHECKED_APART.text(
                Numbers.text(crack.depth(), 3), Numbers.text(point.lr(), 3), Numbers.text(point.kr(), 3)));
    }

    /** Warns where the factors that a secondary stress goes without would raise its K by over 5 %. */
    public static void checkSecondary(
            GeometryFactor geometry, double residual, double size, Consumer<String> warnings) {
        StressedFlaw flaw = new StressedFlaw(geometry, 0, 0, residual, false);
        if (residual > 0
                && flaw.factor(size, true, UnitStress.RESIDUAL)
                        > 1.05 * flaw.factor(size, true, UnitStress.SECONDARY)) {
            warnings.accept(Messages.SECONDARY_LACKS_FACTORS.text());
        }
    }
}
