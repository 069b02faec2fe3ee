package org.beachmark.io.internal.streams;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;

/** The choice among the tables of one file. */
public final class Sheets {
    public static final Parameter<String> SHEET = Parameter.of(
                    "sheet", Messages.SHEET_LABEL.text(), TextType.NAME, Messages.SHEET_HELP.text())
            .optional()
            .inGroup(Groups.FILE_FORMAT);
    private static final int LISTED = 20;

    private Sheets() {}

    /** The index of the chosen one; the choice may be left out if there is only one. */
    public static int choose(List<String> sheets, Optional<String> wanted, String noun, String name) {
        if (sheets.isEmpty()) {
            throw new InputException(Messages.HOLDS_NO.text(name, noun));
        }
        if (wanted.isEmpty() && sheets.size() == 1) {
            return 0;
        }
        OptionalInt found = wanted.isPresent() ? find(sheets, wanted.get()) : OptionalInt.empty();
        if (found.isPresent()) {
            return found.getAsInt();
        }
        String list = IntStream.range(0, Math.min(LISTED, sheets.size()))
                .mapToObj(i -> i + 1 + " " + Limits.quoted(sheets.get(i)))
                .collect(Collectors.joining(", ", "", sheets.size() > LISTED ? " ..." : ""));
        throw SHEET.fault(
                wanted.isEmpty()
                        ? Messages.IS_MISSING_AND_HOLDS_GIVE_NAME.text(name, sheets.size(), noun, list)
                        : Messages.IS_NOT_THERE_AND_HOLDS_GIVE_NAME.text(
                                wanted.get(), name, sheets.size(), noun, list));
    }

    /** The index of the one that has this name, or this number from 1. */
    public static OptionalInt find(List<String> sheets, String text) {
        int[] named = IntStream.range(0, sheets.size())
                .filter(i -> sheets.get(i).strip().equalsIgnoreCase(text))
                .toArray();
        if (named.length == 1) {
            return OptionalInt.of(named[0]);
        }
        boolean numbered = text.matches("[1-9]\\d{0,8}") && Integer.parseInt(text) <= sheets.size();
        return numbered ? OptionalInt.of(Integer.parseInt(text) - 1) : OptionalInt.empty();
    }

    /** Refuses a choice where there is nothing to choose from, since the user expects other data than he would get. */
    public static void checkNone(Path file, String name, Context context) throws IOException {
        if (context.values().find(SHEET).isEmpty()) {
            return;
        }
        Optional<String> wanted = TableChoice.of(file, name, context).wanted();
        boolean onlyMember = Unpacking.isZip(file) && wanted.equals(Optional.of("1"));
        if (wanted.isPresent() && !onlyMember) {
            throw SHEET.fault(Messages.HAS_NO_USE_SINCE_HOLDS_ONLY_ONE.text(name));
        }
    }
}
