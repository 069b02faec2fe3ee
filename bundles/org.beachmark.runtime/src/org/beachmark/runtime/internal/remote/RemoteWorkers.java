package org.beachmark.runtime.internal.remote;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.beachmark.runtime.internal.tasks.Site;
import org.beachmark.runtime.internal.tasks.Work;
import org.beachmark.runtime.internal.tasks.Workers;

/** The driver's side: sends work to wherever a {@link Worker} runs, and merges the results as they come. */
public final class RemoteWorkers implements Workers {
    private final BiFunction<byte[], List<byte[]>, Iterator<byte[]>> cluster;
    private final Runnable passedOver;

    /**
     * Workers behind a function that takes an order and its items, and gives a worker's reply to each, in order.
     *
     * @param passedOver hears when files are read in the driver
     */
    public RemoteWorkers(BiFunction<byte[], List<byte[]>, Iterator<byte[]>> cluster, Runnable passedOver) {
        this.cluster = cluster;
        this.passedOver = passedOver;
    }

    @Override
    public <I, R> void run(Work<I, R> work, List<I> items, Site site, Consumer<R> merge) {
        Order<I, R> order = new Order<>(work, site.folder().toAbsolutePath().toString());
        // Each item is packed when its turn comes.
        List<byte[]> packed = new AbstractList<>() {
            @Override
            public byte[] get(int index) {
                I item = items.get(index);
                return Wire.bytes(new Order.Item<>(item, order.sizes(item, site)));
            }

            @Override
            public int size() {
                return items.size();
            }
        };
        Iterator<byte[]> replies = cluster.apply(Wire.bytes(order), packed);
        for (int i = 0; i < items.size(); i++) {
            if (site.cancelled().getAsBoolean()) {
                throw new CancellationException();
            }
            merge.accept(Wire.<Order.Reply<R>>value(replies.next()).get());
        }
    }

    @Override
    public void passedOver() {
        passedOver.run();
    }
}
