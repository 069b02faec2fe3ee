package org.beachmark.sn.internal.details;

import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.units.Dimension;
import org.beachmark.sn.internal.curves.Corrections;

/** What the details ask for. Lengths run along the stress. */
final class Dimensions {
    static final Parameter<Double> LENGTH = length("attachment-length", Messages.LENGTH, "L", Messages.LENGTH_HELP);
    static final Parameter<Double> TOE_TO_TOE =
            length("toe-to-toe", Messages.TOE_TO_TOE, "Lt", Messages.TOE_TO_TOE_HELP);
    static final Parameter<Double> THICKNESS =
            length("plate-thickness", Messages.THICKNESS, "t", Messages.THICKNESS_HELP);
    static final Parameter<Double> ATTACHED =
            length("attachment-thickness", Messages.ATTACHED, "ta", Messages.ATTACHED_HELP);
    static final Parameter<Double> THICKER = length("thicker-plate", Messages.THICKER, "t2", Messages.THICKER_HELP);
    static final Parameter<Double> RADIUS = length("transition-radius", Messages.RADIUS, "r", Messages.RADIUS_HELP);
    static final Parameter<Double> WIDTH = length("flange-width", Messages.WIDTH, "b", Messages.WIDTH_HELP);
    static final Parameter<Double> BOLT = length("bolt-diameter", Messages.BOLT, "d", Messages.BOLT_HELP);
    static final Parameter<Double> LEG = length("weld-leg", Messages.LEG, "w", Messages.LEG_HELP);

    private static final NumberType GAP = NumberType.of(Dimension.LENGTH).atLeast(0);

    static final Parameter<Double> ECCENTRICITY =
            number("eccentricity", Messages.ECCENTRICITY, "e", GAP, Messages.ECCENTRICITY_HELP);
    static final Parameter<Double> UNFUSED =
            number("unfused-width", Messages.UNFUSED, "2a", GAP, Messages.UNFUSED_HELP);
    static final Parameter<Double> ANGLE = number(
            "end-angle",
            Messages.ANGLE,
            "α",
            NumberType.positive(Dimension.NONE).atMost(90),
            Messages.ANGLE_HELP);
    static final Parameter<Double> YIELD = number(
            "steel-yield",
            Messages.YIELD,
            "fy",
            NumberType.positive(Dimension.STRESS).usually(180, 1100, Messages.YIELD_IS_IN_MPA.text()),
            Messages.YIELD_HELP);
    static final Parameter<Double> EXPONENT = Corrections.EXPONENT;

    static final Parameter<String> ROOT_TESTED =
            yesOrNo("root-tested", Messages.ROOT_TESTED, Messages.ROOT_TESTED_HELP);
    static final Parameter<String> GROUND = yesOrNo("weld-ground", Messages.GROUND, Messages.GROUND_HELP);
    static final Parameter<String> HIGH_BEARING =
            yesOrNo("high-bearing", Messages.HIGH_BEARING, Messages.HIGH_BEARING_HELP);
    static final Parameter<String> STARRED = Parameter.of(
                    "starred", Messages.STARRED.text(), ChoiceType.of("plain", "raised"), Messages.STARRED_HELP.text())
            .withDefault("plain")
            .withOptionLabels(Messages.OPTION_STARRED_PLAIN.text(), Messages.OPTION_STARRED_RAISED.text())
            .inGroup(Groups.OWN_CATEGORY);
    static final Parameter<String> ROOT_FORMULA = Parameter.of(
                    "root-formula",
                    Messages.ROOT_FORMULA.text(),
                    ChoiceType.of("aashto", "aisc"),
                    Messages.ROOT_FORMULA_HELP.text())
            .withDefault("aashto")
            .withOptionLabels(Messages.OPTION_ROOT_AASHTO.text(), Messages.OPTION_ROOT_AISC.text())
            .inGroup(Groups.OWN_CATEGORY);
    static final Parameter<String> OWN = Parameter.of(
                    "own-category", Messages.OWN.text(), TextType.NAME, Messages.OWN_HELP.text())
            .optional()
            .inGroup(Groups.OWN_CATEGORY);

    private Dimensions() {}

    private static Parameter<Double> length(String name, Messages label, String symbol, Messages help) {
        return number(name, label, symbol, NumberType.positive(Dimension.LENGTH), help);
    }

    private static Parameter<Double> number(
            String name, Messages label, String symbol, NumberType type, Messages help) {
        return Parameter.of(name, label.text(), type, help.text())
                .withSymbol(symbol)
                .optional();
    }

    private static Parameter<String> yesOrNo(String name, Messages label, Messages help) {
        return Parameter.of(name, label.text(), ChoiceType.of("yes", "no"), help.text())
                .optional()
                .withOptionLabels(Messages.OPTION_ANSWER_YES.text(), Messages.OPTION_ANSWER_NO.text());
    }
}
