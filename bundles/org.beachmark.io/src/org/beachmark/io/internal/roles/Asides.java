package org.beachmark.io.internal.roles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.headings.Units;
import org.beachmark.io.internal.headings.Words;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.io.internal.tables.Survey;

/** What a comment or a title says of a table's numbers. It is never applied, so it must not pass in silence. */
public final class Asides {
    private static final Pattern FACTOR =
            Pattern.compile("(?iu)(scale|scaling|gain|factor|multiplier|multipl\\w+ by|faktor|係数|倍率)"
                    + "[ \\p{L}]{0,8}[:= ] *[-+]?(?!1(\\.0*)?(?![\\d.eE]))[\\d.]+(?:e[-+]?\\d+)?");

    /** A stress concentration or a share of the time, with a number other than 1 or 100 %. No unit settles these. */
    private static final Pattern WEIGHT = Pattern.compile("(?iu)(?:(?<!\\p{L})(?:SCF|K_?[tf]|DAF)(?!\\p{L})"
            + "|stress concentration|amplification|formzahl|応力集中|occurrence|(?:share|fraction) of (?:the )?time"
            + "|probability(?! of (?:surv|fail|exc|det))|duty cycle|wahrscheinlichkeit|zeitanteil|(?:発生|出現)(?:確率|頻度))"
            + "[ \\p{L}]{0,16}[\\s:=,;\"()\\[\\]%]*+(?!1(?:\\.0*)?(?![\\d.,eE]| ?%)|100 ?%)\\.?\\d[\\d.]*"
            + "(?:,\\d+)?(?:e[-+]?\\d+)?(?: ?%)?|(?<![\\d.])(?!100)[\\d.]+ ?% of (?:the )?(?:time|life|year)");

    private static final Pattern LENGTH =
            Pattern.compile("(?i)\\b(?:in|units?:?) (inch(?:es)?|met(?:re|er)s?|cm|µm|microns?)\\b");
    private static final Pattern WHOLE_CRACK = Pattern.compile("(?i)(?<![\\p{L}\\d.])2[ac](?!\\p{L})|tip.to.tip");
    private static final Pattern MULTIPLE =
            Pattern.compile("(?iu)thousand|million|kilo.?cyc|1000s|tausend|\\bmio\\b|千回|万回");

    private Asides() {}

    /** What a line above the data says that the headings do not, and that no input has settled; empty if nothing. */
    public static Optional<String> beyond(String line, List<DataTable.Column> columns, Values values) {
        List<Heading> headings = columns.stream().map(Heading::of).toList();
        Optional<String> ofDensity = DensityAsides.isAbout(line, headings)
                ? DensityAsides.beyond(line, headings, values.find(Scaling.UNIT).isPresent())
                : Optional.empty();
        return ofDensity.or(() -> ofAnyTable(line, headings, values)).or(() -> first(WEIGHT, line));
    }

    /** A factor or a share that cells beside the table state; empty if none. */
    public static Optional<String> beside(List<String> cells, Values values) {
        String line = String.join(" ", cells);
        return first(FACTOR, line)
                .filter(factor -> values.find(Scaling.SCALE).isEmpty())
                .or(() -> first(WEIGHT, line));
    }

    /** Whether a table is a PSD, by its headings or by the unit that was typed. */
    public static boolean isDensity(List<DataTable.Column> columns, Values values) {
        return DensityAsides.isAbout("", columns.stream().map(Heading::of).toList())
                || values.find(Scaling.UNIT).filter(DensityAsides::speaksOfOne).isPresent();
    }

