package org.beachmark.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.beachmark.runtime.RandomInputs;
import org.beachmark.testing.Answer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Any mix of misses, repairs, intervals, evidence and correlation gives what tossing coins gives. */
class HistoryPropertyTest extends OnRandomWeld {
    private static final List<String> EVENTS =
            List.of("", "nothing", "found", "measured", "repaired", "replaced", "monitored", "standing");

    static IntStream seeds() {
        return IntStream.range(0, 3 * EVENTS.size());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aPlanAgreesWithTossedCoins(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        TossedHistories tossed = new TossedHistories(
                random.nextBoolean(),
                random.nextInt(4) == 0,
                random.nextBoolean() ? 0 : 2.5,
                6 + random.nextInt(20) / 2.0,
                8 + random.nextInt(24) / 2.0,
                EVENTS.get(seed % EVENTS.size()),
                random.nextBoolean() ? 0 : 0.5);
        Answer answer = inClosedForm(planOf(tossed).set("seed", "" + seed));
        double[][] expected = tossed.simulate(200_000, random);
        List<String> names = List.of("lifetimePf", "expectedRepairs", "expectedCost");
        for (int k = 0; k < names.size(); k++) {
            double error = Math.hypot(expected[k][1], errorOf(answer, names.get(k)));
            assertEquals(expected[k][0], answer.value(names.get(k)), 4 * error, names.get(k) + " of " + tossed);
            assertTrue(
                    error < (k == 1 ? 0.05 : 0.12) * expected[k][0],
                    names.get(k) + " of " + tossed + " has the error " + error);
        }
    }

    private static RandomInputs planOf(TossedHistories tossed) {
        double[] sigmas = TossedHistories.SIGMAS;
        RandomInputs plan = question(
                        "closed-form",
                        "inspection-plan",
                        "years=" + TossedHistories.END,
                        "schedule=interval",
                        "interval=" + tossed.interval(),
                        "pod-size=" + TossedHistories.POD_SIZE,
                        "sizing-error=" + TossedHistories.ERROR,
                        "monitoring-error=" + TossedHistories.MONITORING_ERROR,
                        "misses=" + (tossed.tied() ? "tied" : "independent"),
                        "repair=" + (tossed.perfect() ? "perfect" : "renew"),
                        "inspection-cost=1",
                        "repair-cost=10",
                        "failure-cost=100",
                        "discount=" + TossedHistories.DISCOUNT,
                        "samples=8000")
                .random("a0", "lognormal(median=1, sigma=" + sigmas[0] + ")")
                .random("C", "lognormal(median=4e-12, sigma=" + sigmas[1] + ")")
                .random("stress-factor", "lognormal(median=1, sigma=" + sigmas[2] + ")");
        // Pearson's coefficient of two lognormal variables, from that of their logarithms.
        double pearson = Math.expm1(tossed.rho() * sigmas[1] * sigmas[2])
                / Math.sqrt(Math.expm1(sigmas[1] * sigmas[1]) * Math.expm1(sigmas[2] * sigmas[2]));
        plan = pearson == 0 ? plan : plan.set("correlations", "C, stress-factor, " + pearson);
        plan = tossed.repairSize() == 0 ? plan : plan.set("repair-size", "" + tossed.repairSize());
        String value = Map.of(
                        "measured", ", " + TossedHistories.MEASURED, "monitored", ", " + TossedHistories.MONITORED)
                .getOrDefault(tossed.event(), "");
        return tossed.event().isEmpty() ? plan : plan.set("log", tossed.past() + ", " + tossed.event() + value);
    }
}
