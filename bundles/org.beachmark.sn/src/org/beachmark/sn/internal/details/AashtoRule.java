package org.beachmark.sn.internal.details;

import static org.beachmark.sn.internal.details.Dimensions.ATTACHED;
import static org.beachmark.sn.internal.details.Dimensions.GROUND;
import static org.beachmark.sn.internal.details.Dimensions.LEG;
import static org.beachmark.sn.internal.details.Dimensions.LENGTH;
import static org.beachmark.sn.internal.details.Dimensions.RADIUS;
import static org.beachmark.sn.internal.details.Dimensions.ROOT_FORMULA;
import static org.beachmark.sn.internal.details.Dimensions.THICKNESS;
import static org.beachmark.sn.internal.details.Dimensions.UNFUSED;
import static org.beachmark.sn.internal.details.Dimensions.YIELD;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.Numbers;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.units.Dimension;

/** The rows of AASHTO LRFD that go by dimensions. Their ends are in inches and ksi. */
enum AashtoRule implements Rule {
    COVER_PLATE("E, E'", Messages.RULE_US_COVER_PLATE, THICKNESS),
    STIFFENER_END("B–E'", Messages.RULE_US_STIFFENER_END, ATTACHED, RADIUS),
    GROUND_BUTT("B, B'", Messages.RULE_US_GROUND_BUTT, YIELD),
    FILLET_ROOT("C ks", Messages.RULE_US_FILLET_ROOT, THICKNESS, LEG, UNFUSED, ROOT_FORMULA),
    GUSSET("B–E", Messages.RULE_US_GUSSET, RADIUS),
    EQUAL_GUSSET("B–E", Messages.RULE_US_EQUAL_GUSSET, RADIUS, GROUND),
    UNEQUAL_GUSSET("D, E", Messages.RULE_US_UNEQUAL_GUSSET, RADIUS, GROUND),
    ATTACHMENT("C–E'", Messages.RULE_US_ATTACHMENT, LENGTH, ATTACHED);

    private final String categories;
    private final Messages wording;
    private final List<Parameter<?>> dimensions;

    AashtoRule(String categories, Messages wording, Parameter<?>... dimensions) {
        this.categories = categories;
        this.wording = wording;
        this.dimensions = List.of(dimensions);
    }

    @Override
    public String categories() {
        return categories;
    }

    @Override
    public List<Parameter<?>> dimensions() {
        return dimensions;
    }

    @Override
    public String wording() {
        return wording.text();
    }

    @Override
    public Grade grade(Given given) {
        return switch (this) {
            case COVER_PLATE -> new Grade(Given.inches(given.orLarge(THICKNESS)) <= 0.8 ? "E" : "E'");
            case STIFFENER_END -> new Grade(stiffenerEnd(given));
            case GROUND_BUTT -> new Grade(groundButt(given));
            case FILLET_ROOT -> new Grade("C", rootFactor(given));
            case GUSSET -> new Grade(byRadius(radius(given)));
            case EQUAL_GUSSET -> new Grade(equalGusset(given));
            case UNEQUAL_GUSSET -> new Grade(given.isYes(GROUND) && radius(given) >= 2 ? "D" : "E");
            case ATTACHMENT -> new Grade(attachment(given));
        };
    }

    private static double radius(Given given) {
        return Given.inches(given.orWorst(RADIUS, 0.0));
    }

    private static String byRadius(double inches) {
        return Given.upTo(-inches, new double[] {-24, -6, -2}, "B", "C", "D", "E");
    }

    private static String stiffenerEnd(Given given) {
        Optional<Double> radius = given.find(RADIUS);
        if (radius.isPresent()) {
            return byRadius(Given.inches(radius.get()));
        }
        return Given.inches(given.orLarge(ATTACHED)) < 1 ? "E" : "E'";
    }

    private static String groundButt(Given given) {
        if (Given.rounded(given.orLarge(YIELD) / Dimension.STRESS.parse("1 ksi")) < 90) {
            return "B";
        }
        given.warn(Messages.HIGH_STRENGTH_IS_FROM_MEMORY.text());
        return "B'";
    }

    private static String equalGusset(Given given) {
        double radius = radius(given);
        return radius >= 24 && !given.isYes(GROUND) ? "C" : byRadius(radius);
    }

    private static String attachment(Given given) {
        double length = Given.inches(given.orLarge(LENGTH));
        if (length < 2) {
            return "C";
        }
        // Up to 4 in, a thin attachment is the worse one.
        double thickness = Given.inches(length <= 4 ? given.orWorst(ATTACHED, 0.0) : given.orLarge(ATTACHED));
        if (length <= Math.min(Given.rounded(12 * thickness), 4)) {
            return "D";
        }
        given.warn(Messages.LONG_ATTACHMENT_HAS_ONE_SOURCE.text());
        if (thickness > 0.8 && thickness < 1) {
            given.warn(Messages.SOURCES_PART_AT_OTHER_THICKNESS.text());
        }
        return thickness < 1 ? "E" : "E'";
    }

    /** min[1, (c0 − c1 2a/t + c2 w/t)/t^0.167], with t in inches. */
    private static double rootFactor(Given given) {
        double plate = given.required(THICKNESS);
        double leg = given.required(LEG) / plate;
        double unfused = given.orWorst(UNFUSED, plate);
        if (Given.rounded(unfused - plate) > 0) {
            throw UNFUSED.fault(Messages.MUST_BE_AT_MOST_THICKNESS.text(
                    Dimension.LENGTH.text(plate), Dimension.LENGTH.text(unfused)));
        }
        RootFormula formula = RootFormula.chosen(given.find(ROOT_FORMULA).orElseThrow());
        if (formula == RootFormula.AASHTO) {
            given.warn(Messages.ROOT_FORMULA_IS_FROM_MEMORY.text());
        }
        double inches = Given.inches(plate);
        double factor = Math.min(1, formula.numerator(unfused / plate, leg) / Math.pow(inches, 0.167));
        return given.size(
                factor,
                Messages.ROOT_FACTOR.fill(formula.constant, formula.unfused, formula.leg),
                Numbers.fill("2a/t = %s, w/t = %s, t = %s in: ks = %s", unfused / plate, leg, inches, factor));
    }

    /** The two sets of coefficients for a crack from the root. */
    private enum RootFormula {
        AISC(0.65, 0.59, 0.72),
        AASHTO(0.61, 0.56, 0.68);

        private final double constant;
        private final double unfused;
        private final double leg;

        RootFormula(double constant, double unfused, double leg) {
            this.constant = constant;
            this.unfused = unfused;
            this.leg = leg;
        }

        /** AASHTO's lie 0.04 − 0.03 (2a/t) + 0.04 (w/t) below AISC's, and so are always the lower. */
        static RootFormula chosen(String option) {
            return option.equals("aisc") ? AISC : AASHTO;
        }

        double numerator(double unfusedShare, double legShare) {
            return constant - unfused * unfusedShare + leg * legShare;
        }
    }
}
