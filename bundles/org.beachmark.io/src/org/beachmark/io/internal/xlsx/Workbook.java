package org.beachmark.io.internal.xlsx;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.beachmark.io.internal.tables.Stamps;
import org.beachmark.io.internal.text.Cells;

/** What the sheets of an xlsx workbook share: their names, the texts of their cells, and which styles show dates. */
final class Workbook {
    static final String MAIN = "xl/workbook.xml";
    private static final int MAX_TEXT = 20_000_000;
    private static final int MAX_ITEMS = 100_000;
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");
    /** Hours, minutes or seconds that run on, as in [ss].00. Such a cell stores days too. */
    private static final Pattern ELAPSED = Pattern.compile("(?i)\\[(h+|m+|s+)]");
    /** A letter or a sign in quotes or after a backslash, or a comma after the last digit. */
    private static final Pattern WORDED =
            Pattern.compile("^[^\"]*\"[^\"]*[\\p{L}<>±*→][^\"]*\"|\\\\[\\p{L}<>±]|[0#],+(?![0#?,])|^[<>]");

    /** The part of each sheet, by its name. */
    private final Map<String, String> sheets = new LinkedHashMap<>();

    private final StringBuilder texts = new StringBuilder();
    private int[] ends = new int[64];
    private int textCount;
    private final BitSet dateStyles = new BitSet();

    /** The formats that show more than a number, by their style. */
    private final Map<Integer, String> wordedStyles = new HashMap<>();

    private LocalDateTime epoch = LocalDateTime.of(1899, 12, 30, 0, 0);

    Workbook(ZipFile zip) throws IOException {
        Map<String, String> parts = new HashMap<>();
        try (XmlPart xml = new XmlPart(zip, "xl/_rels/workbook.xml.rels")) {
            while (xml.find("Relationship")) {
                String target = xml.attribute("Target");
                String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                if (xml.attribute("Type").endsWith("/sharedStrings")) {
                    readTexts(zip, part);
                } else if (xml.attribute("Type").endsWith("/styles")) {
                    readStyles(zip, part);
                } else {
                    put(parts, xml.attribute("Id"), part);
                }
            }
        }
        try (XmlPart xml = new XmlPart(zip, MAIN)) {
            while (xml.nextBelow(0)) {
                if (xml.is("sheet")) {
                    put(sheets, xml.attribute("name"), parts.getOrDefault(xml.attribute("id"), Messages.SHEET.text()));
                } else if (xml.is("workbookPr") && xml.attribute("date1904").matches("1|true")) {
                    epoch = LocalDateTime.of(1904, 1, 1, 0, 0);
                }
            }
        }
    }

    Map<String, String> sheets() {
        return Collections.unmodifiableMap(sheets);
    }

    String text(int index) throws IOException {
        if (index >= textCount) {
            throw new IOException(Messages.WORKBOOK_IS_DAMAGED_CELL_REFERS.text());
        }
        return texts.substring(ends[index], ends[index + 1]);
    }

    /** A number as its cell shows it: as a time stamp if its style is that of a date or a time. */
    String number(String value, int style) {
        double days = dateStyles.get(style) ? Cells.number(value, '.') : Double.NaN;
        if (!(days >= 0 && days < 2.9e6)) {
            return value;
        }
        // The 15 digits of a date reach to the millisecond, and those of an elapsed time further.
        Duration time = days < 1000
                ? Duration.ofNanos(1000 * Math.round(days * 1e6 * Stamps.DAY))
                : Duration.ofMillis(Math.round(days * 1000 * Stamps.DAY));
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(epoch.plus(time)).replace('T', ' ');
    }

    private static void put(Map<String, String> map, String key, String value) throws IOException {
        if (map.size() == MAX_ITEMS || key.length() + value.length() > 600) {
            throw new IOException(Messages.WORKBOOK_HAS_MORE_SHEETS.text());
        }
        map.put(key, value);
    }

    private void readTexts(ZipFile zip, String part) throws IOException {
        try (XmlPart xml = new XmlPart(zip, part)) {
            while (xml.find("si")) {
                texts.append(xml.text());
                if (++textCount == ends.length) {
                    ends = Arrays.copyOf(ends, 2 * textCount);
                }
                ends[textCount] = texts.length();
                if (texts.length() + 4L * textCount > MAX_TEXT) {
                    throw new IOException(Messages.WORKBOOK_HAS_OVER_MILLION.text());
                }
            }
        }
    }

    private void readStyles(ZipFile zip, String part) throws IOException {
        Map<String, String> formats = new HashMap<>();
        try (XmlPart xml = new XmlPart(zip, part)) {
            while (xml.nextBelow(0)) {
                if (xml.is("numFmt")) {
                    put(formats, xml.attribute("numFmtId"), xml.attribute("formatCode"));
                } else if (xml.is("cellXfs")) {
                    int depth = xml.depth();
                    for (int style = 0; xml.nextBelow(depth); ) {
                        if (xml.is("xf")) {
                            addStyle(style++, xml.attribute("numFmtId"), formats);
                        }
                    }
                }
            }
        }
    }

    private void addStyle(int style, String id, Map<String, String> formats) {
        dateStyles.set(style, isDate(id, formats));
        String code =
                formats.getOrDefault(id, "").replaceAll("\\[[^]]*]|[_*].", "").replaceFirst(";.*", "");
        if (!dateStyles.get(style) && WORDED.matcher(code).find() && wordedStyles.size() < MAX_ITEMS) {
            wordedStyles.put(style, code);
        }
    }

    /** A style's format if it adds words or signs to a number, or shows it in thousands; else empty. */
    String wording(int style) {
        return wordedStyles.getOrDefault(style, "");
    }

    private static boolean isDate(String id, Map<String, String> formats) {
        String code = ELAPSED.matcher(formats.getOrDefault(id, ""))
                .replaceAll("s")
                .replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].", "");
        return formats.containsKey(id)
                ? code.matches("(?i).*[ydhs].*") && !code.matches("(?i).*(general|standard).*")
                : BUILT_IN_DATE.matcher(id).matches();
    }
}
