package org.beachmark.core.extensions;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import org.beachmark.core.units.Dimension;

/**
 * A loading, counted.
 *
 * @param blockCycles the cycles in one pass of the record or table; empty for a distribution or a constant range
 * @param cycleRate cycles per second, if known
 * @param means the mean stress of each cycle, if known. They must be of the same cycles as the spectrum; a
 *     calculation that finds otherwise is refused.
 * @param source what else is known of the cycles
 */
public record StressCycles(
        Spectrum spectrum, OptionalDouble blockCycles, OptionalDouble cycleRate, Optional<Means> means, Source source) {
    /** Refuses a number of cycles or a rate that is negative or not finite. */
    public StressCycles {
        Bounds.atLeastZero(Messages.CYCLES_IN_PASS, blockCycles.orElse(0));
        Bounds.atLeastZero(Messages.CYCLE_RATE, cycleRate.orElse(0));
    }

    /** Cycles of which nothing else is known. */
    public StressCycles(
            Spectrum spectrum, OptionalDouble blockCycles, OptionalDouble cycleRate, Optional<Means> means) {
        this(spectrum, blockCycles, cycleRate, means, Source.PLAIN);
    }

    /** What the cycles stand for, and how their rate changes with the years. */
    public interface Source {
        /** The cycles are all there are, and keep their rate. */
        Source PLAIN = new Source() {};

        /** Whether real peaks are higher than the largest range here, so that no fatigue limit can waive the sum. */
        default boolean isAveraged() {
            return false;
        }

        /** The years at the stated rate that bring as many cycles as the next so many years do. */
        default double steadyYears(double years) {
            return years;
        }

        /** The inverse of {@link #steadyYears}. */
        default double years(double steadyYears) {
            return steadyYears;
        }
    }

    /** Gives access to each cycle's mean stress. */
    @FunctionalInterface
    public interface Means {
        /** The spectrum that results if each cycle's range is replaced by a function of its range and mean. */
        Spectrum map(DoubleBinaryOperator newRange);

        /** The cycles of one pass in order, if the loading has one. */
        default Optional<Sequence> sequence() {
            return Optional.empty();
        }

        /** Whether the means are the whole stress. Those of a gauge are not, since it misses the dead load. */
        default boolean includeDeadLoad() {
            return sequence().filter(Sequence::followsPeaks).isPresent();
        }
    }

    /** Counted cycles in order, numbered from 0. */
    public interface Sequence {
        /** How many there are. */
        int size();

        /** The range of one, in MPa. */
        double range(int index);

        /** Its mean, in MPa. */
        double mean(int index);

        /** How often it occurs in a row: 1, 0.5 for a half cycle, or the length of a block. */
        double count(int index);

        /** Whether each cycle stands where its peak does. If not, it stands where it closes: late, for a large one. */
        default boolean followsPeaks() {
            return false;
        }
    }

    /** A number of cycles in years, if the cycle rate is known. */
    public OptionalDouble years(double cycles) {
        return cycleRate.isPresent()
                ? OptionalDouble.of(source.years(cycles / cycleRate.getAsDouble() / Dimension.SECONDS_PER_YEAR))
                : OptionalDouble.empty();
    }

    /** The cycles of the next so many years, if the cycle rate is known. */
    public OptionalDouble cyclesIn(double years) {
        return cycleRate.isPresent()
                ? OptionalDouble.of(source.steadyYears(years) * Dimension.SECONDS_PER_YEAR * cycleRate.getAsDouble())
                : OptionalDouble.empty();
    }
}
