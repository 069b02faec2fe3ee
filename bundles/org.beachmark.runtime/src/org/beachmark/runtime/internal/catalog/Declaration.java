package org.beachmark.runtime.internal.catalog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Contribution;
import org.beachmark.core.extensions.Detail;
import org.beachmark.core.extensions.DetailCatalogue;
import org.beachmark.core.internal.details.DetailCurves;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;

/** One element of a plugin.xml. Its class is loaded when it is first asked for, which keeps a quick command quick. */
final class Declaration {
    /** What came of loading it: an entry, or else the reason. */
    private record Loaded(Optional<CatalogEntry> entry, String fault) {}

    private final Extension element;

    private final Class<?> type;
    private final List<String> claimants;
    private final Supplier<List<Parameter<?>>> readerParameters;
    private final Supplier<List<Detail>> details;
    private volatile Optional<Loaded> loaded = Optional.empty();

    /**
     * Reads the element.
     *
     * @param all the elements of its extension point, itself included
     */
    Declaration(
            Extension element,
            List<Extension> all,
            Class<?> type,
            Supplier<List<Parameter<?>>> readerParameters,
            Supplier<List<Detail>> details) {
        this.element = element;

        this.type = type;
        this.claimants = all.stream()
                .filter(other -> other.id().equals(element.id()))
                .map(Extension::bundle)
                .toList();
        this.readerParameters = readerParameters;
        this.details = details;
    }

    String id() {
        return element.id();
    }

    String bundle() {
        return element.bundle();
    }

    /** Empty if it cannot be loaded. */
    Optional<CatalogEntry> entry() {
        return loaded().entry();
    }

    /** Why it cannot be loaded, to follow its name in a sentence. */
    String fault() {
        return loaded().fault();
    }

    private Loaded loaded() {
        if (loaded.isEmpty()) {
            synchronized (this) {
                if (loaded.isEmpty()) {
                    loaded = Optional.of(load());
                }
            }
        }
        return loaded.get();
    }

    private Loaded load() {
        if (claimants.size() > 1) {
            // Picking one of them could change a study's numbers unseen.
            return new Loaded(Optional.empty(), Messages.IS_CLAIMED.text(String.join(Messages.AND.text(), claimants)));
        }
        try {
            return new Loaded(Optional.of(create()), "");
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = Objects.requireNonNull(cause.getCause());
            }
            return new Loaded(
                    Optional.empty(),
                    Messages.OF_CANNOT_BE_LOADED.text(
                            bundle(), cause instanceof InputException ? cause.getMessage() : cause));
        }
    }

    private CatalogEntry create() throws Exception {
        require("id", element.id());
        require("name", element.name());
        require("class", element.className());
        Object instance = element.factory().call();
        if (!type.isInstance(instance)) {
            throw new InputException(Messages.ITS_CLASS_DOES_NOT_IMPLEMENT.text(type.getSimpleName()));
        }
        Contribution contribution =
                instance instanceof DetailCurves curves ? curves.offering(details.get()) : (Contribution) instance;
        if (contribution instanceof DetailCatalogue catalogue) {
            catalogue.details().forEach(Declaration::check);
        }
        Map<String, Parameter<?>> parameters = new LinkedHashMap<>();
        for (Parameter<?> parameter : contribution.parameters()) {
            if (parameters.containsKey(parameter.name())) {
                throw new InputException(Messages.IT_DECLARES_TWICE.text(parameter.name()));
            }
            parameters.put(parameter.name(), parameter);
        }
        if (parameters.values().stream()
                .anyMatch(parameter -> parameter.type() == TextType.FILE || parameter.type() == TextType.TABLE)) {
            readerParameters.get().forEach(parameter -> parameters.putIfAbsent(parameter.name(), parameter));
        }
        return new CatalogEntry(
                element.id(), element.name(), element.description(), contribution, List.copyOf(parameters.values()));
    }

    /** A detail without an id could be neither listed nor chosen. */
    private static void check(Detail detail) {
        if (detail.ids().isEmpty() || detail.ids().stream().anyMatch(String::isBlank)) {
            throw new InputException(Messages.ITS_DETAIL_HAS_NO_ID.text(detail.title()));
        }
    }

    private static void require(String attribute, String text) {
        if (text.isBlank()) {
            throw new InputException(Messages.ITS_PLUGIN_XML_GIVES_IT_NO.text(attribute));
        }
    }
}
