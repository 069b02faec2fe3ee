package org.beachmark.traffic.internal.models;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.beachmark.traffic.internal.lines.Beam;
import org.beachmark.traffic.internal.lines.Line;

/** The fatigue load of the Japanese highway bridges: one axle of 200 kN, corrected for the line and the flow. */
public final class JapaneseLoad implements LoadModel {
    private static final Vehicle AXLE = Vehicle.of(Messages.T_LOAD.text(), new double[] {200});
    private static final NumberType FACTOR = NumberType.positive(Dimension.NONE);
    private static final Parameter<Double> BASE = Parameter.of(
                    "gamma-T1", Messages.GAMMA_T1_LABEL.text(), FACTOR, Messages.GAMMA_T1_HELP.text())
            .withSymbol("γT1")
            .optional()
            .inGroup(Groups.FACTORS);
    private static final Parameter<Double> TOGETHER = Parameter.of(
                    "gamma-T2", Messages.GAMMA_T2_LABEL.text(), FACTOR, Messages.GAMMA_T2_HELP.text())
            .withSymbol("γT2")
            .optional()
            .inGroup(Groups.FACTORS);
    private static final Parameter<Double> ANALYSIS = Parameter.of(
                    "gamma-a", Messages.GAMMA_A_LABEL.text(), FACTOR, Messages.GAMMA_A_HELP.text())
            .withSymbol("γa")
            .withDefault("1")
            .inGroup(Groups.FACTORS);
    private static final Parameter<Double> FREQUENCY = Parameter.of(
                    "gamma-n", Messages.GAMMA_N_LABEL.text(), FACTOR, Messages.GAMMA_N_HELP.text())
            .withSymbol("γn")
            .withDefault("0.03")
            .inGroup(Groups.FACTORS);
    private static final double DAYS = 365;

    /** The load, with the lorries of the first lane in a year. */
    public record Load(OptionalDouble lorries, Values values) implements Counting {
        @Override
        public List<Flow> flows() {
            return List.of(new Flow(AXLE, 1));
        }

        @Override
        public OptionalDouble perYear() {
            return lorries.stream().map(all -> values.get(FREQUENCY) * all).findFirst();
        }

        /** The code itself passes a detail whose every range is below the limit. */
        @Override
        public boolean isAveraged() {
            return false;
        }

        @Override
        public List<Count> count(Site site, Context context) {
            context.warn(Messages.JAPAN_IS_UNCHECKED.text());
            List<Line> lanes = IntStream.range(0, site.lanes().size())
                    .mapToObj(lane -> site.lanes().get(lane).scaled(factor(site, lane, context)))
                    .toList();
            Site loaded = site.with(lanes, site.laneTraffic());
            AcrossLanes.check(loaded, AXLE, context);
            return Alone.count(flows(), perYear(), loaded);
        }

        private double factor(Site site, int lane, Context context) {
            Line line = site.lanes().get(lane);
            List<Adverse.Lobe> above = new Adverse(line, 1).lobes();
            List<Adverse.Lobe> below = new Adverse(line, -1).lobes();
            List<Adverse.Lobe> lobes =
                    Stream.concat(above.stream(), below.stream()).toList();
            // Of two lobes that are as high, the longer gives the larger factor.
            double base = lobes.stream()
                    .filter(lobe -> lobe.peak() > (1 - 1e-9) * line.peak())
                    .mapToDouble(Adverse.Lobe::base)
                    .max()
                    .orElse(1);
            double first = values.find(BASE).orElse(Math.max(2, Math.min(3, Math.log10(base) + 1.5)));
            boolean longAndOfOneSign = (above.isEmpty() || below.isEmpty())
                    && lobes.stream().mapToDouble(Adverse.Lobe::base).sum() > 50 + Beam.SAME_PLACE;
            boolean busy =
                    lorries.orElse(Double.POSITIVE_INFINITY) * site.shares().get(lane) / DAYS > 2000;
            double second = values.find(TOGETHER).orElse(longAndOfOneSign && busy ? 1.1 : 1);
            double impact =
                    values.find(ModelInputs.DYNAMIC).orElseGet(() -> 1 + 10 / (50 + site.length(Beam::ownSpan)));
            double factor = first * second * impact * values.get(ANALYSIS);
            context.step(new Step(
                    Messages.JAPAN_STEP.text(lane + 1),
                    "γT1 γT2 (1 + i) γa; γT1 = log10 LB1 + 1.5, i = 10/(50 + L)",
                    Numbers.fill(
                            "LB1 = %s m: %s × %s × %s × %s = %s",
                            base, first, second, impact, values.get(ANALYSIS), factor),
                    Messages.FROM_MEMORY.text()));
            return factor;
        }
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ModelInputs.PER_YEAR, BASE, TOGETHER, ANALYSIS, FREQUENCY, ModelInputs.DYNAMIC);
    }

    @Override
    public Traffic create(Context context) {
        return new Load(ModelInputs.perYear(context.values()), context.values());
    }
}
