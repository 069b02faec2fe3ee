package org.beachmark.runtime.internal.jobs;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.beachmark.runtime.internal.catalog.Slot;

/** What one item has chosen in its slots. */
public record ItemValues(Origin origin, Map<Slot, Choice> choices) {
    /** Copies the map. */
    public ItemValues {
        choices = Map.copyOf(choices);
    }

    /** The choice in a slot, if there is one. */
    public Optional<Choice> choice(Slot slot) {
        return choices.containsKey(slot) ? Optional.of(Objects.requireNonNull(choices.get(slot))) : Optional.empty();
    }
}
