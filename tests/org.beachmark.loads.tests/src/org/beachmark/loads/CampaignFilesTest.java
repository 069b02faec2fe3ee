package org.beachmark.loads;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.beachmark.testing.Answer;
import org.beachmark.testing.SampleFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a campaign places its files in time, and what it does with those at fault. */
class CampaignFilesTest extends OnCampaign {
    @Test
    void aFileThatCannotBeReadIsNamedAndLeftOut() {
        day(0);
        file("slip.csv", "a (MPa)", 144, 288, row -> row == 280 ? "1o0" : swing(row));
        write("empty.csv", "");
        rows("undated.csv", "time (s),a (MPa)", 0, 50, row -> row + "," + swing(row));
        rows("ambiguous.csv", "time,a (MPa)", 10, 50, row -> "03/02/2026 10:" + row + "," + swing(row));
        file("backwards.csv", "a (MPa)", 600, 610, row -> swing(row) + (row == 605 ? "\n" + stamp(590) + ",0" : ""));
        Answer answer = answer(LINE + "file='*.csv; absent.txt'");
        assertCycles(72, answer);
        assertEquals(6, answer.value("filesLeftOut"));
        assertEquals(
                Set.of("slip.csv", "empty.csv", "undated.csv", "ambiguous.csv", "backwards.csv", "absent.txt"),
                Set.copyOf(answer.texts("leftOut", "file")));
        assertContains(answer.result().verdict(), "incomplete");
        assertContains(
                String.join("\n", answer.texts("leftOut", "cause")), "line 138", "runs backwards", "does not date");
        assertRefused("rainflow-count file='day-0.csv; slip.csv'", "slip.csv", "line 138");
        assertRefused(LINE + "file=undated.csv", "does not date");
    }

    @Test
    void aFaultOfTheInputsIsNoFaultOfAFile() {
        file("a.csv", "a (µε)", 0, 144, OnCampaign::swing);
        assertRefused(LINE, "modulus");
        assertRefused(LINE + "time-zone=Mars", "time-zone", "no time zone");
        assertRefused(LINE + "scale=1 store=a.csv", "store", "is a file");
    }

    @Test
    void noRowIsCountedTwice() {
        day(0);
        write("copy.csv", read("day-0.csv"));
        file("overlap.csv", "a (MPa)", 100, 288, OnCampaign::swing);
        file("shares-a-row.csv", "a (MPa)", 287, 432, OnCampaign::swing);
        Answer answer = answer(LINE + "store=kept");
        assertCycles(216, answer);
        assertEquals(3, answer.value("measuredDays"), 1e-12);
        assertEquals(0, answer.value("filesLeftOut"));
        assertContains(
                answer.warnings(),
                "is a copy of",
                "overlap.csv overlaps",
                "from 2026-01-31 16:40:00 to 2026-01-31 23:50:00");
        assertEquals(0, answer(LINE + "store=kept").value("filesRead"));
        file("inside.csv", "a (MPa)", 10, 20, row -> row % 2 * 500);
        Answer inside = answer(LINE + "store=kept");
        assertCycles(216, inside);
        assertEquals(List.of("inside.csv"), inside.texts("leftOut", "file"));
    }

    @Test
    void gaugesAreFoundByNameWhereverTheyStand() {
        file("1.csv", "a (MPa),b (MPa),air (°C)", 0, 144, row -> swing(row) + "," + row % 2 * 200 + "," + row % 5);
        file("2.csv", "B (kPa),a (MPa)", 144, 288, row -> row % 2 * 200_000 + "," + swing(row));
        file("3.csv", "a (MPa)", 288, 432, OnCampaign::swing);
        file("other-logger.csv", "c (MPa)", 0, 432, row -> row % 2 * 50);
        Answer answer = answer(LINE);
        assertEquals(List.of("b", "a", "c"), answer.texts("gauges", "gauge"));
        assertArrayEquals(
                new double[] {144 * 8 * CYCLE, 216 * CYCLE, 27 * CYCLE}, answer.column("gauges", "damage"), 1e-15);
        assertEquals(List.of("Gap | b | 2026-02-02 00:00:00 | 2026-02-03 00:00:00"), findings(answer));
        assertContains(answer.warnings(), "the column air gives no stress");
        assertContains(answer(LINE + "file=?.csv column=a,b").warnings(), "3.csv has no column");
        // One scale cannot suit MPa and kPa.
        assertEquals(
                List.of("2.csv"), answer(LINE + "file=?.csv column=a,b scale=2").texts("leftOut", "file"));
    }

    @Test
    void stampsWithAnOffsetFallIntoTheDaysOfTheZone() {
        rows("1.csv", "time,a (MPa)", 0, 72, row -> stamp(row) + "+09:00," + swing(row));
        rows("2.csv", "time (s),a (MPa)", 72, 144, row -> 1_769_785_200 + 600 * row + "," + swing(row));
        Answer utc = answer(LINE);
        assertEquals(List.of("2026-01-30", "2026-01-31"), utc.texts("periods", "period"));
        assertArrayEquals(new double[] {9, 15}, utc.column("periods", "measuredHours"));
        assertContains(utc.warnings(), "those of UTC");
        assertArrayEquals(
                new double[] {24}, answer(LINE + "time-zone=Asia/Tokyo").column("periods", "measuredHours"));
    }

    @ParameterizedTest
    @CsvSource({"2026-03-28,23", "2026-10-24,25"})
    void aLoggerMayFollowSummerTime(LocalDate eve, int hours) {
        ZonedDateTime start = eve.atStartOfDay(ZoneId.of("Europe/Berlin"));
        rows(
                "a.csv",
                "time,a (MPa)",
                0,
                6 * (48 + hours),
                row -> start.plusMinutes(10L * row).toLocalDateTime() + "," + swing(row));
        Answer answer = answer(LINE + "time-zone=Europe/Berlin");
        assertArrayEquals(new double[] {24, hours, 24}, answer.column("periods", "measuredHours"));
        assertCycles(3 * (48 + hours), answer);
    }

    @Test
    void aLoggersHeaderDatesItsSamples() {
        String catman = new String(SampleFiles.all().get("catman"), StandardCharsets.ISO_8859_1)
                .replace("\ndt =", "\nT0 =01.03.26 14:30:00\tT0 =01.03.26 14:30:00\ndt =");
        Answer answer = answer(LINE + "file=" + write("a.asc", catman));
        assertEquals(List.of("2026-03-01"), answer.texts("periods", "period"));
        assertContains(answer.working(), "From 2026-03-01 14:30:00 to 2026-03-01 14:30:03");
    }

    @Test
    void aTimeThatTheZoneSkippedIsRefused() {
        rows("a.csv", "time,a (MPa)", 0, 4, row -> "2026-03-29 0" + row + ":30," + swing(row));
        assertRefused(LINE + "time-zone=Europe/Berlin", "line 4", "skipped");
    }

    @Test
    void aWarningThatManyFilesShareIsToldOnce() {
        IntStream.range(0, 5)
                .forEach(day -> file(
                        day + ".csv",
                        "a (MPa)",
                        144 * day,
                        144 * day + 144,
                        row -> row % 97 == 5 ? "NaN" : swing(row)));
        answer(LINE + "store=kept");
        String warnings = answer(LINE + "store=kept").warnings();
        assertContains(warnings, "0.csv, gauge a: 2 values are missing", "more like it");
        assertFalse(warnings.contains("4.csv"), warnings);
    }
}
