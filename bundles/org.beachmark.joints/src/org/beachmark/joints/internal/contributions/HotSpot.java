package org.beachmark.joints.internal.contributions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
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

/** The structural stress at a weld toe, extrapolated from surface stresses in front of it. */
public final class HotSpot implements JointType {
    /** Where the surface stress is read: in plate thicknesses on a face (type a), or in mm on an edge (type b). */
    private static final Map<String, List<Double>> POINTS = Map.of(
            "0.4t-1.0t", List.of(0.4, 1.0),
            "0.4t-0.9t-1.4t", List.of(0.4, 0.9, 1.4),
            "0.5t-1.5t", List.of(0.5, 1.5),
            "4-8-12mm", List.of(4.0, 8.0, 12.0),
            "5-15mm", List.of(5.0, 15.0));

    private static final NumberType STRESS = NumberType.positive(Dimension.STRESS);
    private static final Parameter<String> RULE = Parameter.of(
                    "points",
                    Messages.POINTS_LABEL.text(),
                    new ChoiceType(POINTS.keySet().stream().sorted().toList()),
                    Messages.POINTS_HELP.text())
            .withDefault("0.4t-1.0t")
            .withOptionLabels(
                    Messages.OPTION_POINTS_FACE_QUADRATIC.text(),
                    Messages.OPTION_POINTS_FACE_FINE.text(),
                    Messages.OPTION_POINTS_FACE_COARSE.text(),
                    Messages.OPTION_POINTS_EDGE_FINE.text(),
                    Messages.OPTION_POINTS_EDGE_COARSE.text());
    private static final List<Parameter<Double>> READINGS = List.of(
            Parameter.of("s1", Messages.S1_LABEL.text(), STRESS, Messages.S1_HELP.text())
                    .withSymbol("σ1"),
            Parameter.of("s2", Messages.S2_LABEL.text(), STRESS, Messages.S2_HELP.text())
                    .withSymbol("σ2"),
            Parameter.of("s3", Messages.S3_LABEL.text(), STRESS, Messages.S2_HELP.text())
                    .withSymbol("σ3")
                    .onlyWhen(RULE, "0.4t-0.9t-1.4t", "4-8-12mm"));
    private static final Parameter<Double> NOMINAL = Parameter.of(
                    "at-nominal", Messages.AT_NOMINAL_LABEL.text(), STRESS, Messages.AT_NOMINAL_HELP.text())
            .withSymbol("σn");
    private static final Parameter<String> WELD = Parameter.of(
                    "weld",
                    Messages.WELD_LABEL.text(),
                    ChoiceType.of("load-carrying", "other"),
                    Messages.WELD_HELP.text())
            .withDefault("load-carrying")
            .withOptionLabels(Messages.OPTION_WELD_CARRYING.text(), Messages.OPTION_WELD_OTHER.text());

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RULE, READINGS.get(0), READINGS.get(1), READINGS.get(2), NOMINAL, WELD);
    }

    @Override
    public Optional<Proposal> propose(Role<?> role, Values values) {
        String category = values.get(WELD).equals("other") ? "100" : "90";
        return role != Role.CURVE
                ? Optional.empty()
                : Optional.of(new Proposal(
                        "iiw", Map.of("category", category), Messages.FAT_IS_PROPOSED_FROM_SECONDARY.text(category)));
    }

    @Override
    public JointStress create(Context context) {
        Values values = context.values();
        List<Double> points = POINTS.getOrDefault(values.get(RULE), List.of());
        double hotSpot = 0;
        StringJoiner terms = new StringJoiner(" + ");
        for (int i = 0; i < points.size(); i++) {
            // Lagrange's weight at the toe: 5/3 and −2/3 for the first rule.
            double weight = 1;
            for (int j = 0; j < points.size(); j++) {
                weight *= j == i ? 1 : points.get(j) / (points.get(j) - points.get(i));
            }
            hotSpot += weight * values.get(READINGS.get(i));
            terms.add(Numbers.fill("%s × %s", weight, values.get(READINGS.get(i))));
        }
        if (hotSpot <= 0) {
            throw READINGS.get(0).fault(Messages.READINGS_EXTRAPOLATE.text(Dimension.STRESS.text(hotSpot)));
        }
        if (hotSpot < values.get(READINGS.get(0))) {
            context.warn(Messages.STRESS_FALLS_TOWARDS_TOE_CHECK.text());
        }
        double factor = hotSpot / values.get(NOMINAL);
        context.step(new Step(
                Messages.HOT_SPOT_STRESS_STEP.text(),
                Messages.HOT_SPOT_STRESS_FORMULA.text(),
                "σhs = " + terms.toString().replace("+ -", "− ")
                        + Messages.HOT_SPOT_STRESS_NUMBERS.fill(hotSpot, factor),
                Messages.HOT_SPOT_STRESS_SOURCE.text()));
        return new WeldStress(factor);
    }
}
