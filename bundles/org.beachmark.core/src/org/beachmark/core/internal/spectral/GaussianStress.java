package org.beachmark.core.internal.spectral;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.SpectralModel;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.results.Result;

/** The source of cycles that a spectral method estimates from a PSD. */
public interface GaussianStress extends StressCycles.Source {
    /**
     * How an analysis judges a loading.
     *
     * @param damage that of one cycle; it throws an InputException for a loading that it cannot take
     * @param allowed the damage at which the life ends
     * @param seconds the time whose damage is to be shown, if any
     */
    record Measure(ToDoubleFunction<StressCycles> damage, double allowed, OptionalDouble seconds) {}

    /** A Gaussian stress exceeds any limit. */
    @Override
    default boolean isAveraged() {
        return true;
    }

    /** Its method. */
    SpectralModel model();

    /** Refuses a method that gives no distribution of ranges. */
    void checkDistribution();

    /** Refuses a loading whose largest range has not been stated. */
    void checkPeak();

    /** What the largest range stands for; empty if it was stated. */
    String peakNote();

    /** The warning for a life that is unlimited, since the distribution has been given an end. */
    String endlessLife();

    /** For a method of one slope: Rayleigh ranges that do its damage on a line of that slope. */
    StressCycles onSlope(double slope);

    /** Adds the states, and the methods side by side with rainflow counts. This simulates, so it is slow. */
    void describe(Measure measure, AnalysisContext context, Result.Builder result);

    /** Adds only the warnings of {@link #describe}, for one of many cases. Those that differ in scale simulate once. */
    void check(Measure measure, AnalysisContext context, Result.Builder result);

    /**
     * Warns where the largest range, the upper frequency or the joining of the points changes the damage.
     *
     * @param damage as in a {@link Measure}; where it is missing or refuses, plain slopes stand in
     */
    void checkInputs(Optional<ToDoubleFunction<StressCycles>> damage, Consumer<String> warnings);

    /** Checks the inputs of any such loading for an analysis that has neither a curve nor a growth law. */
    static void checkOnSlopes(StressCycles loading, AnalysisContext context) {
        if (!context.isSample()) {
            of(loading).ifPresent(stress -> stress.checkInputs(Optional.empty(), context::warn));
        }
    }

    /** The nominal mean stress in MPa, if the PSD is that of a record. Every cycle is taken to lie at it. */
    OptionalDouble mean();

    /** The {@link #mean} of a loading's source; empty for any other loading. */
    static OptionalDouble meanOf(StressCycles loading) {
        return of(loading).map(GaussianStress::mean).orElse(OptionalDouble.empty());
    }

    /** Describes the stress where the working is shown, and checks it wherever warnings are read. */
    default void compare(Measure measure, AnalysisContext context, Result.Builder result) {
        if (!context.isSample()) {
            checkInputs(Optional.of(measure.damage()), context::warn);
        }
        if (context.wantsWorking()) {
            describe(measure, context, result);
        } else if (!context.isSample()) {
            check(measure, context, result);
        }
    }

    /** A loading's source, if it is such a stress. */
    static Optional<GaussianStress> of(StressCycles loading) {
        return loading.source() instanceof GaussianStress stress ? Optional.of(stress) : Optional.empty();
    }
}
