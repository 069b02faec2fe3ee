package org.beachmark.traffic.internal.vehicles;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.Vehicle;
import org.beachmark.loads.counting.RunningCount;
import org.beachmark.traffic.internal.counts.Count;
import org.beachmark.traffic.internal.counts.Counting;
import org.beachmark.traffic.internal.counts.Direction;
import org.beachmark.traffic.internal.counts.Gauge;
import org.beachmark.traffic.internal.counts.Group;
import org.beachmark.traffic.internal.counts.Site;
import org.beachmark.traffic.internal.counts.Tally;
import org.beachmark.traffic.internal.lines.Line;
import org.beachmark.traffic.internal.models.Amplified;

/** Single vehicles as they were weighed. One pass of the loading is all of them. Immutable. */
final class Fleet implements Counting, Amplified {
    /** Vehicles with more names than this are grouped by their axles. */
    static final int MOST_NAMES = 30;

    private final List<Weighed> vehicles;
    private final LanePlan plan;
    private final Options options;
    private final String fileName;

    /**
     * How the vehicles are to be taken.
     *
     * @param together whether they meet by their times, in whose order they then are
     * @param settled whether the user has said which column has the directions, or that none has
     * @param factor on every load
     * @param passes of the file in a year, if known
     */
    record Options(boolean together, boolean settled, boolean named, double factor, OptionalDouble passes) {}

    Fleet(List<Weighed> vehicles, Optional<String> laneOrder, VehicleFile file, Options options) {
        this.vehicles = vehicles;
        this.options = options;
        fileName = file.name();
        Set<Weighed.Lane> lanes = Collections.newSetFromMap(new IdentityHashMap<>());
        vehicles.forEach(vehicle -> lanes.add(vehicle.lane()));
        plan = new LanePlan(lanes, laneOrder, file);
    }

    @Override
    public double factor() {
        return options.factor();
    }

    @Override
    public List<Flow> flows() {
        return new AbstractList<>() {
            @Override
            public Flow get(int index) {
                return new Flow(vehicles.get(index).vehicle(vehicles.get(index).name(), options.factor()), 1);
            }

            @Override
            public int size() {
                return vehicles.size();
            }
        };
    }

    @Override
    public OptionalDouble perYear() {
        return options.passes().stream().map(passes -> passes * vehicles.size()).findFirst();
    }

    @Override
    public List<Count> count(Site site, Context context) {
        if (!site.laneTraffic().isEmpty()) {
            context.warn(Messages.SHARES_ARE_NOT_FOR_FILE.text());
        }
        plan.describe(site, context);
        // Lone vehicles on one line need no warning, since the worse way is tried for them all.
        if (!options.settled() && (options.together() || site.lanes().size() > 1)) {
            plan.doubtTheOneWay(context);
        }
        if (options.together()) {
            double length = site.lanes().stream()
                    .mapToDouble(line -> line.end() - line.start())
                    .max()
                    .orElseThrow();
            Coverage.checkResolution(vehicles, length, fileName, context);
        }
        Site moving = site.scaled(options.factor());
        List<Count> counts = new ArrayList<>();
        for (Direction first : plan.ways(site, context)) {
            Map<Weighed.Lane, LanePlan.Route> routes = plan.routes(site, first);
            Tally cycles = new Tally();
            Gauge gauge = gauge(moving, cycles);
            for (int i = 0; i < vehicles.size(); i++) {
                if (i % 4096 == 0) {
                    context.checkCancelled();
                }
                send(vehicles.get(i), routes, gauge, options.together());
            }
            gauge.close();
            if (counts.stream().noneMatch(count -> count.cycles().isLike(cycles))) {
                counts.add(new Count(plan.way(first), cycles, true, options.passes(), () -> groups(moving, routes)));
            }
        }
        return counts;
    }

    private static Gauge gauge(Site site, RunningCount.Cycles cycles) {
        return new Gauge(
                site.section(),
                site.lanes().stream().mapToDouble(Line::peak).max().orElseThrow(),
                cycles);
    }

    private static void send(Weighed vehicle, Map<Weighed.Lane, LanePlan.Route> routes, Gauge gauge, boolean together) {
        Line line = Objects.requireNonNull(routes.get(vehicle.lane())).met();
        if (together) {
            gauge.sweep().advanceTo(vehicle.time());
        }
        for (int axle = 0; axle < vehicle.size(); axle++) {
            gauge.sweep().add(line, vehicle.load(axle), vehicle.distance(axle), together ? vehicle.speed() : 1);
        }
        if (!together) {
            gauge.close();
        }
    }

    /** The vehicles of one name, or with one number of axles. */
    private final class Kind {
        private final Tally cycles = new Tally();
        private final Gauge gauge;
        private long passages;
        private Weighed worst;

        Kind(Site site, Weighed first) {
            gauge = gauge(site, cycles);
            worst = first;
        }

        void add(Weighed vehicle, Map<Weighed.Lane, LanePlan.Route> routes) {
            double before = cycles.largest();
            send(vehicle, routes, gauge, false);
            passages++;
            worst = cycles.largest() > before ? vehicle : worst;
        }

        Group group(Map<Weighed.Lane, LanePlan.Route> routes) {
            String name = options.named() ? worst.name() : Messages.WITH_AXLES.text(worst.size());
            LanePlan.Route route = Objects.requireNonNull(routes.get(worst.lane()));
            Vehicle shown = worst.vehicle(passages == 1 ? name : Messages.WORST_OF.text(name), 1);
            return new Group(
                    name,
                    passages,
                    cycles,
                    Optional.of(new Group.Crossing(shown.scaled(options.factor()), route.lane(), route.direction())));
        }
    }

    private List<Group> groups(Site site, Map<Weighed.Lane, LanePlan.Route> routes) {
        Map<Object, Kind> kinds = new LinkedHashMap<>();
        for (Weighed vehicle : vehicles) {
            kinds.computeIfAbsent(options.named() ? vehicle.name() : vehicle.size(), key -> new Kind(site, vehicle))
                    .add(vehicle, routes);
        }
        return kinds.values().stream().map(kind -> kind.group(routes)).toList();
    }
}
