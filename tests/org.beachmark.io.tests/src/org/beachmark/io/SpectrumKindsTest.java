package org.beachmark.io;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beachmark.runtime.Calculation;
import org.beachmark.runtime.RandomInputs;
import org.beachmark.runtime.Search;
import org.beachmark.runtime.Sweep;
import org.beachmark.testing.Answer;
import org.beachmark.testing.SampleFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways in which people keep a spectrum: 1e5 cycles of 100 MPa and 2e6 of 50 MPa, unless a test says otherwise. */
class SpectrumKindsTest extends OnTable {
    private static final String DAMAGE = "damage curve=en1993 category=80 rule=modified-miner loading=spectrum ";

    /** Miner's sum on the line N = 2e6 (80/Δσ)³. */
    private static final double RIGHT = (1e5 * Math.pow(100, 3) + 2e6 * Math.pow(50, 3)) / Math.pow(80, 3) / 2e6;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Range,Nf,n / 100,1024000,1e5 / 50,8192000,2e6           | ''                   | -
            Range,Half cycles / 100,2e5 / 50,4e6                    | ''                   | -
            Δσ/2 (MPa),n / 50,1e5 / 25,2e6 | '' | -
            Amplitude p-p (MPa),n / 100,1e5 / 50,2e6 | '' | -
            σ (± MPa),n / 50,1e5 / 25,2e6 | '' | -
            Range,n / ±50,1e5 / ±25,2e6 | '' | -
            Range (0.1 MPa),n / 1000,1e5 / 500,2e6 | '' | multiplied by 0.1
            Range,ni,Ni,ni/Ni / 100,1e5,1e6,0.1 / 50,2e6,8e6,0.25 | '' | -
            # cycles in thousands / Range,n / 100,1e5 / 50,2e6 | '' | mentions thousand
            Range,n / 100,1e5 / # Gauge 2 / 50,2e6 | '' | may set some apart
            Range,n,Blocks / 100,1e5,20 / 50,2e6,5 | '' | could change the answer
            Range,n,Kind / 100,1e5,half / 50,2e6,full | '' | a cell such as "half"
            Amplitude,Range,n / 50,100,1e5 / 25,50,2e6 | stresses-are=amplitudes | -
            Range,n / 50,1e5 / 25,2e6 | stresses-are=amplitudes | says otherwise
            Range,n,Cum. n / 100,1e5,1e5 / 50,2e6,21e5 | cumulative=yes | -
            Range,Exceedances / 100,1e5 / 50,21e5 | '' | cumulative counts
            Range (10^3 kPa),n / 100,1e5 / 50,2e6 | unit=MPa | in place of the unit
            Δσ/Δσmax,n / 1,1e5 / 0.5,2e6 | stress-column=1 scale=100 stresses-are=ranges | -
            Range,n / <25,0 / <75,2e6 / <125,1e5 | '' | middle of each
            Range,H / 100,1e5 / 50,2e6 | '' | "H" in its heading
            Range,x / 100,1e5 / 50,2e6 | '' | does not say so
            Range,n,Probability / 100,1e5,0.4 / 50,2e6,0.6 | '' | could change the answer
            Range,n,Share (%) / 100,1e5,4.8 / 50,2e6,95.2 | '' | -
            Range,n,Period (years) / 100,1e5,1 / 50,2e6,5 | '' | could change the answer
            Range,Cycles per block,Number of blocks / 100,1e3,100 / 50,2e4,100 | '' | -
            Detail,Range,n / A,100,1e5 / A,50,2e6 / ,40,9 | where=detail=A | write it into each
            Range,Full cycles,Half cycles / 100,9e4,2e4 / 50,2e6,0  | ''                   | -
            Amplitude (MPa),Cycles in 1000s / 50,100 / 25,2000      | ''                   | -
            Range,Cycles x106 / 100,0.1 / 50,2                      | ''                   | multiples of
            Range,Cycles / 100,100 / 50,2000                        | cycle-factor=1000    | -
            Range,Cycles exceeding / 50,21e5 / 100,1e5              | ''                   | cumulative counts
            Range,Cycles / 100,1e5 / 50,21e5                        | cumulative=yes       | -
            Range (MPa),Cycles / 90-110,1e5 / 40 to 60,2e6          | ''                   | middle of each
            From (MPa),To (MPa),Cycles / 80,100,1e5 / 30,50,2e6     | bin-value=upper      | -
            Range (MPa),,Cycles / from,to, / 40,60,2e6 / 90,110,1e5 | ''                   | middle of each
            Stress (MPa),,n / max,min, / 70,-30,1e5 / 60,10,2e6     | ''                   | -
            Max stress,R,n / 50,-1,1e5 / 100,0.5,2e6                | ''                   | -
            Max stress,n / 200,1e5 / 100,2e6                        | ratio-of-maxima=0.5  | -
            from\\to,-50,0,50 / -50,0,15e5,1e5 / 0,0,0,5e5          | ''                   | rainflow matrix
            Range\\Mean,10,20 / 100,4e4,6e4 / 50,,2e6               | matrix=range-mean    | -
            Lorry,Range,n / #1,100,1e5 / #2,50,2e6                  | ''                   | -
            Range,n / # 70,5 / 100,1e5 / 50,2e6                     | ''                   | opens as a comment
            Range,n / 100,1e5 / 50,2e6 / Sum of cycles,21e5         | ''                   | totals
            Range,n / 100,1e5 / 50,2e6 / ,21e5                      | ''                   | a total of the rows
            Range,Cycles per truck,Trucks / 100,2,5e4 / 50,4,5e5    | ''                   | -
            Range,unit,n / 1e8,Pa,1e5 / 5e7,Pa,2e6                  | ''                   | -
            Range,n,Impact factor / 100,1e5,1.2 / 50,2e6,1.1        | ''                   | could change the answer
            Range,n,R / 100,1e5,0.1 / 50,2e6,-1                     | ''                   | stress ratio in column 3
            Sensor,Range,n / G1,100,1e5 / G2,50,2e6                 | ''                   | into 2 tables
            Sensor,Range,n / G1,100,1e5 / G1,50,2e6 / G2,70,9       | where=sensor=G1      | -
            Stress,n / 100,1e5 / 50,2e6                             | ''                   | does not say whether
            Range,Blorps / 100,1e5 / 50,2e6                         | ''                   | "Blorps" in its heading
            x (MPa),y,z / 1e5,3,100 / 2e6,4,50 | stress-column=3 count-column=1 | another unit
            """)
    void eachGivesItsDamage(String lines, String inputs, String doubt) {
        Answer answer = answer(DAMAGE + inputs + table(lines));
        assertClose(RIGHT, answer.value("damage"), 1e-9);
        assertDoubt(doubt, answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Range,Cycles to failure / 100,1024000              | count-column | applied cycles
            Δσ/Δσmax,n / 1,5 / 0.5,9 | stress-column | say which
            Range A,Range B,n / 100,90,5                       | stress-column | several columns
            Max stress (MPa),n / 100,5                         | ratio-of-maxima | maximum stress
            Range,Sum of cycles / 100,5 / 50,9 / 20,30         | cumulative | may be cumulative
            Range,unit,n / 100,MPa,5 / 7,ksi,9                 | where | rows in ksi
            ,10,20 / 100,4,6 / 50,1,2                          | matrix | does not name the axes
            Range (µm/m),n / 500,5                             | modulus | is strain
            """)
    void whatIsAmbiguousNamesTheInputThatSettlesIt(String lines, String input, String cause) {
        assertRefused(DAMAGE + table(lines), ", " + input + ":", cause);
    }

    @Test
    void anOpenBinIsRefused() {
        assertRefused(DAMAGE + table("Range,n / 0-50,9 / >50,1"), "line 3", "no upper bound");
    }

    @ParameterizedTest
    @CsvSource({"Cycles per day, 1", "Cycles/week, 7", "Daily cycles, 1", "Lastspiele pro Jahr, 365.25", "1日あたりの回数, 1"})
    void countsOfAPeriodGiveYears(String heading, double days) {
        Answer answer = answer(DAMAGE + table("Range," + heading + " / 100,1e5 / 50,2e6"));
        assertClose(days / 365.25 / RIGHT, answer.value("lifeYears"), 1e-9);
        assertDoubt("-", answer);
    }

    @Test
    void aMeanCountIsNoMeanStress() {
        Answer answer = answer(DAMAGE + "mean-correction=goodman tensile-strength=500 mean-stress=0"
                + table("Range,Average cycles / 100,1e5 / 50,2e6"));
        assertClose(100, answer.value("maxRange"), 1e-12);
    }

    @Test
    void strainsWithoutAUnitAreDoubted() {
        assertDoubt("If the numbers are strain", answer(DAMAGE + table("Range,n / 0.0005,1e5 / 0.00025,2e6")));
    }

    @Test
    void theResultAccountsForEveryColumnAndRow() {
        Answer answer = answer(DAMAGE + "where='lane = 1'"
                + table("Lane,σa (ksi),Kilocycles,Note / 1,10,5,a / 2,9,4, / 1,8,3, / Total,,12,"));
        assertEquals(
                List.of(
                        "Column 1 \"Lane\" | tested by the filter |",
                        "Column 2 \"σa (ksi)\" | amplitude, half the range | 6.89476 MPa",
                        "Column 3 \"Kilocycles\" | count | 1000 cycles",
                        "Column 4 \"Note\" | not used |",
                        "Rows used |  | 2",
                        "Left out, from line 5 | a total or a statistic | 1",
                        "Left out, from line 3 | not kept by the filter | 1"),
                account(answer));
    }

    @Test
    void aSweepASearchAndARandomRunSayItToo() {
        Calculation damage = calculation(DAMAGE + "gamma-Ff=1" + table("Range,n / 100,1e5 / 50,2e6"));
        List<String> alone = account(new Answer(runner().run(damage)));
        assertEquals(alone, account(new Answer(runner().run(Sweep.of(damage).vary("gamma-Ff", "1, 1.2")))));
        assertEquals(
                alone,
                account(new Answer(runner().run(
                                Search.highest(damage, "gamma-Ff", "1", "3").atMost("damage", "1")))));
        assertEquals(
                alone,
                account(new Answer(runner().run(RandomInputs.of(damage, "probability")
                        .random("gamma-Ff", "lognormal(1.4, 5%)")
                        .set("at-most", "1")))));
    }

    @Test
    void aUnitInACellsFormatIsSaid() {
        Map<String, String> parts =
                new HashMap<>(SampleFiles.workbook("<row><c t='str'><v>Range</v></c><c t='str'><v>n</v></c></row>"
                        + "<row><c s='1'><v>10</v></c><c><v>5</v></c></row>"));
        parts.replaceAll((part, xml) -> xml.replace("yyyy-mm-dd hh:mm:ss.0", "0&quot; ksi&quot;"));
        assertContains(
                answer(DAMAGE + "file=" + write("t.xlsx", SampleFiles.zip(parts)))
                        .warnings(),
                "ksi",
                "not applied");
    }

    @Test
    void countsBesideRangesThatAreExceededAreDoubted() {
        assertDoubt("may be cumulative", answer(DAMAGE + table("Range > (MPa),n / 120,100 / 80,2100 / 40,32100")));
    }
}
