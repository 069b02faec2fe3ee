package org.beachmark.runtime.internal.cases;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Result;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.runtime.internal.catalog.Catalog;

/** What parts have read from files, kept for the next case. For any thread. */
final class Readings {
    private static final int KEPT = 4;

    private record Reading(Object content, Result remarks) {}

    private final Catalog catalog;
    /** Least recently used first. */
    private final Map<List<Object>, Reading> kept = new LinkedHashMap<>(KEPT, 0.75f, true);

    Readings(Catalog catalog) {
        this.catalog = catalog;
    }

    /** See {@link Keeping#kept}. The reading gets a context of its own, whose remarks go to each context that asks. */
    synchronized <T> T of(Parameter<String> file, Class<T> type, Context asking, Function<Result.Builder, T> reading) {
        List<Object> key = new ArrayList<>(List.of(type, asking.values().get(file)));
        catalog.readers()
                .forEach(reader -> reader.parameters()
                        .forEach(parameter -> key.add(asking.values().find(parameter))));
        // These settle what a comment in the file says, so a reader warns of it only without them.
        key.add(asking.values().find(Scaling.UNIT).isPresent());
        key.add(asking.values().find(Scaling.SCALE).isPresent());
        if (!kept.containsKey(key)) {
            Result.Builder remarks = new Result.Builder();
            kept.put(key, new Reading(Objects.requireNonNull(reading.apply(remarks)), remarks.build()));
            if (kept.size() > KEPT) {
                kept.remove(kept.keySet().iterator().next());
            }
        }
        Reading found = Objects.requireNonNull(kept.get(key));
        found.remarks().steps().forEach(asking::step);
        found.remarks().warnings().forEach(asking::warn);
        return type.cast(found.content());
    }
}
