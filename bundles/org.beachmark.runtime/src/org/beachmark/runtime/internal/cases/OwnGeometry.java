package org.beachmark.runtime.internal.cases;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.runtime.internal.catalog.Slot;

/** Says what a joint's own geometry leaves unused of its joint type. */
final class OwnGeometry {
    private OwnGeometry() {}

    /** A warning, if a geometry stands where the joint type would have proposed one. */
    static Optional<String> warning(Case inputs) {
        if (!inputs.configurations().keySet().containsAll(List.of(Slot.JOINT_TYPE, Slot.GEOMETRY))) {
            return Optional.empty();
        }
        Configuration own = inputs.configuration(Slot.GEOMETRY);
        if (own.proposal().isPresent()) {
            return Optional.empty();
        }
        return inputs.configuration(Slot.JOINT_TYPE)
                .proposed(Slot.GEOMETRY, inputs.catalog())
                .map(proposed -> sentence(proposed, own));
    }

    private static String sentence(Configuration proposed, Configuration own) {
        String lost = proposed.entry().parameters().stream()
                .filter(parameter -> proposed.texts().containsKey(parameter.name()))
                .flatMap(parameter -> lost(parameter, proposed, own).stream())
                .collect(Collectors.joining(", "));
        return lost.isEmpty()
                ? Messages.GEOMETRY_REPLACES_PROPOSAL.text()
                : Messages.GEOMETRY_DIFFERS_FROM_PROPOSAL.text(proposed.entry().id(), lost);
    }

    /** A proposed value that the geometry does not have too. */
    private static <T> Optional<String> lost(Parameter<T> parameter, Configuration proposed, Configuration own) {
        Optional<T> value = parameter.read(proposed.texts());
        boolean kept = own.entry()
                .parameter(parameter.name())
                .filter(same -> same.read(own.texts()).equals(value))
                .isPresent();
        return value.filter(any -> !kept)
                .map(any -> parameter.name() + " = " + parameter.type().format(any));
    }
}
