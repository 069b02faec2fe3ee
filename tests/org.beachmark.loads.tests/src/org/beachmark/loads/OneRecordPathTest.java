package org.beachmark.loads;

import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A record is read and counted in the same way, whether or not its order matters. */
class OneRecordPathTest extends OnRuntime {
    private static final String IDLE_WHEELER = " retardation=wheeler wheeler-exponent=0 yield-strength=355";

    @Test
    void theGirderOfTheReadmeLastsAsLongWithAModelThatRetardsNothing() {
        String life = WELD + "loading=history modulus=210GPa file='"
                + Checks.CHECKOUT.resolve("examples/girder-strain.csv") + "'";
        assertEquals(47.1, answer(life).value("lifeYears"), 0.05);
        assertSameReading(life);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "history_openlab_bridge_catman_ascii.txt | column=2",
                "history_unibw_bridge_strain_100Hz.csv.zip | column=2"
            })
    void aRealBridgeRecordIsReadAlike(String file, String inputs) {
        assertSameReading(WELD + "af=2.2 threshold=0 loading=history modulus=210GPa " + inputs + " file="
                + Checks.publicData(file));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sentinel=250",
                "spike=150",
                "drift=40",
                "gate=30",
                "scale=-1.5",
                "residue=half",
                "where='time < 300'",
                "sentinel=250 spike=150 drift=40 gate=30 scale=-1.5"
            })
    void eachCleaningOptionTakesEffectAlike(String cleaning) {
        // Noise on a drift, with a logger's mark, a spike and a gap.
        Random random = new Random(1);
        Map<Integer, Double> odd = Map.of(50, 250.0, 120, -190.0, 200, Double.NaN);
        write(
                "r.csv",
                IntStream.range(0, 400)
                        .mapToObj(i -> i + "," + odd.getOrDefault(i, random.nextInt(80) + i / 8.0) + "\n")
                        .collect(Collectors.joining("", "time (s),stress (MPa)\n", "")));
        String life = WELD + "af=2.2 threshold=0 loading=history file=r.csv ";
        assertNotEquals(
                answer(life).value("equivalentRange"), answer(life + cleaning).value("equivalentRange"));
        assertSameReading(life + cleaning);
    }

    private void assertSameReading(String life) {
        Answer mixed = answer(life);
        for (String ordered : List.of(life + IDLE_WHEELER, life + IDLE_WHEELER + " loading=ordered-history")) {
            Answer answer = answer(ordered);
            assertClose(mixed.value("lifeYears"), answer.value("lifeYears"), 1e-3);
            assertEquals(mixed.value("maxRange"), answer.value("maxRange"));
            assertEquals(mixed.value("equivalentRange"), answer.value("equivalentRange"));
            assertEquals(mixed.warnings(), answer.warnings());
            assertEquals(reading(mixed), reading(answer));
        }
    }

    /** The steps that say which column was counted, in which unit, and over what time. */
    private static List<String> reading(Answer answer) {
        List<String> steps = answer.working()
                .lines()
                .filter(step -> step.matches("(Rainflow count|Cycle rate) .*"))
                .toList();
        assertEquals(2, steps.size());
        return steps;
    }
}
