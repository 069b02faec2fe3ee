package org.beachmark.traffic.internal.checks;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.traffic.internal.counts.AcrossLanes;
import org.beachmark.traffic.internal.models.AashtoTruck;

/**
 * Lanes that are checked one by one. The highest utilisation and the shortest life may be in different lanes, since a
 * busy lane just within the threshold has an unlimited life, and a quiet one just beyond it has not.
 */
record LaneChecks(Lane highest, Lane shortest) {
    /**
     * The check of one lane.
     *
     * @param note why the life is unlimited, if it is
     * @param result all but the verdict and the life
     */
    record Lane(Trucks trucks, double utilisation, double years, String note, String verdict, Result.Builder result) {
        int number() {
            return trucks.passage().crossing().lane() + 1;
        }
    }

    static LaneChecks of(Detail detail, BiFunction<Detail, Trucks, Lane> check) {
        List<Lane> lanes = IntStream.range(0, detail.site().lanes().size())
                .filter(lane -> detail.site().shares().get(lane) > 0)
                .mapToObj(lane -> check.apply(detail, Trucks.of(detail, lane)))
                .sorted(Comparator.comparingDouble(Lane::utilisation).reversed())
                .toList();
        AcrossLanes.check(detail.site(), AashtoTruck.TRUCK, detail.context());
        return new LaneChecks(
                lanes.get(0),
                lanes.stream().min(Comparator.comparingDouble(Lane::years)).orElseThrow());
    }

    /** The working of the lane with the highest utilisation, and the shortest life of any. */
    Result result(String verdict, Output life) {
        Result.Builder result = highest.result().verdict(verdict);
        if (shortest.number() == highest.number()) {
            return result.value(life, shortest.years(), shortest.note()).build();
        }
        return result.value(life, shortest.years(), Messages.IN_OTHER_LANE.text(shortest.number()))
                .step(new Step(
                        Messages.LANES_STEP.text(),
                        Messages.LANES_FORMULA.text(),
                        Messages.LANES_NUMBERS.fill(
                                highest.number(), highest.utilisation(), shortest.number(), shortest.years()),
                        ""))
                .build();
    }
}
