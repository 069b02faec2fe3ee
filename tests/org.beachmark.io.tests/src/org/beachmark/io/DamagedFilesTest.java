package org.beachmark.io;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.beachmark.core.InputException;
import org.beachmark.runtime.Calculation;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.FileDamage;
import org.beachmark.testing.OnRuntime;
import org.beachmark.testing.SampleFiles;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damaged and outsize files end in one message, and in little memory. */
class DamagedFilesTest extends OnRuntime {
    private static final int TRIALS = 6;

    static Set<String> formats() {
        return files().keySet();
    }

    private static Map<String, byte[]> files() {
        Map<String, byte[]> files = SampleFiles.all();
        files.put("at2", SampleFiles.bytes(SampleFiles.at2()));
        files.put("knet", SampleFiles.bytes(SampleFiles.knet()));
        return files;
    }

    /** The count, or nothing if the file is refused in one line that names it. */
    private Optional<Answer> counted(String inputs, byte[] content) {
        write("mutant", content);
        return FileDamage.inLittleMemory(() -> {
            try {
                return Optional.of(answer("rainflow-count file=mutant " + inputs));
            } catch (InputException e) {
                String message = e.getMessage();
                assertTrue(
                        message.lines().count() == 1 && message.contains("mutant") && !message.contains("null"),
                        () -> message + HexFormat.of().formatHex(content));
                return Optional.empty();
            }
        });
    }

    private void assertFileRefused(byte[] content, String... parts) {
        Calculation count = calculation("rainflow-count file=" + write("mutant", content));
        String message = FileDamage.inLittleMemory(() -> assertBadInput(() -> runner().run(count), parts))
                .getMessage();
        assertTrue(message.contains("mutant") && !message.contains("null"), message);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aMutatedOrTruncatedRecordIsCountedOrRefused(String format) {
        byte[] sound = files().get(format);
        Random random = new Random(format.hashCode());
        String inputs = format.matches("at2|knet") ? "" : "column=gauge";
        for (int trial = 0; trial < TRIALS; trial++) {
            counted(inputs, FileDamage.mutated(sound, random));
            Optional<Answer> cut = counted(inputs, Arrays.copyOf(sound, 1 + random.nextInt(sound.length - 14)));
            // Plain rows cut at a line's end are a shorter record; every other format knows its length.
            assertTrue(format.matches("csv|toa5|lvm|tdms.*")
                    || cut.isEmpty()
                    || !cut.get().warnings().isEmpty());
        }
    }

    @RepeatedTest(4)
    void mutatedTestsAndSpectraAreReadOrRefused(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        Map<String, String> tables = new TreeMap<>(Map.of(
                "sn-fit tests=file",
                "stress,cycles,runout\n200,2e5,0\n200,312500,0\n100,1.6e6,0\n100,2.5e6,0\n20,1e7,1\n",
                "damage curve=en1993 category=80 loading=spectrum",
                "range,count\n100,1\n50,19\n25,980\n"));
        for (int trial = 0; trial < TRIALS; trial++) {
            tables.forEach((line, text) -> {
                try {
                    answer(line + " file=" + write("t.csv", FileDamage.mutated(SampleFiles.bytes(text), random)));
                } catch (InputException e) {
                    assertEquals(1, e.getMessage().lines().count(), e.getMessage());
                }
            });
        }
    }

    @RepeatedTest(4)
    void aWorkbookWithAMutatedPartIsCountedOrRefused(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        for (int trial = 0; trial < TRIALS; trial++) {
            Map<String, String> parts = SampleFiles.workbook(SampleFiles.sheet());
            parts.compute(
                    List.copyOf(parts.keySet()).get(random.nextInt(parts.size())),
                    (name, xml) -> new String(
                            FileDamage.mutated(xml.getBytes(StandardCharsets.UTF_8), random), StandardCharsets.UTF_8));
            counted("", SampleFiles.zip(parts));
        }
    }

    @Test
    void eachLimitHasItsRefusal() {
        assertFileRefused(SampleFiles.bytes("1".repeat(3 << 20)), "longer than 1 MB");
        assertFileRefused(
                SampleFiles.bytes("1\n2\n".repeat(99_000) + "3".repeat(3 << 20)), "line 198001", "longer than 1 MB");
        assertFileRefused(SampleFiles.bytes("1,".repeat(20_000) + "1\n"), "20001 columns; the limit is 16384");
        assertFileRefused(SampleFiles.gzip(SampleFiles.gzip(SampleFiles.bytes("1\n2\n"))), "another archive");
        assertFileRefused(
                SampleFiles.gzip(SampleFiles.bytes(("1" + " ".repeat(99_998) + "\n").repeat(700))),
                "500 times its size");
        assertFileRefused(
                SampleFiles.zip(SampleFiles.workbook("<a>".repeat(100) + "</a>".repeat(100))), "deeper than 64");
        assertFileRefused(
                SampleFiles.zip(SampleFiles.workbook("<!--" + "x".repeat(3 << 20) + "-->")), "longer than 2 MB");
    }

    @Test
    void anEntityInAWorkbookIsNotResolved() {
        String doctype = "<!DOCTYPE x [<!ENTITY e SYSTEM '"
                + folder.resolve(write("value.txt", "60")).toUri() + "'>]>";
        Map<String, String> parts = SampleFiles.workbook(SampleFiles.sheet().replace(">60<", ">&e;<"));
        parts.compute("xl/worksheets/1.xml", (name, xml) -> doctype + xml);
        assertFileRefused(SampleFiles.zip(parts), "DOCTYPE");
    }
}
