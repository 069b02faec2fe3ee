package org.beachmark.io.internal.streams;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;

/**
 * What the user has said of which table of a logger's file is meant.
 *
 * @param wanted the input "sheet", less the part that picks a zip's member
 * @param column the input "column", where the analysis has one
 * @param owner what messages call the file
 */
public record TableChoice(Optional<String> wanted, Optional<String> column, String owner) {
    /** Values are looked up by name, so this finds the input of whichever contribution opens the file. */
    private static final Parameter<?> COLUMN = Parameter.of(
                    "column", Sheets.SHEET.label(), TextType.NAME, Messages.SHEET_HELP.text())
            .optional()
            .inGroup(Groups.FILE_FORMAT);

    public static TableChoice of(Path file, String name, Context context) throws IOException {
        Optional<String> column = context.values().find(COLUMN).map(Object::toString);
        if (!Unpacking.isZip(file)) {
            return new TableChoice(context.values().find(Sheets.SHEET), column, name);
        }
        try (ZipFile zip = Unpacking.zip(file)) {
            Member member = Member.of(zip, name, context);
            String owner = member.alone() ? name : Messages.MEMBER_OF.text(member.name(), name);
            return new TableChoice(member.table(), column, owner);
        }
    }

    /**
     * The index of the table that is named; failing that, of the only one that has the named channels.
     *
     * @param channels the headings of each table
     */
    public int among(List<String> tables, List<List<String>> channels, String noun) {
        int[] having = IntStream.range(0, tables.size())
                .filter(i -> column.isPresent() && has(channels.get(i), column.get()))
                .toArray();
        return wanted.isEmpty() && having.length == 1 ? having[0] : Sheets.choose(tables, wanted, noun, owner);
    }

    /** A number or "all" would mean something in every table. */
    private static boolean has(List<String> headings, String text) {
        Predicate<String> known =
                name -> !name.matches("(?i)\\d*|all") && headings.stream().anyMatch(name::equalsIgnoreCase);
        return known.test(text)
                || Arrays.stream(text.split(",", -1)).map(String::strip).allMatch(known);
    }
}
