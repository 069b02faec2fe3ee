package org.beachmark.io.internal.headings;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.units.Dimension;

/** Takes from a heading its legend, unit, multiplier and period, in turn. What is left are its words. */
final class HeadingParser {
    private static final Pattern SUPERSCRIPT = Pattern.compile("10(?=[⁻⁺⁰¹²³⁴-⁹])");
    private static final Pattern NUMERO = Pattern.compile("(?<!\\p{L})[Nn] ?[°º]|№|#");
    private static final Pattern LEGEND = Pattern.compile("([\\p{L}\\d*>]+(?:[ -]\\p{L}+){0,2}) ?"
            + "(?:=|:(?=[ \\d]|\\P{IsLatin})|(?<=\\d):) ?([^,;/()\\[\\]=]+?)" + "(?= ?[,;/)\\]、]|$| \\S+ ?[=:])");

    /** Quotients that are quantities of their own. */
    private static final Pattern QUOTIENT =
            Pattern.compile("(?<!\\p{L})(?:[dΔ][ac] ?/ ?[dΔ][Nnt]|2?[ac] ?/ ?2?[WwtTBbcr]"
                    + "|[nN]_?i? ?/ ?N_?[fiR]?|mm?/cyc\\p{L}*)(?!\\p{L})");

    private static final Pattern EXCEEDING = Pattern.compile("[>≥]=?");
    private static final Pattern CLOCK_FORM = Pattern.compile("(?i)[hm]{1,2}(in)?:[ms]{1,2}.*");

    private static final Pattern PEAK_TO_PEAK = Pattern.compile("(?<!\\p{L})(?:(?i:pk?[-/]pk?|pk pk)|pp)(?!\\p{L})");
    private static final String NUMBER = "(\\d+(?:[.,]\\d+)?)";

    /** Such as the "/2" of "Δσ/2". */
    private static final Pattern OPERAND = Pattern.compile("(\\p{L}+) ?[/×*·] ?" + NUMBER + "(?![\\d\\p{L}^/])");

    /** Such as "0.1 MPa" or "1/100 mm". */
    private static final Pattern STEP = Pattern.compile("(?:[x×*] ?)?(1/)?" + NUMBER + " ?(\\p{L}.*)");

    private final DataTable.Column column;
    private final Map<String, String> legend = new LinkedHashMap<>();
    private String name;
    private String bracket;
    private String unit = "";
    private Multiplier multiplier = new Multiplier(1, true, "");
    private Per per = Per.none("");

    HeadingParser(DataTable.Column column) {
        this.column = column;
        name = plain(column.name());
        bracket = plain(column.unit());
    }

