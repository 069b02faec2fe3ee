package org.beachmark.io.internal.parquet;

import java.io.IOException;
import java.io.Serial;
import org.beachmark.core.InputException;

/** Turns whatever the libraries throw into one sentence. They trust the sizes that a file states. */
final class Guard {
    private Guard() {}

    /** Work that the libraries do. */
    @FunctionalInterface
    interface Work<T> {
        T run() throws IOException;
    }

    /** A fault that is worded already. */
    static final class Refusal extends IOException {
        @Serial
        private static final long serialVersionUID = 1;

        Refusal(String clause) {
            super(clause);
        }
    }

    static <T> T call(Work<T> work) throws IOException {
        try {
            return work.run();
        } catch (InputException | Refusal e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw new IOException(Messages.IT_IS_DAMAGED.text(), e);
        } catch (OutOfMemoryError e) {
            throw new IOException(Messages.PAGES_NEED_MORE_MEMORY.text(), e);
        } catch (NoClassDefFoundError e) {
            throw new IOException(Messages.LIBRARY_IS_MISSING.text(String.valueOf(e.getMessage())), e);
        }
    }

    /** Holds a file to what its format demands. */
    static void require(boolean sound) throws Refusal {
        if (!sound) {
            throw new Refusal(Messages.IT_IS_DAMAGED.text());
        }
    }
}
