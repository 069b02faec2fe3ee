package org.beachmark.io;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.beachmark.testing.SampleFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Delimited text as people and spreadsheets write it. The tables are synthetic. */
class TextFormsTest extends OnRuntime {
    private static final String TESTS =
            "stress,cycles,runout\n200,200000,0\n200,312500,0\n100,1600000,0\n100,2500000,0\n20.5,10000000,1\n";

    private void assertCleanFit(String file) {
        Answer answer = answer("sn-fit tests=file file=" + file);
        assertClose(3, answer.value("m"), 1e-9);
        assertClose(12.30103, answer.value("logC"), 1e-7);
        assertEquals(1, answer.value("runOuts"));
        assertEquals(20.5, answer.column("specimens", "range")[4], 1e-9);
    }

    private static String grouped(String text, String separator) {
        return text.replaceAll("(?<=\\d)(?=(\\d{3})+(?!\\d))", separator);
    }

    private static String wide(String text) {
        return text.chars()
                .mapToObj(c -> Character.toString(c == ',' || c == '\n' ? c : c + 0xfee0))
                .collect(Collectors.joining());
    }

    static Stream<String> tables() {
        String german = TESTS.replace(',', ';').replace('.', ',');
        return Stream.of(
                TESTS.toUpperCase(Locale.ROOT),
                TESTS.replaceAll("(?m)^(?=.)", "id,") + "Total,620.5,14612500,0\n",
                grouped(german, "."),
                grouped(german, " "),
                grouped(german, "\u00a0"),
                grouped(TESTS, "'"),
                grouped(TESTS.replace(',', '\t'), ","),
                grouped(TESTS.replaceAll("[^,\n]+", "\"$0\""), ","),
                wide(TESTS),
                wide(TESTS).replace(',', '，'),
                "sep=;\n" + german,
                "2026-03-01 series B,,\n,,\n" + TESTS + ",,\n",
                TESTS.replace("runout\n", "runout\nMPa,-,-\n"),
                TESTS.replace("runout\n", "runout\n[N/mm²],[-],\n"),
                TESTS.replace("runout\n", "runout\nMPa,cycles,-\n"),
                TESTS.replaceAll("(?m)^(\\d)", "A$1,$1")
                        .replace("stress,cycles,runout\n", "id,stress,cycles,runout\n-,MPa,-,-\n"),
                TESTS.replace("stress", "\"Stress range\n(MPa)\""),
                "Series 4,,\n" + TESTS.replace("stress,cycles", "S,N"),
                TESTS.replace(",0\n", ",no\n").replace(",1\n", ",Yes\n"),
                TESTS.replace("runout", "status").replace(",0\n", ",Failure\n").replace(",1\n", ",RunOut\n"),
                TESTS.replace("runout", "event").replace(",0\n", ",Failed\n").replace(",1\n", ",Censored\n"),
                TESTS.replace(",0\n", ",\n").replace(",1\n", ",>\n"),
                grouped(
                        german.replace(";runout", "")
                                .replaceAll(";[01]\n", "\n")
                                .replace(";1000", ";> 1000"),
                        "."),
                "Schwingbreite;Lastspiele;Durchläufer\n"
                        + german.substring(german.indexOf('\n') + 1)
                                .replace(";0\n", ";nein\n")
                                .replace(";1\n", ";ja\n"),
                "stress,kilocycles,failed\n200,200,1\n200,312.5,1\n100,1600,1\n100,2500,1\n20.5,10000,0\n",
                "stress,N" + " (×10⁶),remark\n200,0.2,toe\n200,0.3125,\"root,\nslag\"\n100,1.6,\n"
                        + "100,2.5,\n20.5,10,run-out\n",
                TESTS.replace("\n100,16", "\nstress,cycles,runout\n100,16"));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void everyFormGivesTheSameFit(String text) {
        assertCleanFit(write("t.csv", text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "Shift_JIS"})
    void japaneseHeadingsAreFoundInEveryEncoding(String encoding) {
        assertCleanFit(write(
                "t.csv",
                ("\n" + TESTS)
                        .replace("\nstress,cycles,runout", "応力範囲（ＭＰａ）,繰返し数,未破断")
                        .replace("20.5", "２０．５")
                        .getBytes(Charset.forName(encoding))));
    }

    @Test
    void umlautsAreNoKanji() {
        Answer answer =
                answer("rainflow-count file=" + write("r.csv", SampleFiles.bytes("Träger Brücke (µm/m)\n0\n10\n")));
        assertEquals("µm/m", answer.entry("maxRange").output().unit());
        assertContains(
                answer("rainflow-count file=r.csv encoding=shift-jis")
                        .entry("maxRange")
                        .output()
                        .unit(),
                "ｵm/m");
    }

    @Test
    void aDoubtfulMarkIsRefusedOrSaid() {
        write("r.csv", "t;x\n0;1.234\n1;2.345\n");
        assertRefused("rainflow-count file=r.csv", ", decimal:");
        assertEquals(1111, answer("rainflow-count file=r.csv decimal=comma").value("maxRange"));
        assertClose(1.111, answer("rainflow-count file=r.csv decimal=point").value("maxRange"), 1e-12);
        assertContains(
                answer("rainflow-count file=" + write("tab.csv", "t\tx\n0\t1.234\n1\t2.345\n"))
                        .warnings(),
                "read as a decimal mark");
        assertContains(
                answer("rainflow-count file=" + write("mixed.csv", "t;x\n0,5;1.234\n1,5;2.345\n"))
                        .warnings(),
                "1.234 is read as 1234");
        assertRefused("rainflow-count file=" + write("stray.csv", "t;x\n0;1,5\n1;2.345\n"), "line 3: \"2.345\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t,x/oops,1/1,2/2,3            | line 2: "oops"
            oops,1/1,2/2,3                | line 1: "oops"
            t,x/s,MPa/oops,1/1,2/2,3      | line 3: "oops"
            x/abc/2/3                     | line 2: "abc"
            O.5/2/3                       | line 1: "O.5"
            x/#VALUE!/2/3                 | line 2: "#VALUE!"
            """)
    void aFaultyFirstRowIsNoHeader(String lines, String message) {
        assertRefused("rainflow-count file=" + write("bad.csv", lines.replace('/', '\n')), "bad.csv", message);
    }

    @Test
    void aRecordsOddRowsAndColumnsAreSaidOrPassedOver() {
        Answer answer = answer("rainflow-count file="
                + write(
                        "r.csv",
                        "time,x (ksi),Remarks\n2026-03-01 10:00:00,,\n2026-03-01 10:00:01,5,lorry\n"
                                + "2026-03-01 10:00:02,7,\nTotal,12,\n"));
        assertEquals(2, answer.value("maxRange"));
        assertContains(answer.warnings(), "missing (line 2)", "totals or means", "were skipped, the first at line 5");
        assertContains(
                answer("rainflow-count file=" + write("d.csv", "date,x\n46082.5,0\n46082.6,1\n"))
                        .warnings(),
                "a spreadsheet's days");
    }

    @Test
    void theFirstLineOfDataCanBeGiven() {
        write("r.csv", "t,x (ksi)\nrate,100\n0,0\n1,10\n");
        assertRefused("rainflow-count file=r.csv", "give 3 as the input \"data-line\"");
        assertEquals(
                "ksi",
                answer("rainflow-count file=r.csv data-line=3")
                        .entry("maxRange")
                        .output()
                        .unit());
        assertEquals(
                2,
                answer("rainflow-count column=3 file=" + write("n.csv", "time,1,2\n0,0,0\n1,5,7\n"))
                        .value("samples"));
    }

    @Test
    void anUnknownOutcomeIsNotTakenForAFailureInSilence() {
        assertContains(
                answer("sn-fit tests=file file="
                                + write(
                                        "t.csv",
                                        TESTS.replace("runout", "status")
                                                .replace(",0\n", ",failed\n")
                                                .replace(",1\n", ",grip slipped\n")))
                        .warnings(),
                "\"grip slipped\" (t.csv, line 6)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-02-28 23:59:59.5       | 2026-03-01 00:00:00         | 2026-03-01 00:00:00.5
            2026-03-01T00:59:59.5+01:00 | 2026-03-01T00:00:00Z        | 2026-02-28T19:00:00.5-05:00
            2026/02/28 23:59:59.5       | 2026/03/01 00:00:00         | 2026/3/1 0:00:00.5
            28.02.2026 23:59:59,5       | 01.03.2026 00:00:00         | 01.03.2026 00:00:00,5
            3/1/2026 11:59:59.5 PM      | 3/2/2026 12:00:00 AM        | 3/2/2026 12:00:00.5 AM
            01/03/2026 23:59:59.5       | 02/03/2026 00:00:00         | 02/03/2026 00:00:00.5
            23:59:59.5                  | 00:00:00                    | 00:00:00.5
            """)
    void timeStampsGiveTheDuration(String first, String second, String third) {
        Answer answer = answer("rainflow-count file="
                + write("r.csv", "when;x\n" + first + ";0\n" + second + ";5\n" + third + ";0\n"));
        assertClose(1.5, answer.value("duration"), 1e-9);
        assertEquals("", answer.warnings());
    }
}
