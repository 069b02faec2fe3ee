package org.beachmark.runtime.internal.remote;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.beachmark.core.InputException;
import org.beachmark.runtime.internal.files.FileNames;
import org.beachmark.runtime.internal.tasks.Site;
import org.beachmark.runtime.internal.tasks.Work;

/**
 * What all the items of one piece of work share.
 *
 * @param folder the driver's, in full
 */
record Order<I, R>(Work<I, R> work, String folder) {
    /**
     * An item, with the files that the driver sees for it.
     *
     * @param sizes in bytes, by the files' full paths
     */
    record Item<I>(I item, Map<String, Long> sizes) {}

    /** An item's result, or what was thrown in its place. */
    record Reply<R>(Optional<R> result, Optional<RuntimeException> failure) {
        R get() {
            return result.orElseThrow(failure::get);
        }
    }

    /** Those of an item's files that this process can read. What is wrong with the others is for the work to say. */
    Map<String, Long> sizes(I item, Site site) {
        Map<String, Long> sizes = new TreeMap<>();
        for (String text : work.files(item, site)) {
            for (String name : names(text, site)) {
                File file = new File(name).isAbsolute() ? new File(name) : new File(folder, name);
                if (file.isFile() && file.canRead()) {
                    sizes.put(file.getPath(), file.length());
                }
            }
        }
        return sizes;
    }

    private static List<String> names(String text, Site site) {
        try {
            return FileNames.expanded(site.folder(), text);
        } catch (InputException e) {
            return List.of();
        }
    }
}
