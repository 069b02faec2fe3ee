package org.beachmark.io;

import static org.beachmark.io.BinaryFiles.START;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.testing.Answer;
import org.beachmark.testing.SampleFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the headers of the older formats say of times and sizes, and what happens if the data disagree. */
class LoggerHeadersTest extends OnReaders {
    private static String lvm(String columns, String unit, String steps, String rows) {
        return "LabVIEW Measurement\t\nX_Columns\t" + columns + "\n***End_of_Header***\t\n\t\nChannels\t2\t\n"
                + "Date\t2026/03/01\t2026/03/01\t\nTime\t14:30:00,25\t14:30:01\t\nX_Dimension\tTime\tTime\t\n"
                + "X_Unit_Label\t" + unit + "\t" + unit + "\t\nDelta_X\t" + steps
                + "\t\n***End_of_Header***\t\t\nX_Value\ta\tb\tComment\n" + rows;
    }

    private static String catman(String comments) {
        return "HBM_CATMAN_DATAFILE_40\n\n01.03.2026\n14:30\nCHANNELS: 2\nSEPARATOR: 9\nMAXLINES: 2\n\n"
                + "a CH=1\tb CH=2\nMPa\tMPa\n01.03.2026-14:31\t01.03.2026-14:31\n" + comments
                + "\nT0 =01.03.2026 14:30:00\tT0 =01.03.2026 14:30:05\ndt =2,5 ms\tdt =0,1 s\nCH 0\tCH 1\n\n1\t2\n3\t4";
    }

    @ParameterizedTest
    @CsvSource({"ms, 0.002", "min, 120", "Seconds, 2", "'', 2"})
    void theUnitOfLvmsTimesIsApplied(String unit, double step) {
        assertClose(step, reading(lvm("No", unit, "2\t2", "\t1\t1\n\t5\t5\n")).numbers("Time")[1], 1e-12);
        assertClose(
                step, reading(lvm("One", unit, "2\t2", "0\t1\t1\n2\t5\t5\n")).numbers("Time")[1], 1e-12);
    }

    @Test
    void anLvmChannelHasItsOwnStepAndStart() {
        Reading read = reading(lvm("No", "ms", "10\t250", "\t1\t1\n\t5\t5\n"));
        assertEquals(
                new DataTable.Sampling(OptionalDouble.of(0.01), Optional.of(START.plusMillis(250)), ""),
                read.sampling("a"));
        assertEquals(
                new DataTable.Sampling(OptionalDouble.of(0.25), Optional.of(START.plusSeconds(1)), ""),
                read.sampling("b"));
        assertContains(read.warnings(), "differ in their time steps");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\t", "12\t7,5", "north\t4711"})
    void aCatmanChannelHasItsOwnStepAndStartWhateverItsComment(String comments) {
        Reading read = reading(catman(comments));
        assertArrayEquals(new double[] {2, 4}, read.numbers("b"));
        assertEquals(new DataTable.Sampling(OptionalDouble.of(0.0025), Optional.of(START), ""), read.sampling("a"));
        assertEquals(
                new DataTable.Sampling(OptionalDouble.of(0.1), Optional.of(START.plusSeconds(5)), ""),
                read.sampling("b"));
        assertEquals("", read.warnings());
    }

    @Test
    void aCatmanStepIsToldOnlyWhereNoTimeChannelRunsAtIt() {
        assertEquals(
                OptionalDouble.empty(),
                reading(sample("catman")).sampling("gauge").step());
        Reading slow = reading(sample("catman").replace("\tdt =500 ms", "\tdt =5000 ms"));
        assertEquals(OptionalDouble.of(5), slow.sampling("gauge").step());
    }

    @ParameterizedTest
    @ValueSource(strings = {"rpc3", "uff", "tdms"})
    void theStepIsTold(String format) {
        assertEquals(
                OptionalDouble.of(0.5),
                reading(sample(format)).sampling("gauge").step());
    }

    @Test
    void toa5TellsItsStatistic() {
        assertEquals("", reading(sample("toa5")).sampling("gauge").statistic());
        assertEquals(
                "Avg",
                reading(sample("toa5").replace("Smp", "Avg")).sampling("gauge").statistic());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"INF\"", "\"-INF\"", "+INF"})
    void infIsAMissingValue(String word) {
        Answer answer = answer("rainflow-count column=gauge file="
                + write("a.dat", sample("toa5").replace(",60\r", "," + word + "\r")));
        assertEquals(5, answer.value("samples"));
        assertContains(answer.warnings(), "has INF");
    }

