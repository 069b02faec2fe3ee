package org.beachmark.io.internal.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What parts the cells of a line. */
enum Delimiter {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    WIDE_COMMA('，'),
    /** Runs of spaces. Its character, like the next, is one that no text holds. */
    SPACES('\u001f'),
    /** One column. */
    NONE('\u001f');

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    /** Two numbers with decimal commas and only spaces between them. */
    private static final Pattern SPACED_DECIMAL_COMMAS = Pattern.compile("(?:^|\\d,)\\d++ ++[+-]?\\d++,\\d");
    /** A word or a number, with a unit in brackets that follows it; or a time stamp; or quoted text. */
    private static final Pattern SPACED_CELL = Pattern.compile(
            "\"([^\"]*)\"|\\d{4}[-/]\\d\\d[-/]\\d\\d \\d\\d:\\S+|[^\\s(\\[]\\S*(?: +[(\\[][^)\\]]*[)\\]])?|\\S+");

    private final char separator;

    Delimiter(char separator) {
        this.separator = separator;
    }

    /** The delimiter that one line of data suggests. */
    static Delimiter of(String line, boolean decimalComma) {
        String bare = line.contains("\"") ? QUOTED.matcher(line).replaceAll("x") : line;
        for (Delimiter delimiter : List.of(SEMICOLON, TAB, BAR)) {
            if (bare.indexOf(delimiter.separator) >= 0 && !(delimiter == TAB && bare.contains(",\t"))) {
                return delimiter;
            }
        }
        if (bare.contains("，") && !bare.contains(",")) {
            return WIDE_COMMA;
        }
        // Where cells are quoted, a decimal comma is within the quotes.
        if ((!decimalComma || !bare.equals(line))
                && bare.contains(",")
                && !(bare.contains(" ") && SPACED_DECIMAL_COMMAS.matcher(bare).find())) {
            return COMMA;
        }
        return bare.strip().contains(" ") ? SPACES : NONE;
    }

    char separator() {
        return separator;
    }

    /** A parser that gives every line, so that none is passed over unseen. */
    private CsvReader.CsvReaderBuilder parser() {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(false);
    }

    /** The trimmed cells of one line; a line that breaks the rules of quoting is one cell. */
    List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        if (this == SPACES) {
            Matcher cell = SPACED_CELL.matcher(Cells.trim(line));
            while (cell.find()) {
                cells.add(Cells.trim(cell.group(1) == null ? cell.group() : cell.group(1)));
            }
        } else if (line.indexOf('"') >= 0) {
            try {
                parser().ofSingleCsvRecord(line).getFields().forEach(field -> cells.add(unquoted(Cells.trim(field))));
            } catch (CsvParseException e) {
                return List.of(line);
            }
        } else if (!line.isEmpty()) {
            for (int start = 0; start <= line.length(); ) {
                int found = line.indexOf(separator, start);
                int end = found < 0 ? line.length() : found;
                cells.add(Cells.trim(line.substring(start, end)));
                start = end + 1;
            }
        }
        return cells;
    }

    /** The parser takes a quote after a space for text. */
    private static String unquoted(String cell) {
        return QUOTED.matcher(cell).matches() ? Cells.trim(cell.substring(1, cell.length() - 1)) : cell;
    }
}
