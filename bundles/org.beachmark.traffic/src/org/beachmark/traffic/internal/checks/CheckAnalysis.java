package org.beachmark.traffic.internal.checks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Analysis;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.Proposal;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.traffic.internal.contributions.TrafficLoading;
import org.beachmark.traffic.internal.service.Bridge;

/** A detail under traffic, checked as one of the codes prescribes. */
public final class CheckAnalysis implements Analysis {
    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(
                        List.<Parameter<?>>of(CheckInputs.CODE, CheckInputs.SERVICE_LIFE),
                        LambdaCheck.PARAMETERS,
                        Trucks.PARAMETERS,
                        RemainingLife.PARAMETERS)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Role<?>> needs() {
        return List.of(Role.CURVE, Role.LOADING);
    }

    @Override
    public List<Role<?>> mayUse() {
        return List.of(Role.JOINT_TYPE);
    }

    @Override
    public Optional<Proposal> propose(Role<?> role, Values values) {
        String code = values.get(CheckInputs.CODE);
        return role == Role.TRAFFIC && (code.equals(CheckInputs.AASHTO) || code.equals(CheckInputs.MBE))
                ? Optional.of(new Proposal("aashto", Map.of(), ""))
                : Optional.empty();
    }

    @Override
    public List<Output> outputs() {
        return List.of(
                CheckInputs.UTILISATION,
                CheckInputs.RANGE,
                LambdaCheck.LAMBDA,
                LambdaCheck.EQUIVALENT,
                Trucks.FATIGUE_I,
                AashtoCheck.FATIGUE_II,
                JapaneseCheck.DAMAGE,
                CheckInputs.YEARS,
                RemainingLife.REMAINING);
    }

    @Override
    public Result run(AnalysisContext context) {
        Bridge bridge = Bridge.of(context.part(Role.LOADING))
                .orElseThrow(() -> new InputException(Messages.CHECK_NEEDS_TRAFFIC.text()));
        Detail detail = new Detail(
                bridge, context.part(Role.CURVE), context.find(Role.JOINT_TYPE).orElse(nominal -> nominal), context);
        if (detail.curve().fromStandard() && !detail.joint().suitsStandardCurves()) {
            context.warn(Messages.JOINT_DOES_NOT_SUIT.text());
        }
        return TrafficLoading.BINDINGS.guard(() -> switch (context.values().get(CheckInputs.CODE)) {
            case CheckInputs.EN -> LambdaCheck.of(detail);
            case CheckInputs.AASHTO -> AashtoCheck.of(detail);
            case CheckInputs.MBE -> RemainingLife.of(detail);
            default -> JapaneseCheck.of(detail);
        });
    }
}
