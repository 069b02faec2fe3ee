package org.beachmark.core.internal.tasks;

import java.nio.file.Path;
import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.parameters.Parameter;

/** Lets a contribution deal with each of its files itself, so that one bad file need not stop it. */
public interface FileAccess {
    /** A context that offers it. Every {@link FileTasks} does, and so does the context of each of its tasks. */
    interface Host {
        FileAccess files();
    }

    /** That of a context which is a {@link Host}. */
    static FileAccess of(Context context) {
        return ((Host) context).files();
    }

    /** The files that a parameter names, with its patterns expanded. They need not exist. */
    List<String> names(Parameter<String> file);

    /** Where a path leads that the user typed. */
    Path path(String name);

    /** As {@link Context#open}, but the reader tells its warnings to another context. */
    DataTable open(Parameter<String> file, Context listener);

    /** The installed readers and the values of their parameters. Equal texts read a file alike. */
    String readers();
}
