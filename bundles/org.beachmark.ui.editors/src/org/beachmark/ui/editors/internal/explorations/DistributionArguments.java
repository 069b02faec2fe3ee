package org.beachmark.ui.editors.internal.explorations;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.internal.OutputUnits;
import org.beachmark.core.internal.Question;
import org.beachmark.core.internal.distributions.Argument;
import org.beachmark.core.internal.distributions.Family;
import org.beachmark.core.internal.distributions.Spelling;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.ui.editors.internal.document.StudyEdits;

/** The arguments of a distribution as a form shows them, and their values when it is to be given in another way. */
final class DistributionArguments {
    private static final int DIGITS = 10;
    private static final double EULER = 0.5772156649015329;
    /** Φ⁻¹(1 − 1/e), at which a Weibull variable equals its scale. */
    private static final double AT_SCALE = 0.3374749637642025;

    private static final List<Argument> WITH_UNIT = List.of(
            Argument.MEAN,
            Argument.MU,
            Argument.MEDIAN,
            Argument.LOCATION,
            Argument.SCALE,
            Argument.LOW,
            Argument.HIGH);
    private static final Map<Argument, Messages> LABELS = Map.ofEntries(
            Map.entry(Argument.MEAN, Messages.MEAN),
            Map.entry(Argument.SD, Messages.DEVIATION),
            Map.entry(Argument.COV, Messages.COV),
            Map.entry(Argument.LOW, Messages.LOWER_END),
            Map.entry(Argument.HIGH, Messages.UPPER_END),
            Map.entry(Argument.MU, Messages.MU),
            Map.entry(Argument.SIGMA, Messages.SIGMA),
            Map.entry(Argument.MEDIAN, Messages.MEDIAN),
            Map.entry(Argument.LOCATION, Messages.LOCATION),
            Map.entry(Argument.SCALE, Messages.SCALE),
            Map.entry(Argument.SHAPE, Messages.SHAPE),
            Map.entry(Argument.RATE, Messages.RATE),
            Map.entry(Argument.ALPHA, Messages.FIRST_SHAPE),
            Map.entry(Argument.BETA, Messages.SECOND_SHAPE));

    private DistributionArguments() {}

    /** Of its field, for the random input of that number. */
    static String label(Argument argument, int number) {
        return Messages.NUMBERED_FIELD.text(name(argument), number);
    }

    /** Of a set of them, in a list. */
    static String label(List<Argument> way) {
        return way.stream().map(DistributionArguments::name).collect(Collectors.joining(" · "));
    }

    private static String name(Argument argument) {
        return LABELS.getOrDefault(argument, Messages.MEAN).text();
    }

    /** What a bare number means, for an input of that unit. */
    static String unit(Argument argument, String unit) {
        if (argument == Argument.RATE && !unit.isEmpty()) {
            return "/" + unit;
        }
        return argument == Argument.SD || WITH_UNIT.contains(argument) ? unit : "";
    }

    /**
     * The arguments for that family, in the unit that is typed. For another family than its own they are only the
     * moments, and the ends of a uniform distribution that has them.
     */
    static Map<Argument, String> converted(DistributionText text, Family family, Question.Law law, NumberType type) {
        Spelling from = text.spelling();
        boolean cut = !(text.low() + text.high()).isEmpty();
        String typed = Stream.concat(
                        WITH_UNIT.stream().map(from::get).map(OutputUnits::typedIn),
                        Stream.of(OutputUnits.typedIn(from.get(Argument.RATE)).replaceFirst("^1?\\s*/\\s*", "")))
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse("");
        StudyEdits.Input like = StudyEdits.Input.of("", "", NumberType.of(type.dimension()), "1 " + typed);
        double size = like.unit().isEmpty() ? 1 : like.value();
        // A bare μ earns a warning, but a unit on it alone would be refused beside bare ends.
        String named = like.unit().isEmpty() && !cut ? type.dimension().unit() : like.unit();
        Map<Argument, String> texts = new EnumMap<>(Argument.class);
        values(from, family, law, type).forEach((argument, value) -> {
            String shown =
                    switch (argument) {
                        case MU -> plain(value - Math.log(size)) + " " + named;
                        case RATE -> plain(value * size) + " " + unit(argument, like.unit());
                        case COV -> plain(100 * value) + "%";
                        case SIGMA, SHAPE, ALPHA, BETA -> plain(value);
                        default -> like.text(value);
                    };
            texts.put(argument, Double.isFinite(value) ? shown.strip() : "");
        });
        return texts;
    }

    private static String plain(double value) {
        return Numbers.text(value, DIGITS);
    }

    private static Map<Argument, Double> values(Spelling from, Family family, Question.Law law, NumberType type) {
        double mean = law.mean();
        double deviation = law.deviation();
        double median = law.fromNormal().applyAsDouble(0);
        Map<Argument, Double> values = new EnumMap<>(Map.of(
                Argument.MEAN,
                mean,
                Argument.SD,
                deviation,
                Argument.COV,
                deviation / Math.abs(mean),
                Argument.LOW,
                mean - Math.sqrt(3) * deviation,
                Argument.HIGH,
                mean + Math.sqrt(3) * deviation));
        if (family != from.family()) {
            return values;
        }
        switch (family) {
            case LOGNORMAL -> {
                values.put(Argument.MEDIAN, median);
                values.put(Argument.MU, Math.log(median));
                values.put(Argument.SIGMA, Math.sqrt(Math.log1p(Math.pow(deviation / mean, 2))));
            }
            case GUMBEL -> {
                double scale = deviation * Math.sqrt(6) / Math.PI;
                values.put(Argument.SCALE, scale);
                values.put(Argument.LOCATION, mean - EULER * scale);
            }
            case WEIBULL -> {
                double scale = law.fromNormal().applyAsDouble(AT_SCALE);
                values.put(Argument.SCALE, scale);
                values.put(Argument.SHAPE, Math.log(Math.log(2)) / Math.log(median / scale));
            }
            case GAMMA -> {
                values.put(Argument.SHAPE, Math.pow(mean / deviation, 2));
                values.put(Argument.SCALE, deviation * deviation / mean);
                values.put(Argument.RATE, mean / (deviation * deviation));
            }
            case EXPONENTIAL -> {
                values.put(Argument.RATE, 1 / deviation);
                values.put(Argument.LOCATION, mean - deviation);
            }
            case BETA -> {
                double low = from.has(Argument.LOW) ? type.dimension().parse(from.get(Argument.LOW)) : 0;
                double high = from.has(Argument.HIGH) ? type.dimension().parse(from.get(Argument.HIGH)) : 1;
                double sum = (mean - low) * (high - mean) / (deviation * deviation) - 1;
                values.put(Argument.ALPHA, sum * (mean - low) / (high - low));
                values.put(Argument.BETA, sum * (high - mean) / (high - low));
                values.put(Argument.LOW, low);
                values.put(Argument.HIGH, high);
            }
            default -> {}
        }
        return values;
    }
}
