package org.beachmark.core.extensions;

import java.util.List;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.InputException;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;

/** A calculation that a study can ask for. Extension point {@code org.beachmark.core.analyses}. */
public interface Analysis extends Contribution {
    /** The parts of the study it draws on. */
    @Override
    List<Role<?>> needs();

    /** The parts that it uses if the study has them. */
    @Override
    default List<Role<?>> mayUse() {
        return List.of();
    }

    /** Every number it can give, the main one first. A run may leave out those that do not apply. */
    @Override
    List<Output> outputs();

    /**
     * Runs it once.
     *
     * @throws InputException if the inputs do not fit together
     * @throws ConvergenceException if a number cannot be trusted
     */
    Result run(AnalysisContext context);
}
