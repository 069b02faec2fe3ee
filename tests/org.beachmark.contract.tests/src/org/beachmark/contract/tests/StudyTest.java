package org.beachmark.contract.tests;

import static org.beachmark.contract.tests.Invocation.assertRefused;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.engine.internal.Dependencies;
import org.beachmark.engine.internal.Fingerprints;
import org.beachmark.engine.internal.Registry;
import org.beachmark.engine.internal.StudyRunner;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.StudyFile;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Joint;
import org.beachmark.model.internal.study.Study;
import org.beachmark.model.internal.study.StudyPackage;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.testing.Checks;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies: the file format, the engine, and what it hands to the runtime. */
class StudyTest extends InFolder {
    private static final String WELD_ITEMS = """
            <material id='steel'><growthLaw id='paris'><set name='C'>4e-12</set></growthLaw></material>
            <joint id='weld'><geometry id='penny'/></joint>
            <loading id='load'><source id='constant'><set name='range'>100</set></source></loading>
            <analysis id='life' joint='weld' material='steel' loading='load'>
              <method id='crack-growth-life'><set name='a0'>2</set><set name='af'>16</set></method>
            </analysis>
            """;

    private String sweep(String attributes, String variations) {
        return study(WELD_ITEMS + "<sweep id='sweep' analysis='life' " + attributes + ">" + variations + "</sweep>");
    }

    @Test
    void aFileOfFormatOneOpensWholeAndGivesItsNumbers() {
        String saved = Checks.CHECKOUT
                .resolve("tests/org.beachmark.contract.tests/formats/format-1.beachmark")
                .toString();
        StudyFile.save(StudyFile.load(Path.of(saved), "format-1"), folder.resolve("again.beachmark"));
        assertEquals(read(saved).replace("formatVersion=\"1\"", "formatVersion=\"2\""), read("again.beachmark"));
        Map<String, Answer> answers = answers(saved);
        assertClose(2.2345052e9, answers.get("life").value("life"), 1e-6);
        assertClose(12.30103, answers.get("fit").value("logC"), 1e-6);
        assertClose(5.0306313e6, answers.get("ordered").value("life"), 1e-4);
        assertClose(0.8, answers.get("highest").value("solution"), 1e-6);
        assertClose(0.8, answers.get("same").value("solution"), 1e-6);
        assertClose(4, answers.get("random").value("beta"), 1e-6);
        assertArrayEquals(
                new double[] {2.2345052e9, 1.7367595e8}, answers.get("loadings").column("cases", "life"), 100);
    }

    @Test
    void aFileOfFormatTwoOpensWholeAndGivesItsNumbers() {
        String saved = Checks.CHECKOUT
                .resolve("tests/org.beachmark.contract.tests/formats/format-2.beachmark")
                .toString();
        StudyFile.save(StudyFile.load(Path.of(saved), "format-2"), folder.resolve("again.beachmark"));
        assertEquals(read(saved), read("again.beachmark"));
        // Each is 1e6 / 2e6 times the cube of the range over the category.
        assertArrayEquals(
                new double[] {4, 0.6655, 0.6655}, answers(saved).get("girder").column("details", "damage"), 1e-12);
    }

    @Test
    void loadingBringsEveryEarlierFormatUpToThePresentOne() {
        for (int format = 1; format <= StudyFile.FORMAT_VERSION; format++) {
            Path saved = Checks.CHECKOUT.resolve(
                    "tests/org.beachmark.contract.tests/formats/format-" + format + ".beachmark");
            assertEquals(
                    StudyFile.FORMAT_VERSION, StudyFile.load(saved, "saved").getFormatVersion());
        }
    }

    @Test
    void everyExampleRunsAndSavesUnchanged() throws IOException {
        try (Stream<Path> files = Files.list(Checks.CHECKOUT.resolve("examples"))) {
            List<Path> examples =
                    files.filter(file -> file.toString().endsWith(".beachmark")).toList();
            assertFalse(examples.isEmpty());
            for (Path example : examples) {
                assertEquals("", run("run '" + example + "' --report r.html").err());
                StudyFile.save(StudyFile.load(example, "example"), folder.resolve("again.beachmark"));
                assertEquals(read(example.toString()), read("again.beachmark"));
            }
        }
    }

    @RepeatedTest(20)
    void anyTextSurvivesSaving(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        int[] letters = "a1 <>&\"'\n\r\t]#%/応𠮷é".codePoints().toArray();
        Supplier<String> text = () -> new String(
                random.ints(12, 0, letters.length).map(i -> letters[i]).toArray(), 0, 12);
        Study study = Studies.create(text.get());
        study.setNote(text.get());
        Joint joint = (Joint) Studies.add(study, StudyPackage.Literals.JOINT);
        joint.setName(text.get());
        joint.setGeometry(Studies.selection("not-installed", Map.of("depth", text.get())));
        StudyFile.save(study, folder.resolve("s.beachmark"));
        assertTrue(EcoreUtil.equals(study, StudyFile.load(folder.resolve("s.beachmark"), "s")), read("s.beachmark"));
    }

