package org.beachmark.sn.internal.details;

import java.util.List;
import org.beachmark.core.Numbers;
import org.beachmark.core.parameters.Parameter;

/** One category of EN 1993-1-9 that takes the size effect ks = (25/t)^0.2 above 25 mm. */
record SizedByThickness(String category) implements Rule {
    /** The factor for the given thickness. */
    static double factor(Given given) {
        return factor(given, Dimensions.THICKNESS, 25, 0.2);
    }

    /** (reference/size)^n, and 1 up to the reference, in mm. */
    static double factor(Given given, Parameter<Double> dimension, double reference, double usualExponent) {
        double size = Math.max(reference, given.required(dimension));
        double exponent = given.find(Dimensions.EXPONENT).orElse(usualExponent);
        double factor = Math.pow(reference / size, exponent);
        return given.size(
                factor,
                Messages.SIZE_FORMULA.text(Numbers.text(reference), dimension.symbol()),
                Numbers.fill("ks = (%s/%s)^%s = %s", reference, size, exponent, factor));
    }

    @Override
    public String categories() {
        return category + " ks";
    }

    @Override
    public List<Parameter<?>> dimensions() {
        return List.of(Dimensions.THICKNESS, Dimensions.EXPONENT);
    }

    @Override
    public String wording() {
        return Messages.ONE_CATEGORY_WITH_SIZE.text(category);
    }

    @Override
    public Grade grade(Given given) {
        return new Grade(category, factor(given));
    }
}
