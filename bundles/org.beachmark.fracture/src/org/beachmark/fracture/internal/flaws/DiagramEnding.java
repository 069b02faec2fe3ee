package org.beachmark.fracture.internal.flaws;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.internal.Bindings;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.diagram.AssessmentLine;
import org.beachmark.fracture.internal.diagram.Diagram;
import org.beachmark.fracture.internal.diagram.DiagramLimit;
import org.beachmark.fracture.internal.diagram.Steel;

/** The inputs with which the diagram ends a life. They are in use only with it, so that no other part loses a flag. */
public final class DiagramEnding {
    private static final Parameter<String> CRITERION = Parameter.of(
                    "criterion",
                    Messages.CRITERION_LABEL.text(),
                    ChoiceType.of("apart", "diagram"),
                    Messages.CRITERION_HELP.text())
            .withDefault("apart")
            .withOptionLabels(Messages.OPTION_CRITERION_APART.text(), Messages.OPTION_CRITERION_DIAGRAM.text())
            .inGroup(Groups.END_OF_LIFE);
    private static final Parameter<Double> TENSILE = Parameter.of(
                    "tensile-strength", Messages.TENSILE_LABEL.text(), Steel.STRENGTHS, Messages.TENSILE_HELP.text())
            .withSymbol("σu")
            .onlyWhen(CRITERION, "diagram")
            .inGroup(Groups.END_OF_LIFE);
    private static final Parameter<Double> MODULUS = Parameter.of(
                    "elastic-modulus", Messages.MODULUS_LABEL.text(), Steel.MODULI, Messages.MODULUS_HELP.text())
            .withSymbol("E")
            .withDefault(DiagramChoices.MODULUS)
            .onlyWhen(CRITERION, "diagram")
            .inGroup(Groups.END_OF_LIFE);
    private static final Parameter<Double> EXTREME = Parameter.of(
                    "extreme-stress",
                    Messages.EXTREME_LABEL.text(),
                    NumberType.positive(Dimension.STRESS),
                    Messages.EXTREME_HELP.text())
            .optional()
            .onlyWhen(CRITERION, "diagram")
            .inGroup(Groups.END_OF_LIFE);
    private static final Parameter<String> PLATEAU =
            DiagramChoices.PLATEAU.onlyWhen(CRITERION, "diagram").inGroup(Groups.END_OF_LIFE);
    private static final Parameter<String> INTERACTION =
            DiagramChoices.INTERACTION.onlyWhen(CRITERION, "diagram").inGroup(Groups.END_OF_LIFE);
    private static final Bindings BINDINGS = Bindings.NONE
            .with(Steel.TENSILE, TENSILE)
            .with(Steel.MODULUS, MODULUS)
            .with(AssessmentLine.PLATEAU, PLATEAU);

    /** In the order of the form. */
    public static final List<Parameter<?>> PARAMETERS =
            List.of(CRITERION, TENSILE, MODULUS, PLATEAU, INTERACTION, EXTREME);

    private DiagramEnding() {}

    /** The diagram of a life's own toughness and yield strength, if it is chosen. */
    public static Optional<DiagramLimit> of(
            Context context, Parameter<Double> toughness, Parameter<Double> strength, JointStress joint) {
        Values values = context.values();
        if (!values.get(CRITERION).equals("diagram")) {
            return Optional.empty();
        }
        if (!joint.isProportional()) {
            throw CRITERION.fault(Messages.DIAGRAM_NEEDS_PROPORTIONAL_JOINT.text());
        }
        double kmat = values.find(toughness).orElseThrow(() -> toughness.fault(Messages.DIAGRAM_NEEDS_IT.text()));
        double sy = values.find(strength).orElseThrow(() -> strength.fault(Messages.DIAGRAM_NEEDS_IT.text()));
        AssessmentLine line = BINDINGS.guard(() -> new AssessmentLine(
                new Steel(sy, values.get(TENSILE), values.get(MODULUS)), DiagramChoices.plateau(values.get(PLATEAU))));
        double extreme = joint.governing(values.find(EXTREME).orElse(0.0));
        if (context.wantsWorking()) {
            context.step(new Step(
                    Messages.DIAGRAM.text(),
                    Messages.ENDING_FORMULA.text(),
                    Numbers.fill("Kmat = %s MPa√m, σy = %s MPa, Lr,max = %s", kmat, sy, line.cutOff())
                            + (extreme > 0 ? Messages.EXTREME_NUMBERS.fill(extreme) : ""),
                    Messages.SOURCE.text()));
        }
        return Optional.of(new DiagramLimit(
                new Diagram(line, kmat, DiagramChoices.interaction(values.get(INTERACTION)), false), extreme));
    }
}
