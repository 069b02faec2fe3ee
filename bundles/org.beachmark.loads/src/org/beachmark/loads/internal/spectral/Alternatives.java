package org.beachmark.loads.internal.spectral;

import java.util.List;
import java.util.Optional;

/**
 * The states as they would be under other inputs, against which those inputs are judged.
 *
 * @param uncut without the upper frequency, if that leaves anything out
 * @param logLog joined log-log, if the points were joined linearly for want of a choice
 */
public record Alternatives(Optional<List<State>> uncut, Optional<Joined> logLog) {
    /** There is nothing to judge. */
    public static final Alternatives NONE = new Alternatives(Optional.empty(), Optional.empty());

    /** The states of a file with its points joined in another way. */
    public record Joined(String file, List<State> states) {}
}
