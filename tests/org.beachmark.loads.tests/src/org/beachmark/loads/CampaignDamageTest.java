package org.beachmark.loads;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Series;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

/** A campaign's damage, periods and life. */
class CampaignDamageTest extends OnCampaign {
    private static final List<String> STRENGTHS = List.of(
            "curve=en1993 category=80 gamma-Ff=1.1",
            "curve=aashto category=C residue=half",
            "curve=iiw category=71 rule=haibach gate=7",
            "curve=jssc category=E rule=miner sentinel=-777 scale=-1.5");

    private static double sum(Answer answer, String gauge, String column) {
        List<String> gauges = answer.texts("periods", "gauge");
        List<Cell> cells = answer.cells("periods", column);
        return IntStream.range(0, cells.size())
                .filter(i -> gauges.get(i).equals(gauge))
                .mapToDouble(i -> cells.get(i) instanceof Cell.Numeric cell ? cell.number() : 0)
                .sum();
    }

    @RepeatedTest(8)
    void periodsSumToTheWholeAndTheWholeIsThatOfDamage(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        int rows = 1500;
        int digits = repetition.getCurrentRepetition() > 4 ? 1 : 1_000_000;
        List<String> cells = IntStream.range(0, rows)
                .mapToObj(row -> Stream.of(25.0, 6.0)
                        .map(size -> random.nextGaussian() * size + 30 * Math.sin(row / 90.0))
                        .map(value -> random.nextInt(99) == 0 ? "NaN" : "" + Math.rint(value * digits) / digits)
                        .collect(Collectors.joining(",")))
                .toList();
        int[] cuts = IntStream.concat(
                        IntStream.of(0, ROWS_A_DAY, rows),
                        random.ints(6, 1, rows / 3).map(i -> 3 * i))
                .distinct()
                .sorted()
                .toArray();
        List<String> names = new ArrayList<>();
        for (int i = 0; i + 1 < cuts.length; i++) {
            names.add(random.nextInt(1_000_000) + ".csv");
            file(names.get(i), "a (MPa),b (MPa)", cuts[i], cuts[i + 1], cells::get);
        }
        String strength = STRENGTHS.get(repetition.getCurrentRepetition() % STRENGTHS.size());
        for (String period : List.of("day", "week", "month")) {
            Answer campaign = answer("campaign file=*.csv store=kept period=" + period + " " + strength);
            for (String gauge : List.of("a", "b")) {
                Answer whole = answer("damage loading=history file='" + String.join("; ", names) + "' column=" + gauge
                        + " " + strength);
                int row = campaign.texts("gauges", "gauge").indexOf(gauge);
                double damage = whole.value("damage");
                assertEquals(damage, campaign.column("gauges", "damage")[row], 1e-12 * damage);
                assertEquals(damage, sum(campaign, gauge, "damage"), 1e-12 * damage);
                assertEquals(whole.value("totalCycles"), campaign.column("gauges", "totalCycles")[row], 1e-9);
                assertEquals(whole.value("maxRange"), campaign.column("gauges", "maxRange")[row], 1e-12);
                assertEquals(1 / whole.value("lifeYears"), 1 / campaign.column("gauges", "lifeYears")[row], 1e-12);
                assertEquals(rows / 6.0, sum(campaign, gauge, "measuredHours"), 1e-9);
            }
            assertTrue(campaign.value("damage") > 0);
        }
    }

    @Test
    void aCycleBelongsToTheDayOfItsPeak() {
        // The peak of 200 comes on Saturday, and its cycle closes only with the one of 300 on Monday.
        Map<Integer, Integer> values = Map.of(10, 200, 150, 100, 300, 300);
        file("a.csv", "a (MPa)", 0, 200, row -> values.getOrDefault(row, 0));
        file("b.csv", "a (MPa)", 200, 432, row -> values.getOrDefault(row, 0));
        String line = LINE + "dead-after='9 d' ";
        Answer days = answer(line);
        assertEquals(List.of("2026-01-31", "2026-02-01", "2026-02-02"), days.texts("periods", "period"));
        assertArrayEquals(new double[] {8 * CYCLE, CYCLE, 27 * CYCLE}, days.column("periods", "damage"), 1e-18);
        Answer weeks = answer(line + "period=week");
        assertEquals(List.of("2026-01-26", "2026-02-02"), weeks.texts("periods", "period"));
        assertArrayEquals(new double[] {9 * CYCLE, 27 * CYCLE}, weeks.column("periods", "damage"), 1e-18);
        Answer months = answer(line + "period=month");
        assertEquals(List.of("2026-01", "2026-02"), months.texts("periods", "period"));
        assertArrayEquals(new double[] {8 * CYCLE, 28 * CYCLE}, months.column("periods", "damage"), 1e-18);
    }

    @Test
    void oneLargeCycleEndsTheFatigueLimitForEarlierDaysToo() {
        String line = "campaign curve=en1993 category=160 file=*.csv store=kept";
        day(0);
        Answer below = answer(line);
        assertEquals(Double.POSITIVE_INFINITY, below.value("lifeYears"));
        assertContains(below.warnings(), "No range exceeds the fatigue limit");
        file("day-1.csv", "a (MPa)", 144, 288, row -> row == 201 ? 130 : swing(row));
        double limit = 160 * Math.cbrt(0.4);
        assertEquals(72 * Math.pow(100 / limit, 5) / 5e6, answer(line).column("periods", "damage")[0], 2e-8);
    }

