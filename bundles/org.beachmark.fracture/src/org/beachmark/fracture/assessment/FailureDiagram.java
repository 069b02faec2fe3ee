package org.beachmark.fracture.assessment;

import java.util.ArrayList;
import java.util.List;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.diagram.AssessmentLine;
import org.beachmark.fracture.internal.diagram.Diagram;
import org.beachmark.fracture.internal.diagram.Interaction;
import org.beachmark.fracture.internal.diagram.Steel;
import org.beachmark.fracture.internal.diagram.ToughnessEstimates;
import org.beachmark.fracture.internal.lefm.LifeQuantities;

/**
 * The diagram of one steel. Immutable: each method that refines it returns a new one. A value that does not fit throws
 * an {@link org.beachmark.core.InputException} that names its quantity.
 */
public final class FailureDiagram {
    private final AssessmentLine line;
    private final Interaction interaction;
    private final boolean relaxing;

    private FailureDiagram(AssessmentLine line, Interaction interaction, boolean relaxing) {
        this.line = line;
        this.interaction = interaction;
        this.relaxing = relaxing;
    }

    /** The lower of the lines with and without a yield plateau, with ρ for secondary stress, and no relaxation. */
    public static FailureDiagram of(double yieldStrength, double tensileStrength, double modulus) {
        Steel steel = new Steel(yieldStrength, tensileStrength, modulus);
        return new FailureDiagram(new AssessmentLine(steel, AssessmentLine.Plateau.UNKNOWN), Interaction.RHO, false);
    }

    /** For a steel that is known to have a yield plateau, or known to have none. */
    public FailureDiagram withPlateau(boolean plateau) {
        AssessmentLine.Plateau kind = plateau ? AssessmentLine.Plateau.YES : AssessmentLine.Plateau.NO;
        return new FailureDiagram(new AssessmentLine(line.steel(), kind), interaction, relaxing);
    }

    /** With the factor V on secondary stress, in place of the term ρ. */
    public FailureDiagram withFactorV() {
        return new FailureDiagram(line, Interaction.V, relaxing);
    }

    /** With a residual stress that the primary load relaxes, down to 0.4 σy. */
    public FailureDiagram withRelaxation() {
        return new FailureDiagram(line, interaction, true);
    }

    /** f(Lr), the Kr at which a flaw is no longer acceptable; 0 from the cut-off on. */
    public double allowedKr(double lr) {
        return line.at(new Quantity("Lr").checked(NumberType.of(Dimension.NONE).atLeast(0), lr));
    }

    /** Kmat from a crack tip opening displacement in mm. */
    public double toughnessFromCtod(double opening) {
        return ToughnessEstimates.fromOpening(
                new Quantity("CTOD").checked(ToughnessEstimates.OPENINGS, opening), line.steel());
    }

    /** Kmat from J in kJ/m². */
    public double toughnessFromJ(double j) {
        return ToughnessEstimates.fromJ(new Quantity("J").checked(ToughnessEstimates.J_VALUES, j), line.steel());
    }

    /** Kmat of a ferritic plate of that thickness, from its Charpy energy in J at the service temperature. */
    public static double toughnessFromCharpy(double energy, double thickness) {
        return ToughnessEstimates.fromCharpy(
                new Quantity(Messages.CHARPY_ENERGY.text()).checked(ToughnessEstimates.ENERGIES, energy),
                new Quantity(Messages.THICKNESS.text()).checked(NumberType.positive(Dimension.LENGTH), thickness));
    }

    /** Assesses a flaw in this steel, with that toughness Kmat. */
    public Assessment assess(Flaw flaw, double toughness) {
        List<String> doubts = new ArrayList<>();
        Steel.YIELD.checked(Steel.STRENGTHS, line.steel().yieldStrength(), doubts::add);
        Steel.TENSILE.checked(Steel.STRENGTHS, line.steel().tensileStrength(), doubts::add);
        Steel.MODULUS.checked(Steel.MODULI, line.steel().modulus(), doubts::add);
        Diagram.TOUGHNESS.checked(LifeQuantities.TOUGHNESSES, toughness, doubts::add);
        return new Assessment(flaw.on(new Diagram(line, toughness, interaction, relaxing)), doubts);
    }
}
