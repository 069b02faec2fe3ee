package org.beachmark.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Set;
import org.beachmark.report.internal.JsonReport;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

/** Results for scripts. */
class JsonReportTest {
    private static JsonArray analyses(StudyOutcome study) {
        return JsonParser.parseString(JsonReport.of(study)).getAsJsonObject().getAsJsonArray("analyses");
    }

    @Test
    void numbersKeepTheirPrecisionAndAnUnlimitedOneIsNull() {
        assertEquals(JsonParser.parseString("""
            {"values": {"range": {"value": 0.3333333333333333, "unit": "MPa"},
                        "life": {"value": null, "unit": "cycles", "note": "below the limit"}},
             "tables": {"levels": {"columns": [{"name": "range", "unit": "MPa"}, {"name": "life", "unit": "cycles"}],
                                   "rows": [[0.3333333333333333, null], [100, 250]]}},
             "warnings": ["Mind the weld."]}
            """), JsonParser.parseString(JsonReport.of(Samples.RESULT)));
    }

    @Test
    void aFailedAnalysisHasAnErrorAndNoValues() {
        JsonObject failed = analyses(Samples.study()).get(1).getAsJsonObject();
        assertEquals("b", failed.get("id").getAsString());
        assertEquals(
                "loading \"Traffic\", range: is missing", failed.get("error").getAsString());
        assertEquals(0, failed.getAsJsonObject("values").size());
    }

    @RepeatedTest(10)
    void anyTextComesBack(RepetitionInfo repetition) {
        int[] letters = "a \"\\{}[],:<\n\u0007応𠮷".codePoints().toArray();
        String text = new String(
                Checks.seeded(repetition)
                        .ints(12, 0, letters.length)
                        .map(i -> letters[i])
                        .toArray(),
                0,
                12);
        JsonObject done = analyses(Samples.filledWith(text)).get(0).getAsJsonObject();
        assertEquals(text, done.get("name").getAsString());
        assertEquals(text, done.getAsJsonArray("warnings").get(0).getAsString());
        assertEquals(Set.of(text), done.getAsJsonObject("values").keySet());
    }
}
