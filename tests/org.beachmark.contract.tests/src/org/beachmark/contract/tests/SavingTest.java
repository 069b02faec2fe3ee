package org.beachmark.contract.tests;

import static org.beachmark.contract.tests.Invocation.assertRefused;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.files.SafeFiles;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.StudyFile;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Setting;
import org.beachmark.model.internal.study.Study;
import org.beachmark.testing.Checks;
import org.beachmark.testing.SampleFiles;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A save leaves the old study or the new, whatever happens to the process, the disk or the locale. */
class SavingTest extends InFolder {
    private Process saver(String limit) throws IOException {
        for (String name : List.of("old", "new")) {
            if (!Files.exists(folder.resolve(name))) {
                Study study = Studies.create(name);
                study.setNote(name.repeat(100_000));
                StudyFile.save(study, folder.resolve(name));
            }
        }
        String classes = Stream.of(Saver.class, SafeFiles.class, InputException.class)
                .map(type ->
                        type.getProtectionDomain().getCodeSource().getLocation().getPath())
                .flatMap(place -> Stream.of(place, place + "/target/classes"))
                .collect(Collectors.joining(File.pathSeparator));
        return new ProcessBuilder(
                        "sh",
                        "-c",
                        "ulimit -f " + limit + "; exec \"$@\"",
                        "sh",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-cp",
                        classes,
                        Saver.class.getName(),
                        "s.beachmark",
                        "old",
                        "new")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
    }

    private List<String> drafts() {
        return Arrays.stream(folder.toFile().list())
                .filter(name -> name.endsWith(".tmp"))
                .toList();
    }

    private void stopWhileSaving(int times, Consumer<Process> stop) throws IOException, InterruptedException {
        Random random = new Random(8);
        for (int i = 0; i < times; i++) {
            Process process = saver("unlimited");
            try {
                assertEquals("saving", process.inputReader().readLine());
                Thread.sleep(random.nextInt(12));
                stop.accept(process);
                assertTrue(process.waitFor(1, TimeUnit.MINUTES));
            } finally {
                process.destroyForcibly();
            }
            assertEquals(read(StudyFile.load(folder.resolve("s.beachmark"), "s").getName()), read("s.beachmark"));
        }
    }

    @Test
    void aHundredKillsLeaveAWholeStudy() throws IOException, InterruptedException {
        stopWhileSaving(100, Process::destroyForcibly);
        assertFalse(drafts().isEmpty(), "no kill fell within a save");
        drafts().forEach(name -> folder.resolve(name).toFile().setLastModified(0));
        StudyFile.save(Studies.create("later"), folder.resolve("s.beachmark"));
        assertEquals(List.of(), drafts());
    }

    /** The signal to terminate ends Java the way Ctrl-C does. */
    @Test
    void anInterruptLeavesNoDraft() throws IOException, InterruptedException {
        stopWhileSaving(10, Process::destroy);
        assertEquals(List.of(), drafts());
    }

    /** A limit on the size of files fails a write half-way, as a full disk does. */
    @Test
    void aWriteThatFindsNoRoomSaysSoAndKeepsTheOldFile() throws IOException, InterruptedException {
        write("s.beachmark", "before");
        Process process = saver("8");
        assertContains(process.inputReader().readLine(), "s.beachmark cannot be written: ");
        process.waitFor();
        assertEquals("before", read("s.beachmark"));
        assertEquals(List.of(), drafts());
    }

    @Test
    void aFolderThatTakesNoFileGivesAMessageAndKeepsTheEdits() {
        Study study = Studies.create("edited");
        assertContains(
                assertThrows(InputException.class, () -> StudyFile.save(study, folder.resolve("gone/s.beachmark")))
                        .getMessage(),
                "no folder");
        Path locked = folder.resolve(write("locked/s.beachmark", "before")).getParent();
        // The superuser may write anywhere.
        if (locked.toFile().setWritable(false) && !Files.isWritable(locked)) {
            assertContains(
                    assertThrows(InputException.class, () -> StudyFile.save(study, locked.resolve("s.beachmark")))
                            .getMessage(),
                    "read-only");
            assertEquals("before", read("locked/s.beachmark"));
        }
        StudyFile.save(study, folder.resolve("s.beachmark"));
        assertEquals(
                "edited", StudyFile.load(folder.resolve("s.beachmark"), "s").getName());
    }

