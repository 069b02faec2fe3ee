package org.beachmark.io.internal.xlsx;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.streams.Utf8Stream;

/** A sheet as text with tabs, each row on the line of its number, so that it is read like any other table. */
final class SheetText extends Utf8Stream {
    private static final int MAX_ROWS = 1 << 20;
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x1f]|_x000[9AD]_");
    private static final int MOST_FORMATS = 5;

    /** What a bare number means anyway. */
    private static final String PLAIN_UNIT = "[#0,.]*[0#][\"\\\\ ]*(MPa|N/mm[2²]|mm|s|cycles)\"?";

    private final Set<String> told = new HashSet<>();
    private final XmlPart xml;
    private final Workbook book;
    private final Consumer<String> warnings;
    private int row;
    private int firstHidden;
    private int hidden;

    SheetText(XmlPart xml, Workbook book, Consumer<String> warnings) {
        this.xml = xml;
        this.book = book;
        this.warnings = warnings;
    }

    @Override
    protected String more() throws IOException {
        if (!xml.find("row")) {
            if (hidden > 0) {
                warnings.accept(Messages.HIDDEN_ROW_S_FROM_ROW_ARE_READ.text(hidden, firstHidden));
            }
            return "";
        }
        int number = xml.attribute("r").isEmpty() ? row + 1 : whole(xml.attribute("r"));
        if (number > MAX_ROWS) {
            throw new IOException(Messages.SHEET_HAS_ROW_BEYOND_LIMIT.text(number, MAX_ROWS));
        }
        if (number <= row) {
            throw new IOException(Messages.WORKBOOK_IS_DAMAGED_ROW_FOLLOWS.text(number, row));
        }
        StringBuilder text = new StringBuilder("\n".repeat(number - row - 1));
        row = number;
        if (xml.attribute("hidden").matches("1|true") && hidden++ == 0) {
            firstHidden = row;
        }
        int depth = xml.depth();
        int column = -1;
        int written = 0;
        while (xml.nextBelow(depth)) {
            if (xml.is("c")) {
                column = column(xml.attribute("r"), column);
                String cell = cell();
                if (!cell.isEmpty()) {
                    text.append("\t".repeat(column - written)).append(cell);
                    written = column;
                }
                if (text.length() > MAX_ROWS + Limits.LINE_BYTES) {
                    throw Limits.longLine();
                }
            }
        }
        return text.append('\n').toString();
    }

    /** The index in a reference such as AB12. */
    private int column(String reference, int before) throws IOException {
        int number = 0;
        for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
            number = 26 * number + reference.charAt(i) - 'A' + 1;
        }
        int column = reference.isEmpty() ? before + 1 : number - 1;
        if (column <= before || column >= Limits.COLUMNS) {
            throw new IOException(Messages.WORKBOOK_IS_DAMAGED_CELL_IS_OUT.text(Limits.quoted(reference), row));
        }
        return column;
    }

    private String cell() throws IOException {
        String type = xml.attribute("t");
        int style = xml.attribute("s").isEmpty() ? 0 : whole(xml.attribute("s"));
        int depth = xml.depth();
        String value = "";
        boolean formula = false;
        while (xml.nextBelow(depth)) {
            formula |= xml.is("f");
            if (xml.is("v") || xml.is("is")) {
                value = xml.text();
            }
        }
        // A formula that no spreadsheet has calculated must not pass for an empty cell.
        if (value.isEmpty()) {
            return formula && !type.equals("str") ? "#UNCALCULATED!" : "";
        }
        String text = CONTROL.matcher(
                        switch (type) {
                            case "s" -> book.text(whole(value));
                            case "b" -> value.equals("1") ? "TRUE" : "FALSE";
                            case "", "n" -> number(value, style);
                            default -> value;
                        })
                .replaceAll(" ");
        return text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    private String number(String value, int style) {
        String wording = book.wording(style);
        if (!wording.isEmpty() && !wording.matches(PLAIN_UNIT) && told.size() < MOST_FORMATS && told.add(wording)) {
            warnings.accept(Messages.FORMAT_IS_NOT_APPLIED.text(Limits.quoted(wording), row));
        }
        return book.number(value, style);
    }

    private static int whole(String text) throws IOException {
        try {
            return Math.toIntExact(Integer.toUnsignedLong(Integer.parseUnsignedInt(text)));
        } catch (NumberFormatException | ArithmeticException e) {
            throw new IOException(Messages.WORKBOOK_IS_DAMAGED_STANDS.text(Limits.quoted(text)), e);
        }
    }
}
