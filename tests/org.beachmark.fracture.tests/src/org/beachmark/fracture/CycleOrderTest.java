package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.loads.counting.Rainflow;
import org.beachmark.loads.counting.Residue;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

/** The order in which a record hands its cycles to the growth. */
class CycleOrderTest extends OnRuntime {
    @Test
    void anOverloadKeepsItsPlace() {
        StressCycles.Sequence order = Rainflow.count(new double[] {0, 5, 1, 9, 9, 2, 4, 3, 7, 6}, Residue.REPEAT)
                .cycles();
        assertArrayEquals(
                new double[] {4, 9, 1, 5},
                IntStream.range(0, order.size()).mapToDouble(order::range).toArray());
    }

    @RepeatedTest(12)
    void orderedCyclesAreThoseOfTheRainflowCounter(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double[] record =
                random.ints(1 + random.nextInt(60), 0, 8).asDoubleStream().toArray();
        String file = write(
                "ties.csv", Arrays.stream(record).mapToObj(Double::toString).collect(Collectors.joining("\n")));
        Answer counted = answer("rainflow-count residue=repeat file=" + file);
        Rainflow ordered = Rainflow.count(record, Residue.REPEAT);
        assertEquals(counted.value("totalCycles"), ordered.totalCycles());
        assertClose(
                counted.value("equivalentRange"), ordered.loading().spectrum().equivalentRange(3), 1e-12);
    }
}
