package org.beachmark.core.internal;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.beachmark.core.parameters.Parameter;

/** Which of a contribution's parameters feeds each quantity of its solver. Immutable. */
public final class Bindings {
    /** No quantity has a parameter. */
    public static final Bindings NONE = new Bindings(new IdentityHashMap<>());

    private final Map<Quantity, Parameter<?>> parameters;

    private Bindings(Map<Quantity, Parameter<?>> parameters) {
        this.parameters = parameters;
    }

    /** With one more quantity, and the parameter that feeds it. */
    public Bindings with(Quantity quantity, Parameter<?> parameter) {
        Map<Quantity, Parameter<?>> more = new IdentityHashMap<>(parameters);
        more.put(quantity, parameter);
        return new Bindings(more);
    }

    /** Does a solver's work, and lays a fault in one of these quantities at its parameter. */
    public <T> T guard(Supplier<T> work) {
        try {
            return work.get();
        } catch (Quantity.Fault e) {
            throw parameters.containsKey(e.quantity())
                    ? Objects.requireNonNull(parameters.get(e.quantity())).fault(e.reason())
                    : e;
        }
    }
}