    private static Optional<String> ofAnyTable(String line, List<Heading> headings, Values values) {
        Words words = Words.of(line.replace("±", " amplitude "));
        boolean scaled = values.find(Scaling.UNIT).isPresent()
                || values.find(Scaling.SCALE).isPresent();
        boolean factored = values.find(CycleColumn.FACTOR).isPresent()
                || headings.stream().anyMatch(heading -> heading.multiplier().factor() != 1 || heading.has(Term.HALF));
        List<Optional<String>> found = new ArrayList<>();
        if (!scaled) {
            found.add(unit(line, headings).filter(unit -> !DensityAsides.hasUnit(headings)));
            found.add(first(FACTOR, line).filter(factor -> !words.has(Term.DERIVED)));
        }
        if (!factored && has(headings, Term.CYCLES, Term.NUMBER, Term.LIFE)) {
            found.add(first(MULTIPLE, line).filter(multiple -> !line.matches("(?is).*\\d ?" + multiple + ".*")));
            found.add(said(words.has(Term.HALF) && words.has(Term.CYCLES), Messages.SAYS_HALF_CYCLES));
            found.add(said(
                    words.has(Term.CUMULATIVE) && !has(headings, Term.CUMULATIVE, Term.SIZE),
                    Messages.SAYS_CUMULATIVE));
        }
        if (!RangeFinder.isTold(values) && isBare(headings)) {
            found.add(said(
                    words.has(Term.AMPLITUDE) && !line.matches("(?is).*(constant|variable).amplitude.*"),
                    Messages.SAYS_AMPLITUDES));
            found.add(said(words.has(Term.MAXIMUM) && words.has(Term.STRESS), Messages.SAYS_MAXIMA));
        }
        found.add(first(WHOLE_CRACK, line)
                .filter(whole -> has(headings, Term.SIZE) && !has(headings, Term.DOUBLE, Term.HALF)));
        return found.stream().flatMap(Optional::stream).findFirst();
    }

    private static Optional<String> unit(String line, List<Heading> headings) {
        String unit = Units.within(line, Dimension.STRESS, Dimension.STRAIN);
        boolean measured =
                headings.stream().anyMatch(heading -> heading.isIn(Dimension.STRESS) || heading.isIn(Dimension.STRAIN));
        if (!unit.isEmpty() && !measured && Dimension.STRESS.factor(unit).orElse(0) != 1) {
            return Optional.of(unit);
        }
        return first(LENGTH, line)
                .filter(length -> headings.stream()
                        .anyMatch(heading ->
                                heading.has(Term.SIZE) && heading.unit().isEmpty()));
    }

    /** Whether cycles stand beside a stress of which no heading says what it is. */
    private static boolean isBare(List<Heading> headings) {
        return has(headings, Term.CYCLES, Term.NUMBER, Term.LIFE)
                        && !has(headings, Term.RANGE, Term.AMPLITUDE, Term.MAXIMUM, Term.SIZE)
                || headings.size() == 2 && headings.stream().allMatch(Heading::isBlank);
    }

    private static boolean has(List<Heading> headings, Term... any) {
        return headings.stream().anyMatch(heading -> heading.has(any));
    }

    private static Optional<String> first(Pattern pattern, String line) {
        return pattern.matcher(line).results().map(MatchResult::group).findFirst();
    }

    private static Optional<String> said(boolean says, Messages what) {
        return says ? Optional.of(what.text()) : Optional.empty();
    }

    /** Whether a comment among or below the rows may part them into groups, or say how some are meant. */
    public static boolean partsRows(String comment) {
        Words words = Words.of(comment);
        return words.has(
                        Term.RUN_OUT,
                        Term.FAILURE,
                        Term.GAUGE,
                        Term.SPECIMEN,
                        Term.CONDITION,
                        Term.AMPLITUDE,
                        Term.UNIT,
                        Term.FACTOR,
                        Term.RATIO)
                || !Units.within(comment, Dimension.STRESS, Dimension.STRAIN).isEmpty()
                || DensityAsides.speaksOfOne(comment)
                || DensityAsides.namesScale(comment)
                || FACTOR.matcher(comment).find()
                || WEIGHT.matcher(comment).find();
    }

    /** Warns of a column without a role whose cells say what their row holds, such as "half", "amplitude" or "day". */
    public static void checkLabels(Survey table, Account account) {
        for (int column : table.where(
                i -> !account.isUsed(i) && table.hasText(i) && !table.isNumeric(i) && !table.isFilteredBy(i))) {
            table.distinct(column).stream()
                    .filter(Asides::isQualifier)
                    .findFirst()
                    .ifPresent(
                            cell -> account.doubt(Messages.LABELS_ARE_NOT_USED.text(account.describe(column), cell)));
        }
    }

    private static boolean isQualifier(String cell) {
        if (cell.length() < 3 || cell.length() > 30) {
            return false;
        }
        Words words = Words.of(cell);
        return words.unknown().isEmpty()
                        && words.has(Term.HALF, Term.AMPLITUDE, Term.MAXIMUM, Term.CUMULATIVE)
                        && words.namesOnly(Term.STRESS, Term.CYCLES)
                        && !cell.matches("(?i)(constant|variable).*|peak")
                || Units.isOne(cell.replaceFirst("(?i)^(per |pro |/)", ""), Dimension.TIME)
                || cell.matches("(?i)daily|weekly|monthly|yearly|annual");
    }
}
