package org.beachmark.engine.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Study;
import org.beachmark.runtime.internal.catalog.Catalog;

/**
 * For each item with a result, a value that changes whenever that result could. An edit costs only the items that rest
 * on what it touched.
 */
public final class Fingerprints {
    /** What one result rests on. */
    private record Basis(Set<Item> items, List<List<Object>> prints, Collection<Path> files) {}

    private final Catalog catalog;
    private final Path folder;
    private final Map<Item, List<Object>> own = new HashMap<>();
    private final Map<Item, Basis> bases = new HashMap<>();

    public Fingerprints(Catalog catalog, Path folder) {
        this.catalog = catalog;
        this.folder = folder;
    }

    /** Whether it was made for these. */
    public boolean serves(Catalog otherCatalog, Path otherFolder) {
        return catalog == otherCatalog && folder.equals(otherFolder);
    }

    /** To be told of the items that have changed, come or gone. */
    public void forget(Collection<?> touched) {
        touched.forEach(own::remove);
        bases.values().removeIf(basis -> !Collections.disjoint(basis.items(), touched));
    }

    /** Makes the next look search for the data files anew, since a name may stand for all the files in a folder. */
    public void forgetFiles() {
        bases.clear();
    }

    /** The values by the ids of their items. They follow the data files as they are now. */
    public Map<String, List<Object>> of(Study study) {
        Map<Path, List<Object>> stamps = new HashMap<>();
        Map<String, List<Object>> prints = new HashMap<>();
        for (Item item : Dependencies.runnable(study)) {
            Basis basis = bases.computeIfAbsent(item, this::basis);
            List<List<Object>> files = basis.files().stream()
                    .map(file -> stamps.computeIfAbsent(file, Dependencies::stamp))
                    .toList();
            prints.put(item.getId(), List.of(catalog, basis.prints(), files));
        }
        return prints;
    }

    private Basis basis(Item item) {
        List<Item> closure = Dependencies.closure(item);
        return new Basis(
                Set.copyOf(closure),
                closure.stream()
                        .map(used -> own.computeIfAbsent(used, Dependencies::fingerprint))
                        .toList(),
                Dependencies.files(item, catalog, folder).values());
    }
}
