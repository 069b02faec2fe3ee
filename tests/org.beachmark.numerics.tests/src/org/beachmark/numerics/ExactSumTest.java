package org.beachmark.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Random;
import org.beachmark.numerics.internal.ExactSum;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

/** Sums against decimal arithmetic without rounding. */
class ExactSumTest {
    @Test
    void smallTermsAreNotLostBesideALargeOne() {
        ExactSum sum = new ExactSum();
        sum.add(1e16, 1);
        for (int i = 0; i < 1000; i++) {
            sum.add(0.25, 2);
        }
        assertEquals(1e16 + 500, sum.value());
        for (int i = 0; i < 64; i++) {
            sum.add(Math.nextDown(2.0), 1L << 34);
        }
        assertEquals(1e16 + 500 + Math.scalb(1.0, 41), sum.value());
    }

    @RepeatedTest(10)
    void anySumIsRoundedOnceWhateverItsOrder(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        // The first repetitions reach the subnormal numbers.
        int lowest = -1200 + 130 * repetition.getCurrentRepetition();
        double[] terms = random.doubles(200)
                .map(u -> Math.scalb(u, lowest + random.nextInt(60)))
                .toArray();
        ExactSum forwards = new ExactSum();
        ExactSum backwards = new ExactSum();
        BigDecimal exact = BigDecimal.ZERO;
        for (int i = 0; i < terms.length; i++) {
            forwards.add(terms[i], i);
            backwards.add(terms[terms.length - 1 - i], terms.length - 1 - i);
            exact = exact.add(new BigDecimal(terms[i]).multiply(BigDecimal.valueOf(i)));
        }
        assertEquals(exact.doubleValue(), forwards.value());
        assertEquals(exact.doubleValue(), backwards.value());
    }
}
