package org.beachmark.runtime;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Table;
import org.beachmark.runtime.internal.JobRunner;
import org.beachmark.runtime.internal.catalog.ItemKind;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.jobs.Choice;
import org.beachmark.runtime.internal.jobs.ItemValues;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.jobs.Origin;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;

/** What a result says of the inputs that a sweep, a search, a distribution or a structure replaces. */
class ReplacedInputsTest extends OnRuntime {
    private static final ItemValues LOADING =
            item(ItemKind.LOADING, "Load", Slot.LOADING, "constant", "range", "100", "cycle-rate", "1e5/year");

    private static final Job.Single DAMAGE = new Job.Single(
            Map.of(
                    ItemKind.ANALYSIS, item(ItemKind.ANALYSIS, "Damage", Slot.METHOD, "damage"),
                    ItemKind.JOINT, joint("Butt", "80"),
                    ItemKind.LOADING, LOADING),
            Map.of());

    private static final Job.Display PLAIN = new Job.Display("", "", "", "");

    private static ItemValues item(ItemKind kind, String title, Slot slot, String id, String... pairs) {
        Map<String, String> texts = new HashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            texts.put(pairs[i], pairs[i + 1]);
        }
        return new ItemValues(new Origin(title, kind, title), Map.of(slot, new Choice(id, texts)));
    }

    private static ItemValues joint(String title, String category) {
        return item(ItemKind.JOINT, title, Slot.CURVE, "en1993", "category", category, "gamma-Mf", "1");
    }

    private static Origin origin(ItemKind kind) {
        return new Origin("asked", kind, "Asked");
    }

    private Outcome.Done run(Job job) {
        return new JobRunner(catalog(), folder, true, () -> false).run(job);
    }

    private static String inputs(Outcome.Done done) {
        return done.inputs().stream()
                .flatMap(group -> group.inputs().stream())
                .map(input -> input.label() + ": " + input.text() + " (" + input.remark() + ")")
                .collect(Collectors.joining("\n"));
    }

    private Outcome.Done highestRange(String bound) {
        return run(new Job.Searched(
                origin(ItemKind.SOLVE),
                DAMAGE,
                "highest",
                "loading.range",
                "70",
                "5000",
                new Job.Bound("life", bound, "")));
    }

    @Test
    void aSweepNamesTheValueThatItReplaces() {
        Job.Varied range = new Job.Varied("loading.range", "70, 90", List.of());
        assertContains(
                inputs(run(new Job.Swept(origin(ItemKind.SWEEP), DAMAGE, List.of(range), PLAIN))),
                "Stress range: 70, 90 (varied, in place of 100 MPa)");
    }

    @Test
    void aSearchTakesYearsAndNamesTheValueThatItReplaces() {
        // 20 years are the 2e6 cycles of the category.
        Outcome.Done done = highestRange("20 years");
        assertEquals(80, new Answer(done.result()).value("solution"), 1e-6);
        assertContains(inputs(done), "Life in years ≥ 20 years", "(varied, in place of 100 MPa)");
    }

    @Test
    void aSearchSaysThatABareBoundIsInCycles() {
        Result result = highestRange("250").result();
        assertContains(result.verdict(), "Life ≥ 250 cycles is 1600 MPa");
        assertContains(result.charts().get(0).series().get(1).label(), "250 cycles");
        assertContains(new Answer(result).warnings(), "250 years");
    }

    @Test
    void aSearchRefusesYearsWithoutARate() {
        Search search = Search.highest(
                calculation("damage curve=en1993 category=80 loading=constant range=100"),
                "loading.range",
                "70",
                "200");
        assertBadInput(() -> runner().run(search.atLeast("life", "20 years")), "atLeast", "cycle rate or a duration");
    }

    @Test
    void aDistributionNamesTheValueThatItReplaces() {
        Job.Distributed range = new Job.Distributed("loading.range", "lognormal(90, 10%)");
        Choice question = new Choice("probability", Map.of("output", "life", "at-least", "1e6"));
        assertContains(
                inputs(run(new Job.Sampled(origin(ItemKind.RELIABILITY), DAMAGE, List.of(range), question))),
                "(random, in place of 100 MPa)",
                "Output: Life ",
                "1e6 cycles");
    }

    @Test
    void aColumnIsMarkedAlsoIfAllDetailsAgree() {
        List<Job.Row> rows = Stream.of("A", "B")
                .map(name -> new Job.Row(name, name, Map.of("range", "90", "curve", "iiw")))
                .toList();
        assertContains(
                inputs(run(new Job.Listed(origin(ItemKind.STRUCTURE), DAMAGE, rows, new Result.Builder().build()))),
                "Stress range: 90 (from the list of details, in place of 100)",
                "in place of EN 1993-1-9:2005");
    }

    @Test
    void aSweepOverItemsListsTheInputsThatDiffer() {
        ItemValues same = item(ItemKind.JOINT, "Default", Slot.CURVE, "en1993", "category", "80");
        Job.Varied joints = new Job.Varied("joint", "", List.of(joint("Butt", "80"), joint("Gusset", "56"), same));
        Table table = new Answer(run(new Job.Swept(origin(ItemKind.SWEEP), DAMAGE, List.of(joints), PLAIN))
                        .result())
                .table("differences-joint");
        assertEquals(
                List.of("Input", "Butt", "Gusset", "Default"),
                table.columns().stream().map(Output::label).toList());
        assertEquals(
                List.of(List.of("Detail category", "80", "56", "80")),
                table.rows().stream()
                        .map(row -> row.stream().map(Cell::text).toList())
                        .toList());
    }
}