    private static String plain(String text) {
        String marked = SUPERSCRIPT.matcher(text).replaceAll("10^");
        String worded =
                PEAK_TO_PEAK.matcher(NUMERO.matcher(marked).replaceAll("No ")).replaceAll(" range ");
        return Normalizer.normalize(worded.replaceAll("±|\\+/-", " amplitude "), Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('∆', 'Δ')
                .replace('⊿', 'Δ')
                .replace('△', 'Δ')
                .strip();
    }

    Heading heading() {
        name = withoutLegend(name);
        bracket = withoutLegend(bracket);
        Words first = Words.of(name);
        // After an amplitude, N is newtons.
        boolean open = first.namesOnly()
                && !(isLetter(bracket) && first.has(Term.AMPLITUDE, Term.RANGE, Term.MAXIMUM, Term.MINIMUM, Term.MEAN));
        boolean counts = isCount(first)
                || open && isCount(Words.of(Multiplier.in(bracket).rest()));
        double step = counts ? 1 : takeStep() * takeOperand();
        if (!counts || !isLetter(bracket)) {
            takeUnit(first, counts);
        }
        name = QUOTIENT.matcher(name).replaceAll(" rate ");
        bracket = QUOTIENT.matcher(bracket).replaceAll(" rate ");
        if (counts) {
            takeCount();
        } else {
            takeMultiplier(first);
            multiplier = new Multiplier(step * multiplier.factor(), multiplier.certain(), "");
        }
        Words inBracket = Words.of(bracket);
        boolean foreign = !inBracket.unknown().isEmpty() || bracket.matches(".*[/°%].*") || isLetter(bracket);
        return new Heading(
                column,
                Words.of(name).and(inBracket),
                multiplier,
                per,
                unit,
                unit.isEmpty() && foreign && !inBracket.has(Term.STRESS, Term.CYCLES) ? column.unit() : "",
                Map.copyOf(legend));
    }

    private static boolean isLetter(String text) {
        return text.length() == 1 && Character.isLetter(text.charAt(0)) && !Vocabulary.isJapanese(text.charAt(0));
    }

    /** "Flange N" is none, and nor is "Stress per cycle". */
    private boolean isCount(Words words) {
        boolean counted = words.has(Term.CYCLES, Term.NUMBER, Term.PASSAGES, Term.LIFE)
                || Multiplier.in(name).factor() != 1
                        && Words.of(Multiplier.in(name).rest()).has(Term.CYCLES);
        return counted
                && !Units.isOne(bracket, Dimension.STRESS)
                && Units.within(name, Dimension.STRESS).isEmpty()
                && Units.within(name, Dimension.FORCE).length() < 2;
    }

    private String withoutLegend(String text) {
        if (text.indexOf('=') < 0 && text.indexOf(':') < 0
                || CLOCK_FORM.matcher(text).matches()) {
            return text;
        }
        StringBuilder rest = new StringBuilder();
        Matcher entry = LEGEND.matcher(text);
        while (entry.find()) {
            String left = entry.group(1).strip();
            String right = entry.group(2).strip();
            // A legend pairs a word with a mark or a number. "Stress: range" is none.
            if (left.length() <= 1 || right.matches("[-+.\\d]+|.") || left.matches("(?i)yes|no|true|false")) {
                legend.put(left, right);
                entry.appendReplacement(rest, " ");
            }
        }
        return entry.appendTail(rest).toString().strip();
    }

    /** Takes the number that stands before a unit. A power of ten for strain is left to the multiplier. */
    private double takeStep() {
        Matcher step = STEP.matcher(bracket);
        if (!step.matches()
                || !Units.isOne(step.group(3), Dimension.STRESS, Dimension.FORCE, Dimension.LENGTH, Dimension.TIME)) {
            return 1;
        }
        double number = Double.parseDouble(step.group(2).replace(',', '.'));
        // "Stress (5 m)" says where, and "Stress (10 s)" how long.
        boolean fits = !Units.isOne(step.group(3), Dimension.LENGTH, Dimension.TIME)
                || !Words.of(name).has(Term.STRESS, Term.STRAIN, Term.GAUGE, Term.FORCE);
        if (!fits || number == 0) {
            return 1;
        }
        bracket = step.group(3);
        return step.group(1) == null ? number : 1 / number;
    }

    /** Takes what a quantity is divided or multiplied by. In "Stress at L/2" it is no quantity that is. */
    private double takeOperand() {
        Matcher operand = OPERAND.matcher(name);
        if (!operand.find()
                || !Words.of(operand.group(1)).has(Term.STRESS, Term.STRAIN, Term.FORCE, Term.RANGE, Term.AMPLITUDE)) {
            return 1;
        }
        double number = Double.parseDouble(operand.group(2).replace(',', '.'));
        if (operand.group(2).matches("10+|0")) {
            return 1;
        }
        boolean divided = operand.group().contains("/");
        boolean worded = number == 2 && Words.of(name).has(divided ? Term.RANGE : Term.AMPLITUDE);
        String word = divided ? " half " : " double ";
        name = name.substring(0, operand.end(1)) + (worded ? word : " ") + name.substring(operand.end());
        if (worded) {
            return 1;
        }
        return divided ? number : 1 / number;
    }

    private void takeUnit(Words words, boolean counts) {
        boolean load = words.has(Term.STRESS, Term.STRAIN, Term.FORCE, Term.RANGE, Term.SIZE);
        // In a time, these are microseconds.
        boolean microstrain = bracket.matches("[uμ]S") && !words.has(Term.TIME)
                || words.has(Term.STRAIN) && bracket.matches("(?i)[uμ]s?|micro|ppm");
        if (microstrain) {
            unit = "µm/m";
            bracket = "";
        } else if (isUnit(load)) {
            unit = Units.isOne(column.unit(), Units.MEASURED) ? column.unit() : bracket;
            bracket = "";
        } else if (!counts) {
            name = withoutUnit(name, words);
            bracket = unit.isEmpty() ? withoutUnit(bracket, words) : bracket;
        }
    }

    /** After a stress, S is its symbol and "min" its least value. */
    private boolean isUnit(boolean load) {
        return !bracket.isEmpty()
                && (Units.isOne(bracket, Units.MEASURED) || !load && Units.isOne(bracket, Dimension.TIME));
    }

    private String withoutUnit(String text, Words words) {
        String found = Units.within(text, Units.MEASURED);
        // A lone letter is more likely a compass point or a symbol, unless the words ask for its dimension.
        boolean asked = words.has(Term.SIZE) && found.equals("m") || words.has(Term.ACCELERATION);
        boolean part = text.matches(".*[\\p{L}]/" + Pattern.quote(found)) && isPartOfUnit(text);
        if (found.isEmpty() || isLetter(found) && !asked || part) {
            return text;
        }
        unit = found;
        int at = text.replace('_', '/').lastIndexOf(found);
        return text.substring(0, at) + " " + text.substring(at + found.length());
    }

    /** As "mm" is in "N/mm", but not in "a/mm". */
    private static boolean isPartOfUnit(String text) {
        String before = text.substring(0, text.lastIndexOf('/')).replaceFirst(".*[^\\p{L}]", "");
        return Units.isOne(before, Dimension.FORCE, Dimension.LENGTH) || before.equals("kg");
    }

    private void takeCount() {
        Multiplier inName = Multiplier.ofCycles(name);
        Multiplier inBracket = Multiplier.ofCycles(bracket);
        // "Kilocycles (10^3)" says one thing twice.
        boolean one = inName.factor() == 1 || inBracket.factor() == 1 || inName.factor() == inBracket.factor();
        multiplier = new Multiplier(
                inName.factor() == 1 ? inBracket.factor() : inName.factor(),
                one && inName.certain() && inBracket.certain(),
                "");
        per = Per.in(inName.rest());
        name = per.rest();
        Per second = Per.in(inBracket.rest().replaceFirst("^ *1 ?/", "/"));
        bracket = second.rest().strip();
        per = per.text().isEmpty() ? second : per;
        if (per.text().isEmpty() && Units.isOne(unit, Dimension.TIME) && unit.length() > 1) {
            name += " time";
        }
        name = EXCEEDING.matcher(name).replaceAll(" exceeding ");
        bracket = EXCEEDING.matcher(bracket).find() ? "exceeding" : bracket;
    }

    private void takeMultiplier(Words words) {
        Multiplier inName = Multiplier.in(name);
        Multiplier inBracket = Multiplier.in(bracket);
        name = inName.rest();
        bracket = inBracket.rest().strip();
        multiplier = inName.factor() == 1 ? inBracket : inName;
        if (unit.isEmpty() && inBracket.factor() != 1 && Units.isOne(bracket, Units.MEASURED)) {
            unit = bracket;
            bracket = "";
        }
        // Strain × 10⁶ and strain in 10⁻⁶ are both microstrain.
        double size = Math.max(multiplier.factor(), 1 / multiplier.factor());
        boolean bare = unit.isEmpty()
                ? words.has(Term.STRAIN) || words.namesOnly() && multiplier.factor() == 1e-6
                : Dimension.STRAIN.factor(unit).orElse(0) == 1;
        if (bare && (Math.round(size) == 1_000_000 || Math.round(size) == 1000)) {
            unit = Math.round(size) == 1000 ? "mm/m" : "µm/m";
            multiplier = new Multiplier(1, true, "");
        }
    }
}
