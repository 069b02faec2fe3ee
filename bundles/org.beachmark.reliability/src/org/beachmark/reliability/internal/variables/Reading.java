package org.beachmark.reliability.internal.variables;

import static org.beachmark.core.internal.distributions.Argument.ALPHA;
import static org.beachmark.core.internal.distributions.Argument.BETA;
import static org.beachmark.core.internal.distributions.Argument.COV;
import static org.beachmark.core.internal.distributions.Argument.HIGH;
import static org.beachmark.core.internal.distributions.Argument.LOCATION;
import static org.beachmark.core.internal.distributions.Argument.LOW;
import static org.beachmark.core.internal.distributions.Argument.MEAN;
import static org.beachmark.core.internal.distributions.Argument.MEDIAN;
import static org.beachmark.core.internal.distributions.Argument.MU;
import static org.beachmark.core.internal.distributions.Argument.RATE;
import static org.beachmark.core.internal.distributions.Argument.SCALE;
import static org.beachmark.core.internal.distributions.Argument.SD;
import static org.beachmark.core.internal.distributions.Argument.SHAPE;
import static org.beachmark.core.internal.distributions.Argument.SIGMA;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.special.Gamma;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.distributions.Argument;
import org.beachmark.core.internal.distributions.Family;
import org.beachmark.core.internal.distributions.Spelling;
import org.beachmark.core.internal.distributions.Truncation;
import org.beachmark.core.units.Dimension;

/** Reads the numbers of one distribution. Native parameters become a mean and a deviation, so both take one path. */
final class Reading {
    private static final int LONGEST = 300;
    /** A greater μ, or a greater σ, was surely meant for the variable and not for its logarithm. */
    private static final double GREATEST_MU = 100;

    private static final double GREATEST_SIGMA = 10;
    private static final Pattern WITH_UNIT = Pattern.compile("([-+−]?[\\d.]+(?:[eE][-+−]?\\d+)?)\\s*(.*)");
    private static final Pattern PER_UNIT = Pattern.compile("(.+?)(?:\\s+1)?\\s*/(.+)");

    private final Dimension dimension;
    private final List<String> quantities = new ArrayList<>();

    private record Moments(double mean, double deviation) {}

    Reading(Dimension dimension) {
        this.dimension = dimension;
    }

    /** The texts that were read and may have a unit. */
    List<String> quantities() {
        return quantities;
    }

    Marginal marginal(String text) {
        if (text.length() > LONGEST) {
            throw unknown(text);
        }
        Optional<Truncation> truncation = Truncation.of(text);
        if (truncation.isEmpty()) {
            return marginal(Spelling.of(text).orElseThrow(() -> unknown(text)), text.strip());
        }
        Truncation cut = truncation.get();
        double low = cut.low().matches("([-−]inf)?") ? Double.NEGATIVE_INFINITY : quantity(cut.low());
        double high = cut.high().matches("(\\+?inf)?") ? Double.POSITIVE_INFINITY : quantity(cut.high());
        return marginal(cut.whole()).truncated(low, above(low, high, text));
    }

    private static InputException unknown(String text) {
        return new InputException(Messages.IS_NOT_DISTRIBUTION.text(text.strip(), Variable.FORMS));
    }

    private Marginal marginal(Spelling typed, String text) {
        if (typed.family() == Family.BETA) {
            return beta(typed, text);
        }
        if (typed.has(LOW)) {
            double low = quantity(typed.get(LOW));
            return Marginal.uniform(low, above(low, quantity(typed.get(HIGH)), text));
        }
        Moments moments = typed.has(MEAN) ? given(typed, text) : derived(typed, text);
        double mean = moments.mean();
        double deviation = moments.deviation();
        if (!(deviation > 0 && Double.isFinite(mean + deviation))) {
            throw new InputException(Messages.MOMENTS_OUT_OF_RANGE.text(text));
        }
        return switch (typed.family()) {
            case LOGNORMAL -> Marginal.lognormal(mean, deviation);
            case GUMBEL -> Marginal.gumbel(mean, deviation);
            case WEIBULL -> Marginal.weibull(mean, deviation);
            case GAMMA -> Marginal.gamma(mean, deviation);
            case EXPONENTIAL -> Marginal.exponential(mean, deviation);
            case UNIFORM -> Marginal.uniform(mean - Math.sqrt(3) * deviation, mean + Math.sqrt(3) * deviation);
            default -> Marginal.normal(mean, deviation);
        };
    }

    private Moments given(Spelling typed, String text) {
        double mean = quantity(typed.get(MEAN));
        boolean alone = typed.way().size() == 1;
        if (mean <= 0
                && (alone
                        || List.of(Family.LOGNORMAL, Family.WEIBULL, Family.GAMMA)
                                .contains(typed.family()))) {
            throw new InputException(Messages.MEAN_OF_MUST_BE_ABOVE_IT.text(text));
        }
        String spread = alone ? "100%" : typed.get(typed.has(COV) ? COV : SD);
        double deviation = typed.has(COV) || spread.endsWith("%") ? shareOf(Math.abs(mean), spread) : quantity(spread);
        if (!(deviation > 0)) {
            throw new InputException(Messages.STANDARD_DEVIATION_OF_MUST.text(text));
        }
        return new Moments(mean, deviation);
    }

