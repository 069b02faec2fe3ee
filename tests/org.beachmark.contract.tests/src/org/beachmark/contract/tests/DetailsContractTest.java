package org.beachmark.contract.tests;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.beachmark.testing.Typeset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command {@code details}, and a detail as the curve of {@code damage}. */
class DetailsContractTest extends InFolder {
    @Test
    void wordsFindADetailAndItsDimensionsRateIt() {
        assertEquals(
                "8.5/6",
                answer("details cover plate end")
                        .cells("details", "detail")
                        .get(0)
                        .getAsString());
        Answer rated = answer("details 8.3/1 --plate-thickness 80cm --report detail.html");
        assertClose(0.5, rated.value("sizeFactor"), 1e-12);
        assertClose(56, rated.value("strength"), 1e-12);
        assertContains(read("detail.html"), "<svg", "table 8.3");
        assertContains(String.join("\n", Typeset.formulasOf(read("detail.html"))), "(25/800)^{0.2}");
    }

    @Test
    void aDetailIsACurveOnTheCommandLineAndInASavedStudy() {
        String damage = "damage --curve detail:8.4/1 --attachment-length 120mm --range 112 --save detail.beachmark";
        assertClose(2e6 / 8, answer(damage).value("life"), 1e-12);
        assertClose(
                2e6 / 8, answers("detail.beachmark").values().iterator().next().value("life"), 1e-12);
    }

    @Test
    void aCrackIsFittedToADetailAsToItsCategory() {
        String life = "life --af 16 --C 4e-12 --range 100 --a0-from-curve ";
        assertClose(
                answer(life + "en1993:71").value("life"),
                answer(life + "detail:8.3/14 --plate-thickness 20").value("life"),
                1e-12);
    }

    @Test
    void theRowsOfAStructureNameTheirDetailsAndDimensions() {
        write("rows.csv", """
                name,curve,attachment-length,plate-thickness
                Splice,detail:8.3/1,,20
                Gusset,detail:8.4/1,120,
                """);
        Answer answer = answer("structure rows.csv --range 112 --cycles 2e6");
        assertEquals(2, answer.value("details"));
        assertClose(8, answer.value("worstDamage"), 1e-12);
    }

    @Test
    void withoutWordsEveryDetailIsListed() {
        assertContains(run("details").out(), "8.1/1 ", "aashto-9.2", "jssc-stud");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        details 8.4/1 --plate-thickness 40                            | --plate-thickness: has no use with the detail
        details 8.4/1 --attachment-length -3                          | --attachment-length: must be above 0
        details gusset --attachment-length 40                         | needs the id of one detail
        damage --range 90 --curve detail:8.4.1 --attachment-length 40 | --curve: there is no detail "8.4.1"
        damage --range 90 --curve detail:8.4/1 --plate-thickness 40   | --plate-thickness: has no use
        damage --range 90 --curve detail:8.3/1                        | --plate-thickness: is missing
        """)
    void aFaultIsLaidAtItsFlag(String command, String message) {
        Invocation.assertRefused(run(command), message);
    }
}
