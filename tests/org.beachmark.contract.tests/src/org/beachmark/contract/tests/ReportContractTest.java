package org.beachmark.contract.tests;

import static org.beachmark.contract.tests.Invocation.assertRefused;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.engine.internal.Registry;
import org.beachmark.engine.internal.StudyRunner;
import org.beachmark.model.internal.StudyFile;
import org.beachmark.report.internal.Report;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;
import org.beachmark.testing.Checks;
import org.beachmark.testing.Typeset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The title block and the workbook from the command line, and the formulas that the examples print. */
class ReportContractTest extends InFolder {
    private static final String DAMAGE = "damage --curve en1993:80 --levels '160,1e5;100,2e5' ";
    private static final String BLOCK = " --project 'Pier 7' --author Ann --checker Bo --revision C3 --date 2031-05-06";

    @ParameterizedTest
    @ValueSource(strings = {DAMAGE, "curves", "details cover plate", "structure d.csv --range 90 --cycles 1e5"})
    void everyKindOfCommandFillsTheTitleBlockAndWritesItsTables(String command) {
        write("d.csv", "name,curve\nToe,en1993:80\n");
        assertEquals("", run(command + " --report r.html --xlsx t.xlsx" + BLOCK).err());
        assertContains(read("r.html"), ">Pier 7<", ">Ann<", ">Bo<", ">C3<", ">2031-05-06<");
        assertTrue(Files.exists(folder.resolve("t.xlsx")));
    }

    @Test
    void aSavedStudyKeepsItsTitleBlockAndAFlagReplacesOneField() {
        assertEquals("", run(DAMAGE + "--save s.beachmark" + BLOCK).err());
        String saved = read("s.beachmark");
        assertEquals("", run("run s.beachmark --report r.html --revision D4").err());
        assertContains(read("r.html"), ">Pier 7<", ">Bo<", ">D4<");
        assertFalse(read("r.html").contains(">C3<"));
        assertEquals(saved, read("s.beachmark"));
        assertEquals("", run(DAMAGE + "--save s.beachmark" + BLOCK).err());
        assertRefused(run(DAMAGE + "--save s.beachmark"), "--save", "holds more");
    }

    @Test
    void whatWouldHaveNoEffectOrDoHarmIsRefused() {
        assertRefused(run(DAMAGE + "--author Ann"), "--author", "--report");
        assertRefused(run(DAMAGE + "--xlsx t.xls"), "--xlsx", ".xlsx");
        assertRefused(run(DAMAGE + "--xlsx t.xlsx --save t.xlsx"), "--save");
        assertRefused(run("count " + write("data.xlsx", "1\n") + " --xlsx data.xlsx"), "--xlsx", "is a data file");
    }

    @Test
    void everyFormulaOfTheExamplesKeepsItsMeaning() throws IOException {
        Path examples = Checks.CHECKOUT.resolve("examples");
        List<Step> steps = new ArrayList<>();
        try (Stream<Path> files = Files.list(examples)) {
            files.filter(file -> file.toString().endsWith(".beachmark"))
                    .map(file -> StudyFile.load(file, "example"))
                    .map(study -> new StudyRunner(Registry.catalog(), examples, true, () -> false).run(study))
                    .flatMap(study -> study.outcomes().stream())
                    .forEach(outcome ->
                            steps.addAll(((Outcome.Done) outcome).result().steps()));
        }
        Result.Builder working = new Result.Builder();
        steps.forEach(working::step);
        Outcome all = new Outcome.Done("all", "All", List.of(), working.build());
        byte[] page = Report.bytes(new StudyOutcome("All", "", Map.of(), List.of(all)), "r.html");
        List<String> seen = Typeset.formulasOf(new String(page, StandardCharsets.UTF_8));
        List<String> plain = steps.stream()
                .flatMap(step -> Stream.of(step.formula(), step.numbers()))
                .filter(text -> !text.isEmpty())
                .toList();
        assertEquals(plain.size(), seen.size());
        for (int i = 0; i < plain.size(); i++) {
            Typeset.assertSameMeaning(plain.get(i), seen.get(i));
        }
        assertTrue(seen.stream().filter(text -> text.contains("‹")).count() > 50);
    }
}
