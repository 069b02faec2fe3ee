package org.beachmark.runtime.internal.cases;

import java.util.Optional;
import java.util.function.Consumer;
import org.beachmark.core.internal.fits.Fit;

/** What a run does about a number that its analysis fits to tests. */
public interface Fits {
    /** Of a case by itself: it is fitted to that case. */
    Fits OWN = new Fits() {};

    /** The case to fit to, if it is another than the one that is run. */
    default Optional<Case> heldAt(Fit fit, Consumer<String> warnings) {
        return Optional.empty();
    }

    /** Hears of the fitted number. */
    default void found(Fit fit, Case inputs, double value) {
        // One case has nothing to compare it with.
    }

    /** Whether an input describes the tests, and not what was tested. */
    static boolean isOfTests(Fit fit, Case.Target input) {
        return input.configuration()
                .slot()
                .role()
                .map(fit.parts()::contains)
                .orElseGet(() -> fit.parameters().contains(input.parameter()));
    }
}
