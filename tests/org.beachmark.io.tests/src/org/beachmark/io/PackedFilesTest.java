package org.beachmark.io;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.beachmark.testing.SampleFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Zip and gzip around any format, and the formats that are named but not read. */
class PackedFilesTest extends OnReaders {
    static Set<String> formats() {
        return unpacked().keySet();
    }

    private static Map<String, byte[]> unpacked() {
        Map<String, byte[]> files = SampleFiles.all();
        files.keySet().removeIf(format -> format.matches(".*zip|xlsx"));
        files.putAll(BinaryFiles.all());
        files.put("at2", SampleFiles.bytes(SampleFiles.at2()));
        files.put("knet", SampleFiles.bytes(SampleFiles.knet()));
        files.put("mat", BinaryFiles.mat(BinaryFiles.matrix("gauge", 6, GAUGE)));
        return files;
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aPackedFileIsReadInItsOwnFormatWhateverStandsBeforeIt(String format) {
        byte[] file = unpacked().get(format);
        Reading plain = reading(file);
        assertEquals(plain, reading(SampleFiles.gzip(file)));
        assertEquals(plain, reading(Bytes.zip("only", file)));
        assertEquals(plain, reading(Bytes.zip("a.dat", sample("toa5"), "b", file), "b"));
    }

    @Test
    void aTableOfAMemberIsPickedAfterAColon() {
        String both = sample("uff") + sample("uff of uneven steps").replace("gauge", "other");
        byte[] zip = Bytes.zip("a.csv", "1\n2\n", "b.uff", both);
        assertBadInput(() -> reading(zip, "b.uff"), "2 groups", "\"b.uff:\"");
        assertArrayEquals(GAUGE, reading(zip, "b.uff:2").numbers("other"));
    }

    @ParameterizedTest
    @CsvSource({"10, 9, Deflate64", "10, 12, bzip2", "10, 14, LZMA", "8, 9, password"})
    void aSoundZipThatCannotBeUnpackedIsNotCalledDamaged(int field, byte value, String word) {
        byte[] zip = Bytes.zip("a.csv", "1\n2\n");
        zip[new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + field] = value;
        assertFalse(assertBadInput(() -> reading(zip), word, "unpack it")
                .getMessage()
                .contains("damaged"));
    }

    @Test
    void nothingAfterAPartOfAGzipIsDroppedInSilence() {
        byte[] one = SampleFiles.gzip(SampleFiles.bytes("gauge\n0\n100\n20\n"));
        byte[] two = SampleFiles.gzip(SampleFiles.bytes("60\n-40\n30\n"));
        assertEquals("", reading(Bytes.of(one, two)).warnings());
        Reading padded = reading(Bytes.of(one, new byte[3], two));
        assertArrayEquals(GAUGE, padded.numbers("gauge"));
        assertContains(padded.warnings(), "3 zero(s)");
        assertContains(reading(Bytes.of(one, "60\n-40\n")).warnings(), "7 byte(s) after");
        assertContains(reading(Bytes.of(one, Arrays.copyOf(two, 5))).warnings(), "cut short");
        one[one.length - 6]++;
        assertUnread(one, "gzip is damaged");
    }

    @Test
    void aGzipThatIsCutShortGivesWholeLines() {
        String rows = new Random(1)
                .ints(500, 100_000, 999_999)
                .mapToObj(i -> i + "\n")
                .collect(Collectors.joining());
        byte[] gzip = SampleFiles.gzip(SampleFiles.bytes("gauge\n" + rows));
        for (int lost = 100; lost < 110; lost++) {
            Reading read = reading(less(gzip, lost));
            assertTrue(rows.startsWith(String.join("\n", read.texts("gauge")) + "\n"));
            assertTrue(read.texts("gauge").size() > 450);
            assertContains(read.warnings(), "cut short");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "MULTI_STREAM_FILE_VER0200, Dewesoft",
        "'MDF     4.10', MDF",
        "\u00d0\u00cf\u0011\u00e0, .xls",
        "'\"TOB2\",', CardConvert",
        "TDSh, index of a TDMS",
        "7z\u00bc\u00af, 7z",
        "CDF\u0001x, netCDF"
    })
    void aFormatThatIsNotReadIsNamed(String mark, String name) {
        String whole = mark.equals("PAR1") ? mark + "\u0015" : mark;
        assertUnread(Bytes.of(whole, new byte[8], "x"), name);
        assertUnread(Bytes.zip("a", Bytes.of(whole, new byte[8], "x")), name);
    }

    @Test
    void aSpreadsheetThatIsNoXlsxIsNamed() {
        assertUnread(
                Bytes.zip("mimetype", "application/vnd.oasis.opendocument.spreadsheet", "content.xml", "<a/>"),
                ".ods",
                "save it as xlsx");
        assertUnread(Bytes.zip("xl/workbook.bin", "x"), ".xlsb");
    }
}
