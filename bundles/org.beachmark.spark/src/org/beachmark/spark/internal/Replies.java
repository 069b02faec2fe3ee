package org.beachmark.spark.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * The replies to an order, in the order of its items. The items go to Spark as a row of jobs, two at a time: the
 * cluster works on while the driver merges, and the driver never holds more than three jobs' replies.
 */
final class Replies implements Iterator<byte[]> {
    private static final int JOBS = 2;
    private static final int TASKS_PER_CORE = 2;
    private static final int MOST_ITEMS_PER_TASK = 32;

    /** A job is made smaller where its replies would take more than this many bytes. */
    private static final int ROOM = 16 << 20;

    private static final int PATIENCE_SECONDS = 30;

    private final Driver driver;
    private final Task task;
    private final List<byte[]> items;
    private final Deque<Future<List<byte[]>>> jobs = new ArrayDeque<>();
    private Iterator<byte[]> current = Collections.emptyIterator();
    private int sent;
    private int given;

    /** The largest reply so far, in bytes; 0 before the first. */
    private int largest;

    Replies(Driver driver, Task task, List<byte[]> items) {
        this.driver = driver;
        this.task = task;
        this.items = items;
    }

    @Override
    public boolean hasNext() {
        return given < items.size();
    }

    /** @throws RejectedExecutionException with Spark's reason, if it cannot start or gives up */
    @Override
    public byte[] next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        if (!current.hasNext()) {
            current = driver.onSpark(this::take).iterator();
        }
        given++;
        return current.next();
    }

    private List<byte[]> take(JavaSparkContext spark) throws ExecutionException, InterruptedException {
        submit(spark);
        List<byte[]> replies = await(jobs.remove());
        replies.forEach(reply -> largest = Math.max(largest, reply.length));
        submit(spark);
        return replies;
    }

    private void submit(JavaSparkContext spark) {
        while (jobs.size() < JOBS && sent < items.size()) {
            int left = items.size() - sent;
            int tasks = Math.min(left, TASKS_PER_CORE * spark.defaultParallelism());
            // Jobs shrink towards the end, so that no core is left with a long task while the others idle.
            int wanted = largest == 0 ? tasks : Math.min(ROOM / largest, left / 2);
            int size = Math.max(tasks, Math.min(wanted, tasks * MOST_ITEMS_PER_TASK));
            List<byte[]> batch = new ArrayList<>(items.subList(sent, sent + size));
            jobs.add(spark.parallelize(batch, tasks).map(task).collectAsync());
            sent += size;
        }
    }

    private List<byte[]> await(Future<List<byte[]>> job) throws ExecutionException, InterruptedException {
        while (true) {
            try {
                return job.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
            } catch (TimeoutException e) {
                driver.checkWorkers();
            }
        }
    }
}
