package org.beachmark.io.internal.xlsx;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.extensions.TableReader;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.io.internal.streams.Sheets;
import org.beachmark.io.internal.streams.Unpacking;
import org.beachmark.io.internal.tables.NamedRows;
import org.beachmark.io.internal.text.DelimitedTable;
import org.beachmark.io.internal.text.Layout;
import org.beachmark.io.internal.text.NamedTable;
import org.beachmark.io.internal.text.TextFile;

/** One sheet of an xlsx workbook. A formula gives the value that was saved with it. */
public final class XlsxReader implements TableReader {
    private static final DelimitedTable.Dialect HABITS =
            new DelimitedTable.Dialect(Messages.ROW.text(), true, Double.NaN, 0);

    @Override
    public List<Parameter<?>> parameters() {
        return List.of();
    }

    @Override
    public Fit fit(Path file) throws IOException {
        if (!Unpacking.isZip(file)) {
            return Fit.NO;
        }
        try (ZipFile zip = Unpacking.zip(file)) {
            return zip.getEntry(Workbook.MAIN) == null ? Fit.NO : Fit.CERTAIN;
        }
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {
        ZipFile zip = Unpacking.zip(file);
        try {
            Workbook book = new Workbook(zip);
            List<String> names = List.copyOf(book.sheets().keySet());
            Optional<String> wanted = context.values().find(Sheets.SHEET);
            List<String> filled = wanted.isPresent() ? names : filled(zip, book);
            String sheet = filled.size() == 1 && filled != names
                    ? filled.get(0)
                    : names.get(Sheets.choose(
                            filled.isEmpty() ? filled : names, wanted, Messages.SHEETS_WITH_VALUES.text(), name));
            String title = names.size() == 1 ? name : name + " [" + sheet + "]";
            XmlPart xml = new XmlPart(zip, book.sheets().getOrDefault(sheet, ""));
            TextFile text = TextFile.of(
                    title,
                    new SheetText(xml, book, sentence -> context.warn(title + ": " + sentence)),
                    zip,
                    StandardCharsets.UTF_8,
                    false,
                    xml::progress);
            return context instanceof NamedRows
                    ? new NamedTable(text, HABITS.lineWord(), true, context)
                    : new DelimitedTable(text, Layout.ofSheet(text.head(), title, context), HABITS, context);
        } catch (IOException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    private static List<String> filled(ZipFile zip, Workbook book) throws IOException {
        List<String> filled = new ArrayList<>();
        for (Map.Entry<String, String> sheet : book.sheets().entrySet()) {
            try (XmlPart xml = new XmlPart(zip, sheet.getValue())) {
                boolean found = false;
                while (!found && xml.nextBelow(0)) {
                    found = xml.is("v") || xml.is("is");
                }
                if (found) {
                    filled.add(sheet.getKey());
                }
            }
        }
        return filled;
    }
}
