package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.runtime.Calculation;
import org.beachmark.runtime.RandomInputs;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From crack sizes against cycles to a growth law. */
class CalibrationTest extends OnCracks {
    private static final String WIDE_PLATE = "crack-growth-fit geometry=constant Y=1 range=100 ";

    private static String virkler() {
        return "crack-growth-fit geometry=centre width=152.4 range=48.28 specimens=1-34 check=35-68 file="
                + Checks.publicData("crack_virkler_1979.csv");
    }

    /** The cycles from 5 mm, by the closed form for m = 3. */
    private static double cycles(double size, double c) {
        return 2 * (Math.pow(0.005, -0.5) - Math.pow(size / 1000, -0.5)) / (c * Math.pow(100 * Math.sqrt(Math.PI), 3));
    }

    @Test
    void virklersPanels() {
        Answer answer = drawn(virkler());
        assertEquals(2.9170, answer.value("m"), 5e-5);
        assertEquals(8.182e-11, answer.value("C"), 5e-15);
        assertEquals(243_230, answer.value("life"), 5);
        assertEquals(262_061, answer.value("checkMean"), 0.5);
        // The lognormal distribution of the first 34 lives, by NumPy.
        assertClose(252_278.16, answer.value("lifeMean"), 1e-7);
        assertClose(12_616.66, answer.value("lifeSd"), 1e-6);
        assertEquals(-7.19, answer.value("lifeError"), 0.01);
        assertEquals(-3.73, answer.value("meanError"), 0.01);
        assertContains(pictures(answer), "Distribution of life", "Held back");
        Answer smoothed = answer(virkler() + " method=polynomial");
        assertClose(2.85896413, smoothed.value("m"), 1e-7);
        assertClose(9.5273307e-11, smoothed.value("C"), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void theConstantsServeAsRandomInputs(int firstRow) {
        List<String> texts = answer(virkler()).texts("random", "text");
        Calculation panel = calculation(
                        LIFE + "geometry=centre width=152.4 a0=9 af=49.8 C=8e-11 loading=constant range=48.28")
                .set("growthLaw.m", texts.get(1));
        // The first 34 lives have a median of 251,963, and 0.04998 for the SD of ln N.
        RandomInputs question = RandomInputs.of(panel, "probability")
                .random("growthLaw.C", texts.get(firstRow))
                .set("at-least", Double.toString(251_963.27 * Math.exp(-2 * 0.04997968)));
        if (firstRow > 0) {
            question = question.random("growthLaw.m", texts.get(3)).set("correlations", texts.get(4));
        }
        Answer answer = new Answer(runner().run(question));
        assertEquals(2, answer.value("beta"), firstRow == 0 ? 1e-4 : 0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"secant", "polynomial"})
    void exactReadingsGiveTheirLawBack(String method) {
        StringBuilder rows = new StringBuilder("specimen,crack length (cm),cycles\n");
        for (int i = 0; i <= 100; i++) {
            for (double c : new double[] {5e-12, 1e-11, 2e-11}) {
                rows.append("S" + c + "," + (0.5 + i / 100.0) + "," + cycles(5 + i / 10.0, c) + "\n");
            }
        }
        Answer answer = answer(WIDE_PLATE + "method=" + method + " file=" + write("long.csv", rows.toString()));
        assertClose(3, answer.value("m"), 2e-3);
        assertClose(1e-11, answer.value("C"), 2e-2);
        assertClose(Math.sqrt(Math.expm1(Math.log(2) * Math.log(2))), answer.value("CCov"), 1e-9);
        assertContains(answer.warnings(), "rough idea");
    }

    @Test
    void oneSpecimenGivesALawWithoutScatter() {
        Answer answer = answer(WIDE_PLATE + "file="
                + write(
                        "one.csv",
                        IntStream.rangeClosed(50, 80)
                                .mapToObj(i -> cycles(i / 10.0, 1e-11) + "," + i / 10.0)
                                .collect(Collectors.joining("\n", "N,a\n", ""))));
        assertClose(cycles(8, 1e-11), answer.value("life"), 1e-4);
        assertFalse(answer.has("CCov"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,y;1,0;2,9 | '' | which column is the crack size",
                "a,N;1,0;2,9;1.5,12;3,14 | '' | line 4",
                "a,N;1,0;2,9 | '' | at least 4",
                "a,N;1,0;2,1;3,9;4,99 | '' | must rise with ΔK",
                "a,N;1,0;2,9;3,12;4,14 | specimens=1-2 | from 1 to 1",
                "a,N;1,0;2,9;3,12;4,14 | check=1 | leave some to fit"
            })
    void badReadingsAreRefused(String rows, String inputs, String message) {
        assertRefused(WIDE_PLATE + inputs + " file=" + write("bad.csv", rows.replace(';', '\n')), message);
    }
}
