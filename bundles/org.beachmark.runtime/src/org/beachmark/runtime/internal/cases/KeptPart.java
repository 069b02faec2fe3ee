package org.beachmark.runtime.internal.cases;

import java.util.Optional;
import java.util.function.Supplier;

/** A part that is made once, however many threads want it. A failure is not kept. */
final class KeptPart {
    private Optional<CaseRunner.Made> made = Optional.empty();

    synchronized CaseRunner.Made get(Supplier<CaseRunner.Made> making) {
        if (made.isEmpty()) {
            made = Optional.of(making.get());
        }
        return made.get();
    }
}
