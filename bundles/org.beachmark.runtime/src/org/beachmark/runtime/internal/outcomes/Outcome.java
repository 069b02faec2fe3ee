package org.beachmark.runtime.internal.outcomes;

import java.util.List;
import org.beachmark.core.results.Result;

/** What came of one analysis or sweep. */
public sealed interface Outcome {
    /** The id of its item. */
    String id();

    /** The name of its item. */
    String title();

    /** It ran. */
    record Done(String id, String title, List<InputGroup> inputs, Result result) implements Outcome {}

    /** It has no result. */
    record Failed(String id, String title, Problem problem) implements Outcome {}
}