    @Test
    void gapsAndDeadTimeDoNotLengthenTheLife() {
        IntFunction<Object> cells =
                row -> swing(row) + "," + (row >= 576 ? 0 : swing(row)) + "," + (row < 72 ? "NaN" : swing(row));
        String headings = "sound (MPa),dying (MPa),late (MPa)";
        file("a.csv", headings, 0, 288, cells);
        file("b.csv", headings, 432, 720, cells);
        file("c.csv", headings, 720, 864, cells);
        Answer answer = answer(LINE + "age='10 years'");
        double years = 1 / (72 * CYCLE) / 365.25;
        assertArrayEquals(new double[] {years, years, years}, answer.column("gauges", "lifeYears"), 1e-9);
        assertEquals(years - 10 - 6 / 365.25, answer.value("remainingYears"), 1e-9);
        assertEquals("2092-02", answer.texts("gauges", "lifeEnds").get(0));
        assertEquals(
                List.of(
                        "Gap | late | 2026-01-31 00:00:00 | 2026-01-31 12:00:00",
                        "Gap | All | 2026-02-02 00:00:00 | 2026-02-03 00:00:00",
                        "Dead | dying | 2026-02-04 00:00:00 | 2026-02-06 00:00:00"),
                findings(answer));
        assertEquals(3 * 24, sum(answer, "dying", "measuredHours"), 1e-9);
    }

    @Test
    void aPauseThatTheUserAllowsIsMeasuredTime() {
        day(0);
        day(2);
        assertEquals(2, answer(LINE).value("measuredDays"), 1e-12);
        assertEquals(3, answer(LINE + "gap='25 h'").value("measuredDays"), 1e-12);
    }

    @Test
    void aGapWithinAFileIsNoDeadGauge() {
        rows(
                "a.csv",
                "time,a (MPa)",
                0,
                288,
                row -> stamp(row < 145 ? row : row + 143) + "," + (row == 145 ? 0 : swing(row)));
        assertEquals(List.of("Gap | a | 2026-02-01 00:10:00 | 2026-02-02 00:00:00"), findings(answer(LINE)));
    }

    @Test
    void aGaugeIsDeadFromItsFirstStillSampleAndNotInAGap() {
        rows(
                "a.csv",
                "time,a (MPa)",
                0,
                288,
                row -> stamp(row < 144 ? row : row + 144) + "," + (row < 18 ? swing(row) : 7));
        Answer answer = answer(LINE);
        assertEquals(
                List.of(
                        "Dead | a | 2026-01-31 03:00:00 | 2026-02-01 00:00:00",
                        "Gap | a | 2026-02-01 00:00:00 | 2026-02-02 00:00:00",
                        "Dead | a | 2026-02-02 00:00:00 | 2026-02-03 00:00:00"),
                findings(answer));
        assertEquals(3 / 24.0, answer.value("measuredDays"), 1e-12);
    }

    @Test
    void theChartsShowTheSumsAndTheEndOfTheLife() {
        day(0);
        day(2);
        List<Chart> charts = runner().withCharts().run(calculation(LINE)).charts();
        List<Series.Point> summed = charts.get(0).series().get(0).points();
        assertArrayEquals(
                new double[] {0, 72, 72, 144},
                summed.stream().mapToDouble(point -> point.y() / CYCLE).toArray(),
                1e-9);
        assertEquals(2026 + 33 / 365.0, summed.get(3).x(), 1e-9);
        Series.Point end = charts.get(1).series().get(0).points().get(1);
        assertEquals(1, end.y(), 1e-9);
        assertEquals(2026 + (30 + 1 / (72 * CYCLE)) / 365.25, end.x(), 0.01);
    }

    @Test
    void quietDriftingAndLifelessGaugesAreNamed() {
        file(
                "a.csv",
                "loose (MPa),drifting (MPa),flat (MPa),none (MPa)",
                0,
                1440,
                row -> (row < 720 ? swing(row) : row % 2) + "," + (row % 2 * 100 + row / 144 * 20) + ",7,NaN");
        Answer answer = answer(LINE);
        assertEquals(
                Set.of(
                        "Quiet | loose | 2026-02-05 00:00:00 | 2026-02-10 00:00:00",
                        "Drift | drifting | 2026-01-31 00:00:00 | 2026-02-10 00:00:00",
                        "Dead | flat | 2026-01-31 00:00:00 | 2026-02-10 00:00:00",
                        "Gap | none | 2026-01-31 00:00:00 | 2026-02-10 00:00:00"),
                Set.copyOf(findings(answer)));
        assertContains(answer.warnings(), "never measuring: flat, none");
        assertEquals(List.of("", ""), answer.texts("gauges", "lifeYears").subList(2, 4));
        assertEquals(5, answer(LINE + "column=loose").value("measuredDays"));
        assertEquals(10, answer(LINE + "column=loose quiet=0").value("measuredDays"));
        assertFalse(answer(LINE + "column=flat").has("lifeYears"));
    }

    @Test
    void manyGaugesShareAFewLinesAndRoundOnlyTheirSmallRangesUp() {
        Random random = new Random(1);
        String idle = ",0".repeat(199);
        String headings =
                IntStream.range(0, 200).mapToObj(i -> ",g" + i + " (MPa)").collect(Collectors.joining());
        rows(
                "a.csv",
                "time" + headings,
                0,
                9000,
                row -> START.plusSeconds(row + 1) + "," + random.nextGaussian() * 20 + idle);
        Answer answer = new Answer(runner().withCharts().run(calculation(LINE)));
        Answer exact = answer("damage curve=custom strength=100 slope=3 loading=history file=a.csv column=g0");
        double ratio = answer.value("damage") / exact.value("damage");
        assertTrue(ratio > 1 && ratio < 1.002, () -> "ratio " + ratio);
        assertEquals(exact.value("maxRange"), answer.column("gauges", "maxRange")[0]);
        assertContains(answer.warnings(), "rounded up by at most 0.2 %");
        assertEquals(7, answer.result().charts().get(0).series().size());
    }
}
