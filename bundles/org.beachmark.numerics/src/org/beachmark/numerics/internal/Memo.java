package org.beachmark.numerics.internal;

import java.util.Optional;
import java.util.function.DoubleFunction;

/** Remembers the last value of a function, for callers on any thread that mostly ask for the same one. */
public final class Memo<T> {
    private record Entry<T>(double key, T value) {}

    private final DoubleFunction<T> function;
    private volatile Optional<Entry<T>> last = Optional.empty();

    /** A memo of a function without side effects. */
    public Memo(DoubleFunction<T> function) {
        this.function = function;
    }

    /** The function's value. */
    public T of(double key) {
        Optional<Entry<T>> known = last;
        if (known.isEmpty() || known.get().key() != key) {
            known = Optional.of(new Entry<>(key, function.apply(key)));
            last = known;
        }
        return known.get().value();
    }
}
