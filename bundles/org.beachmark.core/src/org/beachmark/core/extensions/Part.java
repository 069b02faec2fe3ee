package org.beachmark.core.extensions;

import org.beachmark.core.InputException;

/**
 * A contribution that an analysis draws on.
 *
 * @param <T> what it makes from its values
 */
public interface Part<T> extends Contribution {
    /**
     * Makes the part. It must be immutable: the runtime shares it between analyses.
     *
     * @throws InputException if the values do not fit together
     */
    T create(Context context);
}
