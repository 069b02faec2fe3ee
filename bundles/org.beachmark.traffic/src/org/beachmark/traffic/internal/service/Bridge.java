package org.beachmark.traffic.internal.service;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.extensions.Traffic;
import org.beachmark.core.internal.Service;
import org.beachmark.core.results.Result;
import org.beachmark.core.units.Dimension;
import org.beachmark.traffic.internal.counts.Count;
import org.beachmark.traffic.internal.counts.Counting;
import org.beachmark.traffic.internal.counts.Site;
import org.beachmark.traffic.internal.models.JapaneseLoad;
import org.beachmark.traffic.internal.models.Lm71;
import org.beachmark.traffic.internal.models.ModelInputs;
import org.beachmark.traffic.internal.models.Rail;
import org.beachmark.traffic.internal.models.RoadModels;
import org.beachmark.traffic.internal.results.TrafficWorking;

/**
 * Some traffic at a detail, over the years.
 *
 * @param counts one for each way of driving that gives other cycles
 * @param past the periods up to today, oldest first
 * @param age in years; 0 for a new bridge
 */
public record Bridge(
        Site site, Traffic traffic, List<Count> counts, Growth growth, List<Service.Period> past, double age) {
    /** Without a past or growth. */
    public static Bridge of(Site site, Traffic traffic, Context context) {
        return new Bridge(site, traffic, Counting.of(traffic, site, context), Growth.NONE, List.of(), 0);
    }

    /** The bridge of a loading, if it is one of traffic. */
    public static Optional<Bridge> of(StressCycles loading) {
        return loading.source() instanceof Way way ? Optional.of(way.bridge) : Optional.empty();
    }

    /** Whether a period of its past had other traffic than today's. */
    public boolean hasEarlierTraffic() {
        return past.stream().anyMatch(period -> of(period.loading()).orElseThrow().counts != counts);
    }

    /** As a loading, with the number of vehicles multiplied. Its source offers the other ways of driving. */
    public StressCycles loading(double number) {
        return new Way(this, counts.get(0), number).loading();
    }

    /** The traffic driving one way. */
    private record Way(Bridge bridge, Count count, double number) implements Service {
        StressCycles loading() {
            double cycles = count.cycles().count();
            OptionalDouble rate = count.perYear().stream()
                    .map(passes -> number * passes * cyclesPerPassage() / Dimension.SECONDS_PER_YEAR)
                    .findFirst();
            StressCycles counted = count.cycles().loading();
            return new StressCycles(
                    counted.spectrum(),
                    count.isRecord() ? OptionalDouble.of(cycles) : OptionalDouble.empty(),
                    rate,
                    counted.means(),
                    this);
        }

        @Override
        public boolean isAveraged() {
            return bridge.traffic.isAveraged();
        }

        @Override
        public double steadyYears(double years) {
            return bridge.growth.steadyYears(years);
        }

        @Override
        public double years(double steadyYears) {
            return bridge.growth.years(steadyYears);
        }

        @Override
        public List<StressCycles> otherWays() {
            return bridge.counts.stream()
                    .filter(other -> other != count)
                    .map(other -> new Way(bridge, other, number).loading())
                    .toList();
        }

        /** A vehicle that makes no cycle counts as one of no range. */
        @Override
        public double cyclesPerPassage() {
            return count.cycles().count() > 0 ? count.cycles().count() : 1;
        }

        @Override
        public List<Period> past() {
            return bridge.past;
        }

        @Override
        public Optional<String> caveat(boolean finite) {
            Traffic traffic = bridge.traffic;
            if (traffic instanceof Lm71.Load
                    || traffic instanceof RoadModels.Road road && road.kind() == RoadModels.Road.Kind.FLM3) {
                return Optional.of(Messages.MODEL_GOES_WITH_LAMBDA.text());
            }
            if (bridge.site.span().isPresent() && bridge.past.isEmpty() && hasGivenImpact(traffic)) {
                return Optional.of(Messages.LENGTH_IS_OVERRIDDEN.text());
            }
            return finite && traffic instanceof RoadModels.Road road && !road.isAveraged()
                    ? Optional.of(Messages.MODEL_TESTS_FOR_UNLIMITED_LIFE.text())
                    : Optional.empty();
        }

        private static boolean hasGivenImpact(Traffic traffic) {
            return traffic instanceof Rail rail && rail.dynamic().isPresent()
                    || traffic instanceof JapaneseLoad.Load load
                            && load.values().find(ModelInputs.DYNAMIC).isPresent();
        }

        @Override
        public void describe(ToDoubleFunction<StressCycles> damage, boolean charts, Result.Builder result) {
            TrafficWorking.add(bridge.site, count, bridge.counts.size() > 1, damage, charts, result);
        }
    }
}
