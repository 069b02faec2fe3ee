package org.beachmark.io.internal.roles;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Decibels;
import org.beachmark.io.internal.headings.DensityHeading;
import org.beachmark.io.internal.headings.DensityWords;
import org.beachmark.io.internal.headings.FrequencyUnit;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.headings.Units;
import org.beachmark.io.internal.headings.Words;

/** What a comment or a title says of a PSD's numbers, and its headings do not. */
final class DensityAsides {
    private static final Pattern PIECE = Pattern.compile("[^\\s,;:=\"]*[^\\s,;:=\".]");
    private static final Pattern OTHER_SCALE = Pattern.compile("(?iu)normali[sz]ed|normiert|正規化|octave|oktav"
            + "|per (?:bin|line)|thousand|million|(?:(?<![\\p{L}\\d])x|[×*]|times|divided by) ?\\d");
    private static final List<Term> QUALIFIERS =
            List.of(Term.RANGE, Term.AMPLITUDE, Term.CUMULATIVE, Term.LOG, Term.LN);

    /** Phrases in which a qualifier is not said of the densities. */
    private static final Pattern HARMLESS =
            Pattern.compile("(?i)freq\\w* range|log.?log|(?:constant|variable).amplitude");

    private DensityAsides() {}

    /** Whether the table is a PSD. Without headings, only the line can tell. */
    static boolean isAbout(String line, List<Heading> headings) {
        if (headings.stream().allMatch(Heading::isBlank)) {
            return DensityWords.isDensity(line) || speaksOfOne(line);
        }
        boolean counted = headings.stream().anyMatch(heading -> heading.has(Term.CYCLES, Term.LIFE, Term.RANGE));
        boolean worded = FrequencyUnit.stated(headings.get(0).column()).isPresent()
                || headings.stream().map(Heading::text).anyMatch(DensityWords::isDensity);
        return worded && !counted || hasUnit(headings);
    }

    /** Whether a heading has the unit of a density. */
    static boolean hasUnit(List<Heading> headings) {
        return headings.stream()
                .flatMap(heading -> DensityHeading.of(heading.column()).stream())
                .anyMatch(DensityHeading::isKnown);
    }

    /** Whether a comment says how densities are meant, whatever the table. */
    static boolean speaksOfOne(String line) {
        return DensityWords.isTwoSided(line)
                || Decibels.in(line).isPresent()
                || pieces(line).anyMatch(piece -> unit(piece).isPresent());
    }

    /** Whether a comment has words such as "x 1000" or "normalised". */
    static boolean namesScale(String line) {
        return OTHER_SCALE.matcher(line).find();
    }

    /** The line in quotes, if it differs from the headings. A unit that was typed settles that of the densities. */
    static Optional<String> beyond(String line, List<Heading> headings, boolean typed) {
        List<DensityHeading> stated = headings.stream()
                .flatMap(heading -> DensityHeading.of(heading.column()).stream())
                .toList();
        Stream<Predicate<String>> claims = Stream.concat(
                Stream.<Predicate<String>>of(
                        DensityWords::isTwoSided,
                        text -> !typed && Decibels.in(text).isPresent(),
                        text -> !typed && DensityWords.isRoot(text),
                        DensityAsides::namesScale),
                QUALIFIERS.stream().map(term -> text -> Words.of(text).has(term)));
        String said = HARMLESS.matcher(line).replaceAll(" ");
        boolean differs = claims.anyMatch(claim ->
                        claim.test(said) && headings.stream().map(Heading::text).noneMatch(claim))
                || !typed && (isOtherLevel(line, stated) || pieces(line).anyMatch(own -> isOtherUnit(own, stated)))
                || isOtherAxis(line, headings);
        return differs ? Optional.of('"' + line.replaceAll("^[\\s#/]+|[\\s,;]+$", "") + '"') : Optional.empty();
    }

    private static boolean isOtherLevel(String line, List<DensityHeading> stated) {
        double reference = Decibels.in(line).map(Decibels::reference).orElse(Double.NaN);
        return reference > 0 && stated.stream().noneMatch(own -> own.reference() == reference);
    }

    private static boolean isOtherUnit(String piece, List<DensityHeading> stated) {
        Optional<DensityHeading> unit = unit(piece);
        if (unit.isPresent()) {
            DensityHeading said = unit.get();
            return stated.stream()
                    .noneMatch(own -> own.per(said.base()) == 1
                            && own.band().hertz() == said.band().hertz()
                            && (own.form() == said.form() || own.form() == DensityHeading.Form.DECIBEL));
        }
        // Beside the PSD of a load, a stress may be that of the scale.
        String base = piece.replaceAll("[()\\[\\]]", "").replaceFirst("(?<!mm)(?:\\^2|²)$", "");
        return Stream.of(Dimension.STRESS, Dimension.STRAIN, Dimension.FORCE)
                        .anyMatch(kind -> base.length() > 1
                                && Units.isOne(base, kind)
                                && (stated.isEmpty()
                                        || Units.isOne(stated.get(0).base(), kind)))
                && stated.stream().noneMatch(own -> own.per(base) == 1);
    }

    /** A unit after a number is that of the number, as in "sampled at 2 kHz". */
    private static boolean isOtherAxis(String line, List<Heading> headings) {
        List<FrequencyUnit> stated = headings.stream()
                .flatMap(heading -> FrequencyUnit.stated(heading.column()).stream())
                .toList();
        return !stated.isEmpty()
                && pieces(line.replaceAll("(?<![\\p{L}^])\\d +", "0"))
                        .flatMap(piece -> FrequencyUnit.spelled(piece.replaceAll("[\\[\\]]", "")).stream())
                        .anyMatch(unit -> unit != FrequencyUnit.SECONDS && !stated.contains(unit));
    }

    private static Optional<DensityHeading> unit(String piece) {
        return DensityHeading.of(new DataTable.Column(piece, "")).filter(DensityHeading::isKnown);
    }

    private static Stream<String> pieces(String line) {
        return PIECE.matcher(line.replaceAll("(?<=[2²]) (?=s\\b|/|per )", "·").replaceAll("·per |/ ", "/"))
                .results()
                .map(MatchResult::group);
    }
}
