package org.beachmark.report;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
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
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Table;
import org.beachmark.report.internal.XlsxReport;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;
import org.beachmark.runtime.internal.outcomes.TitleBlock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    private static List<String> sheetNames(Map<String, String> parts) {
        return Pattern.compile("<sheet name=\"([^\"]*)\"")
                .matcher(parts.get("xl/workbook.xml"))
                .results()
                .map(name -> name.group(1))
                .toList();
    }

    @Test
    void aStudyHasASheetForEachTableUnderItsNumberInTheReport(@TempDir Path folder) throws IOException {
        StudyOutcome study = Samples.study().with(new TitleBlock("Pier 7", "Ann", "", "", ""));
        Map<String, String> parts = parts(XlsxReport.of(study), folder);
        assertEquals(List.of("Summary", "1.1 Levels"), sheetNames(parts));
        assertContains(parts.get("xl/worksheets/sheet2.xml"), "<v>250.0</v>");
        assertContains(parts.get("xl/sharedStrings.xml"), "Pier 7", "Ann", "Mind the weld.", "No result: loading");
        assertEquals(
                List.of("1 Levels", "Summary"),
                sheetNames(parts(XlsxReport.of(Samples.alone(Samples.RESULT)), folder)));
    }

    @ParameterizedTest
    @CsvSource({
        "da/dN: [all]?, da dN all",
        "***, Table",
        "Thirty letters stand before it𠮷, Thirty letters stand before it"
    })
    void aSheetGetsANameThatSpreadsheetsAllow(String title, String name, @TempDir Path folder) throws IOException {
        Table table = new Table("t", title, List.of(Samples.RANGE), List.of());
        assertEquals(List.of(name), sheetNames(parts(XlsxReport.of(table), folder)));
    }
}
