package org.beachmark.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.tables.Divisible;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.SampleFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic files that pyarrow, pandas, polars and Spark wrote. The scripts in parquet/ hold the same formulas. */
class ParquetTest extends OnReaders {
    private static final int ROWS = 300;
    private static final int LONG_ROWS = 12_000;

    static byte[] written(String name) {
        try {
            return Files.readAllBytes(
                    Checks.CHECKOUT.resolve("tests/org.beachmark.io.tests/parquet/" + name + ".parquet"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double whole(int row) {
        return (7L * row * row + 13 * row) % 201 - 100;
    }

    private static String time(int row, DateTimeFormatter form) {
        return form.format(LocalDateTime.of(2026, 1, 31, 23, 59).plusNanos(row * 250_000_000L))
                .replace('T', ' ');
    }

    private static String stamp(int row) {
        return time(row, DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }

    private static void assertNumbers(IntToDoubleFunction expected, Reading reading, String column) {
        double[] found = reading.texts(column).stream()
                .mapToDouble(text -> text.isEmpty() ? Double.NaN : Double.parseDouble(text))
                .toArray();
        assertArrayEquals(IntStream.range(0, ROWS).mapToDouble(expected).toArray(), found, column);
    }

    private static void assertTexts(IntFunction<String> expected, Reading reading, String column) {
        assertEquals(IntStream.range(0, ROWS).mapToObj(expected).toList(), reading.texts(column), column);
    }

    private String csv(String header, int rows, IntFunction<String> row) {
        return write(
                "same.csv",
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private void assertSameCount(String text, String parquet, String inputs) {
        Answer expected = answer("rainflow-count file=" + text + " " + inputs);
        Answer found = answer("rainflow-count file=" + parquet + " " + inputs);
        assertTrue(expected.value("totalCycles") > 10);
        assertEquals(expected.result().values(), found.result().values());
        assertEquals(expected.table("histogram"), found.table("histogram"));
        assertEquals(
                expected.result().warnings().size(), found.result().warnings().size(), found.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"pages-v1", "pages-v2"})
    void everyCodecAndEncodingGivesTheValuesAndTheGaps(String file) {
        Reading reading = reading(written(file));
        assertEquals(List.of("none", "snappy", "gzip", "zstd", "lz4", "dictionary", "split"), reading.names());
        for (String column : reading.names()) {
            assertNumbers(i -> i == 4 || i % 7 == 6 ? Double.NaN : whole(i) / 4, reading, column);
        }
    }

    @Test
    void everyTypeOfNumberIsRead() {
        Reading reading = reading(written("numbers"));
        List.of("float32", "float16", "text", "required")
                .forEach(name -> assertNumbers(i -> whole(i) / 4, reading, name));
        List.of("int8", "int64", "delta").forEach(name -> assertNumbers(ParquetTest::whole, reading, name));
        List.of("decimal32", "decimal64", "decimal128")
                .forEach(name -> assertNumbers(i -> whole(i) / 100, reading, name));
        assertNumbers(i -> whole(i) + 4e9, reading, "uint32");
        assertNumbers(i -> 0x1p63 + 2048 * (whole(i) + 100), reading, "uint64");
        assertNumbers(i -> Double.NaN, reading, "nothing");
        assertTexts(i -> String.valueOf(i % 2 == 0), reading, "valid");
        assertTrue(reading.columns().contains(new DataTable.Column("required", "ksi")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"= 0.1", "!= 0.3", "> 0.1", "<= 0.2", ">= 0.2", "< 0.3"})
    void aFilterComparesFloatsAsTheirDecimals(String condition) {
        String text = csv("wind,SG1 [MPa]", ROWS, i -> "0." + (i % 3 + 1) + "," + whole(i) / 4);
        Answer expected = answer("rainflow-count column=SG1 file=" + text + " where='wind " + condition + "'");
        String file = write("tenths.parquet", written("tenths"));
        for (String wind : List.of("wind16 ", "wind32 ", "wind64 ")) {
            Answer found = answer("rainflow-count column=SG1 file=" + file + " where='" + wind + condition + "'");
            assertEquals(expected.result().values(), found.result().values(), wind);
        }
    }

    @Test
    void everyTypeOfTimeIsRead() {
        Reading reading = reading(written("times"));
        List.of("ms", "us", "ns").forEach(name -> assertTexts(ParquetTest::stamp, reading, name));
        assertTexts(i -> stamp(i) + "Z", reading, "zoned");
        assertTexts(i -> time(i, DateTimeFormatter.ISO_LOCAL_DATE), reading, "day");
        assertTexts(i -> time(i, DateTimeFormatter.ISO_LOCAL_TIME), reading, "clock");
        assertNumbers(i -> i / 4.0, reading, "elapsed ms");
        assertNumbers(i -> i / 4.0, reading, "elapsed ns");
        assertTexts(ParquetTest::stamp, reading(written("int96")), "time");
    }

    @Test
    void sparkWritesStampsIntervalsAndLz4InItsOwnWay() {
        Reading reading = reading(written("spark"));
        assertTexts(ParquetTest::stamp, reading, "time");
        assertNumbers(i -> i / 4.0, reading, "elapsed");
        assertNumbers(i -> whole(i) / 4, reading, "SG1");
    }

    @ParameterizedTest
    @CsvSource({
        "pandas,",
        "pandas-elapsed,",
        "polars,",
        "times,ms",
        "times,zoned",
        "times,text",
        "times,clock",
        "times,elapsed ms"
    })
    void aRecordCountsAsItsCsvDoes(String file, String clock) {
        String text = csv("time,SG1 [MPa]", ROWS, i -> stamp(i) + "," + whole(i) / 4);
        String inputs = clock == null ? "" : " column=SG1 time-column='" + clock + "'";
        Answer found = answer("rainflow-count file=" + write("a.parquet", written(file)) + inputs);
        assertEquals(
                answer("rainflow-count file=" + text).result().values(),
                found.result().values());
        assertEquals(75, found.value("duration"), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "column=all",
                "column=SG2 spike=10 drift=500",
                "column=SG1 sentinel=-25",
                "column=SG1 where=SG2>0"
            })
    void aLongRecordCountsAsItsCsvDoes(String inputs) {
        String text = csv(
                "time,SG1 [MPa],SG2 [ksi]",
                LONG_ROWS,
                i -> stamp(i) + "," + whole(i) / 4 + "," + whole(LONG_ROWS - 1 - i) / 8);
        assertSameCount(text, write("a.parquet", written("long")), inputs);
        assertSameCount(text, write("a.gz", SampleFiles.gzip(written("long"))), inputs);
    }

    @Test
    void aColumnThatIsNotChosenIsNotReadBeyondItsFirstRows() {
        byte[] bytes = written("long");
        // The last page of the last column lies just before the footer.
        int footer = (bytes[bytes.length - 8] & 0xff) + 256 * (bytes[bytes.length - 7] & 0xff);
        bytes[bytes.length - 8 - footer - 5] ^= 1;
        String file = write("a.parquet", bytes);
        assertEquals(LONG_ROWS, answer("rainflow-count column=SG1 file=" + file).value("samples"));
        assertRefused("rainflow-count column=SG2 file=" + file, "a.parquet", "column 3", "damaged");
    }

    @ParameterizedTest
    @CsvSource({"0,1,0,5000", "1,2,5000,10000", "1,3,5000,12000", "2,3,10000,12000"})
    void rowGroupsAreReadApart(int from, int to, int first, int end) throws IOException {
        try (DataTable table = open(folder.resolve(write("a", written("long"))), Map.of(), new ArrayList<>())) {
            assertEquals(List.of(5000L, 5000L, 2000L), ((Divisible) table).parts());
            ((Divisible) table).keep(from, to);
            for (int row = first; row < end; row++) {
                assertTrue(table.next());
                assertEquals(whole(row) / 4, table.number(1));
                if (row % 4500 == 0) {
                    assertEquals(stamp(row) + " row " + (row + 1), table.text(0) + " " + table.place());
                }
            }
            assertFalse(table.next());
        }
    }

    @Test
    void whatIsNotReadIsRefusedWithItsCause() {
        assertUnread(written("nested"), "\"burst\" is a list");
        assertUnread(written("encrypted"), "encrypted");
        assertUnread(written("encrypted-column"), "encrypted");
        assertUnread(written("brotli"), "BROTLI", "Snappy");
        assertUnread(less(written("pandas"), 100), "cut short");
        assertUnread(Arrays.copyOf(written("pandas"), 6), "cut short");
        assertRefused("rainflow-count file=" + write("a", written("empty")), "no rows");
        assertRefused("rainflow-count column=valid file=" + write("b", written("numbers")), "row 1", "not a number");
    }

    @Test
    void aHeadingThatStartsLikeTheMarkIsText() {
        assertEquals(List.of("PAR1", "PAR2"), reading("PAR1,PAR2\n1,2\n3,4\n").names());
    }
}
