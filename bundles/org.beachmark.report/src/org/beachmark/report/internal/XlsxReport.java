package org.beachmark.report.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Table;
import org.beachmark.core.results.Value;
import org.beachmark.runtime.internal.outcomes.InputGroup;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Tables as a workbook: numbers as numbers, and all else as text, whatever it looks like. */
public final class XlsxReport {
    private static final int LONGEST_CELL = 32_767;
    private static final int LONGEST_NAME = 31;
    private static final int WIDEST_COLUMN = 60;
    private static final int NUMBER_WIDTH = 12;

    /** A spreadsheet would read this as the code of a character, unless its underscore is itself such a code. */
    private static final Pattern CODE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[\\\\/?*:\\[\\]'\"<>&_\\s]+");

    /** The rows of one sheet, of which the first is bold. Those of a table scroll under it. */
    private record Sheet(String name, List<List<Cell>> rows, boolean isTable) {}

    private XlsxReport() {}

    /** One table, on a sheet named after it. */
    public static byte[] of(Table table) {
        return bytes(sheets(table.title(), table));
    }

    /** The table on the first sheet; the verdict, the warnings, the values and the inputs on the second. */
    public static byte[] of(Table table, Outcome.Done outcome) {
        List<Sheet> sheets = new ArrayList<>(sheets(Messages.TABLE_SHEET.text(), table));
        sheets.add(new Sheet(name(Messages.SUMMARY_SHEET.text(), ""), summary(outcome, List.of()), false));
        return bytes(sheets);
    }

    /**
     * Every table on a sheet that bears its number in the report, and a summary of all else. That comes last after the
     * tables of one result, and first in a study of several.
     */
    public static byte[] of(StudyOutcome study) {
        List<Sheet> sheets = new ArrayList<>();
        List<List<Cell>> summary = new ArrayList<>();
        summary.add(words(study.title()));
        TitleFields fields = TitleFields.of(study.titleBlock());
        Stream.concat(fields.facts().stream(), fields.people().stream())
                .filter(field -> !field.text().isEmpty())
                .forEach(field -> summary.add(words(field.label(), field.text())));
        for (Chapter chapter : Chapter.of(study)) {
            summary.add(words());
            if (chapter.outcome() instanceof Outcome.Done done) {
                List<List<Cell>> index = new ArrayList<>();
                List<Table> tables = done.result().tables();
                for (int i = 0; i < tables.size(); i++) {
                    Table table = tables.get(i);
                    for (Sheet sheet : sheets(chapter.numberOf(i) + " " + table.title(), table)) {
                        sheets.add(sheet);
                        index.add(words(Messages.SHEET.text(sheet.name()), table.title()));
                    }
                }
                summary.addAll(summary(done, index));
            } else {
                summary.add(words(chapter.outcome().title()));
                summary.add(words(chapter.verdict()));
            }
        }
        int place = study.outcomes().size() > 1 ? 0 : sheets.size();
        sheets.add(place, new Sheet(name(Messages.SUMMARY_SHEET.text(), ""), summary, false));
        return bytes(sheets);
    }

    /** One sheet, or as many as the rows need, each under the headings. */
    private static List<Sheet> sheets(String title, Table table) {
        List<Sheet> sheets = new ArrayList<>();
        int all = table.rows().size();
        int room = Worksheet.MAX_ROWS - 1;
        for (int first = 0; first == 0 || first < all; first += room) {
            List<List<Cell>> rows = new ArrayList<>();
            rows.add(words(table.columns().stream().map(Output::heading).toArray(String[]::new)));
            rows.addAll(table.rows().subList(first, Math.min(all, first + room)));
            sheets.add(new Sheet(name(title, first == 0 ? "" : " (" + (sheets.size() + 1) + ")"), rows, true));
        }
        return sheets;
    }

    /** As much of a title as a sheet's name may hold. */
    private static String name(String title, String ending) {
        String allowed =
                NOT_IN_A_NAME.matcher(TextReport.plain(title)).replaceAll(" ").strip();
        String name = allowed.isEmpty() ? Messages.TABLE_SHEET.text() : allowed;
        while (name.length() + ending.length() > LONGEST_NAME) {
            name = name.substring(0, name.offsetByCodePoints(Math.min(name.length(), LONGEST_NAME), -1));
        }
        return name.strip() + ending;
    }

    private static byte[] bytes(List<Sheet> sheets) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Beachmark", null)) {
            for (Sheet sheet : sheets) {
                Worksheet cells = book.newWorksheet(sheet.name());
                fill(cells, sheet.rows());
                if (sheet.isTable()) {
                    cells.freezePane(1, 1);
                }
                cells.finish();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static List<List<Cell>> summary(Outcome.Done outcome, List<List<Cell>> index) {
        Result result = outcome.result();
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(words(outcome.title()));
        rows.add(words(result.verdict()));
        result.warnings().forEach(warning -> rows.add(words(Messages.WARNING_TITLE.text(warning))));
        rows.addAll(index);
        rows.add(words());
        for (Value value : result.values()) {
            rows.add(List.of(
                    new Cell.Words(value.output().heading()),
                    new Cell.Numeric(value.number()),
                    new Cell.Words(value.note())));
        }
        for (InputGroup group : outcome.inputs()) {
            rows.add(words());
            rows.add(words(group.title()));
            group.inputs().forEach(input -> rows.add(words(input.label(), input.text(), input.remark())));
        }
        return rows;
    }

    private static List<Cell> words(String... texts) {
        return Arrays.stream(texts).<Cell>map(Cell.Words::new).toList();
    }

    /** The first row is bold. */
    private static void fill(Worksheet sheet, List<List<Cell>> rows) {
        Map<Integer, Integer> widths = new TreeMap<>();
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < rows.get(i).size(); j++) {
                Cell cell = rows.get(i).get(j);
                if (cell instanceof Cell.Numeric numeric && Double.isFinite(numeric.number())) {
                    sheet.value(i, j, numeric.number());
                    widths.merge(j, NUMBER_WIDTH, Math::max);
                } else if (!cell.text().isEmpty()) {
                    String text = CODE.matcher(TextReport.plain(cell.text())).replaceAll("_x005F_");
                    sheet.value(i, j, text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL - 1) + "…" : text);
                    // The format "@" keeps a cell as text even when it is edited.
                    StyleSetter style = sheet.style(i, j).format("@");
                    (i == 0 ? style.bold() : style).set();
                    widths.merge(j, Math.min(WIDEST_COLUMN, TextReport.width(text)), Math::max);
                }
            }
        }
        widths.forEach((column, characters) -> sheet.width(column, characters + 2));
    }
}
