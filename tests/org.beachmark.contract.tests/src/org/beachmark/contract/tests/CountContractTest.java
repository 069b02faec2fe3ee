package org.beachmark.contract.tests;

import static org.beachmark.contract.tests.Invocation.assertRefused;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.beachmark.core.InputException;
import org.beachmark.model.internal.StudyFile;
import org.beachmark.testing.Checks;
import org.beachmark.testing.FileDamage;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the command line and the study file add to a count. */
class CountContractTest extends InFolder {
    @Test
    void operandsAreJoinedInTheirOrderAndASavedCountIsOne() {
        write("a.csv", "s (µm/m)\n0\n10\n5\n50\n");
        write("b.csv", "s (µm/m)\n80\n100\n70\n");
        write("c.csv", "s (µm/m)\n40\n0\n");
        answer("count a.csv b.csv --save-count ab");
        Answer answer = answer("count ab c.csv");
        assertArrayEquals(new double[] {5, 100}, answer.column("cycles", "range"));
        assertEquals("µm/m", answer.entry("maxRange").get("unit").getAsString());
        assertRefused(run("count ab --scale -1"), "--scale", "above 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count two.csv                                    | --column    | 3 "B (MPa)"
            count two.csv --column 4                         | --column    | no column "4"
            count one.csv --bin-width 1e-9                   | --bin-width | too narrow
            count one.csv --sentinel none                    | --sentinel  | not a number
            count one.csv --sheet 2                          | --sheet     | only one table
            count marks.csv                                  | --decimal   | thousands separator
            count saved --scale 3                            | --scale     | counted with scale 2
            life --a0 2 --af 16 --C 4e-12 --history saved    | --column    | one column
            """)
    void aFaultIsLaidAtItsFlag(String command, String flag, String reason) {
        write("one.csv", "0\n2.1\n0\n");
        write("two.csv", "t,A (MPa),B (MPa)\n0,0,0\n1,10,30\n");
        write("marks.csv", "t;x\n0;1.234\n1;2.345\n");
        answer("count two.csv --column all --scale 2 --save-count saved");
        assertRefused(run(command), flag, reason);
    }

    @Test
    void aWarningIsPrintedAndLeavesTheStatusAtZero() {
        Invocation run = run("count --sentinel=7999,-9999 " + write("r.csv", "0\n10\n-9999\n0\n"));
        assertEquals(0, run.status(), run.err());
        assertContains(run.out(), "Warning", "1 sentinel is left out");
    }

    @Test
    void aRecordWithoutCyclesHasAReport() {
        assertEquals(
                0, answer("count --report r.html " + write("one.csv", "7\n")).value("totalCycles"));
        assertContains(read("r.html"), "no cycles");
    }

    @Test
    void aSavedStudyFindsItsFilesFromAnotherFolder() {
        write("logs/d1.csv", "0\n10\n");
        write("logs/d2.csv", "-5\n0\n");
        write("studies/keep", "x");
        answer("count logs/d?.csv " + write("last.csv", "30\n") + " --save studies/s.beachmark");
        assertEquals(35, answers("studies/s.beachmark").get("analysis").value("maxRange"));
    }

    @RepeatedTest(4)
    void aMutatedOrTruncatedStudyIsReadOrRefused(RepetitionInfo repetition) throws IOException {
        Random random = Checks.seeded(repetition);
        byte[] study = Files.readAllBytes(
                Checks.CHECKOUT.resolve("tests/org.beachmark.contract.tests/formats/format-1.beachmark"));
        for (int trial = 0; trial < 15; trial++) {
            Path cut = folder.resolve(write("cut", Arrays.copyOf(study, 1 + random.nextInt(study.length - 3))));
            assertContains(
                    assertThrows(InputException.class, () -> StudyFile.load(cut, "cut"))
                            .getMessage(),
                    "cut, line ");
            Path mutant = folder.resolve(write("s", FileDamage.mutated(study, random)));
            try {
                StudyFile.save(StudyFile.load(mutant, "s"), folder.resolve("again"));
            } catch (InputException e) {
                assertContains(e.getMessage(), "s, line ");
            }
        }
    }

    @Test
    void anOutsizeStudyOrOneWithAnEntityIsRefused() {
        assertStudyRefused(" ".repeat(9 << 20), "the limit is 8 MB");
        String doctype = "<!DOCTYPE x [<!ENTITY e SYSTEM '"
                + folder.resolve(write("value.txt", "60")).toUri() + "'>]>";
        assertStudyRefused(doctype + read(study("<note>&e;</note>")), "DOCTYPE");
    }

    private void assertStudyRefused(String text, String reason) {
        write("mutant", text);
        Invocation run = FileDamage.inLittleMemory(() -> run("run mutant"));
        assertRefused(run, "mutant", reason);
        assertFalse(run.err().contains("null"), run.err());
    }
}
