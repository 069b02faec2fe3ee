package org.beachmark.io;

import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways in which people keep fatigue tests. Three lie on log N = 12 − 3 log Δσ, and the others ran out. */
class TestKindsTest extends OnTable {
    private static final String FIT = "sn-fit tests=file ";

    /** Three failures and two run-outs, with a third column. */
    private String marked(String heading, String failure, String runOut) {
        return table("Range,N," + heading
                + " / 200,125000,F / 125,512000,F / 80,1953125,F / 45,1e7,O / 40,1e7,O"
                        .replace("F", failure)
                        .replace("O", runOut));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Censoring indicator  | Failed   | Censored   | ''                | -
            Is run-out           | 0        | 1          | ''                | -
            Broke?               | y        | n          | ''                | -
            Code (0 = run-out)   | 1        | 0          | ''                | -
            Notes                | toe      | runout     | ''                | -
            Riss | ja | nein | '' | -
            Ergebnis | Bruch | DL | '' | -
            Versagen             | x        | ''         | ''                | is empty are taken
            censor               | 1        | 0          | runout-mark=0     | -
            Obs                  | A        | B          | runout-column=Obs runout-mark=B | -
            Obs                  | A        | B          | runout-cycles=1e7 | -
            """)
    void runOutsAreFound(String heading, String failure, String runOut, String inputs, String doubt) {
        Answer answer = answer(FIT + inputs + marked(heading, failure, runOut));
        assertClose(12, answer.value("logC"), 1e-9);
        assertEquals(2, answer.value("runOuts"));
        assertDoubt(doubt, answer);
    }

    @Test
    void runOutsThatAreNotMarkedAreDoubted() {
        assertDoubt("2 test(s) end at 1e7 cycles", answer(FIT + marked("Lab", "A", "A")));
        assertDoubt("may mark the run-outs", answer(FIT + marked("Obs", "0", "1")));
        assertDoubt("may mark the run-outs", answer(FIT + marked("Crack site", "toe", "none")));
        assertDoubt("may mark the run-outs", answer(FIT + marked("Crack depth (mm)", "4", "0")));
        assertDoubt("-", answer(FIT + "runout-column=none" + marked("Obs", "0", "1")));
    }

    @Test
    void marksThatCouldMeanEitherAreRefused() {
        assertRefused(FIT + marked("censor", "1", "0"), ", runout-mark:", "the other way round");
        assertRefused(FIT + marked("status", "1", "0"), ", runout-mark:", "does not say whether");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            N°,ΔS,Cycles at failure / 1,200,125000 / 2,125,512000 / 3,80,1953125     | ''       | -
            Stress S [MPa],N [-] / 200,125000 / 125,512000 / 80,1953125              | ''       | -
            Range,ln N / 200,11.736069016284 / 125,13.146079904022 / 80,14.484941211907 | ''    | -
            # stress amplitude / S,N / 200,125000 / 125,512000 / 80,1953125 | '' | mentions amplitudes
            S,R,N / 200,-1,125000 / 125,-1,512000 / 80,-1,1953125 | '' | does not say whether
            Range,NB / 200,125000 / 125,512000 / 80,1953125 / 40,(5200000) | '' | in brackets
            S (MPa) R=-1,N / 200,125000 / 125,512000 / 80,1953125 | '' | does not say whether
            Range,2Nf / 200,250000 / 125,1024000 / 80,3906250                        | ''       | -
            Range kg/mm2,N / 20.394324260,125000 / 12.746452662,512000 / 8.157729704,1953125 | '' | -
            σa,N / 100,125000 / 62.5,512000 / 40,1953125                             | ''       | were doubled
            Smax,R,N / 400,0.5,125000 / 250,0.5,512000 / 160,0.5,1953125             | ''       | -
            Hot spot (MPa),Net (MPa),N / 200,1,125000 / 125,1,512000 / 80,1,1953125 | stress-column='Hot spot (MPa)' | -
            Range,N / 200,125000 / 125,512000 / 80,1953125 / 40,1e7 (RO) / 30,2e7→   | ''       | -
            Range,N / 200,125000 / 125,512000 / 80,1953125 / 60, / ,5e5              | ''       | line 5 is left out
            200,125000 / 125,512000 / 80,1953125       | stress-column=1 cycles-column=2 unit=MPa | -
            Range,N,N to first crack / 200,125000,9e4 / 125,512000,4e5 / 80,1953125,1e6 | ''    | -
            Range,N,R / 200,125000,0.5 / 125,512000,-1 / 80,1953125,0.5              | ''       | runs from -1 to 0.5
            """)
    void eachGivesItsLine(String lines, String inputs, String doubt) {
        Answer answer = answer(FIT + inputs + table(lines));
        assertClose(12, answer.value("logC"), 1e-8);
        assertClose(3, answer.value("m"), 1e-8);
        assertDoubt(doubt, answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200,125000 / 125,512000 / 80,1953125           | cycles-column | has no header
            Range,N / 200,0.125 / 125,0.512 / 80,1.953     | cycle-factor | fractions of a cycle
            Range,Life (blocks) / 200,400 / 125,1400 / 80,5400 | cycle-factor | not in plain cycles
            Range,Life (h) / 200,4 / 125,14 / 80,54        | cycle-factor | not in plain cycles
            Smax,N / 400,125000 / 250,512000 / 160,1953125 | ratio-of-maxima | maximum stress
            Δσ (t/qm),N / 2,125000 / 1,512000 / 3,95312  | unit | no known unit
            Range,N / 200,125000 / 125,512000 / 40,runout  | runout-cycles | in place of a life
            """)
    void whatIsAmbiguousNamesTheInputThatSettlesIt(String lines, String input, String cause) {
        assertRefused(FIT + table(lines), ", " + input + ":", cause);
    }

    @Test
    void groupsThatLieOffTheLineAreNamed() {
        StringBuilder lines = new StringBuilder("Range,N,Finish,Shift");
        for (int i = 0; i < 16; i++) {
            double range = 100 + 20 * (i / 4);
            double life = 1e12 / Math.pow(range, 3) * (i % 2 == 0 ? 3 : 1) * (1 + 0.03 * (i % 5));
            lines.append(" / " + range + "," + Math.rint(life) + (i % 2 == 0 ? ",ground" : ",raw")
                    + (i % 4 < 2 ? ",early" : ",late"));
        }
        assertDoubt("by more than chance with finish.", answer(FIT + table(lines.toString())));
    }

    @Test
    void theAnalysisAddsItsColumnsToTheAccount() {
        Answer answer = answer(
                FIT + table("Range,Load (kN),N,Runout / 200,9,125000,0 / 125,8,512000,0 / 80,7,1953125,0 / ,6,1e7,1"));
        assertEquals(
                List.of(
                        "Column 1 \"Range\" | range | MPa",
                        "Column 2 \"Load (kN)\" | not used |",
                        "Column 3 \"N\" | life | cycles",
                        "Column 4 \"Runout\" | marks the run-outs | 1",
                        "Rows used |  | 3",
                        "Left out, from line 5 | no stress | 1"),
                account(answer));
    }
}
