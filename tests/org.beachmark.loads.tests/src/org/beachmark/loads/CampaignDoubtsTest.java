package org.beachmark.loads;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.time.format.DateTimeFormatter;
import java.util.List;
import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Records that could be taken for something else. All are synthetic. */
class CampaignDoubtsTest extends OnCampaign {
    @ParameterizedTest
    @CsvSource({"0,144,02-01", "0,288,02-02", "141,144,02-01"})
    void aGaugeWithFewLiveDaysIsNamed(int from, int liveUntil, String end) {
        file("a.csv", "a (MPa)", from, 1440, row -> row < liveUntil ? row % 2 * 100 - 50 : row % 2);
        Answer answer = answer(LINE);
        assertEquals(List.of("Lively | a | 2026-01-31 00:00:00 | 2026-" + end + " 00:00:00"), findings(answer));
        assertContains(answer.warnings(), "far too long");
        assertFalse(answer(LINE + "quiet=0").warnings().contains("far too long"));
    }

    @Test
    void aSpikeLeavesTheOtherDaysMeasured() {
        file("a.csv", "a (MPa)", 0, 1440, row -> row == 200 ? 90_000 : swing(row));
        Answer answer = answer(LINE);
        assertEquals(10, answer.value("measuredDays"), 1e-12);
        assertEquals(List.of("Lively | a | 2026-02-01 00:00:00 | 2026-02-02 00:00:00"), findings(answer));
    }

    /** A burst of 60 s in each hour, at rest for its first and last 15 s. */
    private void bursts(int live) {
        rows("a.csv", "time,a (MPa)", 0, 24 * 60, row -> {
            boolean moving = row / 60 < live && row % 60 >= 15 && row % 60 < 45;
            return START.plusSeconds(row / 60 * 3600L + row % 60) + "," + (moving ? swing(row) : 0);
        });
    }

    @Test
    void aTriggeredLoggerIsDeadOnlyIfItsBurstsAreFlat() {
        bursts(24);
        assertEquals((23 * 60 + 1) / 1440.0, answer(LINE + "gap=2h").value("measuredDays"), 1e-9);
        bursts(21);
        assertEquals(
                List.of("Dead | a | 2026-01-31 20:00:44 | 2026-01-31 23:01:00"), findings(answer(LINE + "gap=2h")));
    }

    private void dated(String form, int rows) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(form + "HH:mm:ss");
        String headings = form.endsWith(",") ? "date,time,a (MPa)" : "time,a (MPa)";
        rows(
                "a.csv",
                headings,
                0,
                rows,
                row -> format.format(START.plusDays(14).plusMinutes(10L * row)) + "," + swing(row));
    }

    @ParameterizedTest
    @ValueSource(strings = {"yy-MM-dd ", "yy/MM/dd ", "yy.MM.dd ", "yy/MM/dd,"})
    void aShortYearThatComesFirstMakesNoYearsOfDays(String form) {
        dated(form, 144);
        assertContains(answer(LINE).warnings(), "year last", "could also be 2026-02-14");
        dated(form, 432);
        assertRefused(LINE, "line 146", "year first");
        Answer count = answer("rainflow-count file=a.csv");
        assertFalse(count.has("duration"));
        assertContains(count.warnings(), "year first");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dd/MM/yy ", "dd.MM.yy ", "MM/dd/yy ", "dd-MM-yy,"})
    void aShortYearThatComesLastIsRead(String form) {
        dated(form, 432);
        assertEquals(
                List.of("2026-02-14", "2026-02-15", "2026-02-16"), answer(LINE).texts("periods", "period"));
        assertEquals(3 * 86_400, answer("rainflow-count file=a.csv").value("duration"), 1e-6);
    }

    @Test
    void aNumberedGaugeFollowsItsHeading() {
        write("0.csv", "");
        file("1.csv", "a (MPa),b (MPa)", 0, 144, row -> swing(row) + "," + row % 2 * 200);
        file("2.csv", "b (MPa),a_MPa", 144, 288, row -> row % 2 * 200 + "," + swing(row));
        Answer answer = answer(LINE + "column=2 store=kept");
        assertEquals(List.of("a"), answer.texts("gauges", "gauge"));
        assertCycles(144, answer);
        // The store's count of this file is of the other gauge.
        assertCycles(72 * 8, answer(LINE + "column=2 store=kept file=2.csv"));
    }

    @Test
    void aUnitIsNoPartOfAGaugesName() {
        file("1.csv", "SG2 [MPa]", 0, 144, OnCampaign::swing);
        file("2.csv", "SG2_MPa", 144, 288, OnCampaign::swing);
        file("3.csv", "SG2 kPa", 288, 432, row -> row % 2 * 100_000);
        assertEquals(List.of("SG2"), answer(LINE).texts("gauges", "gauge"));
        assertCycles(216, answer(LINE));
        assertContains(answer(LINE + "scale=1").warnings(), "3.csv has the gauge SG2", "the input \"scale\"");
    }

    @Test
    void filesInTheHourThatComesTwiceNameSummerTime() {
        rows("1.csv", "time,a (MPa)", 10, 40, row -> "2026-10-25 02:" + row + "," + swing(row));
        rows("2.csv", "time,a (MPa)", 10, 40, row -> "2026-10-25 02:" + row + "," + row % 2 * 90);
        rows("3.csv", "time,a (MPa)", 30, 50, row -> "2026-10-25 02:" + row + "," + swing(row));
        Answer answer = answer(LINE + "time-zone=Europe/Berlin");
        assertContains(answer.texts("leftOut", "cause").get(0), "2.csv", "summer time");
        assertContains(answer.warnings(), "3.csv starts in the hour that comes twice");
        assertFalse(answer(LINE + "time-zone=Asia/Tokyo").warnings().contains("summer time"));
    }
}
