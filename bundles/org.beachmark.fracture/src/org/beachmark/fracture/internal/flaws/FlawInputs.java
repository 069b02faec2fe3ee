package org.beachmark.fracture.internal.flaws;

import java.util.List;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.internal.Bindings;
import org.beachmark.core.internal.WeldedDetail;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.diagram.AssessmentLine;
import org.beachmark.fracture.internal.diagram.Diagram;
import org.beachmark.fracture.internal.diagram.FlawProblem;
import org.beachmark.fracture.internal.diagram.Steel;
import org.beachmark.fracture.internal.diagram.StressedFlaw;
import org.beachmark.fracture.internal.welds.JointCrack;

/** From the inputs of an assessment to the problem that is solved. */
final class FlawInputs {
    private static final NumberType STRESS = NumberType.of(Dimension.STRESS);
    private static final Parameter<Double> SIZE = Parameter.of(
                    "size",
                    Messages.SIZE_LABEL.text(),
                    NumberType.positive(Dimension.LENGTH),
                    Messages.SIZE_HELP.text())
            .withSymbol("a");
    private static final Parameter<Double> MEMBRANE = Parameter.of(
                    "membrane-stress", Messages.MEMBRANE_LABEL.text(), STRESS, Messages.MEMBRANE_HELP.text())
            .withSymbol("Pm")
            .optional();
    private static final Parameter<Double> BENDING = Parameter.of(
                    "bending-stress", Messages.BENDING_LABEL.text(), STRESS, Messages.BENDING_HELP.text())
            .withSymbol("Pb")
            .optional();
    private static final Parameter<Double> FACTOR = Parameter.of(
                    "stress-factor",
                    Messages.FACTOR_LABEL.text(),
                    NumberType.positive(Dimension.NONE),
                    Messages.FACTOR_HELP.text())
            .withDefault("1")
            .inGroup(Groups.FACTORS);
    private static final Parameter<Double> RESIDUAL = Parameter.of(
                    "residual-stress", Messages.RESIDUAL_LABEL.text(), STRESS, Messages.RESIDUAL_HELP.text())
            .withSymbol("Qm")
            .optional();
    private static final Parameter<String> RELAXATION = Parameter.of(
                    "relaxation",
                    Messages.RELAXATION_LABEL.text(),
                    ChoiceType.of("no", "yes"),
                    Messages.RELAXATION_HELP.text())
            .withDefault("no")
            .withOptionLabels(Messages.OPTION_RELAXATION_NO.text(), Messages.OPTION_RELAXATION_YES.text())
            .inGroup(Groups.DIAGRAM);
    private static final Parameter<String> RESTRAINT = Parameter.of(
                    "restraint",
                    Messages.RESTRAINT_LABEL.text(),
                    ChoiceType.of("normal", "pinned"),
                    Messages.RESTRAINT_HELP.text())
            .withDefault("normal")
            .withOptionLabels(Messages.OPTION_RESTRAINT_NORMAL.text(), Messages.OPTION_RESTRAINT_PINNED.text())
            .inGroup(Groups.DIAGRAM);
    private static final Parameter<Double> YIELD = Parameter.of(
                    "yield-strength", Messages.YIELD_LABEL.text(), Steel.STRENGTHS, Messages.YIELD_HELP.text())
            .withSymbol("σy");
    private static final Parameter<Double> TENSILE = Parameter.of(
                    "tensile-strength", Messages.TENSILE_LABEL.text(), Steel.STRENGTHS, Messages.TENSILE_HELP.text())
            .withSymbol("σu");
    private static final Parameter<Double> MODULUS = Parameter.of(
                    "modulus", Messages.MODULUS_LABEL.text(), Steel.MODULI, Messages.MODULUS_HELP.text())
            .withSymbol("E")
            .withDefault(DiagramChoices.MODULUS)
            .inGroup(Groups.DIAGRAM);

    static final List<Parameter<?>> PARAMETERS = Stream.<List<Parameter<?>>>of(
                    List.of(SIZE, MEMBRANE, BENDING, FACTOR, RESIDUAL, RELAXATION, RESTRAINT, YIELD, TENSILE, MODULUS),
                    List.of(DiagramChoices.PLATEAU, DiagramChoices.INTERACTION),
                    ToughnessInputs.PARAMETERS)
            .flatMap(List::stream)
            .toList();

    static final Bindings BINDINGS = Bindings.NONE
            .with(FlawProblem.SIZE, SIZE)
            .with(FlawProblem.RESTRAINT, RESTRAINT)
            .with(Steel.TENSILE, TENSILE)
            .with(Steel.MODULUS, MODULUS)
            .with(AssessmentLine.PLATEAU, DiagramChoices.PLATEAU);

    private FlawInputs() {}

    static FlawProblem problem(AnalysisContext context) {
        Values values = context.values();
        if (values.find(MEMBRANE).isEmpty() && values.find(BENDING).isEmpty()) {
            throw MEMBRANE.fault(Messages.NO_PRIMARY_STRESS.text());
        }
        JointStress joint = context.find(Role.JOINT_TYPE).orElse(nominal -> nominal);
        double factor = values.get(FACTOR) * jointFactor(joint, context);
        GeometryFactor geometry = JointCrack.straight(context);
        StressedFlaw flaw = new StressedFlaw(
                geometry,
                factor * values.find(MEMBRANE).orElse(0.0),
                factor * values.find(BENDING).orElse(0.0),
                joint instanceof WeldedDetail weld ? weld.misalignment().bending() : 0,
                values.find(RESIDUAL).orElse(0.0),
                values.get(RESTRAINT).equals("pinned"));
        boolean relaxing = values.get(RELAXATION).equals("yes");
        if (values.find(RESIDUAL).isEmpty()) {
            if (relaxing) {
                throw RESIDUAL.fault(Messages.NOTHING_TO_RELAX.text());
            }
            context.warn(Messages.NO_RESIDUAL_STRESS.text());
        }
        Steel steel = new Steel(values.get(YIELD), values.get(TENSILE), values.get(MODULUS));
        Diagram diagram = new Diagram(
                new AssessmentLine(steel, DiagramChoices.plateau(values.get(DiagramChoices.PLATEAU))),
                ToughnessInputs.toughness(steel, geometry, context),
                DiagramChoices.interaction(values.get(DiagramChoices.INTERACTION)),
                relaxing);
        return new FlawProblem(flaw, values.get(SIZE), diagram);
    }

    /** The joint's factor on Pm and Pb alike. Its misalignment is no such factor, but adds to Pb. */
    private static double jointFactor(JointStress joint, AnalysisContext context) {
        if (!joint.isProportional()) {
            throw new InputException(Messages.JOINT_IS_NOT_PROPORTIONAL.text());
        }
        double factor = joint.governing(1)
                / (joint instanceof WeldedDetail weld ? weld.misalignment().factor() : 1);
        if (Math.abs(factor - 1) > 1e-12) {
            context.warn(Messages.JOINT_FACTOR_ACTS_ON_BOTH.text(Numbers.text(factor, 3)));
        }
        return factor;
    }
}
