package org.beachmark.io.internal.headings;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What is left of a heading of a PSD's table when all that is understood has been taken from it. The words of a PSD
 * are kept out of the common vocabulary, since they must stay unknown above a record or a spectrum.
 *
 * @param misfits known words that make the numbers something else, such as "cumulative"
 * @param unknown words, numbers and signs that mean nothing known
 */
public record DensityWords(List<String> misfits, List<String> unknown) {
    private static final String SIDED = "[ _-]?sided?|";
    private static final Pattern TWO_SIDED =
            words("(?:two|double|both|2)" + SIDED + "bilateral|(?:zwei|beid|doppel)seitig\\p{L}*", "両側");
    private static final Pattern ONE_SIDED = words("(?:one|single|1)" + SIDED + "unilateral|einseitig\\p{L}*", "片側");
    private static final Pattern ROOT = words("sqrt|(?:square[ _-]?)?(?<!weld.)root(?! mean)|wurzel", "√|平方根");
    private static final Pattern DENSITY = words(
            "[ap]sds?|(?:auto|power)?spectr(?:al|um|a)|density|(?:auto)?power|spektral\\p{L}*"
                    + "|\\p{L}*leistungsdichte\\p{L}*",
            "パワー|スペクトル|密度");
    private static final Pattern SYMBOL = words("[SGWΦ](?:_?(?:xx|yy|σσ?))?(?: ?\\((?:f|ω|w|omega)\\))?", "応答");
    private static final Pattern STATE = words(
            "calm|light|gentle|breeze|moderate|fresh|strong|gale|storm|severe|extreme|rough|wind|gust|waves?|swell"
                    + "|sea|hs|tp|tz|operating|operation|idle|parked|response|drag|base|synthetic|welch|(?-i:[A-J])"
                    + "|sturm|seegang|betrieb",
            "風速|暴風|強風|波浪");
    private static final Pattern FREQUENCY = words(
            "fr[eé]q\\p{L}*|kreisfreq\\p{L}*|angular|circular|omega|period\\p{L}*|waves?|[fwT]"
                    + "|[km]?hz|hertz|cps|[rc]pm|(?:rad[/_]|1/)?s(?:ec)?",
            "ω|角?周波数|角?振動数|周期|秒");

    /** A share, a measure or a count that tells one state from another: "5 %", "9 m/s", "Hs = 2" or "State 3". */
    private static final Pattern LABEL = Pattern.compile("(?i)\\d+(?:[.,]\\d+)?(?:e-\\d+)? ?"
            + "(?:%|°|(?:m/s|km/h|mph|kn(?:ots?)?|deg|m|s)(?![\\p{L}\\d]))"
            + "|(?<=(?:state|case|gauge|sensor|channel|node|element|joint|detail|point|run|no)[ _.]{1,2}"
            + "|(?:hs|tp|tz)[ _=]{0,3})\\d+(?:\\.\\d+)?");

    /** Digits on a word are a label, as in SG1, unless the word is a sign or a logarithm. */
    private static final Pattern NUMBER = Pattern.compile(
            "(?i)(?<![\\p{L}\\d])(?:x|log(?!10(?!\\d)))?\\d+(?:[.,]\\d+)*|[*×^÷±]|(?<! )·|/(?=.*[\\p{L}\\d])");

    private static final Pattern PIECE = Pattern.compile("[\\p{L}\\d]+(?:-\\p{L}+)*");

    private static final Set<Term> OF_FREQUENCY = EnumSet.of(Term.NEUTRAL, Term.SYMBOL, Term.MIDDLE, Term.PROPERTY);
    private static final Set<Term> AGAINST_DENSITY = EnumSet.of(
            Term.RANGE,
            Term.AMPLITUDE,
            Term.HALF,
            Term.DOUBLE,
            Term.MAXIMUM,
            Term.MINIMUM,
            Term.STATISTIC,
            Term.CUMULATIVE,
            Term.SUM,
            Term.TOTAL,
            Term.RATIO,
            Term.FACTOR,
            Term.SHARE,
            Term.DERIVED,
            Term.NUMBER,
            Term.CYCLES,
            Term.LIFE,
            Term.ALLOWABLE,
            Term.VALIDITY,
            Term.NOT);

