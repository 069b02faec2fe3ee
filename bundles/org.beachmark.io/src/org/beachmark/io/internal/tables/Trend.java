package org.beachmark.io.internal.tables;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Whether numbers only go one way. Those that are missing are passed over. */
public record Trend(int size, boolean rises, boolean falls) {
    /** Of some numbers. */
    public static Trend of(double[] numbers) {
        double[] given =
                Arrays.stream(numbers).filter(number -> !Double.isNaN(number)).toArray();
        return new Trend(
                given.length,
                IntStream.range(1, given.length).allMatch(i -> given[i] >= given[i - 1]),
                IntStream.range(1, given.length).allMatch(i -> given[i] <= given[i - 1]));
    }

    /** Numbers that are all the same go no way. */
    public boolean isOneWay() {
        return rises != falls;
    }
}
