package org.beachmark.sn.internal.details;

import static org.beachmark.sn.internal.details.Dimensions.ANGLE;
import static org.beachmark.sn.internal.details.Dimensions.ATTACHED;
import static org.beachmark.sn.internal.details.Dimensions.BOLT;
import static org.beachmark.sn.internal.details.Dimensions.ECCENTRICITY;
import static org.beachmark.sn.internal.details.Dimensions.EXPONENT;
import static org.beachmark.sn.internal.details.Dimensions.LENGTH;
import static org.beachmark.sn.internal.details.Dimensions.RADIUS;
import static org.beachmark.sn.internal.details.Dimensions.ROOT_TESTED;
import static org.beachmark.sn.internal.details.Dimensions.STARRED;
import static org.beachmark.sn.internal.details.Dimensions.THICKER;
import static org.beachmark.sn.internal.details.Dimensions.THICKNESS;
import static org.beachmark.sn.internal.details.Dimensions.TOE_TO_TOE;
import static org.beachmark.sn.internal.details.Dimensions.WIDTH;

import java.util.List;
import org.beachmark.core.Numbers;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.units.Dimension;

/** The rows of EN 1993-1-9:2005 that go by dimensions, in mm. */
enum EurocodeRule implements Rule {
    BOLT_IN_TENSION("50 ks", Messages.RULE_BOLT, BOLT, EXPONENT),
    ONE_SIDED_BUTT("71 ks, 36", Messages.RULE_ONE_SIDED, ROOT_TESTED, THICKNESS, EXPONENT),
    STEP("71 ks", Messages.RULE_STEP, THICKNESS, THICKER, ECCENTRICITY, EXPONENT),
    LONGITUDINAL("80–56", Messages.RULE_LONGITUDINAL, LENGTH),
    SLOPED("80–56", Messages.RULE_SLOPED, LENGTH, ANGLE),
    ROUNDED("80–56", Messages.RULE_ROUNDED, LENGTH, RADIUS),
    EDGE_GUSSET("90–50", Messages.RULE_EDGE_GUSSET, RADIUS, WIDTH),
    TRANSVERSE("80, 71", Messages.RULE_TRANSVERSE, TOE_TO_TOE),
    LOADED_TOE("80–40", Messages.RULE_LOADED_TOE, TOE_TO_TOE, THICKNESS),
    COVER_PLATE("56*–36", Messages.RULE_COVER_PLATE, THICKNESS, ATTACHED, STARRED),
    TROUGH("80, 71", Messages.RULE_TROUGH, ATTACHED);

    private final String categories;
    private final Messages wording;
    private final List<Parameter<?>> dimensions;

    EurocodeRule(String categories, Messages wording, Parameter<?>... dimensions) {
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
            case BOLT_IN_TENSION -> new Grade("50", SizedByThickness.factor(given, BOLT, 30, 0.25));
            case ONE_SIDED_BUTT -> oneSided(given);
            case STEP -> step(given);
            case LONGITUDINAL -> new Grade(byLength(given.orLarge(LENGTH)));
            case SLOPED -> new Grade(sloped(given));
            case ROUNDED -> new Grade(rounded(given));
            case EDGE_GUSSET -> new Grade(edgeGusset(given));
            case TRANSVERSE -> new Grade(transverse(given));
            case LOADED_TOE -> new Grade(loadedToe(given));
            case COVER_PLATE -> new Grade(coverPlate(given));
            case TROUGH -> new Grade(given.orLarge(ATTACHED) <= 12 ? "80" : "71");
        };
    }

    private static Grade oneSided(Given given) {
        return given.isYes(ROOT_TESTED) ? new Grade("71", SizedByThickness.factor(given)) : new Grade("36");
    }

    /** The bending of the step lowers the size factor of the thinner plate. */
    private static Grade step(Given given) {
        double thin = given.required(THICKNESS);
        double thick = given.required(THICKER);
        double eccentricity = given.required(ECCENTRICITY);
        if (thick < thin) {
            throw THICKER.fault(Messages.MUST_BE_AT_LEAST_THICKNESS.text(
                    Dimension.LENGTH.text(thin), Dimension.LENGTH.text(thick)));
        }
        double size = SizedByThickness.factor(given);
        double share = Math.pow(thin, 1.5) / (Math.pow(thin, 1.5) + Math.pow(thick, 1.5));
        double factor = size / (1 + 6 * eccentricity / thin * share);
        return new Grade(
                "71",
                given.size(
                        factor,
                        "ks / [1 + (6e/t) t^1.5/(t^1.5 + t2^1.5)]",
                        Numbers.fill("%s / [1 + (6 × %s/%s) × %s] = %s", size, eccentricity, thin, share, factor)));
    }

    /** Row 8.4/1, on which the other attachments fall back. */
    private static String byLength(double length) {
        return Given.upTo(length, new double[] {50, 80, 100}, "80", "71", "63", "56");
    }

    private static String sloped(Given given) {
        // Between 80 and 100 mm the row does not hold yet, so that length is the worst for a sloped end.
        boolean gentle = given.orWorst(ANGLE, 90.0) < 45;
        double length = gentle ? given.orWorst(LENGTH, 100.0) : given.orLarge(LENGTH);
        if (gentle && length > 100) {
            return "71";
        }
        given.warn(Messages.IS_NOT_SLOPED.text());
        return byLength(length);
    }

    private static String rounded(Given given) {
        if (given.orWorst(RADIUS, 0.0) > 150) {
            return "80";
        }
        given.warn(Messages.IS_NOT_ROUNDED.text());
        return byLength(given.orLarge(LENGTH));
    }

    private static String edgeGusset(Given given) {
        double radius = given.orWorst(RADIUS, 0.0);
        if (radius > 150) {
            return "90";
        }
        given.warn(Messages.WIDTH_IS_FROM_MEMORY.text());
        double width = Given.rounded(given.orLarge(WIDTH));
        if (Given.rounded(3 * radius) >= width) {
            return "90";
        }
        return Given.rounded(6 * radius) >= width ? "71" : "50";
    }

    private static String transverse(Given given) {
        double length = given.orWorst(TOE_TO_TOE, 80.0);
        if (length > 80) {
            given.warn(Messages.IS_BEYOND_TRANSVERSE.text());
        }
        return byLength(length);
    }

    /** Beyond 120 mm, the higher of a category by length and one by thickness. */
    private static String loadedToe(Given given) {
        double length = given.orLarge(TOE_TO_TOE);
        if (length < 50) {
            return "80";
        }
        if (length <= 120) {
            return Given.upTo(length, new double[] {80, 100}, "71", "63", "56");
        }
        String byLength = Given.upTo(length, new double[] {200, 300}, "50", "45", "40");
        String byThickness = Given.upTo(given.orLarge(THICKNESS), new double[] {20, 30, 50}, "56", "50", "45", "40");
        return Integer.parseInt(byLength) > Integer.parseInt(byThickness) ? byLength : byThickness;
    }

    private static String coverPlate(Given given) {
        // The thinnest flange of the last row, which a cover plate is likeliest to match.
        double flange = given.orWorst(THICKNESS, 50.001);
        double[] ends = {20, 30, 50};
        return Given.rounded(given.orLarge(ATTACHED) - flange) < 0
                ? Given.upTo(flange, ends, "56*", "50", "45", "40")
                : Given.upTo(flange, ends, "50", "45", "40", "36");
    }
}
