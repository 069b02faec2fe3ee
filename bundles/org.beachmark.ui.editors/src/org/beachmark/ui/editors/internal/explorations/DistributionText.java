package org.beachmark.ui.editors.internal.explorations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.ui.editors.internal.widgets.TypedCommas;

/**
 * A distribution as the fields of its form hold it. They may be half filled, so nothing here reads a number.
 *
 * @param arguments the mean and the deviation, or for a uniform one its ends; for a beta one also its ends
 * @param low the lower end at which it is cut off; may be empty, as may {@code high}
 */
record DistributionText(String family, List<String> arguments, String low, String high) {
    static final String UNIFORM = "uniform";
    static final String BETA = "beta";
    static final String EXPONENTIAL = "exponential";

    private static final Pattern CALL =
            Pattern.compile("(?i)\\s*(normal|lognormal|gumbel|weibull|uniform|exponential|beta)\\s*\\(([^()]*)\\)\\s*");
    private static final Pattern TRUNCATED =
            Pattern.compile("(?i)\\s*truncated\\s*\\((.*\\))\\s*,([^,]*),([^,]*)\\)\\s*");

    /** Empty for a text that the fields cannot hold. */
    static Optional<DistributionText> of(String text) {
        if (text.isBlank()) {
            return Optional.of(new DistributionText("lognormal", List.of("", ""), "", ""));
        }
        Matcher cut = TRUNCATED.matcher(text);
        boolean truncated = cut.matches();
        Matcher call = CALL.matcher(truncated ? cut.group(1) : text);
        if (!call.matches()) {
            return Optional.empty();
        }
        String family = call.group(1).toLowerCase(Locale.ROOT);
        List<String> arguments = new ArrayList<>(
                Arrays.stream(call.group(2).split(",", -1)).map(String::strip).toList());
        if (family.equals(EXPONENTIAL) && arguments.size() == 1) {
            arguments.add("100%");
        }
        if (arguments.size() != count(family)) {
            return Optional.empty();
        }
        return Optional.of(
                truncated
                        ? new DistributionText(
                                family,
                                arguments,
                                cut.group(2).strip(),
                                cut.group(3).strip())
                        : new DistributionText(family, arguments, "", ""));
    }

    private static int count(String family) {
        return family.equals(BETA) ? 4 : 2;
    }

    /** The same mean and deviation in another family. {@code converted} stands in where one of the two is uniform. */
    DistributionText as(String other, List<String> converted) {
        List<String> kept = family.equals(UNIFORM) || other.equals(UNIFORM) ? converted : arguments.subList(0, 2);
        List<String> padded = Stream.concat(kept.stream(), Stream.generate(() -> ""))
                .limit(count(other))
                .toList();
        return new DistributionText(other, padded, low, high);
    }

    DistributionText with(int index, String argument) {
        List<String> changed = new ArrayList<>(arguments);
        changed.set(index, TypedCommas.kept(argument.strip()));
        return new DistributionText(family, changed, low, high);
    }

    DistributionText cut(String otherLow, String otherHigh) {
        return new DistributionText(
                family, arguments, TypedCommas.kept(otherLow.strip()), TypedCommas.kept(otherHigh.strip()));
    }

    /** As a study holds it. */
    String text() {
        String call = family + "(" + String.join(", ", arguments) + ")";
        return low.isEmpty() && high.isEmpty() ? call : "truncated(" + call + ", " + low + ", " + high + ")";
    }
}
