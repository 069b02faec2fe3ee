package org.beachmark.contract.tests;

import static org.beachmark.contract.tests.Invocation.assertRefused;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Records as files: what is read, what is warned of, and what is refused. */
class CountTest extends InFolder {
    private static final String CLEAN = "time,stress\n0,0.5\n1,100.25\n2,20\n3,60\n4,-40\n5,30\n";

    private void assertAsClean(String file) {
        Answer answer = answer("count " + file);
        assertArrayEquals(new double[] {40, 70, 99.75, 140.25}, answer.column("cycles", "range"));
        assertEquals(6, answer.value("samples"));
    }

    @ParameterizedTest
    @CsvSource({
        "history_wafo_sea.dat, --column 2 --scale 40, 9524, 1085.5, 145.2, 45.684351",
        "history_unibw_bridge_strain_100Hz.csv.zip, '', 72000, 22313.5, 10.254482, 0.67555838"
    })
    void publicRecords(String file, String flags, int samples, double cycles, double maxRange, double equivalentRange) {
        Answer answer = answer("count " + Checks.publicData(file) + " " + flags);
        assertEquals(samples, answer.value("samples"));
        assertEquals(cycles, answer.value("totalCycles"));
        assertClose(maxRange, answer.value("maxRange"), 1e-6);
        assertClose(equivalentRange, answer.value("equivalentRange"), 1e-6);
        assertEquals("", answer.warnings());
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
    void encodingsAndArchives() throws IOException {
        assertAsClean(write("utf16.csv", CLEAN.getBytes(StandardCharsets.UTF_16)));
        assertAsClean(write("utf16le.csv", CLEAN.getBytes(StandardCharsets.UTF_16LE)));
        write("latin.csv", CLEAN.replace("stress", "e (µm/m)").getBytes(StandardCharsets.ISO_8859_1));
        assertEquals(
                "µm/m", answer("count latin.csv").entry("maxRange").get("unit").getAsString());
        assertAsClean(write("one.zip", zip("data/a.csv", "__MACOSX/._a.csv")));
        assertRefused(run("count " + write("two.zip", zip("a.csv", "b.csv"))), "two.zip", "2 files");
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
        assertRefused(run("count bad.zip"), "bad.zip", "checksum");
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
    @ValueSource(strings = {"NaN", "#N/A", ""})
    void aGapIsJoinedAndReported(String gap) {
        Answer answer = answer("count " + write("gap.csv", "stress\n0\n100\n" + gap + "\n0\n40\n0\n"));
        assertArrayEquals(new double[] {40, 100}, answer.column("cycles", "range"));
        assertArrayEquals(new double[] {1, 1}, answer.column("cycles", "count"));
        assertContains(answer.warnings(), "line 4");
    }

    @Test
    void binsAreClosedOnTheRight() {
        Answer answer = answer("count --bin-width 0.3 " + write("edge.csv", "0\n2.1\n0\n"));
        assertArrayEquals(new double[] {7}, answer.column("histogram", "bin"));
        assertRefused(run("count --bin-width 1e-9 edge.csv"), "--bin-width", "too narrow");
    }

    @Test
    void oneValueHasNoCycles() {
        Answer answer = answer("count --report r.html " + write("one.csv", "7\n"));
        assertEquals(0, answer.value("totalCycles"));
        assertEquals(0, answer.value("equivalentRange"));
    }

    @Test
    void columnsGoByNameOrNumber() {
        write("two.csv", "t,Gauge A (MPa),Gauge B (MPa)\n0,0,0\n1,10,30\n");
        assertEquals(30, answer("count two.csv --column 'gauge b'").value("maxRange"));
        assertEquals(10, answer("count two.csv --column 2").value("maxRange"));
        assertContains(answer("count two.csv --column 1").warnings(), "looks like time");
        assertRefused(run("count two.csv"), "--column", "2 \"Gauge A (MPa)\"", "3 \"Gauge B (MPa)\"");
        assertRefused(run("count two.csv --column 4"), "--column", "no column \"4\"");
    }

    @Test
    void doubtfulTimesAreReported() {
        Answer backwards = answer("count " + write("back.csv", "time (s),x\n0,0\n2,5\n1,0\n"));
        assertContains(backwards.warnings(), "line 4", "backwards");
        assertFalse(backwards.has("duration"));
        String rows = IntStream.range(0, 50)
                .mapToObj(i -> (i < 30 ? i : i + 1000) + "," + i % 2 + "\n")
                .collect(Collectors.joining());
        assertContains(
                answer("count " + write("hole.csv", "time (s),x\n" + rows)).warnings(), "line 32", "jumps");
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
        assertRefused(run("count " + write("bad.csv", lines.replace('/', '\n'))), "bad.csv", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            amplitude,count/50,1              | named "range"
            range,cumulative count/50,1       | named "count"
            range,count/50,1/-5,2             | line 3: the range
            range,count/50,1/40,              | line 3: the count
            """)
    void badSpectraAreRefused(String lines, String message) {
        assertRefused(run(WELD + "--spectrum " + write("bad.csv", lines.replace('/', '\n'))), "bad.csv", message);
    }

    @RepeatedTest(10)
    void aMutatedFileIsCountedOrRefusedButNeverCrashes(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        for (int trial = 0; trial < 30; trial++) {
            byte[] bytes = CLEAN.getBytes(StandardCharsets.UTF_8);
            for (int i = 0; i < 3; i++) {
                bytes[random.nextInt(bytes.length)] = (byte) "\",;\n\t #(.-e\0\u00ff".charAt(random.nextInt(13));
            }
            Invocation run =
                    run("count " + write("mutant.csv", Arrays.copyOf(bytes, 1 + random.nextInt(bytes.length))));
            assertTrue(
                    run.status() == 0 || run.status() == 2 && run.err().contains("mutant.csv"),
                    run + new String(bytes));
        }
    }
}
