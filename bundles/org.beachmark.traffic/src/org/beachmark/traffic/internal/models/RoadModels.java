package org.beachmark.traffic.internal.models;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.LoadModel;
import org.beachmark.core.extensions.Traffic;
import org.beachmark.core.extensions.Vehicle;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.traffic.internal.counts.AcrossLanes;
import org.beachmark.traffic.internal.counts.Alone;
import org.beachmark.traffic.internal.counts.Count;
import org.beachmark.traffic.internal.counts.Counting;
import org.beachmark.traffic.internal.counts.Site;
import org.beachmark.traffic.internal.lines.Adverse;
import org.beachmark.traffic.internal.lines.Extremes;

/** The fatigue load models 1 to 4 of EN 1991-2, whose loads include the impact of a good surface. */
public final class RoadModels {
    private static final Parameter<Double> JOINT = Parameter.of(
                    "joint-distance",
                    Messages.JOINT_LABEL.text(),
                    NumberType.of(Dimension.LENGTH).atLeast(0).needingUnit(),
                    Messages.JOINT_HELP.text())
            .withSymbol("D")
            .optional()
            .inGroup(Groups.FACTORS);
    private static final Parameter<Double> SECOND = Parameter.of(
                    "second-vehicle",
                    Messages.SECOND_LABEL.text(),
                    NumberType.of(Dimension.LENGTH).atLeast(40_000).needingUnit(),
                    Messages.SECOND_HELP.text())
            .optional();

    /** Of model 1: 0.7 times the tandems of lanes 1 to 3, in kN an axle. */
    private static final double[] TANDEMS = {0.7 * 300, 0.7 * 200, 0.7 * 100};

    private static final double LANE_WIDTH = 3;

    private RoadModels() {}

    /** Traffic that a model gives, with what its user asked for beside the vehicles. */
    public record Road(List<Flow> flows, OptionalDouble perYear, Kind kind, double factor, OptionalDouble second)
            implements Counting, Amplified {
        /** Which model it is. */
        public enum Kind {
            /** A tandem and a distributed load in each lane. */
            FLM1,
            /** Five frequent lorries. */
            FLM2,
            /** One vehicle, for the λ method. */
            FLM3,
            /** Five equivalent lorries. */
            FLM4
        }

        @Override
        public boolean isAveraged() {
            return kind == Kind.FLM3 || kind == Kind.FLM4;
        }

        @Override
        public List<Count> count(Site site, Context context) {
            return switch (kind) {
                case FLM1 -> Alone.envelope("FLM1", tandems(site.scaled(factor)), perYear, site.scaled(factor));
                case FLM2 -> Alone.envelope("FLM2", frequent(site), perYear, site);
                case FLM3 -> {
                    AcrossLanes.check(site, Lorries.FLM3, context);
                    yield Alone.countByLane(lane -> List.of(new Flow(flm3(site, lane), 1)), perYear, site);
                }
                case FLM4 -> Alone.count(flows, perYear, site);
            };
        }

        /** Model 3, with its second vehicle if that is asked for and raises the range in that lane. */
        public Vehicle flm3(Site site, int lane) {
            Vehicle alone = Lorries.FLM3.scaled(factor);
            if (second.isEmpty()) {
                return alone;
            }
            Vehicle pair = Lorries.flm3Pair(second.getAsDouble()).scaled(factor);
            return site.section().range(site.extremes(lane, pair))
                            > (1 + 1e-9) * site.section().range(site.extremes(lane, alone))
                    ? pair
                    : alone;
        }

        /** The highest and the lowest effect may come from different lorries, and from different lanes. */
        private Extremes frequent(Site site) {
            site.checkNoShares();
            return AcrossLanes.extremes(site, flows.stream().map(Flow::vehicle).toList());
        }

        private static Extremes tandems(Site site) {
            site.checkNoShares();
            return new Extremes(-tandems(site, -1), tandems(site, 1));
        }

        /** The largest effect of one sign. The heaviest loads go to the lanes in which they do the most. */
        private static double tandems(Site site, double sign) {
            Vehicle unit = Vehicle.of("", new double[] {1, 1}, 1.2);
            double[] axles = site.lanes().stream()
                    .mapToDouble(line -> Extremes.of(line.scaled(sign), unit).highest())
                    .toArray();
            double[] areas = site.lanes().stream()
                    .mapToDouble(line -> new Adverse(line, sign).area())
                    .toArray();
            double most = 0;
            for (int first = 0; first < axles.length; first++) {
                int lane = first;
                double[] others = IntStream.range(0, axles.length)
                        .filter(i -> i != lane)
                        .mapToDouble(i -> -axles[i])
                        .sorted()
                        .toArray();
                // 0.3 × 9 kN/m² in lane 1, and 0.3 × 2.5 in the others.
                double sum = TANDEMS[0] * axles[lane]
                        + 0.3 * LANE_WIDTH * (2.5 * Arrays.stream(areas).sum() + 6.5 * areas[lane]);
                for (int i = 0; i < Math.min(others.length, 2); i++) {
                    sum -= TANDEMS[i + 1] * others[i];
                }
                most = Math.max(most, sum);
            }
            return most;
        }
    }

