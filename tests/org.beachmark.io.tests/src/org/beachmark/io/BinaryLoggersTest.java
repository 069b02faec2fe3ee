package org.beachmark.io;

import static org.beachmark.io.BinaryFiles.START;
import static org.beachmark.io.BinaryFiles.TOB_STAMP;
import static org.beachmark.io.BinaryFiles.catman;
import static org.beachmark.io.BinaryFiles.frame;
import static org.beachmark.io.BinaryFiles.imc;
import static org.beachmark.io.BinaryFiles.imcChannel;
import static org.beachmark.io.BinaryFiles.tob1;
import static org.beachmark.io.BinaryFiles.tob3;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.BinaryFiles.Channel;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The binary files of catman, Campbell and imc. */
class BinaryLoggersTest extends OnReaders {
    static Set<String> formats() {
        return BinaryFiles.all().keySet();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void everyFormatGivesTheSameCount(String format) {
        Answer answer = answer(
                "rainflow-count file=" + write("record", BinaryFiles.all().get(format)));
        assertArrayEquals(new double[] {40, 70, 100, 140}, answer.column("cycles", "range"));
        assertArrayEquals(new double[] {40, -5, 50, 30}, answer.column("cycles", "mean"));
        assertEquals("MPa", answer.entry("maxRange").output().unit());
        assertClose(3, answer.value("duration"), 1e-9);
        assertEquals("", answer.warnings());
    }

    /** The figures are those of APReader, of Campbell's conversion to TOA5, and of imc's keys. */
    @ParameterizedTest
    @CsvSource({
        "catman_2byte.bin, poti5k, 100, 0.56781834, 0.67603612, 0.3333",
        "catman_8byte.bin, poti5k, 100, 0.57232177, 0.67864072, 0.3333",
        "campbell_tob1.dat, rand, 61, -0.8992831, 1.626892, 0.305",
        "campbell_tob3.dat, rand, 79, -0.8992831, 1.626892, 0.4",
        "imc_sampleA.raw, pressure_Vacuum, 2402, 861.3338, 956.8266, 12.01"
    })
    void aPublishedFileHasItsRangeAndDuration(
            String file, String column, int samples, double low, double high, double duration) {
        Answer answer = answer("rainflow-count column=" + column + " file=" + Checks.publicData("loggers/" + file));
        assertEquals(samples, answer.value("samples"));
        assertClose(high - low, answer.value("maxRange"), 1e-5);
        assertClose(duration, answer.value("duration"), 1e-3);
    }

    @Test
    void catmansRatesMakeTablesOfTheirOwn() {
        byte[] file = catman(new Channel("fast", "MPa", 10, 2, GAUGE), new Channel("slow", "MPa", 1000, 0, 1, -1e6, 3));
        assertUnread(file, "6 values at 0.01 s", "3 values at 1 s");
        assertArrayEquals(GAUGE, reading(file, "1").numbers("fast"), 140.0 / 32_767 / 2);
        Reading slow = reading(file, "2");
        assertArrayEquals(new double[] {1, Double.NaN, 3}, slow.numbers("slow"));
        assertEquals(new DataTable.Sampling(OptionalDouble.of(1), Optional.of(START), ""), slow.sampling("slow"));
    }

    @Test
    void anOverflowThatSpoilsCatmansTwoBytesIsSaid() {
        assertContains(
                reading(catman(new Channel("a", "MPa", 10, 2, 1, -1e6, 3))).warnings(), "steps of 30.5");
    }

    @ParameterizedTest
    @CsvSource({"catman binary, 3, 5", "tob1, 3, 5", "tob3, 30, 3", "imc, 4, 4"})
    void aFileThatIsCutShortGivesWhatIsWhole(String format, int lost, int whole) {
        Reading read = reading(less(BinaryFiles.all().get(format), lost));
        assertArrayEquals(first(whole), read.numbers("gauge"));
        assertEquals(
                whole,
                read.texts(read.names().stream()
                                .filter(name -> name.matches("(?i)time.*"))
                                .findFirst()
                                .orElseThrow())
                        .size());
        assertContains(read.warnings(), "cut short");
    }

    /** The bytes are in the order of the file. */
    @ParameterizedTest
    @CsvSource({
        "FP2, 1f3f, 7999",
        "FP2, c4d2, -12.34",
        "FP2, 6001, 0.001",
        "FP2, 9ffe, NaN",
        "FP2, 1fff, NaN",
        "INT2, fffe, -2",
        "UINT2, fffe, 65534",
        "UINT2, ffff, NaN",
        "LONG, feffffff, -2",
        "INT4, 80000000, NaN",
        "UINT4, fffffffe, 4294967294",
        "IEEE8B, 4059000000000000, 100",
        "BOOL, 01, -1",
        "ASCII(4), 312e3500, 1.5"
    })
    void campbellsTypesAreDecoded(String type, String hex, double value) {
        byte[] file = tob1("a_Avg", type, 1, 0, 0, HexFormat.of().parseHex(hex));
        assertEquals(value, reading(file).numbers("a_Avg")[0]);
        assertEquals("Avg", reading(file).sampling("a_Avg").statistic());
    }

    /** A filter compares these texts. */
    @ParameterizedTest
    @CsvSource({
        "IEEE4B, 3dcccccd, 0.1",
        "IEEE4B, 4640e466, 12345.1",
        "IEEE8B, 3fb999999999999a, 0.1",
        "IEEE8B, 412e848040000000, 1.000000125e6",
        "UINT4, 69800100, 1.769996544e9"
    })
    void aNumberReadsAsTheDecimalThatWasStored(String type, String hex, String text) {
        byte[] file = tob1("a", type, 1, 0, 0, HexFormat.of().parseHex(hex));
        assertEquals(List.of(text), reading(file).texts("a"));
    }

    @Test
    void tob1HasStampsAndNoRecordsOfZeros() {
        Reading read = reading(less(BinaryFiles.all().get("tob1"), -64));
        assertArrayEquals(GAUGE, read.numbers("gauge"));
        assertEquals("2026-03-01 14:30:02.5", read.texts("TIMESTAMP").get(5));
        assertUnread(tob1("a", "FP4", 1, 0, 0, 0), "\"FP4\"", "CardConvert");
    }

    @Test
    void aRingStartsAtItsOldestFrameAndMinorFramesAreRead() {
        Reading read = reading(
                tob3(frame(5, TOB_STAMP ^ 0xffff, 30), frame(0, TOB_STAMP, 0, 100), frame(2, TOB_STAMP, 20, 60, -40)));
        assertArrayEquals(GAUGE, read.numbers("gauge"));
        assertArrayEquals(new double[] {0, 1, 2, 3, 4, 5}, read.numbers("RECORD"));
        assertEquals("2026-03-01 14:30:01.5", read.texts("TIMESTAMP").get(3));
        assertEquals("", read.warnings());
    }

    @Test
    void framesThatAreLostOrStaleAreTold() {
        Reading read = reading(tob3(
                frame(30, TOB_STAMP, 0, 100, 20),
                frame(33, 7, 9, 9, 9),
                frame(36, TOB_STAMP, 60, -40, 30),
                frame(39, 7, 9, 9, 9),
                frame(0, TOB_STAMP, 9, 9)));
        assertArrayEquals(GAUGE, read.numbers("gauge"));
        assertEquals(
                List.of(
                        new DataTable.Omission("records that are damaged or missing", 3, "row 4"),
                        new DataTable.Omission("records that are out of sequence", 2, "row 7")),
                read.omissions());
        assertContains(read.warnings(), "3 records that are damaged");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void imcChannelsLieInBlocksOrTakeTurns(boolean turns) {
        String keys = turns
                ? imcChannel("a", "5,1,2,ms", 4, 0, 2, 8) + imcChannel("b", "5,1,2,ms", 3, 2, 2, 8)
                : imcChannel("a", "5,1,2,ms", 4, 0, 0, 4) + imcChannel("b", "5,1,2,ms", 3, 4, 0, 4);
        Reading read = reading(imc(keys, turns ? new short[] {6, -4, -2, 8} : new short[] {6, -2, -4, 8}));
        assertArrayEquals(new double[] {0, -4}, read.numbers("a"));
        assertArrayEquals(new double[] {32_763, 1}, read.numbers("b"));
        assertEquals(new DataTable.Sampling(OptionalDouble.of(0.005), Optional.of(START), ""), read.sampling("b"));
    }

    @Test
    void whatIsNoPlainImcChannelIsNamed() {
        String keys = imcChannel("a", "1,1,1,s", 4, 0, 0, 4);
        short[] raw = {6, 8};
        assertUnread(imc(imcChannel("a", "1,1,1,s", 11, 0, 0, 4), raw), "\"a\"", "digital");
        assertUnread(imc(keys.replace("s,0,0,0", "s,2,0,0"), raw), "reduced");
        assertUnread(imc(keys + BinaryFiles.key("Ca", "1"), raw), "key Ca");
        assertUnread(imc(imcChannel("a", "1,1,1,s", 4, 0, 0, 8), raw), "outside their block");
        assertEquals(
                List.of("a"),
                reading(imc(imcChannel("a", "1,1,2,Hz", 4, 0, 0, 4), raw)).names());
    }
}
