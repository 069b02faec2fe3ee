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
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Table;
import org.beachmark.core.results.Value;
import org.beachmark.runtime.internal.outcomes.InputGroup;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A result's table as a workbook: numbers as numbers, and all else as text, whatever it looks like. */
public final class XlsxReport {
    private static final int LONGEST_CELL = 32_767;
    private static final int WIDEST_COLUMN = 60;
    private static final int NUMBER_WIDTH = 12;

    /** A spreadsheet would read this as the code of a character, unless its underscore is itself such a code. */
    private static final Pattern CODE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private XlsxReport() {}

    /** The table on the first sheet; the verdict, the warnings, the values and the inputs on the second. */
    public static byte[] of(Table table, Outcome.Done outcome) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Beachmark", null)) {
            List<List<Cell>> rows = new ArrayList<>();
            rows.add(words(table.columns().stream().map(Output::heading).toArray(String[]::new)));
            rows.addAll(table.rows());
            Worksheet list = book.newWorksheet(Messages.TABLE_SHEET.text());
            fill(list, rows);
            list.freezePane(1, 1);
            fill(book.newWorksheet(Messages.SUMMARY_SHEET.text()), summary(outcome));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static List<List<Cell>> summary(Outcome.Done outcome) {
        Result result = outcome.result();
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(words(outcome.title()));
        rows.add(words(result.verdict()));
        result.warnings().forEach(warning -> rows.add(words(Messages.WARNING_TITLE.text(warning))));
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
                    widths.merge(j, Math.min(WIDEST_COLUMN, text.length()), Math::max);
                }
            }
        }
        widths.forEach((column, characters) -> sheet.width(column, characters + 2));
    }
}
