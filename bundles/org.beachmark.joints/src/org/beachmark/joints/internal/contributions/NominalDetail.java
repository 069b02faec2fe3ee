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

/** A detail that is checked on nominal stress, raised for any opening or eccentricity that its category leaves out. */
public final class NominalDetail implements JointType {
    /** Details of EN 1993-1-9:2005, tables 8.1, 8.2 and 8.4, with their categories. Lengths are in mm. */
    private static final List<List<String>> DETAILS = List.of(
            List.of("other", ""),
            List.of("transverse-attachment-to-50", "80"),
            List.of("transverse-attachment-to-80", "71"),
            List.of("longitudinal-attachment-to-50", "80"),
            List.of("longitudinal-attachment-to-80", "71"),
            List.of("longitudinal-attachment-to-100", "63"),
            List.of("longitudinal-attachment-over-100", "56"),
            List.of("weld-at-cope-hole", "71"),
            List.of("preloaded-double-lap-gross", "112"),
            List.of("preloaded-single-lap-gross", "90"),
            List.of("non-preloaded-lap-net", "50"));

    /** The details that are not known to have a weld. */
    private static final List<String> UNWELDED =
            List.of("other", "preloaded-double-lap-gross", "preloaded-single-lap-gross", "non-preloaded-lap-net");

    private static final Parameter<String> DETAIL = Parameter.of(
                    "detail",
                    Messages.DETAIL_LABEL.text(),
                    new ChoiceType(DETAILS.stream().map(row -> row.get(0)).toList()),
                    Messages.DETAIL_HELP.text())
            .withDefault("other")
            .withOptionLabels(
                    Messages.OPTION_DETAIL_OTHER.text(),
                    Messages.OPTION_DETAIL_TRANSVERSE_50.text(),
                    Messages.OPTION_DETAIL_TRANSVERSE_80.text(),
                    Messages.OPTION_DETAIL_LONGITUDINAL_50.text(),
                    Messages.OPTION_DETAIL_LONGITUDINAL_80.text(),
                    Messages.OPTION_DETAIL_LONGITUDINAL_100.text(),
                    Messages.OPTION_DETAIL_LONGITUDINAL_LONG.text(),
                    Messages.OPTION_DETAIL_COPE_HOLE.text(),
                    Messages.OPTION_DETAIL_DOUBLE_LAP.text(),
                    Messages.OPTION_DETAIL_SINGLE_LAP.text(),
                    Messages.OPTION_DETAIL_LOOSE_LAP.text());
    private static final Parameter<Double> SCF = Parameter.of(
                    "scf", Messages.SCF_LABEL.text(), NumberType.positive(Dimension.NONE), Messages.SCF_HELP.text())
            .withSymbol("kf")
            .withDefault("1");

    /** A detail category, with the caveat that all of them carry. */
    static Proposal category(String category) {
        return new Proposal(
                "en1993", Map.of("category", category), Messages.DETAIL_CATEGORY_IS_PROPOSED.text(category));
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DETAIL, SCF);
    }

    @Override
    public Optional<Proposal> propose(Role<?> role, Values values) {
        return DETAILS.stream()
                .filter(row -> role == Role.CURVE
                        && row.get(0).equals(values.get(DETAIL))
                        && !row.get(1).isEmpty())
                .map(row -> category(row.get(1)))
                .findFirst();
    }

    @Override
    public JointStress create(Context context) {
        double factor = context.values().get(SCF);
        context.step(new Step(Messages.MODIFIED_NOMINAL_STEP.text(), "kf Δσ", "kf = " + Numbers.exact(factor), ""));
        boolean welded = !UNWELDED.contains(context.values().get(DETAIL));
        return welded ? new WeldStress(factor) : nominal -> factor * nominal;
    }
}
