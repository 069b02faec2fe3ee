package org.beachmark.joints.internal.contributions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.JointType;
import org.beachmark.core.extensions.Proposal;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;

/** The longitudinal fillet weld between a girder's web and flange, which cracks from a blowhole. */
public final class WebFlangeWeld implements JointType {
    private static final List<String> PROCESSES =
            List.of("automatic", "automatic-with-stops", "manual", "intermittent");
    /** EN 1993-1-9:2005, table 8.2, in the order above. */
    private static final List<String> CATEGORIES = List.of("125", "112", "100", "80");

    private static final Parameter<String> PROCESS = Parameter.of(
                    "process", Messages.PROCESS_LABEL.text(), new ChoiceType(PROCESSES), Messages.PROCESS_HELP.text())
            .withDefault("manual")
            .withOptionLabels(
                    Messages.OPTION_PROCESS_AUTOMATIC.text(),
                    Messages.OPTION_PROCESS_STOPS.text(),
                    Messages.OPTION_PROCESS_MANUAL.text(),
                    Messages.OPTION_PROCESS_INTERMITTENT.text());
    private static final Parameter<Double> LEVER_RATIO = Parameter.of(
                    "lever-ratio",
                    Messages.LEVER_RATIO_LABEL.text(),
                    NumberType.positive(Dimension.NONE),
                    Messages.LEVER_RATIO_HELP.text())
            .withDefault("1");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PROCESS, LEVER_RATIO);
    }

    @Override
    public Optional<Proposal> propose(Role<?> role, Values values) {
        if (role == Role.GEOMETRY) {
            return Optional.of(new Proposal("penny", Map.of(), ""));
        }
        return role == Role.CURVE
                ? Optional.of(NominalDetail.category(CATEGORIES.get(PROCESSES.indexOf(values.get(PROCESS)))))
                : Optional.empty();
    }

    @Override
    public JointStress create(Context context) {
        double ratio = context.values().get(LEVER_RATIO);
        context.step(new Step(
                Messages.STRESS_ALONG_WELD_STEP.text(),
                Messages.STRESS_ALONG_WELD_FORMULA.text(),
                Messages.STRESS_ALONG_WELD_NUMBERS.text(Numbers.exact(ratio)),
                Messages.STRESS_ALONG_WELD_SOURCE.text()));
        return new WeldStress(ratio);
    }
}