    private static Pattern words(String whole, String anywhere) {
        return Pattern.compile("(?iu)(?<![\\p{IsLatin}\\d])(?:" + whole + ")(?!\\p{IsLatin})|" + anywhere);
    }

    /** With its superscripts as powers. */
    static String plain(String text) {
        return Normalizer.normalize(text.replaceAll("(?<![⁻⁺⁰¹²³⁴-⁹^])(?=[⁻⁺⁰¹²³⁴-⁹])", "^"), Normalizer.Form.NFKC)
                .replace('−', '-');
    }

    /** Whether a text says that the power is shared with the negative frequencies. */
    public static boolean isTwoSided(String text) {
        return TWO_SIDED.matcher(text).find();
    }

    /** Whether a text speaks of a square root. */
    public static boolean isRoot(String text) {
        return ROOT.matcher(text).find();
    }

    /** Whether a text has a word for a spectral density. */
    public static boolean isDensity(String text) {
        return DENSITY.matcher(text).results().anyMatch(word -> !word.group().matches("(?i)spectr(um|a)|power|スペクトル"));
    }

    /** Whether a name has a power of ten, or any number in the bracket of the unit that was taken from it. */
    public static boolean hasMultiplier(String name) {
        String rest = without(plain(name), TWO_SIDED, ONE_SIDED, LABEL);
        return Multiplier.in(rest).factor() != 1 || rest.matches(".*[(\\[][^)\\]]*(?<![\\p{L}\\d])\\d[^)\\]]*");
    }

    /**
     * Of the name of a column of densities.
     *
     * @param numbered whether it is one of several, which a small number may tell apart
     */
    public static DensityWords ofDensity(String name, DensityHeading.Form form, boolean numbered) {
        String text = without(plain(name), TWO_SIDED, ONE_SIDED, LABEL);
        text = numbered ? text.replaceFirst("(?:^|(?<=\\p{L})[ _-])\\d\\d? *$", " ") : text;
        List<String> misfits = new ArrayList<>();
        Set<Term> against = EnumSet.copyOf(AGAINST_DENSITY);
        if (form == DensityHeading.Form.ROOT) {
            against.remove(Term.AMPLITUDE);
        } else {
            ROOT.matcher(text).results().map(MatchResult::group).forEach(misfits::add);
        }
        if (form == DensityHeading.Form.DECIBEL || text.matches("(?i).*log.?log.*")) {
            against.addAll(List.of(Term.LOG, Term.LN));
        }
        return sorted(text, without(text, ROOT, DENSITY, SYMBOL, STATE), against, misfits);
    }

    /** Of the name of a column of frequencies. */
    public static DensityWords ofFrequency(String name) {
        String text = without(plain(name), TWO_SIDED, ONE_SIDED, FREQUENCY);
        return sorted(text, text, EnumSet.complementOf(EnumSet.copyOf(OF_FREQUENCY)), new ArrayList<>());
    }

    private static DensityWords sorted(String numbers, String words, Set<Term> against, List<String> misfits) {
        List<String> unknown = new ArrayList<>(Words.of(words).unknown());
        NUMBER.matcher(numbers).results().map(MatchResult::group).forEach(unknown::add);
        Term[] terms = against.toArray(Term[]::new);
        if (Words.of(words).has(terms)) {
            List<String> found = PIECE.matcher(words)
                    .results()
                    .map(MatchResult::group)
                    .filter(word -> Words.of(word).has(terms))
                    .toList();
            misfits.addAll(found.isEmpty() ? List.of(words.strip()) : found);
        }
        return new DensityWords(List.copyOf(misfits), List.copyOf(unknown));
    }

    private static String without(String text, Pattern... known) {
        String rest = text;
        for (Pattern pattern : known) {
            rest = pattern.matcher(rest).replaceAll(" ");
        }
        return rest;
    }
}
