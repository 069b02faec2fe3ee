package org.beachmark.runtime.internal.tasks;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beachmark.numerics.internal.Blocks;

/** Runs work in this process. */
final class Threads implements Workers {
    /** The heap that is allowed for each bulky item, in bytes. */
    private static final long ROOM = 120L << 20;

    @Override
    public <I, R> void run(Work<I, R> work, List<I> items, Site site, Consumer<R> merge) {
        Function<I, R> calculation = work.at(site);
        long room = work.isBulky() ? Runtime.getRuntime().maxMemory() / ROOM : items.size();
        int threads = (int) Math.min(Blocks.threads(), room);
        int ahead = work.isBulky() ? 2 * threads : items.size();
        Blocks.inOrder(items.size(), threads, ahead, i -> calculation.apply(items.get(i)), merge);
    }
}
