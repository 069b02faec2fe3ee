package org.beachmark.reliability.internal.contributions;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.Question;
import org.beachmark.core.internal.RandomModel;
import org.beachmark.core.internal.Seed;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Result;
import org.beachmark.reliability.internal.plans.JointPlan;
import org.beachmark.reliability.internal.results.DesignTables;
import org.beachmark.reliability.internal.results.OutlookReport;

/** The risk of a joint over its service life, what has been found so far, and when to inspect it. */
public final class InspectionQuestion implements Question {
    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(
                        ScheduleInputs.WHEN,
                        TargetInputs.PARAMETERS,
                        DetectionInputs.PARAMETERS,
                        List.<Parameter<?>>of(LogInputs.LOG, LogInputs.MONITORING),
                        ScheduleInputs.REPAIRS,
                        List.<Parameter<?>>of(
                                LogInputs.DONE,
                                ScheduleInputs.STEP,
                                LikeDetails.SHARED,
                                MethodInputs.CORRELATIONS,
                                Planning.SAMPLES,
                                Seed.SEED))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Optional<Parameter<String>> correlations() {
        return Optional.of(MethodInputs.CORRELATIONS);
    }

    @Override
    public Optional<LogEntries> log() {
        return Optional.of(new LogEntries(LogInputs.LOG, LogInputs.EVENT, DetectionInputs.METHOD, LogInputs.VALUED));
    }

    @Override
    public Optional<Parameter<String>> shared() {
        return Optional.of(LikeDetails.SHARED);
    }

    @Override
    public Result answer(RandomModel model, Context context) {
        Planning planning = Planning.of(model.details().keySet(), context);
        if (!model.details().isEmpty()) {
            return new LikeDetails(model.details(), planning, context).answer();
        }
        if (context.values().find(LikeDetails.SHARED).isPresent()) {
            throw LikeDetails.SHARED.fault(Messages.SHARING_NEEDS_STRUCTURE.text());
        }
        JointPlanning joint = new JointPlanning(model, LogInputs.ALL, planning, context, context::warn);
        JointPlan plan = joint.plan(joint.belief());
        Result.Builder result = new OutlookReport(plan, planning.dates()).result();
        joint.repairStep().ifPresent(result::step);
        return result.table(DesignTables.variables(joint.space())).build();
    }
}
