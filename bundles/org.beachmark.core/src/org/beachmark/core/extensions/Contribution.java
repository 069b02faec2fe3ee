package org.beachmark.core.extensions;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Output;

/**
 * Anything that comes through an extension point. One instance serves every run, on any thread, so it keeps no state.
 * Its id, name and description stand in its plugin.xml.
 */
public interface Contribution {
    /** The inputs it takes, in the order of its form. */
    List<Parameter<?>> parameters();

    /**
     * The parts of the study that it draws on. A part may draw on others, as a loading on its joint, but not in a
     * circle.
     */
    default List<Role<?>> needs() {
        return List.of();
    }

    /** The parts that it uses if the study has them. */
    default List<Role<?>> mayUse() {
        return List.of();
    }

    /** The numbers that it can put into a result. */
    default List<Output> outputs() {
        return List.of();
    }

    /** What should fill a role that the study leaves empty. The joint type is asked first, then the analysis. */
    default Optional<Proposal> propose(Role<?> role, Values values) {
        return Optional.empty();
    }
}
