package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inverse questions under a repeating loading, whose start is not known. */
class LoadingStartTest extends OnCracks {
    private static final String CRACK = LIFE + "geometry=constant Y=1 C=1e-11 a0=5 af=30 growth=cycle-by-cycle ";
    private static final String WHEELER = " retardation=wheeler wheeler-exponent=1.5 yield-strength=350";

    /** Paris's law in closed form, for sizes in mm. */
    private static double cycles(double from, double to, double range) {
        return 2
                * Math.sqrt(1000)
                / (1e-11 * Math.pow(Math.PI, 1.5))
                * (1 / Math.sqrt(from) - 1 / Math.sqrt(to))
                / Math.pow(range, 3);
    }

    /** In mm, at a toughness of 50. */
    private static double critical(double peak) {
        return 1000 / Math.PI * Math.pow(50 / peak, 2);
    }

    private Answer blocks(String blocks, String more) {
        return answer(CRACK + "loading=sequence blocks='" + blocks + "' " + more);
    }

    @Test
    void aMeasuredCrackMayStandInTheWorstBlock() {
        Answer answer = blocks("40,0,2e6; 100,0,1e7", "measured-size=20");
        assertClose(cycles(20, 30, 100), answer.value("remainingLife"), 1e-3);
        assertContains(answer.warnings(), "worst place");
    }

    @Test
    void aMeasuredCrackGetsNoCreditForAnOldOverload() {
        assertClose(
                cycles(20, 30, 100),
                blocks("220,0,1; 100,0,1e7", "measured-size=20" + WHEELER).value("remainingLife"),
                1e-3);
    }

    @Test
    void theWorstStartMayLieWithinABlock() {
        // The shortest life ends with the last cycle of 150 MPa.
        assertClose(
                5000 + cycles(20, 30, 100) - 5000 * Math.pow(1.5, 3),
                blocks("20,0,1e6; 100,0,1e6; 150,0,5000", "measured-size=20").value("remainingLife"),
                3e-3);
        // The peak comes just as the crack has grown to the size that it breaks.
        assertClose(
                cycles(18, critical(200), 60),
                blocks("60,0,1e6; 200,0,1", "toughness=50 measured-size=18").value("remainingLife"),
                3e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"60,0,1e4; 200,0,1", "200,0,1; 60,0,1e4", "60,0,7e3; 200,0,1; 60,0,3e3", "record"})
    void whatIsAllowedBearsThePeakWheneverItComes(String blocks) {
        // With ten times the C, these 5,000 cycles count as 50,000 in the closed form.
        String asked = " toughness=50 measured-size=25 C=1e-10 required-life=5e3 mean-stress=0";
        Answer answer = blocks.equals("record")
                ? answer(CRACK + "loading=history file="
                        + write("r.csv", "stress (MPa)\n" + "0\n60\n".repeat(6000) + "0\n200\n0\n") + asked)
                : blocks(blocks, asked);
        assertEquals(0, answer.value("remainingLife"));
        assertClose(5e4, cycles(answer.value("tolerableFlaw"), critical(200), 60), 0.03);
        double range = answer.value("allowableRange");
        assertClose(5e4, cycles(5, critical(range), 0.3 * range), 0.03);
        assertContains(answer.warnings(), "tolerable flaw depends on where", "allowable range depends on where");
    }

    @Test
    void aStartThatDoesNotMatterIsNotMentioned() {
        assertEquals(
                "",
                blocks("100,0,5; 60,0,20", "C=5e-11 measured-size=20 required-life=4e4")
                        .warnings());
    }

    @Test
    void aWarningSaysWhichLifeItIsAbout() {
        String line = CRACK + "growth=spectrum loading=sequence blocks='100,0,1e4; 60,0,1e4' ";
        assertEquals("", answer(line).warnings());
        assertContains(answer(line + "measured-size=25").warnings(), "For the measured crack: The life is under ten");
        assertContains(
                answer(line + "required-life=5e4").warnings(),
                "At the tolerable flaw: The life is under ten",
                "At the allowable range: The life is under ten");
    }

    @Test
    void anAllowableRangeThatYieldsTheSectionIsWarnedOf() {
        Answer answer = blocks("180,0,1; 100,0,20", "C=1e-10 required-life=2500" + WHEELER);
        assertTrue(answer.value("allowableRange") > 350);
        assertContains(answer.warnings(), "At the allowable range: By the end of growth", "beyond the yield strength");
    }

    @Test
    void anAllowableRangeThatPassesTheExtremeStressIsWarnedOf() {
        String line = LIFE + "geometry=centre width=200 C=1e-11 a0=2 af=4 loading=constant range=100 stress-ratio=0"
                + " criterion=diagram toughness=100 net-yield=355 tensile-strength=490 extreme-stress=120";
        assertFalse(answer(line).warnings().contains("120"));
        assertContains(answer(line + " required-life=5e4").warnings(), "At the allowable range", "120");
    }
}
