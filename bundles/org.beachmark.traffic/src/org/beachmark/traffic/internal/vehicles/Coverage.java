package org.beachmark.traffic.internal.vehicles;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;

/** The time that a file of vehicles stands for. */
final class Coverage {
    static final double HOUR = 3600;
    private static final double WEEK = 7 * 24 * HOUR;
    /** A file in which more rows than this share are earlier than the row before is a shuffled sample. */
    private static final double SHUFFLED = 0.25;
    /** Fewer vehicles than this may well have been typed with exact times. */
    private static final int FEW = 10;

    private Coverage() {}

    /** Whether a time in s has no fraction, but for the rounding of a unit such as days. */
    static boolean isWhole(double seconds) {
        return Math.abs(seconds - Math.rint(seconds)) < 5e-4;
    }

    /** Warns if vehicles, in the order of their times, meet on a line of so many m but are timed in whole seconds. */
    static void checkResolution(List<Weighed> vehicles, double length, String file, Context context) {
        if (vehicles.size() < FEW || !vehicles.stream().allMatch(vehicle -> isWhole(vehicle.time()))) {
            return;
        }
        long meeting = 0;
        double clear = Double.NEGATIVE_INFINITY;
        for (Weighed vehicle : vehicles) {
            // The true gap may be up to a second shorter.
            meeting += vehicle.time() - 1 < clear ? 1 : 0;
            clear = Math.max(clear, vehicle.time() + (length + vehicle.distance(vehicle.size() - 1)) / vehicle.speed());
        }
        if (meeting > 0.005 * vehicles.size()) {
            context.warn(Messages.TIMES_ARE_COARSE.text(file, meeting));
        }
    }

    /** Whether times, in the order of their file, look drawn at random from a longer record. */
    static boolean isShuffled(double[] times) {
        // Lanes that are written as they leave the station are out of order by seconds only.
        long back = IntStream.range(1, times.length)
                .filter(i -> times[i] < times[i - 1] - 60)
                .count();
        return back > SHUFFLED * times.length;
    }

    /**
     * In s, of two or more times: from the first to the last, and one mean headway.
     *
     * @param count the vehicles in use, which a filter may have made fewer than the times
     */
    static double seconds(double[] arrivals, int count, String file, Context context) {
        double[] times = Arrays.stream(arrivals).sorted().toArray();
        double seconds = Period.span(times) * times.length / (times.length - 1);
        double[] headways = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .toArray();
        double silent = Arrays.stream(headways).filter(gap -> gap > 12 * HOUR).sum();
        if (seconds < 0.98 * WEEK) {
            context.warn(Messages.RECORD_IS_SHORT.text(file, Numbers.text(seconds / HOUR, 3)));
        }
        if (silent > 0.02 * seconds) {
            context.warn(Messages.RECORD_HAS_GAPS.text(file, Numbers.text(100 * silent / seconds, 2)));
        }
        context.step(new Step(
                Messages.COVERAGE_STEP.text(),
                (count == times.length ? Messages.COVERAGE_FORMULA : Messages.COVERAGE_OF_ALL_ROWS).text(),
                Messages.COVERAGE_NUMBERS.fill(count, seconds / HOUR, count * Dimension.SECONDS_PER_YEAR / seconds),
                ""));
        return seconds;
    }

    /** Warns where vehicles enter a lane before the one ahead has, as times that are too coarse make them. */
    static void checkOverlaps(List<Weighed> vehicles, String file, Context context) {
        Map<Weighed.Lane, Weighed> ahead = new IdentityHashMap<>();
        long overlaps = 0;
        for (Weighed vehicle : vehicles) {
            Weighed last = ahead.put(vehicle.lane(), vehicle);
            overlaps += last != null && (vehicle.time() - last.time()) * last.speed() < last.distance(last.size() - 1)
                    ? 1
                    : 0;
        }
        if (overlaps > 0.005 * vehicles.size()) {
            context.warn(Messages.VEHICLES_OVERLAP.text(file, overlaps));
        }
    }
}
