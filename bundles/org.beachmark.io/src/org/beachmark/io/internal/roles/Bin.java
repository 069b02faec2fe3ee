package org.beachmark.io.internal.roles;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.io.internal.tables.Account;

/** The edges of a histogram's bin. One that is open above has no finite upper edge. */
public record Bin(double lower, double upper) {
    /** Which of a bin's values its cycles are given. */
    public static final Parameter<String> VALUE = Parameter.of(
                    "bin-value",
                    Messages.BIN_VALUE_LABEL.text(),
                    ChoiceType.of("auto", "middle", "upper"),
                    Messages.BIN_VALUE_HELP.text())
            .withDefault("auto")
            .withOptionLabels(
                    Messages.OPTION_BIN_AUTO.text(),
                    Messages.OPTION_BIN_MIDDLE.text(),
                    Messages.OPTION_BIN_UPPER.text())
            .inGroup(Groups.COLUMNS);

    private static final Pattern BETWEEN = Pattern.compile("[-–—~〜～…;:/]|\\.{2,}|(?i:to|bis)|,(?=.*[)\\]])");
    private static final Pattern BELOW = Pattern.compile("(?i)(?:[<≤~〜～]=?|under|below|up ?to|bis)(.+)|(.+)(?:以下|未満)");
    private static final Pattern ABOVE = Pattern.compile("(?i)(?:[>≥]=?|over|above|über|ab)(.+)|(.+)(?:[+~〜～-]|以上|超)");
    private static final int LONGEST = 60;

    /** The bin that a cell such as "40-60", "(40, 60]" or "&lt; 10" names, in a table's notation. */
    public static Optional<Bin> parse(String cell, DataTable table) {
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher between = BETWEEN.matcher(cell);
        for (int from = 1; from < cell.length() && between.find(from); from = between.start() + 1) {
            double one = edge(cell.substring(0, between.start()), table);
            double other = edge(cell.substring(between.end()), table);
            if (one < other || other < one && other >= 0 && !between.group().equals("/")) {
                return Optional.of(new Bin(Math.min(one, other), Math.max(one, other)));
            }
        }
        double top = openEdge(BELOW.matcher(cell), table);
        double bottom = openEdge(ABOVE.matcher(cell), table);
        if (top > 0) {
            return Optional.of(new Bin(0, top));
        }
        return bottom >= 0 ? Optional.of(new Bin(bottom, Double.POSITIVE_INFINITY)) : Optional.empty();
    }

    private static double edge(String text, DataTable table) {
        return table.parse(
                text.replaceAll("^[(\\[\\]>≥ ]+|^[<≤]=?|[)\\]\\[ ]+$", "").strip());
    }

    private static double openEdge(Matcher form, DataTable table) {
        return form.matches() ? edge(Objects.toString(form.group(1), form.group(2)), table) : Double.NaN;
    }

    /** Whether each pair's upper edge is the next one's lower, in any order. Whole steps may skip 1. */
    static boolean adjoin(double[] lower, double[] upper) {
        List<Bin> bins = sorted(lower, upper);
        return areApart(lower, upper)
                && bins.size() > 1
                && IntStream.range(1, bins.size())
                        .allMatch(i -> bins.get(i).lower - bins.get(i - 1).upper
                                <= 0.12 * (bins.get(i).upper - bins.get(i).lower));
    }

    /** Whether the pairs can be bins: none is below 0 or upside down, and two that differ do not overlap. */
    static boolean areApart(double[] lower, double[] upper) {
        List<Bin> bins = sorted(lower, upper);
        return !bins.isEmpty()
                && bins.stream().allMatch(bin -> bin.lower >= 0 && bin.upper > bin.lower)
                && IntStream.range(1, bins.size()).allMatch(i -> bins.get(i).lower >= bins.get(i - 1).upper);
    }

    private static List<Bin> sorted(double[] lower, double[] upper) {
        return IntStream.range(0, lower.length)
                .filter(i -> !Double.isNaN(lower[i] + upper[i]))
                .mapToObj(i -> new Bin(lower[i], upper[i]))
                .distinct()
                .sorted(Comparator.comparingDouble(Bin::lower))
                .toList();
    }

    /** The middle, or the upper edge if the user asks for it. */
    public double value(Values values) {
        return values.get(VALUE).equals("upper") ? upper : (lower + upper) / 2;
    }

    /** Warns, unless the user has said which value is meant. */
    public static void doubt(String columns, Account account) {
        if (account.values().get(VALUE).equals("auto")) {
            account.doubt(Messages.BINS_AT_THEIR_MIDDLE.text(columns));
        }
    }
}
