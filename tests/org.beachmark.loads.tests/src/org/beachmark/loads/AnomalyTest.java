package org.beachmark.loads;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.beachmark.loads.internal.cleaning.AnomalyDetector;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

/** What is planted in a record is found at its place, wherever the record is cut into blocks. */
class AnomalyTest {
    private static String warnings(double[] samples, Random random) {
        AnomalyDetector detector = new AnomalyDetector(1, true, true);
        for (int from = 0; from < samples.length; ) {
            int to = Math.min(samples.length, from + 1 + random.nextInt(1 << random.nextInt(7)));
            detector.take(samples, from, to, index -> "sample " + index + ".");
            from = to;
        }
        List<String> warnings = new ArrayList<>();
        detector.finish(warnings::add);
        return String.join("\n", warnings);
    }

    /** The spikes lie within the range of a slow wave, so neither is an extreme. */
    @RepeatedTest(40)
    void theHigherOfTwoSpikesIsNamed(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double[] samples = new double[3000];
        for (int i = 0; i < 1000; i++) {
            samples[i] = Math.rint(100 * Math.sin(i * Math.PI / 500));
        }
        assertEquals("", warnings(samples, random));
        int first = 1010 + random.nextInt(900);
        int second = first + 3 + random.nextInt(900);
        boolean rising = random.nextBoolean();
        samples[first] = (rising ? 89.9 : 90) * (random.nextBoolean() ? 1 : -1);
        samples[second] = (rising ? 90 : 89.9) * (random.nextBoolean() ? 1 : -1);
        assertContains(warnings(samples, random), "(sample " + (rising ? second : first) + ".) stands 90 out");

        samples[first] = random.nextBoolean() ? 9999 : -9999;
        samples[second] = samples[first];
        assertContains(warnings(samples, random), "9999 (first at sample " + first + ".)");
    }
}