    @ParameterizedTest
    @CsvSource({"toa5, 5", "toa5, 20", "catman, 5", "lvm, 0"})
    void aLoggersLastRowIsLeftOutIfItIsCut(String format, int lost) {
        byte[] whole = SampleFiles.all().get(format);
        Reading read = reading(lost > 0 ? less(whole, lost) : less(less(whole, 6), -100));
        assertArrayEquals(first(5), read.numbers("gauge"));
        assertContains(read.warnings(), "cut short");
    }

    @Test
    void aLastValueThatMayBeCutIsSaidAndZerosAreNoText() {
        assertContains(reading(less(SampleFiles.all().get("toa5"), 3)).warnings(), "may be cut short");
        Reading read = reading(Bytes.of("gauge\n0\n100\n2", new byte[512]));
        assertArrayEquals(first(2), read.numbers("gauge"));
        assertContains(read.warnings(), "512 bytes of zeros");
    }

    @Test
    void rpc3DataBeyondTheHeaderAreNotDroppedInSilence() {
        String floats = sample("rpc3 of big-endian floats");
        assertUnread(SampleFiles.bytes(floats.replace("DATA_TYPE", "DATA_NOTE")), "DATA_TYPE FLOATING_POINT");
        String key = "FRAMES" + "\0".repeat(26);
        Reading fewer = reading(floats.replace(key + "3", key + "2"));
        assertArrayEquals(first(4), fewer.numbers("gauge"));
        assertContains(fewer.warnings(), "more values than FRAMES");
        assertEquals("", reading(floats + "\0".repeat(448)).warnings());
    }

    @ParameterizedTest
    @CsvSource({"rpc3, 5", "uff 58b, 10", "uff, 12"})
    void aCutInTheValuesLeavesThoseBefore(String format, int lost) {
        Reading read = reading(less(SampleFiles.all().get(format), lost));
        assertArrayEquals(first(format.equals("uff") ? 4 : 5), read.numbers("gauge"));
        assertContains(read.warnings(), "cut short");
    }

    @Test
    void uffValuesBeyondTheHeaderAreNotDroppedInSilence() {
        String count = "         6         1";
        assertContains(
                reading(sample("uff").replace(count, "         4         1")).warnings(), "2 number(s) more");
        assertUnread(
                SampleFiles.bytes(sample("uff").replace("3.00000E+01\n", "3.00000E+01\n" + " 1.0".repeat(9) + "\n")),
                "there are more");
        String binary = sample("uff 58b").replace(count, "         3         1").replace("      48", "      24");
        assertUnread(SampleFiles.bytes(binary), "promises 3 values");
    }

    @ParameterizedTest
    @ValueSource(strings = {"  2400\n         1         2", "  1810\n           1 setup", "  1859\nNONE"})
    void aUniversalFileMayOpenWithAnyDataSet(String set) {
        assertArrayEquals(
                GAUGE, reading("    -1\n" + set + "\n    -1\n" + sample("uff")).numbers("gauge"));
    }

    @Test
    void aColumnOfIntegersIsNoUniversalFile() {
        assertEquals(
                List.of(List.of("-1", "2400", "7", "-1")),
                reading("    -1\n  2400\n     7\n    -1\n").cells());
    }

    @ParameterizedTest
    @ValueSource(strings = {"[s]", "[ss].00", "[mm]", "[h]", "[Red][m]"})
    void elapsedTimesInAWorkbookAreStoredAsDays(String format) {
        Map<String, String> parts = SampleFiles.workbook(SampleFiles.sheet().replace(">46082.5", ">0.0"));
        parts.compute("xl/styles.xml", (name, xml) -> xml.replace("yyyy-mm-dd hh:mm:ss.0", format));
        assertClose(
                3,
                answer("rainflow-count file=" + write("a.xlsx", SampleFiles.zip(parts)))
                        .value("duration"),
                1e-5);
    }

    /** The property stands for the default of Java 24 and later. */
    @Test
    void aWorkbookMayHaveAnyNumberOfEscapedSigns() {
        String sheet = SampleFiles.sheet().replace("1+1", "A1&lt;0".repeat(20_000));
        System.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "100000");
        try {
            assertArrayEquals(
                    GAUGE, reading(SampleFiles.zip(SampleFiles.workbook(sheet))).numbers("gauge"));
        } finally {
            System.clearProperty("jdk.xml.maxGeneralEntitySizeLimit");
        }
    }

    @Test
    void theLimitOfASheetsRowsIsNamed() {
        String sheet = SampleFiles.sheet().replace("<row r='9'", "<row r='1048577'");
        assertUnread(SampleFiles.zip(SampleFiles.workbook(sheet)), "the limit is 1048576");
    }
}
