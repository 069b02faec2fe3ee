package org.beachmark.runtime.internal.jobs;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.InputException;
import org.beachmark.runtime.internal.catalog.ItemKind;
import org.beachmark.runtime.internal.outcomes.Problem;

/**
 * The item that some inputs come from, as a problem points at it.
 *
 * @param noun what bears the title: the item, or a part that stands by itself
 */
public record Origin(String itemId, ItemKind kind, String noun, String title) {
    /** Of an item of a study. */
    public Origin(String itemId, ItemKind kind, String title) {
        this(itemId, kind, kind.noun(), title);
    }

    /** Carries a problem up to the runner, past the contributions in between. */
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Problem problem;

        /** A failure that has no cause but its problem. */
        public Failure(Problem problem) {
            super(problem.text());
            this.problem = problem;
        }

        public Problem problem() {
            return problem;
        }
    }

    /** As a user knows it, such as: loading "Traffic". */
    public String place() {
        return noun + " \"" + title + "\"";
    }

    /** Does some work, and lays whatever goes wrong in it at this place. */
    public <T> T guard(Supplier<T> work) {
        try {
            return work.get();
        } catch (Failure | CancellationException e) {
            throw e;
        } catch (InputException e) {
            throw failure(Problem.Kind.BAD_INPUT, e.parameter().orElse(""), e.getMessage());
        } catch (ConvergenceException e) {
            throw failure(Problem.Kind.NOT_CONVERGED, "", e.getMessage());
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            StackTraceElement[] trace = e.getStackTrace();
            Failure failure = failure(
                    Problem.Kind.DEFECT,
                    "",
                    trace.length == 0 ? Messages.FAILED_WITH.text(e) : Messages.FAILED_WITH_AT.text(e, trace[0]));
            failure.initCause(e);
            throw failure;
        } catch (OutOfMemoryError e) {
            throw failure(Problem.Kind.DEFECT, "", Messages.RAN_OUT_OF_MEMORY_GIVE_JAVA_MORE.text());
        }
    }

    /** The failure for bad input here that belongs to no single parameter. */
    public Failure refusal(String message) {
        return failure(Problem.Kind.BAD_INPUT, "", message);
    }

    private Failure failure(Problem.Kind kind, String parameter, String message) {
        return new Failure(new Problem(kind, itemId, place(), parameter, message));
    }
}
