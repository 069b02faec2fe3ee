package org.beachmark.engine.internal;

import java.util.Arrays;
import org.beachmark.model.internal.Studies;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Extension;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/** Eclipse's extension registry as the source of a catalog. */
public final class Registry {
    private Registry() {}

    /** What is installed now. */
    public static Catalog catalog() {
        return new Catalog(point -> Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(point))
                .map(Registry::extension)
                .toList());
    }

    private static Extension extension(IConfigurationElement element) {
        return new Extension(
                element.getContributor().getName(),
                Studies.text(element.getAttribute("id")),
                Studies.text(element.getAttribute("name")),
                Studies.text(element.getAttribute("description")),
                Studies.text(element.getAttribute("class")),
                () -> element.createExecutableExtension("class"));
    }
}
