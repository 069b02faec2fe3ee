package org.beachmark.core.internal.fits;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.parameters.Parameter;

/**
 * A number that an analysis fits to tests before it calculates with it, such as an equivalent initial crack. Fitted
 * anew to the same tests, it would undo a change of the other inputs, so the runtime has to know of it.
 *
 * @param name what is fitted, as the subject of a sentence
 * @param parts the roles that describe the tests
 * @param parameters the analysis's own inputs that describe them
 */
public record Fit(String name, List<Role<?>> parts, List<Parameter<?>> parameters) {
    /** A context in which inputs may be varied. */
    public interface Host {
        /** See {@link Fit#value}. */
        double fitted(Fit fit, ToDoubleFunction<AnalysisContext> fitting);
    }

    /** The fitted number. The fitting reads only the context that it is handed, which need not be the asking one. */
    public double value(AnalysisContext context, ToDoubleFunction<AnalysisContext> fitting) {
        return context instanceof Host host ? host.fitted(this, fitting) : fitting.applyAsDouble(context);
    }
}