    @Test
    void aNewerStudyIsNeitherReadNorOverwritten() {
        String newer = read(study("<future/>"))
                .replace("formatVersion='1'", "formatVersion='" + (StudyFile.FORMAT_VERSION + 1) + "'");
        write("s.beachmark", newer);
        assertRefused(run("run s.beachmark"), "format 2", "newer Beachmark");
        assertRefused(run(WELD + "--range 100 --save s.beachmark"), "exists");
        assertContains(
                assertThrows(
                                InputException.class,
                                () -> StudyFile.save(Studies.create("x"), folder.resolve("s.beachmark")))
                        .getMessage(),
                "newer");
        assertEquals(newer, read("s.beachmark"));
    }

    @Test
    void everyExampleSurvivesRandomEdits() throws IOException {
        Random random = new Random(8);
        int[] letters = "a1,. <>&\"'\n\t応é".codePoints().toArray();
        Supplier<String> text = () -> "x"
                + new String(
                        random.ints(9, 0, letters.length).map(i -> letters[i]).toArray(), 0, 9);
        try (Stream<Path> files = Files.list(Checks.CHECKOUT.resolve("examples"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".beachmark"))
                    .sorted()
                    .toList()) {
                Study study = StudyFile.load(file, "example");
                study.eAllContents().forEachRemaining(part -> {
                    if (part instanceof Setting setting && random.nextBoolean()) {
                        setting.setValue(text.get());
                    } else if (part instanceof Item item) {
                        item.setName(text.get());
                        item.setNote(text.get());
                    }
                });
                StudyFile.save(study, folder.resolve("s.beachmark"));
                assertTrue(
                        EcoreUtil.equals(study, StudyFile.load(folder.resolve("s.beachmark"), "s")), file.toString());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "ja-JP-u-ca-japanese"})
    void aLocaleChangesNoResultAndNoSavedFile(String tag) throws IOException {
        write(
                "r.csv",
                "TIME;STRAIN (µm/m)\n01.03.2026 10:00:00;0,5\n01.03.2026 10:00:01;1.234,5\n01.03.2026"
                        + " 10:00:02;NaN\n01.03.2026 10:00:03;-7,25\n");
        write("t.csv", "STRESS,LIFE,FAILED\n200.5,2e5,1\n200,312500,1\n100,1.6e6,1\n100,2.5e6,1\n20,1e7,0\n");
        write("b.xlsx", SampleFiles.all().get("xlsx"));
        Locale before = Locale.getDefault();
        List<List<String>> outputs = new ArrayList<>();
        try {
            for (Locale locale : List.of(Locale.US, Locale.forLanguageTag(tag))) {
                Locale.setDefault(locale);
                List<String> output = new ArrayList<>();
                for (String command : List.of(
                        "count r.csv --scale 0.21 --save-count saved",
                        "count b.xlsx",
                        "fit t.csv --method likelihood",
                        WELD + "--history r.csv --modulus 210GPa",
                        "damage --curve en1993:80 --beta 2.5,5 --max-range 120.5")) {
                    output.addAll(List.of(
                            run(command + " --json").json().toString(),
                            run(command + " --save s.beachmark --report r.html").out(),
                            read("s.beachmark"),
                            read("r.html").replaceAll("\\d{4}-\\d\\d-\\d\\d[ T]\\d\\d:[\\d:]+", "")));
                }
                output.add(HexFormat.of().formatHex(Files.readAllBytes(folder.resolve("saved"))));
                outputs.add(output);
            }
        } finally {
            Locale.setDefault(before);
        }
        for (int i = 0; i < outputs.get(0).size(); i++) {
            assertEquals(outputs.get(0).get(i), outputs.get(1).get(i));
        }
    }
}
