package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Random;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A negative load yields a section, and opens the side of a crack that positive bending shuts. */
class NegativeLoadTest extends OnRuntime {
    private static final String EMBEDDED = "crack-growth-life geometry=embedded thickness=20 width=400 aspect=0.3 "
            + "a0=4 af=8 growthLaw=walker C=7e-12 walker-exponent=0.5 ";
    private static final String CENTRE =
            "crack-growth-life geometry=centre width=100 a0=2 af=45 growthLaw=paris C=7e-12 net-yield=355 ";
    private static final String CYCLES = "loading=constant range=100 ";

    /** By SciPy's DOP853 and brentq, with the exact elliptic integrals for bending. */
    @ParameterizedTest
    @ValueSource(strings = {"spectrum", "cycle-by-cycle"})
    void anEmbeddedCrackGrowsAndBreaksAtItsWorseTip(String growth) {
        String line = EMBEDDED + CYCLES + "growth=" + growth;
        double tolerance = growth.equals("spectrum") ? 2e-6 : 1e-3;
        assertClose(2.18431043e7, answer(line + " bending=0.9 mean-stress=-200").value("life"), tolerance);
        // Both tips move with the load here, and the residual stress holds the less bent one further open.
        assertClose(
                228507.659,
                answer(line + " bending=0.3 mean-stress=-150 residual-stress=220")
                        .value("life"),
                tolerance);
        assertClose(
                8.74644278,
                answer(line + " bending=1 mean-stress=-300 toughness=30 af=9").value("finalSize"),
                tolerance);
    }

    @RepeatedTest(24)
    void pureBendingOfEitherSignGivesAnEmbeddedCrackTheSameLife(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double low = -60 + 120 * random.nextDouble();
        double high = low + 120 + 60 * random.nextDouble();
        String line = EMBEDDED + "bending=1 af= until=end threshold=1 loading=sequence "
                + pick(random, "width=400 ", "width=30 ")
                + pick(random, "residual-stress=0 ", "residual-stress=80 ")
                + pick(random, "", "growth=cycle-by-cycle ", "growthLaw=paris walker-exponent= ")
                + pick(
                        random,
                        "toughness=40 ",
                        "net-yield=355 ",
                        "toughness=50 net-yield=355 criterion=diagram " + "tensile-strength=490 ");
        Answer one = answer(line + "blocks='" + high + "," + low + ",3;" + (high - 40) + "," + low + ",5'");
        Answer other = answer(line + "blocks='" + -low + "," + -high + ",3;" + -low + "," + (40 - high) + ",5'");
        for (String output : List.of("life", "finalSize", "fatigueLimit")) {
            assertClose(one.value(output), other.value(output), 1e-3);
        }
    }

    private static String pick(Random random, String... options) {
        return options[random.nextInt(options.length)];
    }

    /** 200 MPa × W/(W − 2a) = 355 MPa. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                CYCLES + "mean-stress=-150",
                CYCLES + "mean-stress=-150 growth=cycle-by-cycle",
                "loading=constant range=250 stress-ratio=-4",
                "loading=constant range=250 stress-ratio=-4 growthLaw=walker walker-exponent=0.5",
                "loading=sequence blocks='40,-20,5; 40,-200,1'"
            })
    void theNetSectionYieldsUnderTheLowestStress(String loading) {
        Answer answer = answer(CENTRE + loading);
        assertClose(50 * (1 - 200.0 / 355), answer.value("finalSize"), 1e-3);
        assertEquals("net-section yield", answer.entry("finalSize").note());
    }

    @Test
    void aTipWithANegativeFactorIsSaidToRest() {
        String line = "crack-growth-life geometry=surface-profile thickness=20 width=400 profile='0,1; 0.5,-1; 20,-1' "
                + "a0=2 af=8 growthLaw=walker C=7e-12 walker-exponent=0.5 " + CYCLES;
        assertContains(answer(line + "mean-stress=-100").warnings(), "negative F");
        assertFalse(answer(line + "mean-stress=100").warnings().contains("negative F"));
    }

    @Test
    void aShutCrackCollapsesAtTheDiagramsCutOff() {
        String line = CENTRE + CYCLES + "mean-stress=-150 toughness=80 ";
        // Kr = 0, so the section holds up to the flow strength of (355 + 490)/2.
        assertClose(
                50 * (1 - 200 / 422.5),
                answer(line + "criterion=diagram tensile-strength=490").value("finalSize"),
                1e-9);
        assertContains(
                answer(EMBEDDED + CYCLES + "bending=1 af= until=end mean-stress=-100 toughness=90 net-yield=355")
                        .warnings(),
                "checked apart");
    }
}
