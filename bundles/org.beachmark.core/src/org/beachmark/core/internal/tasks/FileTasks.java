package org.beachmark.core.internal.tasks;

import java.util.List;
import java.util.function.BiConsumer;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.parameters.Parameter;

/** A context that can read many files at once: on this machine's threads, or on a cluster. */
public interface FileTasks {
    /**
     * A file, or one of its parts.
     *
     * @param index from 0 to before {@code of}
     */
    record Piece(String name, int index, int of) {
        /** A whole file. */
        public Piece(String name) {
            this(name, 0, 1);
        }

        public boolean isLast() {
            return index == of - 1;
        }
    }

    /**
     * What is done with each piece. It may travel to another process, and so may its result, so both must be made of
     * records, optionals and what is serializable. It may be run twice for one piece, if a machine fails.
     */
    interface Task<R> {
        /** The context has the values of the one that asked, but the file parameter names this piece's file alone. */
        R run(Piece piece, Context context);
    }

    /**
     * Runs a task for each piece, and hands the results over in order, on this thread. Few wait at any time. A task's
     * warnings reach this context just before its result, and its exception is thrown in the result's place.
     */
    <R> void each(Parameter<String> file, List<Piece> pieces, Task<R> task, BiConsumer<Piece, R> merge);

    /** Says that several files must be read one after another, in this process. */
    void declineTasks();
}
