package org.beachmark.vibration.internal.contributions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Analysis;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.vibration.internal.oscillators.Hysteresis;

/** The elastic-perfectly-plastic oscillator under a recorded ground motion. */
public final class GroundMotionAnalysis implements Analysis {
    private static final Parameter<Double> PERIOD = Parameter.of(
                    "period",
                    Messages.PERIOD_LABEL.text(),
                    NumberType.of(Dimension.TIME).atLeast(0.01).atMost(100),
                    Messages.PERIOD_HELP.text())
            .withSymbol("T");
    private static final Parameter<Double> STRENGTH = Parameter.of(
                    "strength-ratio",
                    Messages.STRENGTH_RATIO_LABEL.text(),
                    NumberType.positive(Dimension.NONE),
                    Messages.STRENGTH_RATIO_HELP.text())
            .optional();
    private static final Parameter<Double> YIELD = Parameter.of(
                    "yield-displacement",
                    Messages.YIELD_DISPLACEMENT.text(),
                    NumberType.positive(Dimension.LENGTH),
                    Messages.YIELD_DISPLACEMENT_HELP.text())
            .withSymbol("xy")
            .optional();

    private static final Output DUCTILITY = new Output("ductility", Messages.DUCTILITY.text(), "");
    private static final Output DAMAGE = new Output("damage", Messages.DAMAGE.text(), "");
    private static final Output PEAK = new Output("peakDisplacement", Messages.PEAK_DISPLACEMENT.text(), "mm");
    private static final Output ELASTIC_PEAK =
            new Output("elasticPeak", Messages.PEAK_IF_IT_STAYED_ELASTIC.text(), "mm");
    private static final Output RESIDUAL =
            new Output("residualDisplacement", Messages.PERMANENT_DISPLACEMENT.text(), "mm");
    private static final Output EXCURSIONS = new Output("excursions", Messages.PLASTIC_EXCURSIONS.text(), "");
    private static final Output TRAVEL = new Output("cumulativeDuctility", Messages.PLASTIC_TRAVEL_OVER_XY.text(), "");
    private static final Output GROUND =
            new Output("peakAcceleration", Messages.PEAK_GROUND_ACCELERATION.text(), "m/s2");

    private static final int STEPS_PER_PERIOD = 1000;
    private static final double MAX_STEPS = 1e9;
    private static final int DRAWN = 4000;
    /** So strong an oscillator never yields. */
    private static final double ELASTIC = 1e12;

