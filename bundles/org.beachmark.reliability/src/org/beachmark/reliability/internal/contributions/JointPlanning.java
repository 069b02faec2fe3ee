package org.beachmark.reliability.internal.contributions;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.Progress;
import org.beachmark.core.internal.Lives;
import org.beachmark.core.internal.RandomModel;
import org.beachmark.core.internal.inspection.ServiceCrack;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.reliability.internal.inspection.Belief;
import org.beachmark.reliability.internal.inspection.Effort;
import org.beachmark.reliability.internal.inspection.Event;
import org.beachmark.reliability.internal.inspection.LifeSampler;
import org.beachmark.reliability.internal.inspection.Plan;
import org.beachmark.reliability.internal.inspection.Posterior;
import org.beachmark.reliability.internal.inspection.RandomJoint;
import org.beachmark.reliability.internal.inspection.Renewal;
import org.beachmark.reliability.internal.inspection.Update;
import org.beachmark.reliability.internal.inspection.Updating;
import org.beachmark.reliability.internal.methods.LimitState;
import org.beachmark.reliability.internal.plans.JointPlan;
import org.beachmark.reliability.internal.plans.Planner;
import org.beachmark.reliability.internal.plans.Policy;
import org.beachmark.reliability.internal.plans.Schedule;
import org.beachmark.reliability.internal.variables.Nataf;
import org.beachmark.reliability.internal.variables.Variable;

/** One joint, from its model and its log to its plan. */
final class JointPlanning {
    private static final String STRESS_FACTOR = "stress-factor";

    /** An entry that was less likely than this casts doubt on the model. */
    private static final double SURPRISING = 1e-3;

    private final Planning planning;
    private final List<Event> log;
    private final Consumer<String> warnings;
    private final Effort effort;
    private final Nataf space;
    private final Set<String> renewed;
    private final RandomJoint joint;
    private final LifeSampler sampler;

    JointPlanning(RandomModel model, String name, Planning planning, Progress progress, Consumer<String> warnings) {
        this.planning = planning;
        this.log = planning.logs().getOrDefault(name, List.of());
        this.warnings = warnings;
        this.effort = planning.effort(progress);
        Optional<Function<double[], ServiceCrack>> cracks = cracks(model);
        space = ModelVariables.of(model, List.of(), planning.values(), warnings);
        Result atMeans = model.resultAt(space.means());
        if (atMeans.value(Lives.YEARS).isEmpty()) {
            throw new InputException(Messages.ANALYSIS_GIVES_NO_LIFE_IN_YEARS.text());
        }
        if (atMeans.value(Lives.REMAINING_YEARS).isPresent()) {
            warnings.accept(Messages.PLAN_STARTS_NEW.text());
        }
        cracks.ifPresent(crack ->
                DetectionInputs.check(planning.methods(), crack.apply(space.means()), planning.values(), warnings));
        cracks.ifPresent(crack -> checkRepairSize(crack.apply(space.means()).deepest()));
        List<String> names =
                model.inputs().stream().map(RandomModel.Input::name).toList();
        renewed = renewed(model, names);
        if (cracks.isPresent() && model.inputs().stream().noneMatch(model::isRenewed)) {
            warnings.accept(Messages.FLAW_IS_NOT_RANDOM.text());
        }
        joint = new RandomJoint(
                new LimitState(space, model.function(model.output(Lives.YEARS))),
                cracks,
                new Renewal(space, i -> renewed.contains(names.get(i))),
                stressFactor(names));
        sampler = new LifeSampler(joint, effort, Math.min(1, planning.dates()[0]), warnings);
    }

    /** Empty if nothing is inspected or repaired. */
    private Optional<Function<double[], ServiceCrack>> cracks(RandomModel model) {
        if (planning.methods().isEmpty() && !has(Event.Kind.REPAIRED)) {
            return Optional.empty();
        }
        Parameter<?> asker =
                planning.values().find(DetectionInputs.SIZE).isPresent() ? DetectionInputs.SIZE : DetectionInputs.CURVE;
        return Optional.of(model.cracks(planning.planner().end())
                .orElseThrow(() -> (planning.planner().policy().isPresent() ? asker : LogInputs.LOG)
                        .fault(Messages.NEEDS_ANALYSIS_OF_CRACK_GROWTH.text())));
    }

    private void checkRepairSize(double deepest) {
        planning.planner()
                .policy()
                .filter(policy -> !policy.detection().curve().onLength() && policy.repairSize() >= deepest)
                .ifPresent(
                        policy -> warnings.accept(Messages.REPAIR_SIZE_IS_TOO_DEEP.fill(policy.repairSize(), deepest)));
    }

