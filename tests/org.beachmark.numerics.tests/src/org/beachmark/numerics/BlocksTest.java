package org.beachmark.numerics;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.numerics.internal.Blocks;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Work on several threads gives what it would on one. */
class BlocksTest {
    private static final String THREADS = "beachmark.threads";

    private final Properties before = (Properties) System.getProperties().clone();

    @AfterEach
    void restoreTheThreads() {
        System.setProperties(before);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 7})
    void eachBlockRunsOnceAndResultsGoByNumber(int threads) {
        System.setProperty(THREADS, Integer.toString(threads));
        assertEquals(Math.max(1, threads), Blocks.threads());
        AtomicInteger runs = new AtomicInteger();
        List<Integer> squares = Blocks.map(500, i -> {
            runs.incrementAndGet();
            return i * i;
        });
        assertEquals(IntStream.range(0, 500).mapToObj(i -> i * i).toList(), squares);
        assertEquals(500, runs.get());
        assertEquals(List.of(), Blocks.map(0, i -> i));
    }

    @Test
    void theFailureOfTheLowestBlockIsReportedEvenIfItComesLast() {
        System.setProperty(THREADS, "2");
        CompletableFuture<Boolean> secondFailed = new CompletableFuture<>();
        assertBadInput(
                () -> Blocks.map(2, i -> {
                    if (i == 0) {
                        secondFailed.orTimeout(30, TimeUnit.SECONDS).join();
                    }
                    secondFailed.complete(true);
                    throw new InputException("block " + i);
                }),
                "block 0");
    }

    @Test
    void anErrorIsPassedOnAsItIs() {
        assertThrows(
                StackOverflowError.class,
                () -> Blocks.map(3, i -> {
                    throw new StackOverflowError();
                }));
    }
}
