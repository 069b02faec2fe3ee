package org.beachmark.reliability;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.InputException;
import org.beachmark.runtime.RandomInputs;
import org.beachmark.runtime.Structure;
import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Logs, methods and structures: what says the same gives the same, and what is unclear is refused or warned of. */
class PlanInputsTest extends OnRandomWeld {
    private static RandomInputs plan(String... values) {
        RandomInputs inputs = question("closed-form", "inspection-plan", "years=40", "pod-size=2", "samples=2000")
                .random("a0", "lognormal(1, 40%)")
                .random("C", "lognormal(4e-12, 40%)")
                .random("stress-factor", "lognormal(1, 10%)");
        for (String value : values) {
            inputs = inputs.set(value.split("=")[0], value.split("=")[1]);
        }
        return inputs;
    }

    private static Structure details(String... names) {
        Map<String, Map<String, String>> rows = new LinkedHashMap<>();
        List.of(names).forEach(name -> rows.put(name, Map.of()));
        return Structure.of(calculation("closed-form"), rows);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "log=10, nothing; 20, measured, 3 | inspections=10, 0; 20, 3",
                "log=10, nothing; 20, measured, 3 | log=20 years,Measured,0.3 cm, , ; 120 months, nothing, , ,",
                "log=20, repaired | log=20, found; 20, replaced",
                "log=20, found; 22, repaired | log=20, found; 22, replaced",
                "log=10, nothing & schedule=interval & interval=12 | log=10, nothing & schedule=dates & dates=22; 34",
                "log=25, standing & schedule=interval & interval=10 | log=25, standing & schedule=dates & dates=25; 35",
                "log=20, nothing & schedule=dates & dates=20; 30 | log=20, nothing & schedule=dates & dates=30",
                "schedule=interval & interval=40 | schedule=annual-limit & annual-limit=1",
                "schedule=latest & target-beta=3 & basis=whole-life | schedule=best-annual-limit & target-beta=3",
                "schedule=interval & interval=9 | schedule=interval & interval=9 & renewed=C, a0",
                "schedule=interval & interval=9"
                        + " | schedule=interval & interval=9 & pod-on=length & length-per-size=5 & pod-size=10"
            })
    void twoWaysToSayTheSameGiveTheSame(String one, String other) {
        double[] pfs = Stream.of(one, other)
                .map(values -> plan(("schedule=none & sizing-error=0.5 & " + values).split(" & ")))
                .mapToDouble(plan -> inClosedForm(plan).value("lifetimePf"))
                .toArray();
        assertTrue(pfs[0] > 0);
        assertEquals(pfs[0], pfs[1], 1e-9 * pfs[0]);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "log=2019, nothing | years count from the start of service",
                "log=20 | a year, a comma",
                "log=20, cracked | nothing, found",
                "log=20, measured | needs its value",
                "log=20, measured, 3 | a measured size needs its error",
                "log=20, measured, 2,5 & sizing-error=0.5 | decimal comma",
                "log=20, found, 3 | Only measured and monitored take a value",
                "log=20, found; 20, measured, 3 & sizing-error=0.5 | count twice",
                "log=20, nothing & inspections=20, 0 | count twice",
                "log=20, repaired; 20, found | put the finding first",
                "log=20, standing, ultrasonic | takes no method",
                "log=20, monitored, 1.2 | needs its error",
                "log=9, monitored, 1.2; 20, monitored, 1.2 & monitoring-error=5% | does not average out",
                "log=20, nothing, visual-easy | which this geometry does not know",
                "log=20, nothing & schedule=dates & dates=15 | is past",
                "schedule=dates & dates=20; 10 | must rise",
                "schedule=best-interval | needs costs, a target, or both",
                "schedule=latest | give a target",
                "discount=3% | together",
                "discount=3 | at most 0.3",
                "renewed=flaw | no random input",
                "shared=C, 0.5 | needs a structure"
            })
    void whatIsUnclearIsRefused(String values, String reason) {
        InputException refusal = assertThrows(
                InputException.class, () -> inClosedForm(plan(("schedule=none & " + values).split(" & "))));
        assertContains(refusal.getMessage(), reason);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "log=10, found; 20, nothing | if the crack was repaired, enter that",
                "log=10, found | leaves a crack unrepaired",
                "log=10, nothing, eddy-current-poor | not checked against DNV-RP-C210",
                "monitoring-error=5% | is not used",
                "length-per-size=4 | is not used",
                "repair=perfect | lower bounds",
                "target=en1990-rc1 | held against only 40",
                "target-beta=5.5 & schedule=best-interval & date-step=10 | No plan of this family holds",
                "schedule=annual-limit & annual-limit=1e-9 & date-step=10 | cannot keep the annual Pf below"
            })
    void whatMisleadsIsWarnedOf(String values, String warning) {
        assertContains(
                inClosedForm(plan(("schedule=none & " + values).split(" & "))).warnings(), warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"annual", "cumulative"})
    void theLatestDatesDoNotHoldIfCracksThatAreLeftUndoThem(String basis) {
        RandomInputs latest = plan("years=60", "target-beta=3.1", "basis=" + basis, "samples=4000", "sizing-error=0.5");
        assertEquals(1, inClosedForm(latest).value("holds"));
        Answer left = inClosedForm(latest.set("repair-size", "10"));
        assertEquals(0, left.value("holds"));
        assertContains(left.result().verdict(), "do NOT hold");
        assertContains(left.warnings(), "only if nothing is found");
    }

    @Test
    void livesThatAreNearlyAllUnlimitedAreFound() {
        // The crack grows only if a0 exceeds π/4 (3/100)² m, and then within the years: Φ(−ln(0.7069/0.15)/0.35).
        Answer answer = answer(question(CONSTANT + " threshold=3", "inspection-plan", "years=500", "schedule=none")
                .random("a0", "lognormal(median=0.15, sigma=0.35)"));
        assertEquals(4.729e-6, answer.value("lifetimePf"), 2e-7);
    }

    @Test
    void theYearBeforeAnInspectionCountsEvenIfItIsNoWholeYear() {
        assertEquals(
                inClosedForm(plan("schedule=none", "years=35.5")).value("annualPf"),
                inClosedForm(plan("schedule=dates", "dates=35.5", "years=36.5")).value("annualPf"),
                1e-12);
    }

    @Test
    void aCrackInOneDetailIsAnExceptionToNothingInAll() {
        Function<String, double[]> pfs =
                log -> withClosedForm(runner -> runner.run(plan("schedule=none", "log=" + log), details("A", "B")))
                        .column("details", "lifetimePf");
        assertArrayEquals(pfs.apply("20, found, A; 20, nothing, B"), pfs.apply("20, nothing, *; 20, found, A"));
    }

    @Test
    void aFindingThatTheModelCannotGiveIsRefused() {
        assertThrows(
                ConvergenceException.class,
                () -> inClosedForm(plan("schedule=none", "sizing-error=0.5", "log=20, measured, 30")));
    }

    @Test
    void aLimitHoldsInEveryYearAndEachDateIsNeeded() {
        Answer answer = inClosedForm(plan("schedule=annual-limit", "annual-limit=2e-4", "years=60"));
        assertTrue(answer.value("annualPf") <= 2e-4 && answer.value("inspections") > 2);
        double[] dates = answer.column("dates", "year");
        dates[dates.length - 1]++;
        String later = Arrays.stream(dates)
                .filter(year -> year < 60)
                .mapToObj(Double::toString)
                .collect(Collectors.joining(";"));
        assertTrue(inClosedForm(plan("schedule=dates", "dates=" + later, "years=60"))
                        .value("annualPf")
                > 2e-4);
    }

    @Test
    void detailsThatShareNothingArePlannedAsIfAlone() {
        RandomInputs asked = plan("schedule=interval", "interval=8", "log=12, found, A; 15, nothing, B, west");
        Answer both = withClosedForm(runner -> runner.run(asked, details("A", "B, west")));
        assertEquals(List.of("A", "B, west"), both.texts("details", "name"));
        assertArrayEquals(new double[] {20, 23}, both.column("details", "nextInspection"));
        assertArrayEquals(
                Stream.of("12, found; 15, standing", "15, nothing")
                        .mapToDouble(log -> inClosedForm(asked.set("log", log)).value("lifetimePf"))
                        .toArray(),
                both.column("details", "lifetimePf"),
                1e-12);
        assertContains(both.warnings(), "No input is shared");
    }

    @Test
    void aCrackInOneDetailBringsTheOthersInspectionsForward() {
        RandomInputs asked = plan(
                "schedule=best-annual-limit", "target-beta=3", "sizing-error=0.5", "shared=stress-factor, 0.9; C, 0.5");
        double[] next = Stream.of("15, nothing, A", "15, measured, 4, A; 15, repaired, A")
                .map(log -> withClosedForm(runner -> runner.run(asked.set("log", log), details("A", "B"))))
                .mapToDouble(answer -> answer.column("details", "nextInspection")[
                        answer.texts("details", "name").indexOf("B")])
                .toArray();
        assertTrue(next[1] < next[0], Arrays.toString(next));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "log=20, nothing | must end with the name of a detail",
                "log=20, nothing, C | must end with the name of a detail",
                "inspections=20, 0 | names no detail",
                "log=20, monitored, 0.7, * & monitoring-error=10% | once for every detail",
                "shared=C, 1 | at most 0.99",
                "shared=C, 0.5; C, 0.6 | each input once",
                "shared=C, 0.5 & correlations=C, a0, 0.3 | share them alike"
            })
    void whatIsUnclearInAStructureIsRefused(String values, String reason) {
        RandomInputs asked = plan(("schedule=none & " + values).split(" & "));
        InputException refusal = assertThrows(
                InputException.class, () -> withClosedForm(runner -> runner.run(asked, details("A", "B"))));
        assertContains(refusal.getMessage(), reason);
    }
}
