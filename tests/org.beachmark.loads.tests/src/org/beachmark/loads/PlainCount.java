package org.beachmark.loads;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.loads.counting.Residue;

/** Slow and simple ways to list the cycles of a record in the order of their peaks. */
final class PlainCount {
    record Cycle(double range, double mean, double count) {
        Cycle {
            // Makes −0 equal to 0.
            mean += 0.0;
        }
    }

    private record Point(int place, double value) {}

    private PlainCount() {}

    static List<Cycle> listed(StressCycles.Sequence cycles) {
        return IntStream.range(0, cycles.size())
                .mapToObj(i -> new Cycle(cycles.range(i), cycles.mean(i), cycles.count(i)))
                .toList();
    }

    /** Strikes out the first pair of turning points that lies within its neighbours, until there is none. */
    static List<Cycle> byStrikingOut(double[] samples, Residue residue) {
        Map<Integer, List<Cycle>> byPeak = new TreeMap<>();
        List<Point> open = turningPoints(points(samples));
        strikeOut(open, byPeak);
        if (residue == Residue.REPEAT) {
            strikeOut(turningPoints(Stream.concat(open.stream(), open.stream()).toList()), byPeak);
        } else {
            for (int i = 1; i < open.size(); i++) {
                file(open.get(i - 1), open.get(i), 0.5, byPeak);
            }
        }
        return byPeak.values().stream().flatMap(List::stream).toList();
    }

    /**
     * Rychlik's definition, for a repeating record whose peaks all differ: from each peak, go either way until the
     * record is as high again. The higher of the two lowest values on the way is the cycle's valley.
     */
    static List<Cycle> peakByPeak(double[] samples) {
        List<Cycle> cycles = new ArrayList<>();
        for (int i = 0; i < samples.length; i++) {
            double valley = Math.max(lowest(samples, i, -1), lowest(samples, i, 1));
            if (valley < samples[i]) {
                cycles.add(new Cycle(samples[i] - valley, (samples[i] + valley) / 2, 1));
            }
        }
        return cycles;
    }

    private static double lowest(double[] samples, int peak, int step) {
        double lowest = samples[peak];
        for (int i = peak + step; samples[Math.floorMod(i, samples.length)] < samples[peak]; i += step) {
            lowest = Math.min(lowest, samples[Math.floorMod(i, samples.length)]);
        }
        return lowest;
    }

    private static List<Point> points(double[] samples) {
        return IntStream.range(0, samples.length)
                .mapToObj(i -> new Point(i, samples[i]))
                .toList();
    }

    /** Both ends count as turns, and a plateau stands where it begins. */
    private static List<Point> turningPoints(List<Point> points) {
        List<Point> moves = IntStream.range(0, points.size())
                .filter(i ->
                        i == 0 || points.get(i).value() != points.get(i - 1).value())
                .mapToObj(points::get)
                .toList();
        return IntStream.range(0, moves.size())
                .filter(i -> i == 0 || i == moves.size() - 1 || rises(moves, i - 1) != rises(moves, i))
                .mapToObj(moves::get)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static boolean rises(List<Point> points, int from) {
        return points.get(from + 1).value() > points.get(from).value();
    }

    private static double range(List<Point> points, int from) {
        return Math.abs(points.get(from + 1).value() - points.get(from).value());
    }

    private static void strikeOut(List<Point> open, Map<Integer, List<Cycle>> byPeak) {
        int i = 1;
        while (i + 2 < open.size()) {
            if (range(open, i) <= range(open, i - 1) && range(open, i) <= range(open, i + 1)) {
                file(open.remove(i), open.remove(i), 1, byPeak);
                i = 1;
            } else {
                i++;
            }
        }
    }

    private static void file(Point from, Point to, double count, Map<Integer, List<Cycle>> byPeak) {
        Point peak = from.value() > to.value() ? from : to;
        byPeak.computeIfAbsent(peak.place(), place -> new ArrayList<>())
                .add(new Cycle(Math.abs(to.value() - from.value()), (from.value() + to.value()) / 2, count));
    }
}
