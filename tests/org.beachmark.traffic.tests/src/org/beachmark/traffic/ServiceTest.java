package org.beachmark.traffic;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Series;
import org.beachmark.runtime.Calculation;
import org.beachmark.runtime.RandomInputs;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Traffic over the years, in lanes, and through every analysis. */
class ServiceTest extends OnBridges {
    private static final String TODAY = "traffic=flm4-long vehicles-per-year=5e5 ";
    private static final double A_YEAR = 0.0374162;

    @Test
    void anOldBridgeHasAUsedAndARemainingLife() {
        Answer answer = answer(DAMAGE + A + TODAY + "age=20years traffic-growth=2%");
        assertClose(0.624045, answer.value("usedDamage"), 1e-5);
        assertClose(9.081, answer.value("remainingYears"), 1e-4);
        assertClose(29.081, answer.value("lifeYears"), 1e-4);
        assertClose(
                1,
                damage(A + TODAY + "age=20years traffic-growth=0.02 service-life=" + answer.value("lifeYears")
                        + "years"),
                1e-9);
    }

    @Test
    void growthIsASumOverTheYearsAndStopsAtItsLimit() {
        double sum = IntStream.rangeClosed(1, 30)
                .mapToDouble(year -> Math.min(Math.pow(1.03, year), Math.pow(1.03, 10)))
                .sum();
        String inputs = A + TODAY + "traffic-growth=3% growth-limit=" + Math.pow(1.03, 10);
        assertClose(A_YEAR * sum, damage(inputs + " service-life=30years"), 1e-5);
        assertClose(
                30, answer(DAMAGE + inputs + " allowed-damage=" + A_YEAR * sum).value("lifeYears"), 1e-5);
    }

    @Test
    void eachPeriodIsSummedWithItsOwnVehicles() {
        double first = damage(B + "traffic=flm4-local vehicles-per-year=1e5 service-life=30years line-factor=0.8");
        double second = damage(B + TODAY + "vehicles-per-year=5e4 service-life=10years");
        double year = damage(B + TODAY + "service-life=1years");
        Answer answer =
                answer(DAMAGE + B + TODAY + "past='30years, flm4-local, 1e5, 0.8; 10years, today, 5e4' age=45years");
        assertClose(first + second + 5 * year, answer.value("usedDamage"), 1e-9);
        assertClose((1 - first - second) / year - 5, answer.value("remainingYears"), 1e-9);
        String own = write(
                "old.csv",
                "mix,name,vehicles per year,loads (kN),spacings (m)\nold,lorry,2e4,70 150 90 90 90,3.2 5.2 1.3 1.3\n");
        assertClose(
                7.32930 * 0.826143 * 2e4 * 10 / 2.5e7,
                answer(DAMAGE + B + TODAY + "past='10years, old' past-vehicles=" + own)
                        .value("usedDamage"),
                1e-4);
    }

    @Test
    void aLifeThatIsUsedUpSaysWhen() {
        Answer answer = answer(DAMAGE + A + TODAY + "age=40years");
        assertEquals(0, answer.value("remainingYears"));
        assertClose(1 / A_YEAR, answer.value("lifeYears"), 1e-5);
        assertContains(answer.result().verdict(), "used up 13.3 years ago");
    }

    @Test
    void lanesAddTheirDamage() {
        double slow = damage(B + FLM4 + "lane-factors=0.9");
        double fast = damage(B + FLM4 + "line-factor=0.7 vehicles-per-year=5e4");
        assertClose(slow + fast, damage(B + FLM4 + "lane-factors=0.9,0.7 lane-traffic=1,0.1"), 1e-9);
    }

