package org.beachmark.runtime.internal.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beachmark.core.extensions.Role;
import org.beachmark.runtime.internal.catalog.Slot;

/** All that a part is made from: its own inputs, and those of the parts that it may draw on. */
public record Recipe(Configuration own, List<Recipe> parts) {
    /** Of a part in a case. */
    public static Recipe of(Configuration own, Case inputs) {
        return new Recipe(
                own, inputs.partsOf(own).stream().map(part -> of(part, inputs)).toList());
    }

    /** Of a part by itself. */
    public static Recipe alone(Configuration own) {
        if (!own.entry().contribution().needs().isEmpty()) {
            throw own.origin()
                    .refusal(Messages.NEEDS_OTHER_PARTS_AND_SO_CAN.text(
                            own.entry().label()));
        }
        return new Recipe(own, List.of());
    }

    /**
     * Equal for equal recipes. It holds no records, whose first hashCode would add much to a quick command's start.
     */
    List<Object> key() {
        String caveat =
                own.proposal().isPresent() ? own.proposal().get().content().caveat() : "";
        List<Object> key = new ArrayList<>(
                List.of(own.slot(), own.origin().itemId(), own.entry().id(), own.texts(), caveat));
        for (Recipe part : parts) {
            key.add(part.key());
        }
        return key;
    }

    Optional<Recipe> part(Role<?> role) {
        return parts.stream().filter(part -> part.own().slot() == Slot.of(role)).findFirst();
    }
}