    private boolean has(Event.Kind kind) {
        return log.stream().anyMatch(event -> event.kind() == kind);
    }

    private Set<String> renewed(RandomModel model, List<String> names) {
        Optional<String> typed = planning.values().find(ScheduleInputs.RENEWED);
        if (typed.isEmpty()) {
            return model.inputs().stream()
                    .filter(model::isRenewed)
                    .map(RandomModel.Input::name)
                    .collect(Collectors.toSet());
        }
        Set<String> listed = new LinkedHashSet<>(List.of(typed.get().split("\\s*[,;]\\s*")));
        for (String name : listed) {
            if (!names.contains(name)) {
                throw ScheduleInputs.RENEWED.fault(Messages.IS_NO_RANDOM_INPUT.text(name, String.join(", ", names)));
            }
        }
        return listed;
    }

    private OptionalInt stressFactor(List<String> names) {
        if (has(Event.Kind.MONITORED) && (!names.contains(STRESS_FACTOR) || renewed.contains(STRESS_FACTOR))) {
            throw LogInputs.LOG.fault(Messages.MONITORING_NEEDS_STRESS_FACTOR.text());
        }
        return names.contains(STRESS_FACTOR) ? OptionalInt.of(names.indexOf(STRESS_FACTOR)) : OptionalInt.empty();
    }

    Nataf space() {
        return space;
    }

    /** With samples that resolve the failures still to come. */
    Belief belief() {
        return updating().sharpened(roughBelief());
    }

    /** The latest dates keep the samples by levels, so that a saved study keeps its dates. */
    Belief roughBelief() {
        Posterior prior = planning.schedule().isPresent() ? sampler.evenly() : sampler.byLevels();
        List<Update> updates = updating().of(prior, log);
        boolean cracked = false;
        for (Update update : updates) {
            Event event = update.event();
            if (update.chance() < SURPRISING) {
                warnings.accept(Messages.ENTRY_IS_SURPRISING.text(
                        Numbers.text(event.year()), Numbers.text(update.chance(), 2)));
            }
            if (cracked && event.kind() == Event.Kind.NOTHING) {
                warnings.accept(Messages.KNOWN_CRACK_WAS_MISSED.fill(event.year()));
            }
            cracked = event.leavesCrack(cracked);
        }
        return Belief.of(prior, updates);
    }

    private Updating updating() {
        return new Updating(joint, effort, planning.schedule().isPresent());
    }

    JointPlan plan(Belief belief) {
        Planner planner = planning.planner();
        Optional<Plan> latest = planning.schedule().isPresent()
                ? Optional.empty()
                : Optional.of(Plan.of(
                        belief,
                        planning.dates(),
                        planner.target().orElseThrow(),
                        planner.policy().map(Policy::detection),
                        updating()));
        Schedule schedule = planning.schedule()
                .map(asked -> withoutDone(asked, belief.lastVisit()))
                .orElseGet(() -> Schedule.on(latest.orElseThrow().planned().stream()
                        .filter(inspection -> planner.policy().isPresent())
                        .mapToDouble(Update::year)
                        .toArray()));
        return new JointPlan(
                planner, belief, latest, planner.plan(schedule, belief, joint, sampler.afterRepair(), effort));
    }

    /** A date that the log has reached would count its inspection twice. */
    private Schedule withoutDone(Schedule asked, double visited) {
        double[] ahead =
                Arrays.stream(asked.dates()).filter(year -> year > visited).toArray();
        if (ahead.length == asked.dates().length) {
            return asked;
        }
        warnings.accept(Messages.DATE_IS_DONE.fill(visited));
        return Schedule.on(ahead);
    }

    /** Which inputs a repair renews, if anything can be repaired. */
    Optional<Step> repairStep() {
        Map<Boolean, String> labels = space.variables().stream()
                .collect(Collectors.partitioningBy(
                        variable -> renewed.contains(variable.name()),
                        Collectors.mapping(Variable::label, Collectors.joining(", "))));
        Function<Boolean, String> listed =
                kind -> labels.getOrDefault(kind, "").isEmpty() ? "–" : labels.getOrDefault(kind, "");
        return joint.cracks()
                .map(any -> new Step(
                        Messages.REPAIR_LABEL.text(),
                        Messages.REPAIR_FORMULA.text(),
                        Messages.REPAIR_NUMBERS.text(listed.apply(true), listed.apply(false)),
                        ""));
    }
}
