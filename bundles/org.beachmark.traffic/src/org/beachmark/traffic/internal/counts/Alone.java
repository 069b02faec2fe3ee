package org.beachmark.traffic.internal.counts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Traffic;
import org.beachmark.traffic.internal.lines.Extremes;
import org.beachmark.traffic.internal.lines.Line;

/** Counts vehicles that cross one at a time, in each lane. */
public final class Alone {
    /** Each lane may be driven either way, so the ways to be tried double with every lane. */
    private static final int MOST_LANES = 6;

    /** One lane, driven one way. */
    private record Run(int lane, Direction direction, Tally cycles, List<Group> groups) {}

    private Alone() {}

    /** The counts of one average vehicle of the first lane, with those that go with it in the others. */
    public static List<Count> count(List<Traffic.Flow> flows, OptionalDouble perYear, Site site) {
        if (flows.stream().noneMatch(flow -> flow.share() > 0)) {
            throw new InputException(Messages.NO_VEHICLE_CROSSES.text());
        }
        return countByLane(lane -> flows, perYear, site);
    }

    /** The same, where each lane has vehicles of its own. */
    public static List<Count> countByLane(IntFunction<List<Traffic.Flow>> flows, OptionalDouble perYear, Site site) {
        if (site.lanes().size() > MOST_LANES) {
            throw Site.LANES.fault(
                    Messages.TOO_MANY_LANES.text(MOST_LANES, site.lanes().size()));
        }
        List<List<Run>> ways = List.of(List.of());
        for (int lane = 0; lane < site.lanes().size(); lane++) {
            List<Run> runs = runs(flows.apply(lane), site, lane);
            ways = ways.stream()
                    .flatMap(before -> runs.stream()
                            .map(run -> Stream.concat(before.stream(), Stream.of(run))
                                    .toList()))
                    .toList();
        }
        return ways.stream().map(way -> joined(way, perYear)).toList();
    }

    /** One run for each direction that gives other cycles. */
    private static List<Run> runs(List<Traffic.Flow> flows, Site site, int lane) {
        double total = flows.stream().mapToDouble(Traffic.Flow::share).sum();
        double inLane = site.shares().get(lane);
        List<Run> runs = new ArrayList<>();
        for (Direction direction : site.directions()) {
            Line line = direction.met(site.lanes().get(lane));
            Tally all = new Tally();
            List<Group> groups = new ArrayList<>();
            for (Traffic.Flow flow : flows) {
                double passages = inLane * flow.share() / total;
                if (passages > 0) {
                    Tally own = new Tally();
                    own.add(Gauge.passage(line, site.section(), flow.vehicle()), passages);
                    all.add(own, 1);
                    String name = site.lanes().size() == 1
                            ? flow.vehicle().name()
                            : Messages.IN_LANE.text(flow.vehicle().name(), lane + 1);
                    groups.add(new Group(
                            name, passages, own, Optional.of(new Group.Crossing(flow.vehicle(), lane, direction))));
                }
            }
            if (runs.stream().noneMatch(run -> run.cycles().isLike(all))) {
                runs.add(new Run(lane, direction, all, groups));
            }
        }
        return runs;
    }

    private static Count joined(List<Run> way, OptionalDouble perYear) {
        Tally all = new Tally();
        way.forEach(run -> all.add(run.cycles(), 1));
        String words = way.stream()
                .map(run -> way.size() == 1
                        ? run.direction().words()
                        : Messages.WAY_IN_LANE.text(run.direction().words(), run.lane() + 1))
                .collect(Collectors.joining(", "));
        return new Count(
                words,
                all,
                false,
                perYear,
                () -> way.stream().flatMap(run -> run.groups().stream()).toList());
    }

    /** The count of a model that gives one range for each vehicle, between extremes of several placings. */
    public static List<Count> envelope(String name, Extremes extremes, OptionalDouble perYear, Site site) {
        Section section = site.section();
        Tally cycle = new Tally();
        if (extremes.range() > 0) {
            cycle.add(
                    section.range(extremes),
                    (section.stress(extremes.lowest()) + section.stress(extremes.highest())) / 2,
                    1);
        }
        List<Group> groups = List.of(new Group(name, 1, cycle, Optional.empty()));
        return List.of(new Count(Messages.AT_WORST_PLACES.text(), cycle, false, perYear, () -> groups));
    }
}
