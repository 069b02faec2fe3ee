package org.beachmark.runtime.internal.sweeps;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.TableType;
import org.beachmark.core.parameters.ValueType;
import org.beachmark.core.units.Dimension;

/** Reads the values of a variation: a list, or a range such as "40 to 400, 25 points, log". */
public final class SweepValues {
    /** The most cases that a sweep may have. */
    static final int MAX_CASES = 10_000;

    private static final Pattern RANGE =
            Pattern.compile("([^,]+?)\\s+to\\s+([^,]+?)\\s*,\\s*(\\d{1,9})\\s+points\\s*(,\\s*log)?");
    private static final String FORMS = Messages.GIVE_LIST_SUCH_AS_OR_RANGE_SUCH.text();

    private SweepValues() {}

    /** The texts that the input takes in turn. */
    public static List<String> parse(String text, ValueType<?> type) {
        if (text.isBlank()) {
            throw new InputException(Messages.HAS_NO_VALUES.text(FORMS));
        }
        if (type instanceof NumberType number) {
            return numbers(text.strip(), number);
        }
        return split(text, type instanceof TableType || text.contains("|") ? "\\|" : ",");
    }

    /** Whether the values are a range in equal ratios. */
    static boolean isLogarithmic(String text) {
        Matcher range = RANGE.matcher(text.strip());
        return range.matches() && range.group(4) != null;
    }

    private static List<String> numbers(String text, NumberType type) {
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            if (text.contains(" to ")
                    || text.contains(";")
                    || text.contains(", ")
                            && Pattern.compile("\\d,\\d").matcher(text).find()) {
                throw new InputException(Messages.IS_NOT_CLEAR_WITH_DECIMAL_POINTS.text(text, FORMS));
            }
            return checked(split(text, ","), type);
        }
        List<String> ends = checked(List.of(range.group(1), range.group(2)), type);
        double from = type.parse(ends.get(0));
        double to = type.parse(ends.get(1));
        int points = Integer.parseInt(range.group(3));
        if (points < 2 || points > MAX_CASES) {
            throw new InputException(Messages.RANGE_TAKES_TO_POINTS.text(MAX_CASES, points));
        }
        boolean log = isLogarithmic(text);
        if (log && !(from > 0 && to > 0)) {
            throw new InputException(Messages.LOG_RANGE_NEEDS_BOTH_ENDS_ABOVE.text(text));
        }
        double[] grid = log ? Numbers.logGrid(from, to, points) : Numbers.linearGrid(from, to, points);
        return Arrays.stream(grid).mapToObj(type::format).toList();
    }

    /** In "1, 2 in" the first value would be read as mm, so all or none must have a unit. */
    private static List<String> checked(List<String> texts, NumberType type) {
        texts.forEach(type::parse);
        if (texts.stream().map(Dimension::hasUnit).distinct().count() > 1) {
            throw new InputException(Messages.ONLY_SOME_OF_HAVE_UNIT_GIVE_IT.text(texts));
        }
        return texts;
    }

    private static List<String> split(String text, String separator) {
        List<String> texts =
                Arrays.stream(text.split(separator, -1)).map(String::strip).toList();
        if (texts.contains("")) {
            throw new InputException(Messages.HAS_EMPTY_VALUE.text(text));
        }
        return texts;
    }
}