    @Test
    void aGaugeScalesTheLine() {
        // Lorry 1 gives 842.5 kNm on line A.
        String gauge = " gauge-modulus=40000cm3 gauge-vehicle='70,0m; 130,4.5m' gauge-range=" + 0.8 * 842.5 / 40;
        String elsewhere = A + FLM4 + "at=6m section-modulus=25000cm3 ";
        assertClose(damage(elsewhere + "line-factor=0.8"), damage(elsewhere + "gauge-at=10m" + gauge), 1e-9);
        String table = FLM4 + "section-modulus=20000cm3 influence-column=D influence="
                + write("l.csv", "x (m),G (m),D (m)\n0,0,0\n10,5,3\n20,0,0\n");
        assertClose(damage(table + " line-factor=0.8"), damage(table + " gauge-column=G" + gauge), 1e-9);
        assertRefused(DAMAGE + elsewhere + gauge, "gauge-at: is missing");
        assertRefused(DAMAGE + elsewhere + gauge + " gauge-at=10m gauge-modulus=", "gauge-modulus: is missing");
        assertRefused(
                "code-check code=aashto adtt=9 distribution-factor=0.5 " + CURVE + A
                        + "curve=aashto category=E gauge-at=10m" + gauge,
                "already holds the girder's share");
    }

    @Test
    void hoggingTakesItsOwnModulusBeforeTheCount() {
        assertClose(damage(C + FLM4), damage(C + FLM4 + "section-modulus=90000cm3 hogging-modulus=30000cm3"), 1e-9);
    }

    @RepeatedTest(25)
    void theWorseDirectionIsTheWorseForEachAnalysis(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        String site = "spans=" + (8 + random.nextInt(20)) + "m,25m at=" + (2 + random.nextInt(28))
                + "m section-modulus=" + (20 + random.nextInt(50)) + "000cm3 "
                + List.of(TODAY, "traffic=flm4-local vehicles-per-year=1e5 ", "traffic=rail-light line-factor=0.6 ")
                        .get(random.nextInt(3));
        for (String analysis : List.of(DAMAGE, CRACK + "threshold=" + 2 * random.nextDouble() + " ")) {
            double forward = answer(analysis + site + "direction=forward").value("lifeYears");
            double backward = answer(analysis + site + "direction=backward").value("lifeYears");
            assertClose(Math.min(forward, backward), answer(analysis + site).value("lifeYears"), 1e-8);
        }
    }

    @RepeatedTest(8)
    void eachInverseQuestionTakesItsOwnWorseDirection(RepetitionInfo repetition) {
        String inputs = CRACK + B + TODAY + "threshold=3 required-years=300 measured-size=9 at="
                + 7 * repetition.getCurrentRepetition() + "m ";
        Answer worse = answer(inputs);
        Answer forward = answer(inputs + "direction=forward");
        Answer backward = answer(inputs + "direction=backward");
        for (String output : List.of("tolerableFlaw", "allowableFactor", "remainingYears")) {
            assertClose(Math.min(forward.value(output), backward.value(output)), worse.value(output), 1e-6);
        }
    }

    @Test
    void aCrackGrowsUnderTrafficAsUnderItsSpectrum() {
        String levels = "levels='21.0625,20; 33.125,5; 39.7625,50; 30.25,15; 32.95,10' cycle-rate=5e5/year";
        double steady = answer(CRACK + "threshold=1.7 loading=table " + levels).value("lifeYears");
        assertClose(steady, answer(CRACK + "threshold=1.7 " + A + TODAY).value("lifeYears"), 1e-9);
        double growing = Math.log(1 + steady * 0.02 / 1.02) / Math.log(1.02);
        Answer answer = answer(CRACK + "threshold=1.7 " + A + TODAY + "traffic-growth=2% required-years=" + growing);
        assertClose(growing, answer.value("lifeYears"), 1e-9);
        assertClose(1, answer.value("allowableFactor"), 1e-4);
        assertContains(answer(CRACK + "threshold=3 " + A + TODAY).warnings(), "cannot show an unlimited life");
        assertContains(
                answer(CRACK + "threshold=1.7 " + A + TODAY + "required-life=1e12")
                        .warnings(),
                "At the allowable range: This loading is averaged");
        assertContains(answer(CRACK + A + TODAY + "age=30years").warnings(), "initial crack is today's");
    }

