package org.beachmark.traffic.internal.vehicles;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.results.Step;
import org.beachmark.traffic.internal.counts.Direction;
import org.beachmark.traffic.internal.counts.Site;
import org.beachmark.traffic.internal.lines.Line;

/** Which line each lane of a file loads, and which way it is driven. */
final class LanePlan {
    private static final List<List<String>> SENSES =
            List.of(List.of("forward", "backward"), List.of("vorwärts", "rückwärts"));

    private static final Comparator<String> BY_NUMBER =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    static final Parameter<String> ORDER = Parameter.of(
                    "lane-order", Messages.LANE_ORDER_LABEL.text(), TextType.NAME, Messages.LANE_ORDER_HELP.text())
            .optional()
            .inGroup(Groups.LANES);

    private final List<Weighed.Lane> lanes;
    /** Whether there is no doubt which lane comes first. */
    private final boolean ordered;

    private final List<String> directions;

    /** The file's labels of directions, before any filter. */
    private final Set<String> written;

    private final boolean hasOrder;

    /** Whether the directions are read from the names of the lanes, which know nothing of the line's x. */
    private final boolean byLaneNames;

    /** Of the lanes that a file has vehicles in. */
    LanePlan(Collection<Weighed.Lane> found, Optional<String> order, VehicleFile file) {
        written = Set.copyOf(file.directions());
        byLaneNames = !file.hasColumnOfDirections();
        hasOrder = order.isPresent();
        Comparator<String> forwardFirst = Comparator.<String>comparingInt(
                        label -> sense(label).map(Direction::ordinal).orElse(0))
                .thenComparing(BY_NUMBER);
        directions = found.stream()
                .map(Weighed.Lane::direction)
                .distinct()
                .sorted(forwardFirst)
                .toList();
        if (directions.size() > 2) {
            throw new InputException(
                    "direction-column",
                    Messages.TOO_MANY_DIRECTIONS.text(
                            file.name(), directions.size(), String.join(", ", directions.subList(0, 3))));
        }
        List<Weighed.Lane> sorted = found.stream()
                .sorted(Comparator.comparing(Weighed.Lane::direction, forwardFirst)
                        .thenComparing(Weighed.Lane::number, BY_NUMBER))
                .toList();
        lanes = order.map(text -> inOrder(sorted, text)).orElse(sorted);
        ordered = order.isPresent() || isNumbered(sorted);
    }

    /** Numbers give an order, unless they run across the directions in another one than those give. */
    private boolean isNumbered(List<Weighed.Lane> sorted) {
        List<String> numbers = sorted.stream().map(Weighed.Lane::number).toList();
        if (!numbers.stream().allMatch(number -> number.matches("\\d*"))) {
            return false;
        }
        if (numbers.stream().distinct().count() == numbers.size()) {
            return numbers.equals(numbers.stream().sorted(BY_NUMBER).toList());
        }
        return isOriented() || directions.stream().allMatch(label -> label.matches("\\d*"));
    }

    private static List<Weighed.Lane> inOrder(List<Weighed.Lane> all, String text) {
        List<Weighed.Lane> named = Arrays.stream(text.split(","))
                .map(String::strip)
                .map(name -> all.stream()
                        .filter(lane -> Stream.of(lane.label(), lane.number()).anyMatch(name::equalsIgnoreCase))
                        .toList())
                .flatMap(found -> found.size() == 1 ? found.stream() : Stream.empty())
                .distinct()
                .toList();
        if (named.size() != all.size() || text.split(",").length != all.size()) {
            throw ORDER.fault(Messages.ORDER_MUST_NAME_EACH.text(words(all), text));
        }
        return named;
    }

    private static Optional<Direction> sense(String label) {
        return SENSES.stream()
                .mapToInt(words -> words.indexOf(label.toLowerCase(Locale.ROOT)))
                .filter(index -> index >= 0)
                .mapToObj(index -> Direction.values()[index])
                .findFirst();
    }

    /** Whether the file says which way along x its vehicles drive. Labels such as N and S only tell two ways apart. */
    private boolean isOriented() {
        if (byLaneNames) {
            return false;
        }
        return written.contains("0") && List.of("0", "1").containsAll(directions)
                || directions.stream().allMatch(label -> sense(label).isPresent());
    }

    /** The ways to be tried for the file's first direction. */
    List<Direction> ways(Site site, Context context) {
        if (!isOriented()) {
            if (written.equals(Set.of("1"))) {
                context.warn(Messages.LONE_1_HAS_NO_SENSE.text());
            } else if (written.size() > directions.size() && site.directions().size() == 1) {
                context.warn(Messages.DIRECTION_IS_OF_THE_REST.text(directions.get(0)));
            }
            return site.directions();
        }
        if (site.directions().size() == 1) {
            context.warn(Messages.DIRECTION_IS_NOT_USED.text());
        }
        String first = directions.get(0);
        return List.of(sense(first).orElse(first.equals("1") ? Direction.BACKWARD : Direction.FORWARD));
    }

    /** The line and the direction of a lane's vehicles. */
    record Route(int lane, Direction direction, Line met) {}

    /** For each lane, with the file's first direction driving one way. */
    Map<Weighed.Lane, Route> routes(Site site, Direction first) {
        if (site.lanes().size() > 1 && site.lanes().size() != lanes.size()) {
            throw Site.LANES.fault(Messages.LANES_DO_NOT_FIT.text(site.lanes().size(), lanes.size(), words(lanes)));
        }
        if (site.lanes().size() > 1 && !ordered) {
            throw Site.LANES.fault(Messages.LANES_HAVE_NO_ORDER.text(words(lanes)));
        }
        Map<Weighed.Lane, Route> routes = new IdentityHashMap<>();
        for (Weighed.Lane lane : lanes) {
            int index = site.lanes().size() == 1 ? 0 : routes.size();
            Direction direction = Direction.values()[(first.ordinal() + directions.indexOf(lane.direction())) % 2];
            routes.put(
                    lane, new Route(index, direction, direction.met(site.lanes().get(index))));
        }
        return routes;
    }

    /** How the vehicles drive, in words. */
    String way(Direction first) {
        return directions.size() == 1
                ? first.words()
                : Messages.FIRST_DIRECTION.text(first.words(), directions.get(0), directions.get(1));
    }

    /** Says which line each lane loads, if there are several lanes. */
    void describe(Site site, Context context) {
        if (hasOrder && site.lanes().size() == 1) {
            context.warn(Messages.ORDER_IS_NOT_USED.text());
        }
        if (lanes.size() > 1) {
            context.step(new Step(
                    Messages.LANES_STEP.text(),
                    (site.lanes().size() == 1 ? Messages.ALL_LANES_ON_ONE_LINE : Messages.LANES_IN_ORDER).text(),
                    words(lanes),
                    ""));
        }
    }

    /** Warns if several lanes are driven the same way only because nothing says otherwise. */
    void doubtTheOneWay(Context context) {
        if (lanes.size() > 1 && directions.equals(List.of(""))) {
            context.warn(Messages.LANES_GO_ONE_WAY.text(words(lanes)));
        }
    }

    private static String words(List<Weighed.Lane> lanes) {
        return lanes.stream().limit(20).map(Weighed.Lane::label).collect(Collectors.joining(", "));
    }
}
