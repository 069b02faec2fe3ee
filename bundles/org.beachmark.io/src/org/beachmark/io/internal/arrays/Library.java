package org.beachmark.io.internal.arrays;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.beachmark.core.InputException;

/** Calls into a library that reads a format. Neither library checks a size before it trusts it. */
final class Library {
    private Library() {}

    /** Work that a library does. */
    @FunctionalInterface
    interface Work<T> {
        T run() throws IOException;
    }

    /** Whatever the library throws becomes one sentence. The format is named in it. */
    static <T> T call(String format, Work<T> work) throws IOException {
        try {
            return work.run();
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | InternalError e) {
            throw damaged(format, e);
        } catch (NoClassDefFoundError e) {
            throw new IOException(Messages.LIBRARY_IS_MISSING.text(format, String.valueOf(e.getMessage())), e);
        }
    }

    static IOException damaged(String format, Throwable cause) {
        return new IOException(Messages.IT_IS_DAMAGED_OR_USES_WHAT_IS_NOT_READ.text(format), cause);
    }
}
