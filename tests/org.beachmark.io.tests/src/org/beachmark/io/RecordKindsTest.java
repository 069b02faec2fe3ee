package org.beachmark.io;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.testing.Answer;
import org.beachmark.testing.SampleFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways in which people keep a record: 0, 100, −40 and 0 MPa, whose largest range is 140. */
class RecordKindsTest extends OnTable {
    private static final String COUNT = "rainflow-count ";
    private static final String DAMAGE = "damage curve=en1993 category=80 loading=history ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Time (mm:ss) | 59:58 | 59:59 | 00:00 | 00:01 | 4 | '' | -
            Time | 00:00.5 | 00:01.0 | 00:01.5 | 00:02.0 | 2 | '' | -
            Time | 00:00 | 00:01 | 00:02 | 00:03 | 240 | '' | hours and minutes
            Time | 00:00 | 00:01 | 00:02 | 00:03 | 4 | time-unit=mm:ss | -
            Time | 0 | 5 | 10 | 15 | 0.02 | time-unit=ms | -
            Time | 23:00:00 | 24:00:00 | 25:00:00 | 26:00:00 | 14400 | '' | -
            Time | 28 Feb 2026 23:00 | 1 Mar 2026 00:00 | 1-MAR-26 01:00 | Mar 1 2026 2:00 AM | 14400 | '' | -
            Day | 2026-02-27 | 2026-02-28 | 2026-03-01 | 2026-03-02 | 345600 | '' | -
            Date,Time | 13.03.2026,22:00 | ,23:00 | 14.03.2026,0:00 | ,1:00 | 14400 | '' | -
            Date,Time | 2026-03-01,06:00 | 2026-03-03,06:00 | 2026-03-05,06:00 | 2026-03-07,06:00 | 691200 | '' | -
            """)
    void timesGiveTheirDuration(ArgumentsAccessor row) {
        Answer answer = answer(
                COUNT + row.getString(6) + table("%s,Stress / %s,0 / %s,100 / %s,-40 / %s,0".formatted(row.toArray())));
        assertClose(row.getDouble(5), answer.value("duration"), 1e-9);
        assertDoubt(row.getString(7), answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            No,Stress / 1,0 / 2,100 / 3,-40 / 4,0 / Max,900 / Std. dev.,700 | '' | statistics such as Max
            t (s),Stress / 0,0 / 1,100 / 2,-40 / Stopped by hand / 3 Mar      | ''               | below the data
            t (s),Stress,T (°C) / 0,0,5 / 1,100,5 / 2,-40,5 / 3,9             | column=2         | cut short
            t (s),Stress / 0D+00,0.0D+00 / 1D+00,1.0D+02 / 2D+00,-4.0d+01     | ''               | -
            t (s),Stress / 0,0.D0 / 1,1.0D2 / 2,-.4d2                         | ''               | -
            time,girder (MPa) / NaT,NaN / 2026-03-01 10:00:00,100 / 2026-03-01 10:00:01,-40 | '' | value is missing
            Stress (web) [N/cm2] / 0 / 10000 / -4000                          | ''               | -
            # Units: ksi / t (s),Stress / 0,0 / 1,100 / 2,-40 | '' | mentions ksi
            # Scale factor: 10 / Stress (MPa) / 0 / 100 / -40 | '' | mentions Scale factor
            Stress at L/2 (MPa) / 0 / 100 / -40 | '' | -
            Time x 10^-3 (s),Stress / 0,0 / 1,100 / 2,-40 | '' | has a multiplier
            Frequency (Hz),Stress / 1,0 / 2,100 / 3,-40 | column=2 | function of frequency
            value,unit / 0,kPa / 1e5,kPa / -4e4,kPa                           | ''               | -
            Strain (uS) / 0 / 500 / -200                                      | modulus=200GPa   | -
            Strain (×10⁻⁶) / 0 / 500 / -200                                   | modulus=200GPa   | -
            von Mises (MPa) / 0 / 140 / 0                                     | ''               | hides reversals
            SG1_Avg (MPa) / 0 / 100 / -40                                     | ''               | an average
            Range (MPa),Cycles / 160,5 / 20,900 / 60,70                       | column=1         | like a spectrum
            t (s),Stress / 0,0 / 0,100 / 1,-40 / 1,90 / 2,0 / 2,95            | ''               | comes in 2 rows
            Sensor,Stress / A,0 / A,100 / B,-40 / B,0                         | ''               | several gauges
            Stress,Valid / 0,1 / 100,0 / -40,1 | column=1 | marks some rows
            Stress,Quality flag / 0,0 / 100,0 / -40,1                         | column=1         | marks some rows
            Stress / 0 / 100 / -40 / 900                                      | where='stress<500' | peaks and valleys
            t (s),Second girder (MPa) / 0,0 / 1,100 / 2,-40                   | ''               | -
            """)
    void eachGivesItsLargestRange(String lines, String inputs, String doubt) {
        Answer answer = answer(DAMAGE + inputs + table(lines));
        assertClose(140, answer.value("maxRange"), 1e-9);
        assertDoubt(doubt, answer);
    }

    @Test
    void gaugesInAlternateRowsAreRefusedUntilOneIsKept() {
        String file = table("t (s),id,Stress / 0,1,0 / 0,2,-200 / 1,1,100 / 1,2,-190 / 2,1,-40 / 2,2,-195");
        assertRefused(COUNT + "column=Stress" + file, ", where:", "alternate rows");
        assertEquals(140, answer(COUNT + "column=Stress where=id=1" + file).value("maxRange"));
    }

    @Test
    void aLastNumberThatIsCutShortIsLeftOut() {
        String whole = "stress\n" + "95.25\n105.25\n".repeat(300);
        Answer cut = answer(COUNT + "file=" + write("t.csv", whole + "9"));
        assertEquals(10, cut.value("maxRange"));
        assertDoubt("cut short", cut);
        assertDoubt("-", answer(COUNT + "file=" + write("t.csv", whole + "95.25")));
    }

    @Test
    void aFaultyRowAmongTheDataIsNoClosingLine() {
        assertRefused(COUNT + table("t (s),Stress / 0,0 / Paused here / 1,100"), "line 3", "the row has 1");
    }

    @Test
    void whatIsNoRecordOfStressesIsDoubted() {
        assertDoubt("a single row", answer(COUNT + "column=all" + table("0,100,-40,0")));
        assertDoubt("If the numbers are strain", answer(DAMAGE + table("Stress / 0 / 0.0005 / -0.0002")));
    }

    @Test
    void aFileWithoutAUnitIsNotJoinedToOneInKsi() {
        write("a.csv", "stress (ksi)\n0\n10\n");
        write("b.csv", "stress\n0\n10\n");
        assertRefused(DAMAGE + "file='a.csv; b.csv'", "need the same unit");
        assertRefused(DAMAGE + "file='b.csv; a.csv'", "need the same unit");
        assertClose(68.947573, answer(DAMAGE + "unit=ksi file='a.csv; b.csv'").value("maxRange"), 1e-7);
    }

    @Test
    void theAccountOfACampaignHasTheRowsOfAllItsFiles() {
        write("a.csv", "t (s),Nord (ksi),T\n0,0,5\n1,NaN,5\n2,10,5\n");
        write("b.csv", "t (s),Nord (ksi),T\n3,0,5\n4,9,5\nEnd\n");
        assertEquals(
                List.of(
                        "Column 1 \"t (s)\" | time | s",
                        "Column 2 \"Nord (ksi)\" | history, counted; \"Nord\" is taken as its name | 6.89476 MPa",
                        "Column 3 \"T\" | not used |",
                        "Rows used |  | 4",
                        "Left out, from b.csv line 4 | text below the data | 1",
                        "Left out, from a.csv line 3 | no value in column 2 | 1"),
                account(answer(DAMAGE + "column=2 file='a.csv; b.csv'")));
    }

    @Test
    void aGaugeThatComesLateIsNoticed() {
        for (int rows : new int[] {300, 60_000}) {
            String text = "Channel,Stress\n" + "A,0\nA,100\n".repeat(rows) + "B,200\nB,300\n".repeat(rows);
            assertDoubt("changes from A to B", answer(COUNT + "file=" + write("t.csv", text)));
        }
    }

    @Test
    void eachGaugeHasTheTimeToItsLeft() {
        String file = table("t (s),A,t (ms),B / 0,0,0,0 / 1,50,10,50 / 2,0,20,0");
        assertClose(0.03, answer(COUNT + "column=B" + file).value("duration"), 1e-12);
        assertClose(3, answer(COUNT + "column=A" + file).value("duration"), 1e-12);
    }

    @Test
    void aUnitThatIsGivenHidesNoOther() {
        assertDoubt("in place of the unit", answer(COUNT + "time-unit=ms" + table("Time (x10 ms),A / 0,0 / 1,5")));
        write("a.csv", "SG (µm/m)\n0\n100\n");
        write("b.csv", "SG (mm/m)\n0\n0.1\n");
        assertRefused(COUNT + "modulus=200GPa unit=µm/m file='a.csv; b.csv'", "need the same unit");
    }

    @Test
    void aWorkbooksPercentagesAndMergedCellsAreNotMisread() {
        Map<String, String> parts = new HashMap<>(SampleFiles.workbook("<row><c t='str'><v>Strain (%)</v></c></row>"
                + "<row><c s='1'><v>0</v></c></row><row><c s='1'><v>0.001</v></c></row>"));
        parts.replaceAll((part, xml) -> xml.replace("yyyy-mm-dd hh:mm:ss.0", "0.000%")
                .replace("</sheetData>", "</sheetData><mergeCells><mergeCell ref='B2:B3'/></mergeCells>"));
        Answer answer = answer(COUNT + "modulus=200GPa file=" + write("t.xlsx", SampleFiles.zip(parts)));
        assertClose(200, answer.value("maxRange"), 1e-12);
        assertContains(answer.warnings(), "merged over several rows, such as B2:B3");
    }

    @Test
    void stampsThatAreCoarserThanTheSamplesAreDoubted() {
        String rows = Stream.of("00", "01", "02")
                .map(minute -> (" / 2026-03-01 12:" + minute + ",5").repeat(6))
                .collect(Collectors.joining());
        assertContains(answer(COUNT + table("Time,Stress" + rows)).warnings(), "may be short by up to 60 s");
    }
}
