package org.beachmark.runtime.internal.catalog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Detail;
import org.beachmark.core.extensions.DetailCatalogue;
import org.beachmark.core.extensions.TableReader;
import org.beachmark.core.parameters.Parameter;

/**
 * Everything that comes through the extension points, the built-in contributions included. Each is loaded when it is
 * first asked for, on any thread.
 */
public final class Catalog {
    /** What the ids of the extension points start with. */
    static final String NAMESPACE = "org.beachmark.core.";

    private static final String READERS = "readers";
    private static final String DETAILS = "details";

    private final Extension.Source source;

    /** By extension point. */
    private final Map<String, List<Declaration>> declarations = new ConcurrentHashMap<>();

    /** The contributions that a source declares. */
    public Catalog(Extension.Source source) {
        this.source = source;
    }

    /** The contributions for a slot: the built-in ones first, each bundle's in the order it declares them. */
    public List<CatalogEntry> entries(Slot slot) {
        return loaded(declared(slot));
    }

    /** The contribution of that id, if it is installed. */
    public Optional<CatalogEntry> find(Slot slot, String id) {
        return declared(slot, id).flatMap(Declaration::entry);
    }

    /**
     * The contribution of that id.
     *
     * @throws InputException saying why it is not to be had
     */
    public CatalogEntry get(Slot slot, String id) {
        return find(slot, id).orElseThrow(() -> {
            String others = entries(slot).stream().map(CatalogEntry::id).collect(Collectors.joining(", "));
            String why = declared(slot, id).map(Declaration::fault).orElse(Messages.IS_NOT_INSTALLED.text());
            return new InputException(Messages.CHOOSE_ONE_OF_OR_INSTALL.text(name(slot.noun(), id), why, others));
        });
    }

    /** What a bundle adds that can be used, each as in: damage rule "haibach". */
    public List<String> contributionsOf(String bundle) {
        List<String> names = new ArrayList<>();
        visit(bundle, (name, declaration) -> declaration.entry().ifPresent(entry -> names.add(name)));
        return names;
    }

    /** One sentence for each contribution of a bundle that cannot be used. */
    public List<String> faultsOf(String bundle) {
        List<String> faults = new ArrayList<>();
        visit(bundle, (name, declaration) -> {
            if (declaration.entry().isEmpty()) {
                faults.add(Messages.CONTRIBUTION_AT_FAULT.text(name, declaration.fault()));
            }
        });
        return faults;
    }

    public List<TableReader> readers() {
        return loaded(declaredReaders()).stream()
                .map(entry -> (TableReader) entry.contribution())
                .toList();
    }

    private void visit(String bundle, BiConsumer<String, Declaration> visitor) {
        BiConsumer<String, List<Declaration>> visitAll = (kind, all) -> all.stream()
                .filter(declaration -> declaration.bundle().equals(bundle))
                .forEach(declaration -> visitor.accept(name(kind, declaration.id()), declaration));
        for (Slot slot : Slot.values()) {
            visitAll.accept(slot.noun(), declared(slot));
        }
        visitAll.accept(Messages.FILE_READER.text(), declaredReaders());
        visitAll.accept(Messages.CATALOGUE_OF_DETAILS.text(), declaredDetails());
    }

    private static String name(String kind, String id) {
        return kind + " \"" + id + "\"";
    }

    private static List<CatalogEntry> loaded(List<Declaration> declarations) {
        return declarations.stream()
                .flatMap(declaration -> declaration.entry().stream())
                .toList();
    }

    private Optional<Declaration> declared(Slot slot, String id) {
        for (Declaration declaration : declared(slot)) {
            if (declaration.id().equals(id)) {
                return Optional.of(declaration);
            }
        }
        return Optional.empty();
    }

    private List<Declaration> declared(Slot slot) {
        return declared(
                slot.point(),
                slot.type(),
                () -> loaded(declaredReaders()).stream()
                        .flatMap(entry -> entry.parameters().stream())
                        .toList());
    }

    private List<Declaration> declaredReaders() {
        return declared(READERS, TableReader.class, List::of);
    }

    private List<Declaration> declaredDetails() {
        return declared(DETAILS, DetailCatalogue.class, List::of);
    }

    private List<Detail> details() {
        return loaded(declaredDetails()).stream()
                .flatMap(entry -> ((DetailCatalogue) entry.contribution()).details().stream())
                .toList();
    }

    private List<Declaration> declared(String point, Class<?> type, Supplier<List<Parameter<?>>> readerParameters) {
        return declarations.computeIfAbsent(point, key -> {
            List<Extension> elements = source.of(NAMESPACE + key);
            return elements.stream()
                    .map(element -> new Declaration(element, elements, type, readerParameters, this::details))
                    .sorted(Comparator.comparing(
                                    (Declaration each) -> !each.bundle().startsWith("org.beachmark."))
                            .thenComparing(Declaration::bundle))
                    .toList();
        });
    }
}