    private static double shareOf(double whole, String share) {
        return share.endsWith("%")
                ? whole * Dimension.NONE.parse(share.substring(0, share.length() - 1)) / 100
                : whole * Dimension.NONE.parse(share);
    }

    private Moments derived(Spelling typed, String text) {
        if (typed.family() == Family.LOGNORMAL) {
            return lognormal(typed, text);
        }
        double scale = typed.has(RATE)
                ? 1 / positive(RATE, rate(typed.get(RATE)), text)
                : positive(SCALE, quantity(typed.get(SCALE)), text);
        double shape = typed.has(SHAPE) ? plain(typed, SHAPE, text) : 1;
        double location = typed.has(LOCATION) ? quantity(typed.get(LOCATION)) : 0;
        return switch (typed.family()) {
            case GUMBEL -> new Moments(location + Gamma.GAMMA * scale, scale * Math.PI / Math.sqrt(6));
            case WEIBULL -> {
                double first = Gamma.logGamma(1 + 1 / shape);
                double mean = scale * Math.exp(first);
                yield new Moments(mean, mean * Math.sqrt(Math.expm1(Gamma.logGamma(1 + 2 / shape) - 2 * first)));
            }
            // An exponential distribution is a gamma one of shape 1.
            default -> new Moments(location + shape * scale, Math.sqrt(shape) * scale);
        };
    }

    private Moments lognormal(Spelling typed, String text) {
        double median =
                typed.has(MU) ? exponential(typed.get(MU), text) : positive(MEDIAN, quantity(typed.get(MEDIAN)), text);
        if (typed.has(SIGMA) && plain(typed, SIGMA, text) > GREATEST_SIGMA) {
            throw new InputException(Messages.OF_THE_LOGARITHM.text(text));
        }
        double cov = typed.has(COV)
                ? positive(COV, shareOf(1, typed.get(COV)), text)
                : Math.sqrt(Math.expm1(Math.pow(plain(typed, SIGMA, text), 2)));
        double mean = median * Math.hypot(1, cov);
        return new Moments(mean, mean * cov);
    }

    /** The median e^μ. The unit after μ is that in which the variable is measured before its logarithm is taken. */
    private double exponential(String mu, String text) {
        quantity(mu);
        Matcher parts = WITH_UNIT.matcher(mu);
        double number = Dimension.NONE.parse(parts.matches() ? parts.group(1) : mu);
        if (Math.abs(number) > GREATEST_MU) {
            throw new InputException(Messages.OF_THE_LOGARITHM.text(text));
        }
        return Math.exp(number) * dimension.parse("1 " + parts.group(2));
    }

    /** Per base unit, from a bare number or one such as "0.5 /mm". */
    private double rate(String text) {
        Matcher per = PER_UNIT.matcher(text);
        boolean bare = !Dimension.hasUnit(text);
        if (!bare && !per.matches()) {
            throw new InputException(Messages.RATE_IS_PER_UNIT.text(text));
        }
        quantities.add(text);
        return bare
                ? Dimension.NONE.parse(text)
                : Dimension.NONE.parse(per.group(1)) / dimension.parse("1 " + per.group(2));
    }

    private Marginal beta(Spelling typed, String text) {
        if (!typed.has(LOW) && !dimension.unit().isEmpty()) {
            throw new InputException(Messages.BETA_NEEDS_ENDS.text(text));
        }
        Optional<Moments> given = typed.has(MEAN) ? Optional.of(given(typed, text)) : Optional.empty();
        double low = typed.has(LOW) ? quantity(typed.get(LOW)) : 0;
        double high = typed.has(HIGH) ? quantity(typed.get(HIGH)) : 1;
        Moments moments = given.orElseGet(() -> {
            double p = plain(typed, ALPHA, text);
            double q = plain(typed, BETA, text);
            double span = above(low, high, text) - low;
            return new Moments(low + span * p / (p + q), span / (p + q) * Math.sqrt(p * q / (p + q + 1)));
        });
        return Marginal.beta(moments.mean(), moments.deviation(), low, high);
    }

    private double quantity(String text) {
        quantities.add(text);
        return dimension.parse(text);
    }

    private static double plain(Spelling typed, Argument argument, String text) {
        return positive(argument, Dimension.NONE.parse(typed.get(argument)), text);
    }

    private static double positive(Argument argument, double value, String text) {
        if (!(value > 0)) {
            throw new InputException(Messages.PARAMETER_MUST_BE_ABOVE_0.text(text, argument.id()));
        }
        return value;
    }

    private static double above(double low, double high, String text) {
        if (!(high > low)) {
            throw new InputException(Messages.IN_UPPER_BOUND_MUST_BE_ABOVE.text(text.strip()));
        }
        return high;
    }
}
