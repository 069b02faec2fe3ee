package org.beachmark.contract.tests;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solving for an input. */
class SolveTest extends InFolder {
    private String solve(String attributes) {
        return study("""
            <material id='m'>
              <growthLaw id='paris'><set name='C'>4e-12</set><set name='threshold'>3</set></growthLaw>
            </material>
            <joint id='j'><geometry id='penny'/></joint>
            <loading id='l'><source id='constant'><set name='range'>150</set></source></loading>
            <analysis id='a' joint='j' material='m' loading='l'>
              <method id='crack-growth-life'><set name='a0'>2</set><set name='af'>16</set></method>
            </analysis>
            """ + "<solve id='s' analysis='a' " + attributes + "/>");
    }

    @Test
    void itFindsTheEquivalentInitialCrack() {
        assertClose(
                1.3416511,
                answers(solve("find='highest' input='a0' from='0.01' to='10' atLeast='2e6'"))
                        .get("s")
                        .value("solution"),
                1e-6);
    }

    @Test
    void itFindsALeapToAnUnlimitedLife() {
        Answer answer = answers(solve("find='highest' input='loading.range' from='10' to='200' atLeast='1e12'"))
                .get("s");
        assertClose(59.449909, answer.value("solution"), 1e-6);
        assertEquals(Double.POSITIVE_INFINITY, answer.value("life"));
    }

    @Test
    void anEndOfTheRangeIsNoTrueLimit() {
        assertContains(
                answers(solve("input='a0' from='1' to='10' atLeast='1e6'"))
                        .get("s")
                        .warnings(),
                "very end",
                "fails again");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        input='a0' from='1' to='10' atLeast='1e9'            | nowhere from 1 mm to 10 mm
        input='a0' from='1' to='20' atLeast='1e6'            | at a0 = 16.2 mm
        input='a0' from='2' to='1' atLeast='1e6'             | to: must be above 2 mm
        input='a0' from='1' to='2'                           | exactly one of atLeast and atMost
        input='a0' from='1' to='2' atMost='1' output='lives' | no output "lives"
        input='a0-source' from='1' to='2' atMost='1'         | is not a quantity
        """)
    void aBadQuestionFailsWithItsReason(String attributes, String message) {
        Invocation run = run("run " + solve(attributes));
        assertEquals(2, run.status());
        assertContains(run.err(), "solve \"s\"", message);
    }

    @Test
    void aTimeIsAnsweredInTheUnitThatItWasAskedIn() {
        write(
                "d.beachmark",
                read(example("damage-check"))
                        .replaceAll(
                                "(?s)<sweep.*</sweep>",
                                "<solve id='s'" + " analysis='damage' find='highest' input='service-life' from='1 year'"
                                        + " to='500 years' atMost='1'/>"));
        Map<String, Answer> answers = answers("d.beachmark");
        assertClose(answers.get("damage").value("lifeYears"), answers.get("s").value("solution"), 1e-8);
        assertEquals("years", answers.get("s").entry("solution").get("unit").getAsString());
    }
}
