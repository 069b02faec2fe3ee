package org.beachmark.runtime.internal.catalog;

import java.util.List;
import java.util.concurrent.Callable;

/**
 * One element of a plugin.xml. An attribute that it lacks is empty.
 *
 * @param bundle the id of the plug-in that declares it
 * @param factory makes an instance of its class
 */
public record Extension(
        String bundle, String id, String name, String description, String className, Callable<Object> factory) {
    /** Where the plugin.xml files are read from: the class path, or Eclipse's registry. */
    @FunctionalInterface
    public interface Source {
        /** The elements of an extension point, each plug-in's in the order of its file. */
        List<Extension> of(String point);
    }
}
