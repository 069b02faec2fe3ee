package org.beachmark.core.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.results.Result;

/** The source of cycles that traffic makes. It may have a past, and a direction that is not known. */
public interface Service extends StressCycles.Source {
    /** Some years of the past. The loading's rate is that at their start. */
    record Period(double years, StressCycles loading) {}

    /** The loading for each other direction in which the vehicles may drive, where that gives other cycles. */
    List<StressCycles> otherWays();

    /** The cycles that the same vehicles make in this direction, in a measure that all directions share. */
    double cyclesPerPassage();

    /** The periods up to today, oldest first. */
    List<Period> past();

    /** A warning for a life under a load model that is not meant to give one. */
    Optional<String> caveat(boolean finite);

    /** Adds the direction, the damage by vehicle and the pictures, given the damage of one cycle of a loading. */
    void describe(ToDoubleFunction<StressCycles> damage, boolean charts, Result.Builder result);

    /** A loading's source, if it is traffic. */
    static Optional<Service> of(StressCycles loading) {
        return loading.source() instanceof Service service ? Optional.of(service) : Optional.empty();
    }

    /** A loading in the direction that does the most damage, given the damage of one cycle. */
    static StressCycles worst(StressCycles loading, ToDoubleFunction<StressCycles> damage) {
        if (!(loading.source() instanceof Service service)
                || service.otherWays().isEmpty()) {
            return loading;
        }
        StressCycles worst = loading;
        double most = damage.applyAsDouble(loading) * service.cyclesPerPassage();
        for (StressCycles other : service.otherWays()) {
            double own = damage.applyAsDouble(other) * of(other).orElseThrow().cyclesPerPassage();
            if (own > most) {
                worst = other;
                most = own;
            }
        }
        return worst;
    }
}
