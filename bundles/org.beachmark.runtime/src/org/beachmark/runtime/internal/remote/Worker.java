package org.beachmark.runtime.internal.remote;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.beachmark.core.InputException;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.ClassPathExtensions;
import org.beachmark.runtime.internal.tasks.Site;

/**
 * A worker's side: takes an order and one of its items, and gives the reply. Any thread may call it. Its process must
 * have the driver's jars and language.
 */
public final class Worker implements BiFunction<byte[], byte[], byte[]> {
    private final Catalog catalog = new Catalog(new ClassPathExtensions(Worker.class.getClassLoader()));

    /** Kept from item to item, so that the details of a structure share their loading. */
    private Optional<Begun<?, ?>> last = Optional.empty();

    private record Begun<I, R>(byte[] bytes, Order<I, R> order, Site site, Function<I, R> calculation) {
        Order.Reply<R> reply(byte[] packed) {
            Order.Item<I> item = Wire.value(packed);
            try {
                checkSame(item.sizes(), order.sizes(item.item(), site));
                return new Order.Reply<>(Optional.of(calculation.apply(item.item())), Optional.empty());
            } catch (RuntimeException e) {
                return new Order.Reply<>(Optional.empty(), Optional.of(e));
            }
        }
    }

    @Override
    public byte[] apply(byte[] order, byte[] item) {
        return Wire.bytes(begun(order).reply(item));
    }

    private synchronized Begun<?, ?> begun(byte[] bytes) {
        if (last.isEmpty() || !Arrays.equals(last.get().bytes(), bytes)) {
            last = Optional.of(begin(bytes));
        }
        return last.get();
    }

    private <I, R> Begun<I, R> begin(byte[] bytes) {
        Order<I, R> order = Wire.value(bytes);
        Site site = new Site(
                catalog, Path.of(order.folder()), () -> Thread.currentThread().isInterrupted());
        return new Begun<>(bytes, order, site, order.work().at(site));
    }

    private static void checkSame(Map<String, Long> driver, Map<String, Long> own) {
        driver.forEach((path, size) -> {
            if (!own.containsKey(path)) {
                throw new InputException(Messages.WORKER_SEES_NO_SUCH_FILE.text(path));
            }
            if (!size.equals(own.get(path))) {
                throw new InputException(Messages.WORKER_SEES_ANOTHER_SIZE.text(path, size, own.get(path)));
            }
        });
        own.keySet().stream()
                .filter(path -> !driver.containsKey(path))
                .findFirst()
                .ifPresent(path -> {
                    throw new InputException(Messages.ONLY_WORKER_SEES_FILE.text(path));
                });
    }
}