    /** A response in units of the yield displacement, with points to draw as time, displacement and force. */
    private record Response(Hysteresis end, double peak, List<double[]> trace) {}

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(
                        GroundMotion.PARAMETERS.stream(),
                        Stream.of(PERIOD, PlasticInputs.DAMPING, STRENGTH, YIELD, PlasticInputs.B, PlasticInputs.NA))
                .toList();
    }

    @Override
    public List<Role<?>> needs() {
        return List.of();
    }

    @Override
    public List<Output> outputs() {
        return List.of(
                DUCTILITY,
                DAMAGE,
                PEAK,
                ELASTIC_PEAK,
                Cantilever.YIELD_DISPLACEMENT,
                RESIDUAL,
                EXCURSIONS,
                TRAVEL,
                GROUND);
    }

    @Override
    public Result run(AnalysisContext context) {
        Values values = context.values();
        if (values.find(STRENGTH).isPresent() == values.find(YIELD).isPresent()) {
            throw STRENGTH.fault(Messages.GIVE_EITHER_STRENGTH_RATIO.text());
        }
        GroundMotion motion = GroundMotion.read(context);
        if (motion.times().length < 2 || motion.peak() == 0) {
            throw GroundMotion.FILE.fault(Messages.GROUND_DOES_NOT_MOVE_IN_THIS.text());
        }
        Response elastic = respond(motion, ELASTIC, context);
        double yield = values.find(YIELD).orElseGet(() -> values.get(STRENGTH) * ELASTIC * elastic.peak());
        Response plastic = respond(motion, yield, context);
        Hysteresis end = plastic.end();
        double damage = end.damage() / values.get(PlasticInputs.NA);
        Result.Builder result = new Result.Builder()
                .verdict(Messages.DUCTILITY_DEMAND_IS_AND_PLASTIC.text(
                        Numbers.text(plastic.peak(), 3), end.excursions(), Numbers.text(damage, 3)))
                .value(DUCTILITY, plastic.peak())
                .value(DAMAGE, damage)
                .value(PEAK, yield * plastic.peak())
                .value(ELASTIC_PEAK, ELASTIC * elastic.peak())
                .value(Cantilever.YIELD_DISPLACEMENT, yield)
                .value(RESIDUAL, yield * end.drift())
                .value(EXCURSIONS, end.excursions())
                .value(TRAVEL, end.travel())
                .value(GROUND, motion.peak())
                .step(new Step(
                        Messages.RESPONSE_STEP.text(),
                        Messages.RESPONSE_FORMULA.text(),
                        Messages.RESPONSE_NUMBERS.fill(2 * Math.PI / values.get(PERIOD), yield, yield * plastic.peak()),
                        Messages.RESPONSE_SOURCE.text()))
                .step(new Step(
                        Messages.DAMAGE.text(),
                        Messages.DAMAGE_FORMULA.text(),
                        Numbers.fill("D = %s / %s = %s", end.damage(), values.get(PlasticInputs.NA), damage),
                        PlasticInputs.SOURCE));
        if (motion.peak() > 50) {
            result.warning(Messages.PEAK_ACCELERATION_IS_ABOVE_G.text());
        }
        result.chart(new Chart(
                "loop",
                Messages.HYSTERESIS_LOOP.text(),
                Chart.Axis.of(new Output("displacement", Messages.DISPLACEMENT.text(), "mm"), false),
                Chart.Axis.of(new Output("forceRatio", Messages.FORCE_OVER_YIELD_FORCE.text(), ""), false),
                List.of(new Series(
                        Messages.SPRING.text(),
                        Series.Style.LINE,
                        0,
                        plastic.trace().stream()
                                .map(point -> new Series.Point(yield * point[1], point[2]))
                                .toList())),
                ""));
        return result.chart(new Chart(
                        "response",
                        Messages.RESPONSE_STEP.text(),
                        Chart.Axis.of(new Output("time", Messages.TIME.text(), "s"), false),
                        Chart.Axis.of(new Output("displacement", Messages.DISPLACEMENT.text(), "mm"), false),
                        List.of(
                                history(Messages.ELASTO_PLASTIC.text(), 0, plastic, yield),
                                history(Messages.ELASTIC.text(), 5, elastic, ELASTIC)),
                        ""))
                .build();
    }

    private static Series history(String label, int colour, Response response, double yield) {
        return new Series(
                label,
                colour == 0 ? Series.Style.LINE : Series.Style.DOTTED,
                colour,
                response.trace().stream()
                        .map(point -> new Series.Point(point[0], yield * point[1]))
                        .toList());
    }

    /** Through the record, and two periods more, in which a late peak may still come. */
    private static Response respond(GroundMotion motion, double yield, Context context) {
        double period = context.values().get(PERIOD);
        double step = Math.min(period / STEPS_PER_PERIOD, motion.duration() / motion.times().length / 10);
        double steps = (motion.duration() + 2 * period) / step;
        if (steps > MAX_STEPS) {
            throw PERIOD.fault(Messages.IS_OUT_OF_SCALE_WITH_RECORD.text(Dimension.TIME.text(motion.duration())));
        }
        double omega = 2 * Math.PI / period;
        Hysteresis oscillator = new Hysteresis(
                context.values().get(PlasticInputs.DAMPING), context.values().get(PlasticInputs.B), omega * step);
        List<double[]> trace = new ArrayList<>();
        long stride = 1 + (long) steps / DRAWN;
        double peak = 0;
        boolean yielding = false;
        for (long i = 0; i < steps; i++) {
            oscillator.advance(-1000 * motion.at(i * step) / (omega * omega * yield));
            peak = Math.max(peak, Math.abs(oscillator.displacement()));
            // The loop's corners are always drawn.
            if (i % stride == 0 || yielding != (Math.abs(oscillator.force()) == 1) && trace.size() < 4 * DRAWN) {
                context.checkCancelled();
                trace.add(new double[] {i * step, oscillator.displacement(), oscillator.force()});
            }
            yielding = Math.abs(oscillator.force()) == 1;
        }
        oscillator.close();
        return new Response(oscillator, peak, trace);
    }
}
