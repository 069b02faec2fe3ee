package org.beachmark.reliability.internal.variables;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.internal.distributions.Argument;
import org.beachmark.core.internal.distributions.Spelling;
import org.beachmark.core.internal.distributions.Truncation;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;

/**
 * A random variable, in its base unit, with the text that it was read from.
 *
 * @param name what correlations, formulas and JSON call it
 * @param label what people call it
 */
public record Variable(String name, String label, String unit, String text, Marginal marginal) {
    /** The distributions that can be typed. */
    public static final String FORMS = Messages.NORMAL_LOGNORMAL_GUMBEL.text();

    /** Whether a text is meant as a distribution, and not as a number. */
    public static boolean isDistribution(String text) {
        return text.strip().matches("\\p{L}.*");
    }

    /**
     * Reads a distribution, such as "lognormal(1 mm, 40%)" or "weibull(shape=2, scale=1 mm)". An SD in per cent is a
     * share of the mean's size.
     *
     * @throws InputException saying what is allowed
     */
    public static Variable parse(String name, String text, NumberType type) {
        Reading reading = new Reading(type.dimension());
        Marginal marginal = reading.marginal(text);
        List<String> quantities = reading.quantities();
        long withUnit = quantities.stream().filter(Dimension::hasUnit).count();
        if (withUnit < quantities.size() && (withUnit > 0 || type.needsUnit())) {
            throw new InputException(
                    (type.needsUnit() ? Messages.GIVE_UNIT_TO_EACH : Messages.GIVE_UNIT_TO_EACH_OF_OR_TO_NONE)
                            .text(String.join(", ", quantities)));
        }
        return new Variable(name, name, type.dimension().unit(), text.strip(), marginal);
    }

    /** The same variable, shown by that label. */
    public Variable labelled(String shown) {
        return new Variable(name, shown, unit, text, marginal);
    }

    /** A warning if the text can be read in two ways, which says how it was read. */
    public Optional<String> doubt() {
        return uncut(text)
                .flatMap(typed -> twiceInPerCent(typed).or(() -> bareMu(typed)).or(() -> bareCov(typed)));
    }

    private static Optional<Spelling> uncut(String text) {
        return Truncation.of(text).map(cut -> uncut(cut.whole())).orElseGet(() -> Spelling.of(text));
    }

    private Optional<String> twiceInPerCent(Spelling typed) {
        List<String> both = List.of(typed.get(Argument.MEAN), typed.get(Argument.SD));
        if (!both.stream().allMatch(quantity -> quantity.endsWith("%"))) {
            return Optional.empty();
        }
        double mean = Math.abs(Dimension.NONE.parse(both.get(0).replace("%", "")));
        double spread = Dimension.NONE.parse(both.get(1).replace("%", ""));
        return Optional.of(Messages.SD_IS_A_SHARE.text(
                name,
                text,
                Numbers.text(spread),
                Numbers.text(mean * spread / 100),
                Numbers.text(100 * spread / mean)));
    }

    /** A CoV of 1 or more that has no sign is likely to be meant in per cent. */
    private Optional<String> bareCov(Spelling typed) {
        if (!typed.has(Argument.COV) || typed.get(Argument.COV).endsWith("%")) {
            return Optional.empty();
        }
        double cov = Dimension.NONE.parse(typed.get(Argument.COV));
        return cov < 1
                ? Optional.empty()
                : Optional.of(Messages.COV_IS_A_RATIO.text(name, text, Numbers.text(100 * cov)));
    }

    /** In another unit μ is shifted and not scaled, so a wrong one does not show. */
    private Optional<String> bareMu(Spelling typed) {
        if (!typed.has(Argument.MU) || unit.isEmpty() || Dimension.hasUnit(typed.get(Argument.MU))) {
            return Optional.empty();
        }
        return Optional.of(Messages.MU_IS_IN_BASE_UNIT.text(
                name, text, unit, Numbers.text(marginal.mean(), 4), Numbers.text(marginal.deviation(), 4)));
    }
}
