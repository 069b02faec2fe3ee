package org.beachmark.core.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.units.Dimension;

/** The units in which a bound on an output may be typed. */
public final class OutputUnits {
    /** Time, with a bare number in years. */
    public static final Dimension YEARS = Dimension.of(Messages.TIME.text(), "years")
            .with("months", 1.0 / 12, "month")
            .with("weeks", 7 / 365.25, "week")
            .with("days", 1 / 365.25, "day", "d")
            .with("h", 3600 / Dimension.SECONDS_PER_YEAR, "hour", "hours", "hr", "hrs")
            .with("min", 60 / Dimension.SECONDS_PER_YEAR, "minute", "minutes")
            .with("s", 1 / Dimension.SECONDS_PER_YEAR, "sec", "second", "seconds")
            .with("year", 1, "yr");

    /** A bare bound on a life of no more cycles than this may well be meant in years. */
    private static final double FEW_CYCLES = 1000;

    /** A word after a number or after a rate's stroke, unless it is that number's exponent. */
    private static final Pattern UNIT = Pattern.compile("[\\d.]\\h*+(?![eE][-+]?\\d)/?(\\p{L}+)");

    private OutputUnits() {}

    /** The dimension whose base unit is the output's. */
    public static Dimension of(Output output) {
        return Stream.of(YEARS, Dimension.CYCLES, Dimension.STRESS, Dimension.LENGTH, Dimension.FORCE)
                .filter(known -> known.unit().equals(output.unit()))
                .findFirst()
                .orElse(Dimension.of(Messages.BOUND.text(), output.unit()));
    }

    /** What a bare bound on an output is counted in, to stand beside its field; empty for a pure number. */
    public static String shown(Output output) {
        return output.name().equals(Lives.PASSES) ? Messages.PASSES.text() : output.unit();
    }

    /** What follows the number in a typed quantity; empty for a bare number. */
    public static String typedIn(String quantity) {
        return quantity.strip().replaceFirst("^[-+.\\d]+([eE][-+]?\\d+)?\\s*", "");
    }

    /** A bound as it was typed, a number or a distribution, with the output's unit if it names none. */
    public static String withUnit(String bound, Output output) {
        return unitsIn(bound).isEmpty() ? (bound.strip() + " " + shown(output)).strip() : bound.strip();
    }

    /**
     * The output that a bound is on: the one that was named, or the same life in the unit that the bound is typed in.
     *
     * @param outputs all that the analysis can give
     * @throws InputException if it does not give that life in that unit
     */
    public static Output bounded(Output named, String bound, List<Output> outputs) {
        boolean inCycles = named.unit().equals(Dimension.CYCLES.unit());
        Dimension other = inCycles ? YEARS : Dimension.CYCLES;
        if (!inCycles && !named.unit().equals(YEARS.unit())
                || unitsIn(bound).stream().noneMatch(unit -> other.factor(unit).isPresent())) {
            return named;
        }
        String twin = Lives.twinOf(named).orElse("");
        return outputs.stream()
                .filter(output -> output.name().equals(twin))
                .findFirst()
                .orElseThrow(() -> new InputException(Messages.IS_GIVEN_ONLY_IN.text(named.label(), named.unit())));
    }

    /**
     * Refuses a bound in time on a life whose result has no years.
     *
     * @throws InputException saying what the loading lacks
     */
    public static void checkYears(Output bounded, Result result) {
        boolean hasCycles = Lives.twinOf(bounded).flatMap(result::value).isPresent();
        if (hasCycles && result.value(bounded.name()).isEmpty()) {
            throw new InputException(Messages.YEARS_NEED_RATE.text());
        }
    }

    /** A warning for a bare bound on a life that is so few cycles that years may be meant. */
    public static Optional<String> doubt(Output output, String bound, double value) {
        return Lives.isInCycles(output) && unitsIn(bound).isEmpty() && value > 0 && value <= FEW_CYCLES
                ? Optional.of(Messages.FEW_CYCLES.text(output.label(), Numbers.text(value, 4)))
                : Optional.empty();
    }

    private static List<String> unitsIn(String bound) {
        return UNIT.matcher(bound).results().map(match -> match.group(1)).toList();
    }
}
