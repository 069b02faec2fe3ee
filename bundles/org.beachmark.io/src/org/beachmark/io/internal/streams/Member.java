package org.beachmark.io.internal.streams;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.beachmark.core.extensions.Context;

/**
 * The file of a zip that the input "sheet" picks. After a colon it may go on to name one of that file's tables.
 *
 * @param table what is left of the input for that choice
 * @param alone whether the zip holds no other file
 */
record Member(String name, Optional<String> table, boolean alone) {
    static Member of(ZipFile zip, String zipName, Context context) throws IOException {
        List<String> names = names(zip);
        ForeignFormats.checkZip(zip, zipName);
        Optional<String> wanted = context.values().find(Sheets.SHEET);
        String text = wanted.orElse("");
        boolean alone = names.size() == 1;
        if (alone && !names.get(0).equalsIgnoreCase(text) && !text.startsWith(names.get(0) + ":")) {
            return new Member(names.get(0), wanted, true);
        }
        int colon = text.indexOf(':');
        boolean split = colon > 0 && Sheets.find(names, text).isEmpty();
        Optional<String> own = split ? Optional.of(text.substring(0, colon).strip()) : wanted;
        return new Member(
                names.get(Sheets.choose(names, own, Messages.FILES.text(), zipName)),
                split ? Optional.of(text.substring(colon + 1).strip()) : Optional.empty(),
                alone);
    }

    private static List<String> names(ZipFile zip) throws IOException {
        try {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(member -> !member.endsWith("/") && !member.matches("__MACOSX/.*|(.*/)?\\.DS_Store"))
                    .toList();
        } catch (IllegalArgumentException e) {
            throw new ZipException(Messages.ZIP_IS_DAMAGED_OR_CUT_SHORT.text(e.getMessage()));
        }
    }
}
