package org.beachmark.runtime.internal.catalog;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.extensions.Contribution;
import org.beachmark.core.parameters.Parameter;

/**
 * An installed contribution.
 *
 * @param parameters its own, followed by the file readers' if it takes a file
 */
public record CatalogEntry(
        String id, String label, String description, Contribution contribution, List<Parameter<?>> parameters) {
    /** The parameter of that name. */
    public Optional<Parameter<?>> parameter(String name) {
        for (Parameter<?> parameter : parameters) {
            if (parameter.name().equals(name)) {
                return Optional.of(parameter);
            }
        }
        return Optional.empty();
    }
}
