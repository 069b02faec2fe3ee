package org.beachmark.numerics.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Numbered blocks of work on several threads. Results, and the failure that is reported, go by number. */
public final class Blocks {

    private Blocks() {}

    /** All cores, unless the system property beachmark.threads says otherwise. */
    public static int threads() {
        return Math.max(
                1, Integer.getInteger("beachmark.threads", Runtime.getRuntime().availableProcessors()));
    }

    /** The results of blocks 0 to count − 1. */
    public static <T> List<T> map(int count, IntFunction<T> work) {
        List<FutureTask<T>> tasks = IntStream.range(0, count)
                .mapToObj(i -> new FutureTask<>(() -> work.apply(i)))
                .toList();
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                tasks.get(i).run();
            }
        };
        for (int i = 1; i < Math.min(count, threads()); i++) {
            helper(worker).start();
        }
        List<T> results = new ArrayList<>();
        try {
            for (FutureTask<T> task : tasks) {
                // This thread takes its share while it waits.
                while (!task.isDone() && next.get() < count) {
                    int own = next.getAndIncrement();
                    if (own < count) {
                        tasks.get(own).run();
                    }
                }
                results.add(resultOf(task));
            }
            return results;
        } finally {
            next.set(count);
        }
    }

    /** Hands over the results of blocks 0 to count − 1 on this thread. At most so many are ahead of it. */
    public static <T> void inOrder(int count, int threads, int most, IntFunction<T> work, Consumer<T> next) {
        if (threads < 2 || count < 2) {
            IntStream.range(0, count).forEach(i -> next.accept(work.apply(i)));
            return;
        }
        ExecutorService helpers = Executors.newFixedThreadPool(threads, Blocks::helper);
        Deque<Future<T>> ahead = new ArrayDeque<>();
        try {
            for (int i = 0; i < count || !ahead.isEmpty(); ) {
                if (i < count && ahead.size() < most) {
                    int block = i++;
                    ahead.add(helpers.submit(() -> work.apply(block)));
                } else {
                    next.accept(resultOf(ahead.remove()));
                }
            }
        } finally {
            helpers.shutdownNow();
        }
    }

    private static Thread helper(Runnable work) {
        Thread helper = new Thread(work, "beachmark-blocks");
        helper.setDaemon(true);
        return helper;
    }

    private static <T> T resultOf(Future<T> task) {
        try {
            return task.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) Objects.requireNonNull(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
