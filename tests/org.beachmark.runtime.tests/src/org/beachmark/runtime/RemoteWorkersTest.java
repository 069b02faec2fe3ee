package org.beachmark.runtime;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.beachmark.core.results.Result;
import org.beachmark.runtime.internal.JobRunner;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.Problem;
import org.beachmark.runtime.internal.remote.RemoteWorkers;
import org.beachmark.runtime.internal.remote.Worker;
import org.beachmark.runtime.internal.tasks.Workers;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;

/** Work that travels as bytes, to a worker in this process. All records are synthetic. */
class RemoteWorkersTest extends OnRuntime {
    private static final String HEADER = "time (s),a (MPa),b (MPa)\n";

    private final Worker worker = new Worker();
    private int sent;
    private int passedOver;

    /** What happens once the driver has packed its items. */
    private Runnable meanwhile = () -> {};

    private Outcome remote(Job job) {
        Workers workers = new RemoteWorkers(
                (order, items) -> {
                    List<byte[]> packed = List.copyOf(items);
                    sent += packed.size();
                    meanwhile.run();
                    return packed.stream()
                            .map(item -> worker.apply(order, item))
                            .iterator();
                },
                () -> passedOver++);
        return new JobRunner(catalog(), folder, false, () -> false, workers).attempt(job);
    }

    private static List<Object> content(Outcome outcome) {
        if (outcome instanceof Outcome.Done done) {
            Result result = done.result();
            return List.of(result.values(), result.tables(), result.warnings(), result.steps(), done.problems());
        }
        return List.of(outcome);
    }

    private Outcome assertSameAsOnThreads(Job job) {
        Outcome outcome = remote(job);
        assertEquals(content(new JobRunner(catalog(), folder, false, () -> false).attempt(job)), content(outcome));
        return outcome;
    }

    private static Job count(String flags) {
        return calculation("rainflow-count file=day-*.csv " + flags).job();
    }

    private static String refusal(Outcome outcome) {
        Problem problem = ((Outcome.Failed) outcome).problem();
        assertEquals(Problem.Kind.BAD_INPUT, problem.kind());
        return problem.message();
    }

    private void writeDays() {
        write("day-1.csv", HEADER + "0,0,1\n1,50,2\n2,10,1\n");
        write("day-2.csv", HEADER + "3,30,5\n4,NaN,2\n5,-20,7\n");
        write("day-3.csv", HEADER + "600,80,1\n601,79,2\n602,90,0\n");
    }

    @Test
    void aCountComesBackWithItsWarnings() {
        writeDays();
        Outcome outcome = assertSameAsOnThreads(count("column=all gate=2"));
        assertContains(((Outcome.Done) outcome).result().warnings().toString(), "day-2.csv line 3");
        assertEquals(List.of(2, 0), List.of(sent, passedOver));
    }

    @Test
    void aCampaignComesBackWithItsOverlapsAndItsFilesAtFault() {
        write("a.csv", HEADER + "1770000000,0,1\n1770000001,90,2\n1770000002,10,1\n");
        write("b.csv", HEADER + "1770000001,90,2\n1770000003,NaN,2\n1770000004,120,7\n");
        write("undated.csv", HEADER + "0,0,1\n1,50,2\n");
        Outcome outcome = assertSameAsOnThreads(
                calculation("campaign file=*.csv curve=en1993 category=71").job());
        assertContains(((Outcome.Done) outcome).result().warnings().toString(), "b.csv overlaps", "undated.csv");
        // Three checksums, three counts, and one count again without its overlap.
        assertEquals(7, sent);
    }

    @Test
    void badInputComesBackAsItself() {
        writeDays();
        write("day-4.csv", "time (s),c (MPa)\n700,1\n701,2\n");
        assertContains(refusal(assertSameAsOnThreads(count("column=a"))), "day-4.csv");
    }

    @Test
    void theDriverIsToldOfFilesThatItMustReadItself() {
        writeDays();
        assertSameAsOnThreads(count("column=a drift=10"));
        assertEquals(List.of(0, 1), List.of(sent, passedOver));
    }

    @Test
    void aFileOfAnotherSizeIsRefused() {
        writeDays();
        meanwhile = () -> write("day-3.csv", read("day-3.csv") + "603,1,1\n");
        assertContains(
                refusal(remote(count("column=a"))), "day-3.csv has 52 bytes for the driver, but 60 for a worker");
    }

    private Job structure() {
        writeDays();
        write("details.csv", "name,category,file\nOne,80,day-*.csv\nTwo,36,day-1.csv\nLost,36,none.csv\n");
        return Structure.read(calculation("damage curve=en1993 loading=history column=a"), "details.csv")
                .job(catalog(), folder);
    }

    @Test
    void aStructureComesBackWithItsFailedRows() {
        Outcome.Done done = (Outcome.Done) assertSameAsOnThreads(structure());
        assertEquals(List.of(3, 1), List.of(sent, done.problems().size()));
    }

    @Test
    void aFileThatOnlyOneSideSeesRefusesTheWholeStructure() {
        meanwhile = () -> write("day-4.csv", HEADER + "700,1,1\n");
        assertContains(refusal(remote(structure())), "a worker sees " + folder.resolve("day-4.csv"));
        meanwhile = () -> assertTrue(folder.resolve("day-4.csv").toFile().delete());
        assertContains(refusal(remote(structure())), "a worker cannot read " + folder.resolve("day-4.csv"));
    }
}