    @Test
    void aFailedSaveLeavesTheFileAsItWas() {
        write("s.beachmark", "old");
        assertThrows(
                InputException.class,
                () -> StudyFile.save(Studies.create("bell \u0007"), folder.resolve("s.beachmark")));
        assertEquals("old", read("s.beachmark"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            formatVersion='1'      | formatVersion='99'                          | line 1: the study is in format 99
            formatVersion='1'      | name='x'                                    | formatVersion must be
            <beachmark:study       | <!DOCTYPE x SYSTEM 'x.dtd'><beachmark:study | no DOCTYPE
            urn:beachmark:study    | urn:other                                   | not a study
            </analysis>            | ``                                          | not a well-formed study
            <geometry id='penny'/> | <geometry href='other.xml#x'/>              | line 3: unknown attribute "href"
            <geometry id='penny'/> | <geometry id='penny'/><geometry id='edge'/> | line 3: <joint> has a second
            <geometry id='penny'/> | <geometry id='penny'>12</geometry>          | line 3: the text "12"
            <geometry id='penny'/> | <shape id='penny'/>                         | line 3: unknown element "shape"
            <geometry id='penny'/> | ``                                          | with a crack geometry
            <geometry id='penny'/> | <geometry id='rivet'/>                      | "rivet" is not installed
            name='af'              | name='a0'                                   | line 6: a0 is set twice
            name='C'               | name='c'                                    | "steel", c: is not one of
            >4e-12<                | >four<                                      | "steel", C: "four" is not a number
            id='load'              | id='weld'                                   | line 4: the id "weld" is used twice
            joint='weld'           | joint='steel'                               | line 5: nothing fitting
            joint='weld'           | ``                                          | needs a joint
            """)
    void aDamagedStudyIsRefused(String good, String bad, String message) {
        write("s.beachmark", read(study(WELD_ITEMS)).replace(good, bad));
        assertRefused(run("run s.beachmark"), "s.beachmark", message);
    }

    @Test
    void aPlugInThatThrowsFailsOnlyItsOwnAnalysis() {
        String second = WELD_ITEMS
                .substring(WELD_ITEMS.indexOf("<analysis"))
                .replace("'life'", "'two'")
                .replace("'weld'", "'bug'");
        Invocation run = run(
                "run --json " + study(WELD_ITEMS + "<joint id='bug'><geometry id='test-throws'/></joint>" + second));
        assertEquals(1, run.status());
        assertContains(run.out(), "5030631.3", "\"error\"");
        assertContains(run.err(), "joint \"bug\"", "a stranger's bug");
    }

    @Test
    void aSweepReachesTheRuntimeWhole() {
        Answer answer = answers(sweep(
                        "",
                        "<vary input='loading.range' values='50 to 200, 3 points, log'/><vary"
                                + " input='growthLaw.C' values='4e-12, 8e-12'/>"))
                .get("sweep");
        assertArrayEquals(new double[] {50, 100, 200, 50, 100, 200}, answer.column("cases", "loading.range"), 1e-9);
        double[] expected = DoubleStream.of(8, 1, 0.125, 4, 0.5, 0.0625)
                .map(factor -> factor * 5030631.3)
                .toArray();
        assertArrayEquals(expected, answer.column("cases", "life"), 1);
    }

    @Test
    void theFiguresOfThePaperAreSweeps() {
        Map<String, Answer> answers = answers(example("yamada-figures"));
        // The fatigue limit goes with a0^−0.5.
        assertArrayEquals(
                new double[] {2 * 59.449909, Math.sqrt(2) * 59.449909, 59.449909},
                answers.get("sn-lines").column("cases", "fatigueLimit"),
                1e-5);
        assertArrayEquals(
                new double[] {1.7367595e8, 3.1122993e7, 1.2232025e7},
                answers.get("spectra").column("cases", "life"),
                10);
        assertEquals(90, answers.get("lives").column("cases", "life").length);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``          | input='a1' values='1, 2'                  | no input "a1"; it has estimate, plate-yield
            ``          | input='a0' values='1, 20'                 | at a0 = 20 mm
            ``          | input='loading' items='weld'              | each a loading
            y='lives'   | input='a0' values='1, 2'                  | neither a varied input nor an output
            """)
    void aBadSweepFailsWithItsReason(String attributes, String variation, String message) {
        Invocation run = run("run " + sweep(attributes, "<vary " + variation + "/>"));
        assertEquals(2, run.status());
        assertContains(run.err(), "sweep \"sweep\"", message);
    }

    @Test
    void aSolveReachesTheRuntimeWhole() {
        // The life goes with the range to the power −3.
        String solve = "<solve analysis='life' input='loading.range' from='10' to='400' ";
        Map<String, Answer> answers =
                answers(study(WELD_ITEMS + solve + "id='high' find='highest' atLeast='628828.91'/>" + solve
                        + "id='low' output='life' atMost='40245050'/>"));
        assertClose(200, answers.get("high").value("solution"), 1e-6);
        assertClose(50, answers.get("low").value("solution"), 1e-6);
        assertEquals("MPa", answers.get("low").entry("solution").get("unit").getAsString());
    }

    private static String reliability(String random, String question, String values) {
        return "<reliability id='r' analysis='life'>" + random + "<question id='" + question + "'>" + values
                + "</question></reliability>";
    }

    @Test
    void aReliabilityItemReachesTheRuntimeWhole() {
        // The life goes with 1/(C Δσ³), and so is lognormal.
        String item = reliability(
                "<random input='growthLaw.C' distribution='lognormal(4e-12, 10%)'/>"
                        + "<random input='loading.range' distribution='lognormal(100, 10%)'/>",
                "probability",
                "<set name='at-least'>2e6</set><set name='method'>sorm</set><set name='samples'>500</set>");
        double variance = Math.log(1.01);
        assertEquals(
                (Math.log(5030631.3 / 2e6) + 2 * variance) / Math.sqrt(10 * variance),
                answers(study(WELD_ITEMS + item)).get("r").value("beta"),
                1e-5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            input='a0' from='1' to='2'                           | exactly one of the two bounds
            input='a0' from='1' to='2' atMost='1' output='lives' | no output "lives"
            """)
    void aBadSolveFailsAtItsItem(String attributes, String message) {
        Invocation run = run("run " + study(WELD_ITEMS + "<solve id='s' analysis='life' " + attributes + "/>"));
        assertEquals(2, run.status());
        assertContains(run.err(), "solve \"s\"", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            normal(-1, 1)     | 2 | random a0: must be above 0
            uniform(0.1, 0.5) | 3 | every sampled life is unlimited
            """)
    void aQuestionWithoutAnAnswerFailsAtItsItem(String distribution, int status, String message) {
        String weld = WELD_ITEMS
                .replace("4e-12</set>", "4e-12</set><set name='threshold'>3</set>")
                .replace("100</set>", "100</set><set name='cycle-rate'>1e5/year</set>");
        Invocation run = run("run "
                + study(weld
                        + reliability(
                                "<random input='a0' distribution='" + distribution + "'/>",
                                "inspection-plan",
                                "<set name='years'>50</set><set name='target-beta'>4.3</set>")));
        assertEquals(status, run.status(), run.toString());
        assertContains(run.err(), "reliability \"r\"", message);
    }

    @Test
    void oneBadValueIsToldOnce() {
        write("s.beachmark", read(sweep("", "<vary input='a0' values='1, 2'/>")).replace("4e-12", "-1"));
        assertRefused(run("run s.beachmark"), "material \"steel\", C: must be above 0");
    }

    @Test
    void aRunCanBeCancelled() {
        Study study = StudyFile.load(Path.of(example("yamada-figures")), "example");
        AtomicInteger asked = new AtomicInteger();
        StudyRunner runner = new StudyRunner(Registry.catalog(), folder, true, () -> asked.incrementAndGet() > 50);
        assertThrows(CancellationException.class, () -> runner.run(study));
        assertEquals(51, asked.get());
    }

    @Test
    void aSweepRestsOnItsFilesThoughTheNameItReplacesMatchesNothing() {
        write("a.csv", "0\n100\n0\n");
        write("b.csv", "0\n120\n0\n");
        write(
                "s.beachmark",
                read(sweep("", "<vary input='loading.file' values='a.csv, b.csv'/>"))
                        .replace("'constant'><set name='range'>100", "'history'><set name='file'>none-*.csv"));
        Study study = StudyFile.load(folder.resolve("s.beachmark"), "s");
        Catalog catalog = Registry.catalog();
        assertEquals(
                List.of("a.csv", "b.csv"),
                List.copyOf(Dependencies.checksums(study, catalog, folder).keySet()));
        Item sweep = Dependencies.runnable(study).get(1);
        Fingerprints prints = new Fingerprints(catalog, folder);
        List<Object> before = prints.of(study).get(sweep.getId());
        assertEquals(before, prints.of(study).get(sweep.getId()));
        write("b.csv", "0\n120\n0\n80\n0\n");
        assertNotEquals(before, prints.of(study).get(sweep.getId()));
    }
}
