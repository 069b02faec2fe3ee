package org.beachmark.runtime.internal.outcomes;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.results.Result;

/** What came of one analysis or sweep. */
public sealed interface Outcome {
    /** The id of its item. */
    String id();

    /** The name of its item. */
    String title();

    /** Why it has no result, or only part of one. */
    List<Problem> problems();

    /**
     * It ran.
     *
     * @param listing present if it is a structure's
     */
    record Done(String id, String title, List<InputGroup> inputs, Result result, Optional<Listing> listing)
            implements Outcome {
        /** Of anything but a structure. */
        public Done(String id, String title, List<InputGroup> inputs, Result result) {
            this(id, title, inputs, result, Optional.empty());
        }

        @Override
        public List<Problem> problems() {
            return listing.map(Listing::gaps).orElse(List.of());
        }
    }

    /** It has no result. */
    record Failed(String id, String title, Problem problem) implements Outcome {
        @Override
        public List<Problem> problems() {
            return List.of(problem);
        }
    }
}
