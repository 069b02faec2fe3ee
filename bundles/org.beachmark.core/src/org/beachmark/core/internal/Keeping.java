package org.beachmark.core.internal;

import java.util.function.Function;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.parameters.Parameter;

/** A context that keeps what was read from a file for the next case, such as the next row of a structure. */
public interface Keeping {
    /**
     * What a reading makes of a file, with its warnings. The reading may use no value but the file's name and the
     * readers' own, and what it gives must be immutable.
     */
    <T> T kept(Parameter<String> file, Class<T> type, Function<Context, T> reading);

    /** The same in any context. */
    static <T> T read(Context context, Parameter<String> file, Class<T> type, Function<Context, T> reading) {
        return context instanceof Keeping keeping ? keeping.kept(file, type, reading) : reading.apply(context);
    }
}
