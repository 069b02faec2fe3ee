package org.beachmark.core.internal.distributions;

import static org.beachmark.core.internal.distributions.Argument.ALPHA;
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

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A kind of distribution, with the sets of arguments by which it can be given. */
public enum Family {
    NORMAL(Map.of("mu", MEAN, "sigma", SD), List.of(List.of(MEAN, SD), List.of(MEAN, COV))),
    LOGNORMAL(
            Map.of("lambda", MU, "zeta", SIGMA),
            List.of(
                    List.of(MEAN, SD),
                    List.of(MEAN, COV),
                    List.of(MU, SIGMA),
                    List.of(MEDIAN, SIGMA),
                    List.of(MEDIAN, COV))),
    GUMBEL(
            Map.of("mu", LOCATION, "beta", SCALE),
            List.of(List.of(MEAN, SD), List.of(MEAN, COV), List.of(LOCATION, SCALE))),
    WEIBULL(
            Map.of("lambda", SCALE, "eta", SCALE),
            List.of(List.of(MEAN, SD), List.of(MEAN, COV), List.of(SHAPE, SCALE))),
    GAMMA(
            Map.of("theta", SCALE, "lambda", RATE),
            List.of(List.of(MEAN, SD), List.of(MEAN, COV), List.of(SHAPE, SCALE), List.of(SHAPE, RATE))),
    EXPONENTIAL(
            Map.of("lambda", RATE),
            List.of(List.of(MEAN, SD), List.of(MEAN, COV), List.of(MEAN), List.of(RATE), List.of(RATE, LOCATION))),
    UNIFORM(Map.of("a", LOW, "b", HIGH), List.of(List.of(LOW, HIGH), List.of(MEAN, SD), List.of(MEAN, COV))),
    BETA(
            Map.of(),
            List.of(
                    List.of(MEAN, SD, LOW, HIGH),
                    List.of(MEAN, COV, LOW, HIGH),
                    List.of(ALPHA, Argument.BETA, LOW, HIGH),
                    List.of(ALPHA, Argument.BETA)));

    private static final Map<String, String> GREEK = Map.of(
            "μ", "mu", "σ", "sigma", "λ", "lambda", "ζ", "zeta", "α", "alpha", "β", "beta", "η", "eta", "θ", "theta");

    /** A symbol that books use for unlike things in one family, such as Weibull's β, is left out. */
    private final Map<String, Argument> symbols;

    private final List<List<Argument>> ways;

    Family(Map<String, Argument> symbols, List<List<Argument>> ways) {
        this.symbols = symbols;
        this.ways = ways;
    }

    /** The one that is typed so, in any case of letters. */
    public static Optional<Family> named(String name) {
        return Arrays.stream(values())
                .filter(family -> family.id().equalsIgnoreCase(name))
                .findFirst();
    }

    /** As it is typed. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The sets of arguments. */
    public List<List<Argument>> ways() {
        return ways;
    }

    /** What arguments without names stand for. */
    public List<Argument> usualWay() {
        return ways.get(0);
    }

    /** What a typed name stands for in this family. */
    Optional<Argument> argument(String typed) {
        String folded =
                Normalizer.normalize(typed.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        String name = GREEK.getOrDefault(folded, folded);
        return Optional.ofNullable(symbols.get(name))
                .or(() -> ways.stream()
                        .flatMap(List::stream)
                        .filter(argument -> argument.answersTo(name))
                        .findFirst());
    }
}
