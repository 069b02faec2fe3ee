package org.beachmark.core.extensions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beachmark.core.parameters.Parameter;

/**
 * Details that join the design curve {@code detail}, and with it the search and the forms. Extension point
 * {@code org.beachmark.core.details}.
 */
public interface DetailCatalogue extends Contribution {
    /** Its details, in the order in which they are listed. */
    List<Detail> details();

    /** Those of its details, each name once. */
    @Override
    default List<Parameter<?>> parameters() {
        Map<String, Parameter<?>> byName = new LinkedHashMap<>();
        for (Detail detail : details()) {
            for (Parameter<?> parameter : detail.parameters()) {
                byName.putIfAbsent(parameter.name(), parameter);
            }
        }
        return List.copyOf(byName.values());
    }
}
