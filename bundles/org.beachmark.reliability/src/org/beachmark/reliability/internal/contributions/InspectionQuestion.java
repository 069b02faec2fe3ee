package org.beachmark.reliability.internal.contributions;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.Lives;
import org.beachmark.core.internal.OutputUnits;
import org.beachmark.core.internal.Question;
import org.beachmark.core.internal.RandomModel;
import org.beachmark.core.internal.Seed;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TableType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Result;
import org.beachmark.core.units.Dimension;
import org.beachmark.reliability.internal.inspection.Detection;
import org.beachmark.reliability.internal.inspection.LifeSampler;
import org.beachmark.reliability.internal.inspection.Plan;
import org.beachmark.reliability.internal.inspection.Posterior;
import org.beachmark.reliability.internal.inspection.Target;
import org.beachmark.reliability.internal.methods.LimitState;
import org.beachmark.reliability.internal.results.DesignTables;
import org.beachmark.reliability.internal.results.PlanReport;
import org.beachmark.reliability.internal.variables.Nataf;

/** β against the years in service, and the inspections that hold a target. One set of samples serves every date. */
public final class InspectionQuestion implements Question {
    private static final NumberType YEARS =
            NumberType.positive(OutputUnits.YEARS).atMost(1000);
    private static final Parameter<Double> SERVICE_LIFE = Parameter.of("years", "Service life", YEARS, "");
    private static final Parameter<Double> STEP = Parameter.of(
                    "date-step",
                    "Dates in steps of",
                    YEARS.atLeast(0.05),
                    "An inspection is planned at the last such date that holds the target.")
            .withDefault("1");
    private static final Parameter<List<List<Double>>> DONE = Parameter.of(
                    "inspections",
                    "Inspections done",
                    new TableType(List.of(
                            Parameter.of("year", "Year", YEARS, ""),
                            Parameter.of(
                                    "size",
                                    "Size",
                                    NumberType.of(Dimension.LENGTH).atLeast(0),
                                    ""))),
                    "One row each: the years in service, a comma, and the measured size, or 0 if nothing was found.")
            .optional();
    private static final Parameter<Double> SAMPLES = Parameter.of(
                    "samples",
                    "Samples in each level",
                    NumberType.of(Dimension.NONE).atLeast(2000).atMost(1e6).whole(),
                    "Each level is ten times rarer than the last.")
            .withDefault("16000");

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(
                        List.<Parameter<?>>of(SERVICE_LIFE),
                        Target.PARAMETERS,
                        Detection.PARAMETERS,
                        List.<Parameter<?>>of(DONE, STEP, MethodInputs.CORRELATIONS, SAMPLES, Seed.SEED))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Result answer(RandomModel model, Context context) {
        Values values = context.values();
        double horizon = values.get(SERVICE_LIFE);
        Target target = Target.of(context);
        Optional<Detection> detection = Detection.of(values);
        List<List<Double>> done = done(values);
        if (detection.isPresent() && model.crackSizes(horizon).isEmpty()) {
            throw Detection.SIZE.fault(
                    "needs an analysis of crack growth, since only that knows the crack's size; leave it out");
        }
        Nataf space = ModelVariables.of(model, List.of(), context);
        if (model.resultAt(space.means()).value(Lives.YEARS).isEmpty()) {
            throw new InputException(
                    "the analysis gives no life in years; it needs a loading with a cycle rate or a duration");
        }
        LimitState life = new LimitState(space, model.function(model.output(Lives.YEARS)));
        double step = values.get(STEP);
        double[] dates = IntStream.rangeClosed(1, (int) Math.ceil(horizon / step - 1e-9))
                .mapToDouble(i -> Math.min(horizon, Double.parseDouble(Numbers.exact(i * step))))
                .toArray();
        LifeSampler sampler = new LifeSampler(
                life,
                detection.flatMap(any -> model.crackSizes(horizon)),
                values.get(SAMPLES).intValue(),
                target,
                context);
        Posterior prior = sampler.prior(Math.min(1, dates[0]));
        Plan plan = Plan.of(
                prior,
                done.isEmpty() ? List.of() : sampler.after(prior, done, detection.orElseThrow()),
                dates,
                target,
                detection,
                context);
        return new PlanReport(plan, target, dates, detection.isPresent())
                .result()
                .table(DesignTables.variables(space))
                .build();
    }

    private static List<List<Double>> done(Values values) {
        List<List<Double>> rows = values.find(DONE).orElse(List.of());
        double last = 0;
        for (List<Double> row : rows) {
            if (row.get(0) <= last || row.get(0) >= values.get(SERVICE_LIFE)) {
                throw DONE.fault(
                        "the years must rise, and be within the service life; got " + Numbers.text(row.get(0)));
            }
            if (values.find(Detection.SIZE).isEmpty()) {
                throw Detection.SIZE.fault("is missing; an inspection needs its probability of detection");
            }
            if (row.get(1) > 0 && values.find(Detection.ERROR).isEmpty()) {
                throw Detection.ERROR.fault("is missing; a measured size needs its error");
            }
            last = row.get(0);
        }
        return rows;
    }
}
