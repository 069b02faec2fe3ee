package org.beachmark.report;

import static org.beachmark.report.Samples.html;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Table;
import org.beachmark.runtime.internal.outcomes.InputGroup;
import org.beachmark.runtime.internal.outcomes.InputGroup.Input;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;
import org.junit.jupiter.api.Test;

/** The calculation report as one page. */
class HtmlReportTest {
    private static List<String> tags(String html) {
        return Pattern.compile("<[^>]*>")
                .matcher(html)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void itRunsInTheOrderInWhichACheckerReads() {
        String html = html(Samples.study());
        int at = 0;
        for (String part : List.of(
                "<h1>Bridge",
                "Signature",
                "It lasts. See warning 1.",
                "No result: loading",
                "Warning 1 (section 1): Mind the weld.",
                "Contents",
                "Joint: Weld",
                "20 mm",
                "below the limit",
                "Range of stress",
                "Source: Statics",
                "Table 1.1. Levels",
                "Range (MPa)",
                "No result: loading")) {
            at = html.indexOf(part, at);
            assertTrue(at >= 0, part);
        }
    }

    @Test
    void theContentsLinkToEachResultAndNothingIsLoaded() {
        String html = html(Samples.study());
        assertContains(
                html,
                "href=\"#section-1\">1. Girder",
                "id=\"section-1\">1. Girder",
                "href=\"#section-2\">2. Deck",
                "id=\"section-2\">2. Deck");
        assertFalse(Pattern.compile("<script|<link|src=|url\\(|@import")
                .matcher(html)
                .find());
    }

    @Test
    void aUsersTextStaysText() {
        String html = html(Samples.filledWith("<b title=\"x\">R & S</b>"));
        // A letter that stands alone in a formula slants.
        assertEquals(tags(html(Samples.filledWith("plain"))), tags(html.replaceAll("</?var>", "")));
        assertContains(html, "&lt;b title=&quot;x&quot;&gt;R &amp; S&lt;/b&gt;");
    }

    private static InputGroup part(String kind, String name, String label, String text) {
        return new InputGroup(
                "j", "Joint: Weld", List.of(new Input(kind, "", name, ""), new Input(label, "", text, "")));
    }

    private static Outcome done(String title, Result result, InputGroup... parts) {
        return new Outcome.Done(title, title, InputGroup.merged(List.of(parts)), result);
    }

    private static String htmlOf(Outcome... outcomes) {
        return html(new StudyOutcome("Bridge", "", Map.of(), List.of(outcomes)));
    }

    private static int count(String html, String part) {
        return html.split(Pattern.quote(part), -1).length - 1;
    }

    @Test
    void anInputIsListedOnceAndEachResultSaysWhatItHadOtherwise() {
        Result result = new Result.Builder().build();
        InputGroup curve = part("Curve", "Custom", "Strength", "80 MPa");
        InputGroup crack = part("Geometry", "Penny", "Width", "20 mm");
        String html = htmlOf(
                done("Damage", result, curve),
                done("Life", result, curve, crack),
                done("Sweep", result, curve, part("Geometry", "Penny", "Width", "10 to 30 mm")),
                done("Other", result, curve, part("Geometry", "Penny", "Depth", "5 mm")));
        assertEquals(1, count(html, ">80 MPa<"));
        assertEquals(1, count(html, ">20 mm<"));
        String[] sections = html.split("<h2");
        assertContains(sections[2], "Joint: Weld (Custom).");
        assertContains(sections[3], "Joint: Weld.");
        assertFalse(sections[3].contains("differ"));
        assertContains(sections[4], "differ", ">Penny<", ">10 to 30 mm<");
        assertContains(sections[5], ">5 mm<", "all the inputs of &quot;Penny&quot;");
    }

    @Test
    void everyWarningStandsOnceAndEveryKindAtTheFront() {
        Result.Builder sweep = new Result.Builder().warning("Mind the weld.");
        List.of(1, 2, 3, 4).forEach(i -> sweep.warning("At " + i + ".5 mm: too deep."));
        String html = htmlOf(done("Life", Samples.RESULT), done("Sweep", sweep.build()));
        assertContains(
                html.substring(0, html.indexOf("<nav>")),
                "Warning 1 (sections 1, 2): Mind the weld.",
                "Warning 2 (section 2): At 1.5 mm: too deep. Section 2 lists 3 more");
        assertEquals(1, count(html, "Mind the weld."));
        assertEquals(4, count(html, "too deep."));
    }

    @Test
    void aScanIsLeftToItsFigureAndNothingIsShownTwice() {
        Series line = new Series("", Series.Style.LINE, 0, List.of(new Series.Point(1, 2), new Series.Point(2, 3)));
        Result search = new Result.Builder()
                .chart(new Chart("solve", "Search", Chart.Axis.linear("x"), Chart.Axis.linear("y"), List.of(line), ""))
                .table(new Table("cases", "Cases", List.of(Samples.RANGE), List.of(Cell.row(777))))
                .table(Samples.LEVELS)
                .build();
        String html = htmlOf(done("One", search), done("Two", search));
        assertContains(
                html, "Figure 1.1. Search", "Search: see figure 1.1.", "Table 2.2. Levels: the same as table 1.2.");
        assertFalse(html.contains(">777<"));
        assertEquals(1, count(html, "<svg"));
        assertEquals(1, count(html, ">250<"));
    }
}
