package org.beachmark.report;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.beachmark.report.internal.Report;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;
import org.junit.jupiter.api.Test;

/** The calculation report as one page. */
class HtmlReportTest {
    private static String html(StudyOutcome study) {
        return new String(Report.bytes(study, "r.html"), StandardCharsets.UTF_8);
    }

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
                "It lasts. (1 warning)",
                "Warning: Mind the weld.",
                "below the limit",
                "Joint: Weld",
                "20 mm",
                "Δσ = F/A",
                "Source: Statics",
                "Range (MPa)",
                "No result: loading")) {
            at = html.indexOf(part, at);
            assertTrue(at >= 0, part);
        }
    }

    @Test
    void theSummaryLinksToEachResultAndNothingIsLoaded() {
        String html = html(Samples.study());
        assertContains(
                html,
                "href=\"#result-0\">Girder",
                "id=\"result-0\">Girder",
                "href=\"#result-1\">Deck",
                "id=\"result-1\">Deck");
        assertFalse(Pattern.compile("<script|<link|src=|url\\(|@import")
                .matcher(html)
                .find());
    }

    @Test
    void aUsersTextStaysText() {
        String html = html(Samples.filledWith("<b title=\"x\">R & S</b>"));
        assertEquals(tags(html(Samples.filledWith("plain"))), tags(html));
        assertContains(html, "&lt;b title=&quot;x&quot;&gt;R &amp; S&lt;/b&gt;");
    }
}
