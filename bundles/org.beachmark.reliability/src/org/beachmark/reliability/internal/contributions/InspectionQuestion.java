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
import org.beachmark.core.internal.messages.Groups;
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
    private static final Parameter<Double> SERVICE_LIFE = Parameter.of("years", Messages.YEARS_LABEL.text(), YEARS, "");
    private static final Parameter<Double> STEP = Parameter.of(
                    "date-step", Messages.DATE_STEP_LABEL.text(), YEARS.atLeast(0.05), Messages.DATE_STEP_HELP.text())
            .withDefault("1")
            .inGroup(Groups.INSPECTIONS);
    private static final Parameter<List<List<Double>>> DONE = Parameter.of(
                    "inspections",
                    Messages.INSPECTIONS_LABEL.text(),
                    new TableType(List.of(
                            Parameter.of("year", Messages.YEAR_LABEL.text(), YEARS, ""),
                            Parameter.of(
                                    "size",
                                    Messages.SIZE_LABEL.text(),
                                    NumberType.of(Dimension.LENGTH).atLeast(0),
                                    ""))),
                    Messages.INSPECTIONS_HELP.text())
            .optional()
            .inGroup(Groups.INSPECTIONS);
    private static final Parameter<Double> SAMPLES = Parameter.of(
                    "samples",
                    Messages.SAMPLES_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(2000).atMost(1e6).whole(),
                    Messages.SAMPLES_HELP.text())
            .withDefault("16000")
            .inGroup(Groups.SAMPLING);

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
    public Optional<Parameter<String>> correlations() {
        return Optional.of(MethodInputs.CORRELATIONS);
    }

    @Override
    public Result answer(RandomModel model, Context context) {
        Values values = context.values();
        double horizon = values.get(SERVICE_LIFE);
        Target target = Target.of(context);
        Optional<Detection> detection = Detection.of(values);
        List<List<Double>> done = done(values);
        if (detection.isPresent() && model.crackSizes(horizon).isEmpty()) {
            throw Detection.SIZE.fault(Messages.NEEDS_ANALYSIS_OF_CRACK_GROWTH.text());
        }
        Nataf space = ModelVariables.of(model, List.of(), context);
        if (model.resultAt(space.means()).value(Lives.YEARS).isEmpty()) {
            throw new InputException(Messages.ANALYSIS_GIVES_NO_LIFE_IN_YEARS.text());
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
                throw DONE.fault(Messages.YEARS_MUST_RISE_AND_BE_WITHIN.text(Numbers.text(row.get(0))));
            }
            if (values.find(Detection.SIZE).isEmpty()) {
                throw Detection.SIZE.fault(Messages.IS_MISSING_INSPECTION_NEEDS.text());
            }
            if (row.get(1) > 0 && values.find(Detection.ERROR).isEmpty()) {
                throw Detection.ERROR.fault(Messages.IS_MISSING_MEASURED_SIZE_NEEDS.text());
            }
            last = row.get(0);
        }
        return rows;
    }
}
