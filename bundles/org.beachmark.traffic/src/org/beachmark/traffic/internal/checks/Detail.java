package org.beachmark.traffic.internal.checks;

import java.util.Comparator;
import java.util.Optional;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.Vehicle;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Result;
import org.beachmark.traffic.internal.counts.Group;
import org.beachmark.traffic.internal.counts.Section;
import org.beachmark.traffic.internal.counts.Site;
import org.beachmark.traffic.internal.lines.Extremes;
import org.beachmark.traffic.internal.results.PassageCharts;
import org.beachmark.traffic.internal.service.Bridge;

/** What a check is made on: a detail on its bridge, its curve and its joint. */
record Detail(Bridge bridge, DesignCurve curve, JointStress joint, AnalysisContext context) {
    /** The vehicle of a check where it gives the largest range, with its nominal extremes of stress in MPa. */
    record Passage(Group.Crossing crossing, double lowest, double highest) {
        double range() {
            return highest - lowest;
        }
    }

    Site site() {
        return bridge.site();
    }

    Values values() {
        return context.values();
    }

    /** A vehicle alone in one lane, in the worse of the directions to be tried. */
    Passage passage(int lane, Vehicle vehicle) {
        Section section = site().section();
        return site().directions().stream()
                .map(direction -> {
                    Extremes extremes = Extremes.of(direction.met(site().lanes().get(lane)), vehicle);
                    double one = section.stress(extremes.lowest());
                    double other = section.stress(extremes.highest());
                    return new Passage(
                            new Group.Crossing(vehicle, lane, direction), Math.min(one, other), Math.max(one, other));
                })
                .max(Comparator.comparingDouble(Passage::range))
                .orElseThrow();
    }

    /** Adds the line, with the vehicle on it if there is one. */
    void draw(Optional<Passage> passage, Result.Builder result) {
        if (context.wantsCharts()) {
            PassageCharts.of(site(), passage.map(Passage::crossing)).forEach(result::chart);
        }
    }

    /** Refuses a past or a growth, which a check of the design has no place for. */
    void checkIsNew() {
        if (bridge.age() > 0 || bridge.growth().rate() > 0) {
            throw CheckInputs.CODE.fault(Messages.CHECK_HAS_NO_PAST.text());
        }
    }
}
