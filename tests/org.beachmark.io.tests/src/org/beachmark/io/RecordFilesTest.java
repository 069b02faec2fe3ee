package org.beachmark.io;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.beachmark.core.InputException;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Records as files: what is read, what is warned of, and what is refused. */
class RecordFilesTest extends OnRuntime {
    private static final String CLEAN = "time,stress\n0,0.5\n1,100.25\n2,20\n3,60\n4,-40\n5,30\n";

    private void assertAsClean(String file) {
        Answer answer = answer("rainflow-count file=" + file);
        assertArrayEquals(new double[] {40, 70, 99.75, 140.25}, answer.column("cycles", "range"));
        assertEquals(6, answer.value("samples"));
    }

    static Stream<String> forms() {
        return Stream.of(
                CLEAN,
                "\ufeff" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.strip(),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(",", "   "),
                CLEAN.replace(",", " , "),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', ' ')
                        .replace('.', ',')
                        .replaceAll("(?m)^(\\d)", "$1,0")
                        .replaceAll("(?m) (-?\\d+)$", " $1,0"),
                CLEAN.replace("\n", ",\n"),
                CLEAN.replaceAll("([^,\n]+)", "\"$1\""),
                CLEAN.replace("-", "−"),
                CLEAN.replace("2,20\n", "2,20\n\n# gauge checked\n"),
                "# a comment\nBridge 7, span 2, gauge 12\n\n" + CLEAN,
                CLEAN.replace("stress\n", "stress\ns,MPa\n"),
                CLEAN.replaceAll("(?m)^(\\d),", "2026-03-01 14:30:0$1,"),
                CLEAN.replaceAll("(?m)^\\w+,", ""),
                CLEAN.replaceAll("(?m)^\\w+,", "").replace("stress\n", ""));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everydayFormsGiveTheSameCount(String text) {
        assertAsClean(write("record.txt", text));
    }

    @Test
    void encodingsAndArchivesGiveTheSameCount() throws IOException {
        assertAsClean(write("utf16.csv", CLEAN.getBytes(StandardCharsets.UTF_16)));
        assertAsClean(write("utf16le.csv", CLEAN.getBytes(StandardCharsets.UTF_16LE)));
        write("latin.csv", CLEAN.replace("stress", "e (µm/m)").getBytes(StandardCharsets.ISO_8859_1));
        assertEquals(
                "µm/m",
                answer("rainflow-count file=latin.csv")
                        .entry("maxRange")
                        .output()
                        .unit());
        assertAsClean(write("one.zip", zip("data/a.csv", "__MACOSX/._a.csv")));
        assertRefused("rainflow-count file=" + write("two.zip", zip("a.csv", "b.csv")), "two.zip", "2 files");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(CLEAN.getBytes(StandardCharsets.UTF_8));
        }
        assertAsClean(write("a.csv.gz", packed.toByteArray()));
    }

    @Test
    void aDamagedZipIsRefused() throws IOException {
        String stored = new String(zip("a.csv"), StandardCharsets.ISO_8859_1);
        write("bad.zip", stored.replace("100.25", "900.25").getBytes(StandardCharsets.ISO_8859_1));
        assertRefused("rainflow-count file=bad.zip", "bad.zip", "checksum");
    }

    private static byte[] zip(String... members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (String member : members) {
                zip.putNextEntry(new ZipEntry(member));
                zip.write(CLEAN.getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t,x/0,1/1,abc/2,3           | line 3: "abc"
            t,x/0,oops/1,2/2,3          | line 2: "oops"
            x/1/2f/3                    | line 3: "2f"
            1O/2/3                      | line 1: "1O"
            x/1/Infinity/3              | line 3: "Infinity"
            x/1/9.9e37/3                | line 3: 9.9e37 is too large
            x/1/#DIV!/3                 | line 3: "#DIV!"
            t,x/0,1/1,2/2/3,4           | line 4: the row has 1
            t,x/0,1/1,2/2,3,5/3,4       | line 4: the row has 3
            t,x/0,1/1,"2/2,3/3,4        | line 3: a quote
            x/1,5/2,5/3,25              | decimal mark
            t;x/0;1,234/1;2,345         | thousands separator
            t;x/0;1,5/1;2,5/2;3.5       | line 4: "3.5"
            t,x                         | no rows of numbers
            t,x/0,NaN/1,NaN             | has no numbers
            """)
    void faultsAreRefusedWithTheirPlace(String lines, String message) {
        assertRefused("rainflow-count file=" + write("bad.csv", lines.replace('/', '\n')), "bad.csv", message);
    }

    @RepeatedTest(3)
    void aMutatedFileIsCountedOrRefusedButNeverCrashes(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        for (int trial = 0; trial < 30; trial++) {
            byte[] bytes = CLEAN.getBytes(StandardCharsets.UTF_8);
            for (int i = 0; i < 3; i++) {
                bytes[random.nextInt(bytes.length)] = (byte) "\",;\n\t #(.-e\0\u00ff".charAt(random.nextInt(13));
            }
            write("mutant.csv", Arrays.copyOf(bytes, 1 + random.nextInt(bytes.length)));
            try {
                answer("rainflow-count file=mutant.csv");
            } catch (InputException e) {
                assertContains(e.getMessage(), "mutant.csv");
            }
        }
    }
}
