package org.beachmark.report;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Table;
import org.beachmark.report.internal.XlsxReport;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The workbook, read back as plain XML. */
class XlsxReportTest {
    private static Map<String, String> parts(byte[] workbook, Path folder) throws IOException {
        Map<String, String> parts = new HashMap<>();
        try (ZipFile zip =
                new ZipFile(Files.write(folder.resolve("list.xlsx"), workbook).toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                parts.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return parts;
    }

    @Test
    void wordsAreSharedStringsAndNumbersKeepTheirDigits(@TempDir Path folder) throws IOException {
        Table table = new Table(
                "details",
                "Details",
                List.of(new Output("name", "Detail", ""), new Output("life", "Life", "years")),
                List.of(
                        List.of(new Cell.Words("007"), new Cell.Numeric(1.0 / 3)),
                        List.of(new Cell.Words("=A1"), new Cell.Numeric(Double.POSITIVE_INFINITY)),
                        List.of(new Cell.Words("a_x0041_\u0001"), new Cell.Words(""))));
        Result result = new Result.Builder()
                .verdict("Incomplete.")
                .warning("A doubt.")
                .table(table)
                .build();
        Map<String, String> parts =
                parts(XlsxReport.of(table, new Outcome.Done("s", "Girder", List.of(), result)), folder);
        String sheet = parts.get("xl/worksheets/sheet1.xml");
        assertTrue(sheet.matches("(?s).*<c r=\"A2\"[^>]* t=\"s\">.*<c r=\"A3\"[^>]* t=\"s\">.*"), sheet);
        assertFalse(sheet.contains("<f>"));
        assertContains(sheet, "<v>0.3333333333333333</v>");
        assertContains(
                parts.get("xl/sharedStrings.xml"),
                ">007<",
                ">=A1<",
                ">unlimited<",
                "a_x005F_x0041_ <",
                "Incomplete.",
                "A doubt.");
    }
}
