package org.beachmark.io.internal.channels;

import java.io.IOException;
import java.util.function.DoubleUnaryOperator;

/** A channel's values. No index is below the one that was last asked for. */
@FunctionalInterface
public interface Samples {
    /** NaN where the value is missing. */
    double at(long index) throws IOException;

    /** Starts to read a channel. */
    @FunctionalInterface
    interface Source {
        /** The buffer is what this channel may keep in memory. */
        Samples open(int bufferBytes) throws IOException;

        /** The same values, each put through a function. */
        default Source map(DoubleUnaryOperator function) {
            return bufferBytes -> {
                Samples raw = open(bufferBytes);
                return index -> function.applyAsDouble(raw.at(index));
            };
        }
    }
}
