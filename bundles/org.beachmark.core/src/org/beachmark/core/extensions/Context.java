package org.beachmark.core.extensions;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.beachmark.core.InputException;
import org.beachmark.core.Progress;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;

/** What the runtime hands to a contribution for one run. Plug-ins call it and do not implement it. */
public interface Context extends Progress {
    /** The contribution's own values, already checked against their declarations. */
    Values values();

    /** Adds a warning, as a whole sentence. It travels into every result that uses this contribution. */
    void warn(String sentence);

    /** Adds a step to the working. */
    void step(Step step);

    /**
     * Whether steps and tables will be shown. They are not for the cases of a sweep or for samples, so skip their cost.
     */
    boolean wantsWorking();

    /** Whether this is one of many samples, of which nothing but numbers is read: not even warnings. */
    boolean isSample();

    /** Reports how far some long work has come, from 0 to 1. It may be called from any thread. */
    @Override
    void progress(double share);

    /**
     * Opens the data file that a parameter names, with whichever reader knows its format. The caller closes it.
     *
     * @throws InputException if it is missing, empty or in no known format
     */
    DataTable open(Parameter<String> file);

    /**
     * To be called often during long work.
     *
     * @throws CancellationException once the user has cancelled
     */
    @Override
    void checkCancelled();

    /** The part in one of the roles that {@link Contribution#needs} lists. */
    default <T> T part(Role<T> role) {
        return find(role)
                .orElseThrow(() -> new IllegalStateException(
                        "A contribution asks for a role that it does not list among its needs"));
    }

    /**
     * The part in one of the roles that {@link Contribution#mayUse} lists, if the study has it.
     *
     * @throws IllegalStateException if a part asks for a role that it has not declared
     */
    default <T> Optional<T> find(Role<T> role) {
        return Optional.empty();
    }
}
