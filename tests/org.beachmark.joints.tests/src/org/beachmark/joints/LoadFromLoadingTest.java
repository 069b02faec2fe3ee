package org.beachmark.joints;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stress in a joint takes its load from a loading. The splice is that of the Bolted joint template. */
class LoadFromLoadingTest extends OnRuntime {
    private static final String SPLICE = "joint-stress jointType=bolted pretension=205 slip=0.4 bolts=4 first-row=2"
            + " thickness=19 diameter=22 hole=24.5 width=200";

    private static String under(double load) {
        return " loading=constant range=" + 1000 * load / (200 * 19);
    }

    @ParameterizedTest
    @CsvSource({"400, 314", "800, 676"})
    void theLoadingFeedsTheStress(double load, double stress) {
        Answer answer = answer(SPLICE + under(load));
        assertEquals(stress, answer.value("equivalentStress"), 0.5);
        assertEquals(answer(SPLICE + " load=" + load + under(load)).warnings(), answer.warnings());
    }

    @Test
    void aTypedLoadThatDisagreesIsUsedWithAWarning() {
        Answer answer = answer(SPLICE + " load=800" + under(400));
        assertEquals(676, answer.value("equivalentStress"), 0.5);
        assertContains(answer.warnings(), "(800 kN)", "(400 kN), and is not used");
    }

    @Test
    void ofManyRangesTheLargestIsTaken() {
        Answer answer = answer(SPLICE + " loading=table levels='105.263,1; 50,9'");
        assertEquals(314, answer.value("equivalentStress"), 0.5);
        assertContains(answer.warnings(), "under the largest");
    }

    @Test
    void oneOfThemIsNeeded() {
        assertRefused(SPLICE, "give the analysis a loading");
    }
}
