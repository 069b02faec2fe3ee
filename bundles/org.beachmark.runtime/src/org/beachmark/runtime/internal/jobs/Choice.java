package org.beachmark.runtime.internal.jobs;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A contribution by its id, with the texts of its parameters in the order given. */
public record Choice(String id, Map<String, String> texts) {
    /** Copies the map. */
    public Choice {
        texts = Collections.unmodifiableMap(new LinkedHashMap<>(texts));
    }
}
