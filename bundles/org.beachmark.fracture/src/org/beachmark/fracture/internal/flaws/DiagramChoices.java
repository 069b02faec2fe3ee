package org.beachmark.fracture.internal.flaws;

import java.util.Locale;
import org.beachmark.core.Numbers;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.fracture.internal.diagram.AssessmentLine;
import org.beachmark.fracture.internal.diagram.Interaction;
import org.beachmark.fracture.internal.diagram.Steel;

/** The choices of a diagram, which an assessment and a life share. */
public final class DiagramChoices {
    /** The default of Young's modulus. */
    public static final String MODULUS = Numbers.exact(Steel.USUAL_MODULUS);
    /** Which line holds. */
    public static final Parameter<String> PLATEAU = Parameter.of(
                    "plateau",
                    Messages.PLATEAU_LABEL.text(),
                    ChoiceType.of("unknown", "yes", "no"),
                    Messages.PLATEAU_HELP.text())
            .withDefault("unknown")
            .withOptionLabels(
                    Messages.OPTION_PLATEAU_UNKNOWN.text(),
                    Messages.OPTION_PLATEAU_YES.text(),
                    Messages.OPTION_PLATEAU_NO.text())
            .inGroup(Groups.DIAGRAM);
    /** Which route allows for secondary stress. */
    public static final Parameter<String> INTERACTION = Parameter.of(
                    "interaction",
                    Messages.INTERACTION_LABEL.text(),
                    ChoiceType.of("rho", "v"),
                    Messages.INTERACTION_HELP.text())
            .withDefault("rho")
            .withOptionLabels(Messages.OPTION_INTERACTION_RHO.text(), Messages.OPTION_INTERACTION_V.text())
            .inGroup(Groups.DIAGRAM);

    private DiagramChoices() {}

    /** The line of an option of {@link #PLATEAU}. */
    public static AssessmentLine.Plateau plateau(String option) {
        return AssessmentLine.Plateau.valueOf(option.toUpperCase(Locale.ROOT));
    }

    /** The route of an option of {@link #INTERACTION}. */
    public static Interaction interaction(String option) {
        return Interaction.valueOf(option.toUpperCase(Locale.ROOT));
    }
}
