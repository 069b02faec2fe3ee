package org.beachmark.report;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.results.Table;
import org.beachmark.report.internal.Report;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;
import org.beachmark.runtime.internal.outcomes.TitleBlock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The report on paper, read back as text. */
class PdfReportTest {
    /** The text of each page. No letter may stand in the right margin or below the footer. */
    private static List<String> pages(StudyOutcome study) throws IOException {
        PDFTextStripper reader = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                assertTrue(letter.getX() < 542 && letter.getY() < 825, letter + " at " + letter.getX());
                super.processTextPosition(letter);
            }
        };
        reader.setLineSeparator("\n");
        List<String> pages = new ArrayList<>();
        try (PDDocument pdf = Loader.loadPDF(Report.bytes(study, "r.pdf"))) {
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                reader.setStartPage(page);
                reader.setEndPage(page);
                pages.add(reader.getText(pdf));
            }
        }
        return pages;
    }

    private static Result steps(int count) {
        Result.Builder result = new Result.Builder().verdict("It lasts.").warning("Mind the weld.");
        IntStream.range(0, count).forEach(i -> result.step(new Step("Step", "", "", "")));
        return result.build();
    }

    @Test
    void theFirstPageIsSignedAndItsContentsNameTheRightPages() throws IOException {
        List<Outcome> outcomes = IntStream.range(0, 6)
                .<Outcome>mapToObj(i -> new Outcome.Done("a" + i, "Girder " + (char) ('A' + i), List.of(), steps(23)))
                .toList();
        List<String> pages = pages(new StudyOutcome("Bridge", "", Map.of(), outcomes)
                .with(new TitleBlock("Pier 7", "Ann", "", "C3", "May 2031")));
        assertContains(pages.get(0), "Pier 7", "Ann", "Checker", "Signature", "It lasts.", "Mind the weld.");
        List<String> starts = new ArrayList<>();
        for (int i = 0; i < pages.size(); i++) {
            assertContains(pages.get(i), "Page " + (i + 1) + " of " + pages.size(), "May 2031 · Revision C3 · Pier 7");
            for (int n = pages.get(i).split("listed at the front", -1).length; n > 1; n--) {
                starts.add(String.valueOf(i + 1));
            }
        }
        assertTrue(pages.size() > 3);
        // The numbers are written after the contents, and so stand on lines of their own.
        assertEquals(
                starts, pages.get(0).lines().filter(line -> line.matches("\\d")).toList());
    }

    @Test
    void anEmptyDateIsTheDayOfWriting() throws IOException {
        String before = LocalDate.now().toString();
        String page = pages(Samples.study()).get(0);
        assertTrue(page.contains(before) || page.contains(LocalDate.now().toString()), page);
    }

    @Test
    void aLastLineGetsNoPageOfItsOwn() throws IOException {
        int count = 25;
        while (pages(Samples.alone(steps(count))).size() == 1) {
            count++;
        }
        assertTrue(pages(Samples.alone(steps(count))).get(1).split("Step").length > 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"word ", "x", "疲労き裂は、進展する。"})
    void aLongTextBreaksWhereverItStands(String piece) throws IOException {
        assertTrue(pages(Samples.filledWith(piece.repeat(300 / piece.length()))).size() > 1);
    }

    @Test
    void noJapaneseLineStartsWithAStopOrLosesALetter() throws IOException {
        String verdict = "き裂、".repeat(7) + "疲労。き裂、継手の寿命。".repeat(60);
        String page = pages(Samples.alone(new Result.Builder().verdict(verdict).build()))
                .get(0);
        assertContains(page.replaceAll("\\s", ""), verdict);
        assertFalse(page.contains("\n、") || page.contains("\n。"), page);
    }

    @Test
    void aWideTableComesInPartsAndBreaksNoNumber() throws IOException {
        List<Output> columns = IntStream.range(0, 30)
                .mapToObj(i -> new Output("c" + i, "Range " + i, "MPa"))
                .toList();
        double[] numbers =
                IntStream.range(0, 30).mapToDouble(i -> 9_000_000 + i).toArray();
        Table table = new Table("t", "Wide", columns, List.of(Cell.row(numbers)));
        String text = String.join(
                "", pages(Samples.alone(new Result.Builder().table(table).build())));
        table.rows().get(0).forEach(cell -> assertContains(text, cell.text()));
    }
}