    /** What the four have in common. */
    abstract static class Model implements LoadModel {
        private final Road.Kind kind;
        private final List<Traffic.Flow> flows;

        Model(Road.Kind kind, List<Traffic.Flow> flows) {
            this.kind = kind;
            this.flows = flows;
        }

        @Override
        public List<Parameter<?>> parameters() {
            return switch (kind) {
                case FLM3 -> List.of(ModelInputs.PER_YEAR, JOINT, SECOND);
                case FLM4 -> List.of(ModelInputs.PER_YEAR_NEEDED, JOINT);
                default -> List.of(ModelInputs.PER_YEAR, JOINT);
            };
        }

        @Override
        public Traffic create(Context context) {
            Values values = context.values();
            double factor = 1;
            if (values.find(JOINT).isPresent()) {
                double distance = values.get(JOINT) / 1000;
                factor = Math.max(1, 1.3 * (1 - distance / 26));
                context.step(new Step(
                        Messages.JOINT_STEP.text(),
                        "Δφ = max[1, 1.3 (1 − D/26)]",
                        Numbers.fill("D = %s m, Δφ = %s", distance, factor),
                        ModelInputs.source("EN 1991-2, 4.6.1")));
            }
            if (context.wantsWorking()) {
                context.step(
                        kind == Road.Kind.FLM1
                                ? new Step(
                                        "FLM1",
                                        Messages.FLM1_FORMULA.text(),
                                        Messages.FLM1_NUMBERS.text(),
                                        ModelInputs.source("EN 1991-2, 4.6.2"))
                                : ModelInputs.step(kind.name(), flows, "EN 1991-2, 4.6"));
            }
            OptionalDouble second = values.find(SECOND)
                    .map(distance -> OptionalDouble.of(distance / 1000))
                    .orElse(OptionalDouble.empty());
            return new Road(Mix.scaled(flows, factor), ModelInputs.perYear(values), kind, factor, second);
        }
    }

    /** Model 1. */
    public static final class Flm1 extends Model {
        /** For plugin.xml. */
        public Flm1() {
            super(
                    Road.Kind.FLM1,
                    List.of(new Traffic.Flow(Vehicle.of("FLM1", new double[] {TANDEMS[0], TANDEMS[0]}, 1.2), 1)));
        }
    }

    /** Model 2. */
    public static final class Flm2 extends Model {
        /** For plugin.xml. */
        public Flm2() {
            super(Road.Kind.FLM2, Lorries.frequent());
        }
    }

    /** Model 3. */
    public static final class Flm3 extends Model {
        /** For plugin.xml. */
        public Flm3() {
            super(Road.Kind.FLM3, List.of(new Traffic.Flow(Lorries.FLM3, 1)));
        }
    }

    /** Model 4 on a road of long-distance traffic. */
    public static final class Flm4Long extends Model {
        /** For plugin.xml. */
        public Flm4Long() {
            super(Road.Kind.FLM4, Lorries.Distance.LONG.flows());
        }
    }

    /** Model 4 on a road of medium-distance traffic. */
    public static final class Flm4Medium extends Model {
        /** For plugin.xml. */
        public Flm4Medium() {
            super(Road.Kind.FLM4, Lorries.Distance.MEDIUM.flows());
        }
    }

    /** Model 4 on a road of local traffic. */
    public static final class Flm4Local extends Model {
        /** For plugin.xml. */
        public Flm4Local() {
            super(Road.Kind.FLM4, Lorries.Distance.LOCAL.flows());
        }
    }
}
