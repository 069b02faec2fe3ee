package org.beachmark.reliability.internal.variables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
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

    private static final Pattern CALL = Pattern.compile("\\s*(\\p{L}+)\\s*\\((.*)\\)\\s*");
    private static final Pattern TRUNCATED = Pattern.compile("(.*\\))\\s*,([^,]*),([^,]*)");
    private static final Map<String, List<Integer>> ARGUMENTS = Map.of(
            "normal",
            List.of(2),
            "lognormal",
            List.of(2),
            "gumbel",
            List.of(2),
            "weibull",
            List.of(2),
            "uniform",
            List.of(2),
            "exponential",
            List.of(1, 2),
            "beta",
            List.of(4));
    private static final Pattern BOTH_IN_PER_CENT = Pattern.compile(
            "(?i)(?:normal|gumbel|weibull|exponential|beta)" + "\\s*\\(([^,()%]*)%[^,()]*,([^,()%]*)%\\s*[,)]");
    private static final int LONGEST = 300;

    /** Whether a text is meant as a distribution, and not as a number. */
    public static boolean isDistribution(String text) {
        return text.strip().matches("\\p{L}.*");
    }

    /**
     * Reads a distribution, such as "lognormal(1 mm, 40%)". An SD in per cent is a share of the mean's size.
     *
     * @throws InputException saying what is allowed
     */
    public static Variable parse(String name, String text, NumberType type) {
        List<String> quantities = new ArrayList<>();
        Marginal marginal = marginal(text, type.dimension(), quantities);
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

    /** A warning if the mean and the SD are both typed in per cent, which can be read in two ways. */
    public Optional<String> doubt() {
        Matcher both = BOTH_IN_PER_CENT.matcher(text);
        if (!both.find()) {
            return Optional.empty();
        }
        double mean = Math.abs(Dimension.NONE.parse(both.group(1)));
        double spread = Dimension.NONE.parse(both.group(2));
        return Optional.of(Messages.SD_IS_A_SHARE.text(
                name,
                text,
                Numbers.text(spread),
                Numbers.text(mean * spread / 100),
                Numbers.text(100 * spread / mean)));
    }

    private static Marginal marginal(String text, Dimension dimension, List<String> quantities) {
        Matcher call = CALL.matcher(text);
        String family =
                text.length() <= LONGEST && call.matches() ? call.group(1).toLowerCase(Locale.ROOT) : "";
        ToDoubleFunction<String> quantity = argument -> {
            quantities.add(argument.strip());
            return dimension.parse(argument);
        };
        Matcher cut = TRUNCATED.matcher(family.equals("truncated") ? call.group(2) : "");
        if (cut.matches()) {
            double low = cut.group(2).matches("\\s*([-−]inf)?\\s*")
                    ? Double.NEGATIVE_INFINITY
                    : quantity.applyAsDouble(cut.group(2));
            double high = cut.group(3).matches("\\s*(\\+?inf)?\\s*")
                    ? Double.POSITIVE_INFINITY
                    : quantity.applyAsDouble(cut.group(3));
            return marginal(cut.group(1), dimension, quantities).truncated(low, above(low, high, text));
        }
        String[] arguments = ARGUMENTS.containsKey(family) ? call.group(2).split(",", -1) : new String[0];
        if (!ARGUMENTS.getOrDefault(family, List.of()).contains(arguments.length)) {
            throw new InputException(Messages.IS_NOT_DISTRIBUTION.text(text.strip(), FORMS));
        }
        return family(family, arguments, quantity, text.strip());
    }

    private static Marginal family(String family, String[] arguments, ToDoubleFunction<String> quantity, String text) {
        double first = quantity.applyAsDouble(arguments[0]);
        if (family.equals("uniform")) {
            return Marginal.uniform(first, above(first, quantity.applyAsDouble(arguments[1]), text));
        }
        if (first <= 0 && (family.matches("lognormal|weibull") || arguments.length == 1)) {
            throw new InputException(Messages.MEAN_OF_MUST_BE_ABOVE_IT.text(text));
        }
        String spread = arguments.length == 1 ? "100%" : arguments[1].strip();
        double deviation = spread.endsWith("%")
                ? Math.abs(first) * Dimension.NONE.parse(spread.substring(0, spread.length() - 1)) / 100
                : quantity.applyAsDouble(spread);
        if (!(deviation > 0)) {
            throw new InputException(Messages.STANDARD_DEVIATION_OF_MUST.text(text));
        }
        return switch (family) {
            case "normal" -> Marginal.normal(first, deviation);
            case "lognormal" -> Marginal.lognormal(first, deviation);
            case "gumbel" -> Marginal.gumbel(first, deviation);
            case "weibull" -> Marginal.weibull(first, deviation);
            case "exponential" -> Marginal.exponential(first, deviation);
            default ->
                Marginal.beta(
                        first, deviation, quantity.applyAsDouble(arguments[2]), quantity.applyAsDouble(arguments[3]));
        };
    }

    private static double above(double low, double high, String text) {
        if (!(high > low)) {
            throw new InputException(Messages.IN_UPPER_BOUND_MUST_BE_ABOVE.text(text.strip()));
        }
        return high;
    }
}
