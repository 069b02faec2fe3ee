package org.beachmark.core;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** Bad input. The message says what is wrong and what is allowed; the runtime adds where. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String parameter;

    /** A fault that belongs to no single parameter, such as a line of a data file. */
    public InputException(String message) {
        super(message);
        this.parameter = null;
    }

    /** A fault in the named parameter of the contribution that throws it. */
    public InputException(String parameter, String message) {
        super(message);
        this.parameter = parameter;
    }

    /** The name of the parameter at fault, if there is one. */
    public Optional<String> parameter() {
        String name = parameter;
        return name == null ? Optional.empty() : Optional.of(name);
    }
}
