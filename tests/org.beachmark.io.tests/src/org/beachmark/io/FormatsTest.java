package org.beachmark.io;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.results.Value;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.beachmark.testing.SampleFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Loggers' formats and workbooks, on synthetic files. */
class FormatsTest extends OnRuntime {
    private static final String QUAKE = "ground-motion period=0.5 damping=0.05 strength-ratio=0.5 file=";

    static Set<String> formats() {
        return SampleFiles.all().keySet();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void everyFormatGivesTheSameCount(String format) {
        Answer answer = answer("rainflow-count column=gauge file="
                + write("record", SampleFiles.all().get(format)));
        assertArrayEquals(new double[] {40, 70, 100, 140}, answer.column("cycles", "range"));
        assertArrayEquals(new double[] {40, -5, 50, 30}, answer.column("cycles", "mean"));
        assertEquals("MPa", answer.entry("maxRange").output().unit());
        assertEquals(6, answer.value("samples"));
        assertClose(3, answer.value("duration"), 1e-12);
        assertEquals(format.equals("xlsx"), !answer.warnings().isEmpty(), answer.warnings());
    }

    @Test
    void groundMotionsShakeAsTheirValuesInATableDo() {
        write("g.csv", "t (s),a (g)\n0,0\n0.5,0.1\n1,0.02\n1.5,0.06\n2,-0.04\n2.5,0.03\n");
        List<Value> expected = answer(QUAKE + "g.csv").result().values();
        assertEquals(
                expected,
                answer(QUAKE + write("a.AT2", SampleFiles.at2())).result().values());
        assertEquals(
                expected,
                answer(QUAKE
                                + write(
                                        "old.AT2",
                                        SampleFiles.at2().replace("NPTS=      6, DT=   .5000 SEC,", "6 0.5 NPTS, DT")))
                        .result()
                        .values());
        write("gal.csv", "t (s),a (gal)\n0,0\n0.5,75\n1,-25\n1.5,25\n2,-50\n2.5,-25\n");
        Answer knet = answer(QUAKE + write("a.EW", SampleFiles.knet()));
        assertEquals(answer(QUAKE + "gal.csv").result().values(), knet.result().values());
        assertContains(knet.warnings(), "mean, 250 gal, is taken off");
        assertRefused(
                QUAKE + write("cut.AT2", SampleFiles.at2().replace("   .3000000E-01\n", "")),
                "promises 6 values",
                "only 5");
        assertRefused(QUAKE + write("a.VT2", SampleFiles.at2().replace("UNITS OF G", "UNITS OF CM/S")), "cm/s");
        assertRefused(QUAKE + write("one.csv", "t (s),a (g)\n0,1\n"), "at least two rows");
    }

    @Test
    void aQuarterBridgeGivesStrain() {
        Map<String, Object> scale = Map.of(
                "Scale_Type",
                "Strain",
                "Strain_Configuration",
                10_271.0,
                "Strain_Poisson_Ratio",
                0.3,
                "Strain_Gage_Resistance",
                120.0,
                "Strain_Lead_Wire_Resistance",
                0.0,
                "Strain_Initial_Bridge_Voltage",
                6.0,
                "Strain_Gage_Factor",
                2.0,
                "Strain_Bridge_Shunt_Calibration_Gain_Adjustment",
                1.0,
                "Strain_Voltage_Excitation",
                1e5);
        Answer answer = answer("rainflow-count column=gauge modulus=200GPa file="
                + write("b.tdms", SampleFiles.tdms(ByteOrder.LITTLE_ENDIAN, false, scale)));
        // The divider gives V/Vex = 1/(2 + 2 ε) − 1/2.
        DoubleUnaryOperator strain = volts -> 0.5 / (volts / 1e5 + 0.5) - 1;
        assertClose(2e5 * (strain.applyAsDouble(-80) - strain.applyAsDouble(200)), answer.value("maxRange"), 1e-10);
        assertRefused(
                "rainflow-count file="
                        + write(
                                "c.tdms",
                                SampleFiles.tdms(ByteOrder.LITTLE_ENDIAN, false, Map.of("Scale_Type", "RTD"))),
                "no groups of channels");
    }

    @Test
    void aTdmsFileWhoseWriterCrashedIsReadAsFarAsItGoes() {
        byte[] whole = SampleFiles.all().get("tdms");
        ByteBuffer.wrap(whole).putLong(whole.length - 36, -1);
        Answer answer =
                answer("rainflow-count column=gauge file=" + write("a.tdms", Arrays.copyOf(whole, whole.length - 3)));
        assertEquals(4, answer.value("samples"));
        assertContains(answer.warnings(), "not written to its end", "17 byte(s)");
    }

    @Test
    void catmansOverflowIsAGapAndAShortFileIsSaid() {
        String text = new String(SampleFiles.all().get("catman"), StandardCharsets.ISO_8859_1);
        Answer answer = answer("rainflow-count file="
                + write("c.txt", text.replace("\t60\t", "\t-1000000\t").replace("MAXLINES: 6", "MAXLINES: 9")));
        assertEquals(140, answer.value("maxRange"));
        assertContains(answer.warnings(), "1 value is missing (line 19)", "promises 9");
    }

    @Test
    void aSheetOrAMemberIsChosenAndNeverGuessed() {
        write(
                "b.xlsx",
                SampleFiles.zip(SampleFiles.workbook(
                        SampleFiles.sheet(), "", SampleFiles.sheet().replace(">100<", ">200<"))));
        assertRefused("rainflow-count file=b.xlsx", ", sheet:", "1 \"S1\"", "3 \"S3\"");
        assertEquals(240, answer("rainflow-count file=b.xlsx sheet=s3").value("maxRange"));
        assertEquals(
                200,
                answer("rainflow-count file=b.xlsx sheet=3 where='gauge >= 0'").value("maxRange"));
        assertEquals(
                140,
                answer("rainflow-count file="
                                + write("one.xlsx", SampleFiles.zip(SampleFiles.workbook("", SampleFiles.sheet()))))
                        .value("maxRange"));
        assertEquals(
                9,
                answer("rainflow-count sheet=b.csv file="
                                + write("two.zip", SampleFiles.zip(Map.of("a.csv", "0\n1\n", "b.csv", "0\n9\n"))))
                        .value("maxRange"));
        assertRefused("rainflow-count sheet=2 file=" + write("a.csv", "0\n1\n"), ", sheet:", "only one table");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <v>60</v>  | ``              | row 7: "#UNCALCULATED!"
            <v>60</v>  | <v>#REF!</v>    | row 7: "#REF!"
            <v>1</v>   | <v>7</v>        | a text that it lacks
            r='C7'     | r='A7'          | out of place
            <row r='7' | <row r='2'      | row 2 follows row 6
            """)
    void aFaultyCellIsNamed(String good, String bad, String message) {
        assertRefused(
                "rainflow-count file="
                        + write(
                                "b.xlsx",
                                SampleFiles.zip(
                                        SampleFiles.workbook(SampleFiles.sheet().replace(good, bad)))),
                "b.xlsx",
                message);
    }
}
