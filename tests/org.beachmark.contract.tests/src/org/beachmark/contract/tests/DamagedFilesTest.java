package org.beachmark.contract.tests;

import static org.beachmark.contract.tests.Invocation.assertRefused;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import javax.management.JMException;
import javax.management.ObjectName;
import org.beachmark.core.InputException;
import org.beachmark.model.internal.StudyFile;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damaged and outsize files end in one message, and in little memory. */
class DamagedFilesTest extends InFolder {
    private static final int TRIALS = 15;
    private static final long HEAP = 256L << 20;

    static Set<String> formats() {
        return files().keySet();
    }

    private static Map<String, byte[]> files() {
        Map<String, byte[]> files = SampleFiles.all();
        files.put("at2", SampleFiles.bytes(SampleFiles.at2()));
        files.put("knet", SampleFiles.bytes(SampleFiles.knet()));
        return files;
    }

    private static long allocated() {
        try {
            return (Long) ManagementFactory.getPlatformMBeanServer()
                    .getAttribute(new ObjectName(ManagementFactory.THREAD_MXBEAN_NAME), "CurrentThreadAllocatedBytes");
        } catch (JMException e) {
            throw new IllegalStateException(e);
        }
    }

    /** All that a run allocates, garbage included, bounds the heap that it needs. */
    private Invocation check(String command, byte[] content) {
        long before = allocated();
        Invocation run = run(command + " " + write("mutant", content));
        assertTrue(allocated() - before < HEAP);
        assertTrue(
                run.status() == 0
                        || run.status() == 2
                                && run.err().lines().count() == 1
                                && run.err().contains("mutant")
                                && !run.err().contains("null"),
                () -> run + HexFormat.of().formatHex(content));
        return run;
    }

    private static byte[] mutated(byte[] sound, Random random) {
        byte[] bytes = sound.clone();
        for (int i = random.nextInt(3); i >= 0; i--) {
            bytes[random.nextInt(bytes.length)] = (byte)
                    (random.nextBoolean()
                            ? random.nextInt(256)
                            : "\"9,\n\t -<\0\u007f\u00ff".charAt(random.nextInt(11)));
        }
        return bytes;
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aMutatedOrTruncatedRecordIsCountedOrRefused(String format) {
        byte[] sound = files().get(format);
        Random random = new Random(format.hashCode());
        String command = format.matches("at2|knet") ? "count" : "count --column gauge";
        for (int trial = 0; trial < TRIALS; trial++) {
            check(command, mutated(sound, random));
            Invocation cut = check(command, Arrays.copyOf(sound, 1 + random.nextInt(sound.length - 14)));
            // Plain rows cut at a line's end are a shorter record; every other format knows its length.
            assertTrue(
                    format.matches("csv|toa5|lvm|tdms.*")
                            || cut.status() == 2
                            || cut.out().contains("Warning"),
                    cut.toString());
        }
    }

    @RepeatedTest(4)
    void aWorkbookWithAMutatedPartIsCountedOrRefused(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        for (int trial = 0; trial < TRIALS; trial++) {
            Map<String, String> parts = SampleFiles.workbook(SampleFiles.sheet());
            parts.compute(
                    List.copyOf(parts.keySet()).get(random.nextInt(parts.size())),
                    (name, xml) ->
                            new String(mutated(xml.getBytes(StandardCharsets.UTF_8), random), StandardCharsets.UTF_8));
            check("count", SampleFiles.zip(parts));
        }
    }

    @RepeatedTest(4)
    void mutatedTestsSpectraAndStudiesAreReadOrRefused(RepetitionInfo repetition) throws IOException {
        Random random = Checks.seeded(repetition);
        byte[] study = Files.readAllBytes(
                Checks.CHECKOUT.resolve("tests/org.beachmark.contract.tests/formats/format-1.beachmark"));
        for (int trial = 0; trial < TRIALS; trial++) {
            write(
                    "t.csv",
                    mutated(
                            SampleFiles.bytes("stress,cycles,runout\n200,2e5,0\n200,312500,0\n100,1.6e6,0\n100,2.5e6,"
                                    + "0\n20,1e7,1\n"),
                            random));
            write("s.csv", mutated(SampleFiles.bytes("range,count\n100,1\n50,19\n25,980\n"), random));
            for (Invocation run : List.of(run("fit t.csv"), run("damage --curve en1993:80 --spectrum s.csv"))) {
                assertTrue(run.status() == 0 || run.status() == 2, run.toString());
            }
            Path cut = folder.resolve(write("cut", Arrays.copyOf(study, 1 + random.nextInt(study.length - 3))));
            assertContains(
                    assertThrows(InputException.class, () -> StudyFile.load(cut, "cut"))
                            .getMessage(),
                    "cut, line ");
            try {
                StudyFile.save(
                        StudyFile.load(folder.resolve(write("s", mutated(study, random))), "s"),
                        folder.resolve("again"));
            } catch (InputException e) {
                assertContains(e.getMessage(), "s, line ");
            }
        }
    }

    @Test
    void eachLimitHasItsRefusal() {
        assertRefused(check("count", SampleFiles.bytes("1".repeat(3 << 20))), "longer than 1 MB");
        assertRefused(
                check("count", SampleFiles.bytes("1\n2\n".repeat(99_000) + "3".repeat(3 << 20))),
                "line 198001",
                "longer than 1 MB");
        assertRefused(
                check("count", SampleFiles.bytes("1,".repeat(20_000) + "1\n")), "20001 columns; the limit is 16384");
        assertRefused(
                check("count", SampleFiles.gzip(SampleFiles.gzip(SampleFiles.bytes("1\n2\n")))), "another archive");
        assertRefused(
                check("count", SampleFiles.gzip(SampleFiles.bytes(("1" + " ".repeat(99_998) + "\n").repeat(700)))),
                "500 times its size");
        assertRefused(
                check("count", SampleFiles.zip(SampleFiles.workbook("<a>".repeat(100) + "</a>".repeat(100)))),
                "deeper than 64");
        assertRefused(
                check("count", SampleFiles.zip(SampleFiles.workbook("<!--" + "x".repeat(3 << 20) + "-->"))),
                "longer than 2 MB");
        assertRefused(check("run", SampleFiles.bytes(" ".repeat(9 << 20))), "the limit is 8 MB");
    }

    @Test
    void anEntityInAWorkbookOrAStudyIsNotResolved() {
        String doctype = "<!DOCTYPE x [<!ENTITY e SYSTEM '"
                + folder.resolve(write("value.txt", "60")).toUri() + "'>]>";
        Map<String, String> parts = SampleFiles.workbook(SampleFiles.sheet().replace(">60<", ">&e;<"));
        parts.compute("xl/worksheets/1.xml", (name, xml) -> doctype + xml);
        assertRefused(check("count", SampleFiles.zip(parts)), "DOCTYPE");
        assertRefused(check("run", SampleFiles.bytes(doctype + read(study("<note>&e;</note>")))), "DOCTYPE");
    }
}