    @Test
    void aPlugInsLoadModelCrossesTheLineLikeTheOthers() {
        double range = 100 * (5 + 4) / 40.0;
        Answer answer =
                answer(DAMAGE + A + "traffic=test-crane curve=aashto category=E gamma-Mf=1 service-life=50years");
        assertClose(5e4 * Math.pow(range / KSI, 3) / 11e8, answer.value("damage"), 1e-9);
    }

    @Test
    void trafficTakesRandomInputs() {
        // D grows with the cube of the factor, so a lognormal one gives β in closed form.
        double sigma = Math.sqrt(Math.log(1 + 0.1 * 0.1));
        String inputs =
                A + "curve=aashto category=E gamma-Mf=1 traffic=aashto vehicles-per-year=365000 service-life=75years";
        Calculation analysis = calculation(DAMAGE + inputs);
        Result result = runner().run(RandomInputs.of(analysis, "probability")
                .random("loading.line-factor", "lognormal(1, 10%)")
                .set("output", "damage")
                .set("at-most", "1"));
        assertClose((-Math.log(0.618127) / 3 + sigma * sigma / 2) / sigma, new Answer(result).value("beta"), 1e-4);
    }

    @Test
    void aLoadModelBesideAnotherLoadingIsRefused() {
        assertRefused(
                "damage curve=en1993 category=80 loading=constant range=80 traffic=flm3", "no use for a load model");
    }

    @Test
    void thePicturesShowTheGoverningVehicle() {
        List<Chart> charts = runner().withCharts()
                .run(calculation(DAMAGE + B + FLM4 + "at=48m"))
                .charts();
        assertEquals(
                List.of("line", "passage", "vehicles"),
                charts.stream().limit(3).map(Chart::name).toList());
        DoubleSummaryStatistics stresses = charts.get(1).series().get(0).points().stream()
                .mapToDouble(Series.Point::y)
                .summaryStatistics();
        assertClose(2792.39 / 60, stresses.getMax() - stresses.getMin(), 1e-4);
        List<Series.Point> axles = charts.get(0).series().get(1).points();
        double[] loads = {70, 150, 90, 90, 90};
        assertClose(
                60 * stresses.getMax(),
                IntStream.range(0, 5)
                        .mapToDouble(i -> loads[i] * axles.get(i).y())
                        .sum(),
                1e-9);
        assertTrue(axles.get(0).x() < axles.get(4).x());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "spans=20 | needs a unit",
                "spans=20,5m | spans",
                "at=10 | at:",
                "at=21m | from 0 to 20 m",
                "at= | at: is missing",
                "section-modulus=40000 | section-modulus",
                "section-modulus= | section-modulus: is missing",
                "effect=shear | section-modulus: has no use",
                "section-area=10cm2 | section-area: has no use",
                "spans=10m,10m effect=shear | the shear jumps",
                "influence=x.csv | not both",
                "unit-load=1kN | no use with spans",
                "lane-factors=1,0.5 | lane-traffic: is missing",
                "lane-factors=0,8 | with a point",
                "lane-traffic=1,0.1 | one share for each",
                "traffic=flm1 lane-traffic=1 | has no use",
                "traffic-growth=2 | at most 0.2",
                "growth-limit=2 | traffic-growth: is missing",
                "age=120years | at least the age",
                "age=5years past='9years,today' | at least the 9 years",
                "past='9years,steam' | one of today",
                "past='9years,flm4-local' | needs its vehicles a year",
                "service-life= cycles=1e6 | no use with traffic",
                "gauge-range=20 | gauge-vehicle: is missing",
                "traffic=aashto vehicles-per-year= | give vehicles-per-year"
            })
    void badInputIsRefusedAtItsPlace(String inputs, String part) {
        assertRefused(DAMAGE + A + FLM4 + inputs, part);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "at=0m | is 0 all along",
                "section-modulus=40000mm3 | unlikely for a bridge",
                "vehicles-per-year=200 | for a year"
            })
    void doubtfulInputIsWarnedOf(String inputs, String part) {
        assertContains(answer(DAMAGE + A + FLM4 + inputs).warnings(), part);
    }
}
