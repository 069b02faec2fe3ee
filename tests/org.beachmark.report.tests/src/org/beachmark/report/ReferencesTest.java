package org.beachmark.report;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources get the entries of the works that they name, and of no others. */
class ReferencesTest {
    private static String citing(String source) {
        Step step = new Step("Step", "", "", source);
        return Samples.html(
                Samples.alone(new Result.Builder().step(step).step(step).build()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Newman and Raju; unchecked      | Newman and Raju [1]; unchecked        | Technical Memorandum 85793
            NewmanとRajuによる               | NewmanとRaju [1]による                 | Technical Memorandum 85793
            Newman および Raju。未確認       | Newman および Raju [1]。未確認         | Technical Memorandum 85793
            Paris 則（Yamada による）        | Paris [1] 則（Yamada [2] による）      | crack propagation laws
            m = 3 のマイナー則               | m = 3 のマイナー則 [1]                 | Cumulative damage
            Palmgren and Miner              | Palmgren and Miner [1, 2]             | Kugellagern
            Miner's rule with m = 3         | Miner's [1] rule with m = 3           | Cumulative damage
            Ang and Cornell, first order    | Ang and Cornell [1], first order      | Reliability bases
            Cornell                         | Cornell [1]                           | probability-based
            Mitsugi and Yamada              | Mitsugi and Yamada [1]                | bolted joints
            Hasofer and Lind; as by Nataf   | Hasofer and Lind [1]; as by Nataf [2] | second-moment
            Bowness and Lee, as in BS 7910  | Bowness and Lee, as in BS 7910 [1]    | acceptability of flaws
            EN 1993-1-9:2005, table 8.4     | EN 1993-1-9:2005 [1], table 8.4       | Part 1-9: Fatigue
            DNV-RP-C203, April 2016         | DNV-RP-C203, April 2016 [1]           | offshore steel
            """)
    void aKnownWorkIsNumberedOnceInAnyLanguage(String source, String marked, String entry) {
        String html = citing(source);
        assertContains(html, ">Source: " + marked + "<");
        assertContains(html.substring(html.indexOf(">[1]<")), entry);
        assertFalse(html.contains(marked.contains("2]") ? ">[3]<" : ">[2]<"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Albrecht and Yamada",
                "Albrecht・Yamada",
                "Yamada and Smith",
                "Yamada (2005)",
                "Tada et al.",
                "Minerva",
                "EN 1993-1-9:2025",
                "EN 1993-1-90",
                "Statics"
            })
    void anotherWorkIsNotTakenForAKnownOne(String source) {
        String html = citing(source);
        assertContains(html, ">Source: " + source + "<");
        assertFalse(html.contains("References"));
    }
}
