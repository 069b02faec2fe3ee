package org.beachmark.io.internal.streams;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;

/** The choice among the tables of one file. */
public final class Sheets {
    public static final Parameter<String> SHEET = Parameter.of(
                    "sheet", Messages.SHEET_LABEL.text(), TextType.NAME, Messages.SHEET_HELP.text())
            .optional();
    private static final int LISTED = 20;

    private Sheets() {}

    /** The index of the chosen one; the choice may be left out if there is only one. */
    public static int choose(List<String> sheets, String noun, String name, Context context) {
        Optional<String> wanted = context.values().find(SHEET);
        if (sheets.isEmpty()) {
            throw new InputException(Messages.HOLDS_NO.text(name, noun));
        }
        if (wanted.isEmpty() && sheets.size() == 1) {
            return 0;
        }
        String text = wanted.orElse("");
        int[] named = IntStream.range(0, sheets.size())
                .filter(i -> sheets.get(i).strip().equalsIgnoreCase(text))
                .toArray();
        if (named.length == 1 && wanted.isPresent()) {
            return named[0];
        }
        if (text.matches("[1-9]\\d{0,8}") && Integer.parseInt(text) <= sheets.size()) {
            return Integer.parseInt(text) - 1;
        }
        String list = IntStream.range(0, Math.min(LISTED, sheets.size()))
                .mapToObj(i -> i + 1 + " " + Limits.quoted(sheets.get(i)))
                .collect(Collectors.joining(", ", "", sheets.size() > LISTED ? " ..." : ""));
        throw SHEET.fault(
                wanted.isEmpty()
                        ? Messages.IS_MISSING_AND_HOLDS_GIVE_NAME.text(name, sheets.size(), noun, list)
                        : Messages.IS_NOT_THERE_AND_HOLDS_GIVE_NAME.text(text, name, sheets.size(), noun, list));
    }

    /** Refuses a choice where there is nothing to choose from, since the user expects other data than he would get. */
    public static void checkNone(String name, Context context) {
        if (context.values().find(SHEET).isPresent()) {
            throw SHEET.fault(Messages.HAS_NO_USE_SINCE_HOLDS_ONLY_ONE.text(name));
        }
    }
}
