package org.beachmark.traffic.internal.counts;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.beachmark.core.extensions.Vehicle;
import org.beachmark.core.internal.Quantity;
import org.beachmark.traffic.internal.lines.Beam;
import org.beachmark.traffic.internal.lines.Extremes;
import org.beachmark.traffic.internal.lines.Line;

/**
 * A detail on its bridge.
 *
 * @param lanes the influence line of each lane or track
 * @param laneTraffic the vehicles in each lane as a share of the stated number; empty if that was not given
 * @param directions those that are to be tried
 * @param beam the beam that the lines are of; empty for a table
 * @param span the length in m that the codes' factors take, if the user gave one
 * @param isMeasured whether the stresses are fitted to a gauge, and so hold the girder's share of the load
 */
public record Site(
        List<Line> lanes,
        List<Double> laneTraffic,
        Section section,
        List<Direction> directions,
        Optional<Beam> beam,
        OptionalDouble span,
        boolean isMeasured) {
    /** The shares of the lanes, where a count needs them. */
    public static final Quantity LANE_TRAFFIC = new Quantity(Messages.LANE_TRAFFIC.text());
    /** The lines of the lanes. */
    public static final Quantity LANES = new Quantity(Messages.LANES.text());
    /** The length for a code's factors. */
    public static final Quantity SPAN = new Quantity(Messages.SPAN.text());

    /** Copies the lists. */
    public Site {
        lanes = List.copyOf(lanes);
        laneTraffic = List.copyOf(laneTraffic);
        directions = List.copyOf(directions);
    }

    /** With every stress multiplied. */
    public Site scaled(double factor) {
        return new Site(lanes, laneTraffic, section.scaled(factor), directions, beam, span, isMeasured);
    }

    /** With stresses that are fitted to a gauge. */
    public Site asMeasured() {
        return new Site(lanes, laneTraffic, section, directions, beam, span, true);
    }

    /** With other lanes. */
    public Site with(List<Line> lines, List<Double> traffic) {
        return new Site(lines, traffic, section, directions, beam, span, isMeasured);
    }

    /** The vehicles in each lane as a share of the stated number. */
    public List<Double> shares() {
        if (laneTraffic.isEmpty() && lanes.size() > 1) {
            throw LANE_TRAFFIC.fault(Messages.LANE_TRAFFIC_IS_MISSING.text(lanes.size()));
        }
        return laneTraffic.isEmpty() ? List.of(1.0) : laneTraffic;
    }

    /** Refuses shares of the lanes for a model that has no use for them. */
    public void checkNoShares() {
        if (!laneTraffic.isEmpty()) {
            throw LANE_TRAFFIC.fault(Messages.LANE_TRAFFIC_HAS_NO_USE.text());
        }
    }

    /** The length that the user gave, or else the one that a code's rule takes from the beam. */
    public double length(ToDoubleFunction<Beam> rule) {
        return span.orElseGet(
                () -> rule.applyAsDouble(beam.orElseThrow(() -> SPAN.fault(Messages.SPAN_IS_MISSING.text()))));
    }

    /** The extremes of one vehicle in a lane, over the directions that are to be tried: those with the larger range. */
    public Extremes extremes(int lane, Vehicle vehicle) {
        return directions.stream()
                .map(direction -> Extremes.of(direction.met(lanes.get(lane)), vehicle))
                .max(Comparator.comparingDouble(section::range))
                .orElseThrow();
    }
}
