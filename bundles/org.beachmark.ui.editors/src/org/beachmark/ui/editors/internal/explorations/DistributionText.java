package org.beachmark.ui.editors.internal.explorations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.distributions.Argument;
import org.beachmark.core.internal.distributions.Family;
import org.beachmark.core.internal.distributions.Spelling;
import org.beachmark.core.internal.distributions.Truncation;
import org.beachmark.ui.editors.internal.widgets.TypedCommas;

/**
 * A distribution as the fields of its form hold it. They may be half filled, so nothing here reads a number.
 *
 * @param low the lower end at which it is cut off; may be empty, as may {@code high}
 */
record DistributionText(Spelling spelling, String low, String high) {
    /** Empty for a text that the fields cannot hold. */
    static Optional<DistributionText> of(String text) {
        Truncation cut = Truncation.of(text).orElse(new Truncation(text.isBlank() ? "lognormal(,)" : text, "", ""));
        try {
            return Spelling.of(cut.whole()).map(spelling -> new DistributionText(spelling, cut.low(), cut.high()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /**
     * The same mean and deviation in another family. They stay as they were typed if that family can take them so, and
     * otherwise it is given in its usual way.
     */
    DistributionText as(Family other, Map<Argument, String> converted) {
        boolean byCov = spelling.has(Argument.MEAN) && spelling.has(Argument.COV) && other != Family.UNIFORM;
        List<Argument> way = other.ways().stream()
                .filter(known -> !byCov || known.contains(Argument.COV))
                .findFirst()
                .orElseThrow();
        // The ends of a beta distribution are not those of a uniform one.
        Map<Argument, String> ends = other == Family.UNIFORM ? converted : Map.of();
        List<String> texts = way.stream()
                .map(argument -> argument == Argument.LOW || argument == Argument.HIGH
                        ? ends.getOrDefault(argument, "")
                        : keptOr(argument, converted))
                .toList();
        return new DistributionText(new Spelling(other, way, texts), low, high);
    }

    /** The same distribution by other arguments. */
    DistributionText by(List<Argument> way, Map<Argument, String> converted) {
        List<String> texts =
                way.stream().map(argument -> keptOr(argument, converted)).toList();
        return new DistributionText(new Spelling(spelling.family(), way, texts), low, high);
    }

    private String keptOr(Argument argument, Map<Argument, String> converted) {
        return spelling.has(argument) ? spelling.get(argument) : converted.getOrDefault(argument, "");
    }

    DistributionText with(int index, String argument) {
        List<String> changed = new ArrayList<>(spelling.texts());
        changed.set(index, TypedCommas.kept(argument.strip()));
        return new DistributionText(new Spelling(spelling.family(), spelling.way(), changed), low, high);
    }

    DistributionText cut(String otherLow, String otherHigh) {
        return new DistributionText(spelling, TypedCommas.kept(otherLow.strip()), TypedCommas.kept(otherHigh.strip()));
    }

    /** As a study holds it. */
    String text() {
        return new Truncation(spelling.text(), low, high).text();
    }
}
