package org.beachmark.traffic.internal.counts;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.Vehicle;
import org.beachmark.traffic.internal.lines.Extremes;
import org.beachmark.traffic.internal.lines.Line;

/** The range between the two worst positions of lone vehicles, which may lie in different lanes. */
public final class AcrossLanes {
    /** Lanes of one sign differ in shape, so a range up to this many times that of one lane is usual. */
    private static final double USUAL = 1.1;

    /** One lane, driven one way. */
    private record Run(int lane, Extremes extremes) {}

    private AcrossLanes() {}

    /** Over every lane that has traffic. A lane is driven one way, whichever gives the larger range. */
    public static Extremes extremes(Site site, List<Vehicle> vehicles) {
        return widest(site, runs(site, vehicles));
    }

    /** Warns if a model that takes each lane by itself misses a clearly larger range between two lanes. */
    public static void check(Site site, Vehicle vehicle, Context context) {
        if (site.lanes().size() == 1) {
            return;
        }
        List<Run> runs = runs(site, List.of(vehicle));
        double within = runs.stream()
                .mapToDouble(run -> site.section().range(run.extremes()))
                .max()
                .orElse(0);
        double across = site.section().range(widest(site, runs));
        if (across > USUAL * within) {
            context.warn(Messages.LANES_ARE_OPPOSED.text(Numbers.text(across / within, 3)));
        }
    }

    private static List<Run> runs(Site site, List<Vehicle> vehicles) {
        return IntStream.range(0, site.lanes().size())
                .filter(lane ->
                        site.laneTraffic().isEmpty() || site.laneTraffic().get(lane) > 0)
                .boxed()
                .flatMap(lane -> site.directions().stream()
                        .map(direction -> new Run(
                                lane, under(vehicles, direction.met(site.lanes().get(lane))))))
                .toList();
    }

    private static Extremes under(List<Vehicle> vehicles, Line line) {
        return vehicles.stream().map(vehicle -> Extremes.of(line, vehicle)).reduce(Extremes.NONE, Extremes::or);
    }

    private static Extremes widest(Site site, List<Run> runs) {
        return runs.stream()
                .flatMap(one -> runs.stream()
                        .filter(other -> other.equals(one) || other.lane() != one.lane())
                        .map(other -> one.extremes().or(other.extremes())))
                .max(Comparator.comparingDouble(site.section()::range))
                .orElse(Extremes.NONE);
    }
}
