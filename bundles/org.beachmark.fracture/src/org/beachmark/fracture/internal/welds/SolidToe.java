package org.beachmark.fracture.internal.welds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;

/**
 * The three-dimensional Mk of one weld toe.
 *
 * @param thickness t in mm
 * @param length L from toe to toe, in mm
 * @param flow the factor for the stress that a long attachment draws to its end; 1 for a transverse one
 */
public record SolidToe(double thickness, double length, double flow) {
    private static final Parameter<String> FACTOR = Parameter.of(
                    "toe-factor",
                    Messages.TOE_FACTOR_LABEL.text(),
                    ChoiceType.of("2d", "3d"),
                    Messages.TOE_FACTOR_HELP.text())
            .withDefault("2d")
            .withOptionLabels(Messages.OPTION_TOE_PLANE.text(), Messages.OPTION_TOE_SOLID.text())
            .inGroup(Groups.SOLUTION);
    private static final Parameter<String> ATTACHMENT = Parameter.of(
                    "attachment",
                    Messages.ATTACHMENT_LABEL.text(),
                    ChoiceType.of("transverse", "longitudinal"),
                    Messages.ATTACHMENT_HELP.text())
            .withDefault("transverse")
            .onlyWhen(FACTOR, "3d")
            .withOptionLabels(
                    Messages.OPTION_ATTACHMENT_TRANSVERSE.text(), Messages.OPTION_ATTACHMENT_LONGITUDINAL.text())
            .inGroup(Groups.SOLUTION);

    /** What a geometry at a toe declares to offer it. */
    public static final List<Parameter<?>> PARAMETERS = List.of(FACTOR, ATTACHMENT);

    /** In mm: up to this length the codes class a gusset as a transverse attachment. */
    private static final double SHORT = 50;
    /** IIW's FAT 80 of the shortest gusset, over its FAT 50 of the longest. */
    private static final double MOST_FLOW = 1.6;

    private static final double SLACK = 1 - 1e-9;

    /** The toe, if the values ask for these factors. It adds its working. */
    public static Optional<SolidToe> chosen(double thickness, double length, Context context) {
        if (!context.values().get(FACTOR).equals("3d")) {
            return Optional.empty();
        }
        boolean along = context.values().get(ATTACHMENT).equals("longitudinal");
        double flow = along ? Math.min(MOST_FLOW, Math.pow(Math.max(1, length / SHORT), 0.2)) : 1;
        if (!context.isSample()) {
            context.step(new Step(
                    Messages.TOE_STEP.text(),
                    Messages.TOE_FORMULA.text(),
                    "L/t = " + Numbers.text(length / thickness),
                    Messages.TOE_SOURCE.text()));
            if (length < BownessLee.SHORTEST * thickness) {
                context.warn(Messages.TOES_ARE_CLOSE.fill(length / thickness));
            }
            if (along) {
                context.step(new Step(
                        Messages.FLOW_STEP.text(),
                        Messages.FLOW_FORMULA.text(),
                        Messages.FLOW_NUMBERS.fill(length, flow),
                        Messages.FLOW_SOURCE.text()));
                context.warn(Messages.FLOW_IS_FROM_CATEGORIES.text(Numbers.text(flow, 3)));
            }
        }
        return Optional.of(new SolidToe(thickness, length, flow));
    }

    /** Mk of a crack of depth a and half length c, at its deepest point or else at the surface. */
    public double at(double a, double c, boolean deep, boolean bending) {
        return flow * BownessLee.at(a / thickness, a / c, length / thickness, deep, bending);
    }

    /** A sentence for each valid range that such a crack leaves. */
    public List<String> warnings(double a, double c) {
        List<String> warnings = new ArrayList<>();
        if (a < SLACK * BownessLee.SHALLOWEST * thickness) {
            warnings.add(Messages.CRACK_IS_SHALLOW.text(Dimension.LENGTH.text(BownessLee.SHALLOWEST * thickness)));
        }
        if (a < SLACK * BownessLee.FLATTEST * c || SLACK * a > c) {
            warnings.add(Messages.SHAPE_LEAVES_RANGE.text());
        }
        return warnings;
    }
}
