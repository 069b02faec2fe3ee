package org.beachmark.reliability.internal.contributions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.Progress;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.Seed;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.reliability.internal.inspection.Detection;
import org.beachmark.reliability.internal.inspection.Effort;
import org.beachmark.reliability.internal.inspection.Event;
import org.beachmark.reliability.internal.inspection.Target;
import org.beachmark.reliability.internal.plans.Planner;
import org.beachmark.reliability.internal.plans.Policy;
import org.beachmark.reliability.internal.plans.Schedule;

/**
 * What is asked of every joint of one question.
 *
 * @param schedule empty if each date is to be the latest that holds the target since the last inspection
 * @param logs by the names of the details
 * @param methods every method of inspection in use, past or planned
 */
record Planning(
        Values values,
        Planner planner,
        Optional<Schedule> schedule,
        Map<String, List<Event>> logs,
        List<Detection> methods) {
    static final Parameter<Double> SAMPLES = Parameter.of(
                    "samples",
                    Messages.SAMPLES_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(2000).atMost(1e6).whole(),
                    Messages.SAMPLES_HELP.text())
            .withDefault("16000")
            .inGroup(Groups.SAMPLING);

    /** How far down short lives are resolved if there is no target. */
    private static final double RAREST = 2e-4;

    static Planning of(Set<String> details, Context context) {
        Values values = context.values();
        double end = values.get(ScheduleInputs.SERVICE_LIFE);
        Map<String, List<Event>> logs = new LogInputs(values, details).read();
        List<Event> events = logs.values().stream().flatMap(List::stream).toList();
        double today = events.stream().mapToDouble(Event::year).max().orElse(0);
        Optional<Target> target = TargetInputs.of(ScheduleInputs.isLatest(values), end - today, context);
        Optional<Schedule> schedule = ScheduleInputs.schedule(values, target, today);
        Optional<Policy> policy = ScheduleInputs.policy(context);
        List<Detection> methods = Stream.concat(
                        policy.map(Policy::detection).stream(),
                        events.stream().flatMap(event -> event.detection().stream()))
                .distinct()
                .toList();
        DetectionInputs.explain(methods, context);
        if (values.find(LogInputs.MONITORING).isPresent()
                && events.stream().noneMatch(event -> event.kind() == Event.Kind.MONITORED)) {
            context.warn(Messages.NOTHING_IS_MONITORED.text());
        }
        return new Planning(
                values, new Planner(end, policy, target, ScheduleInputs.costs(values)), schedule, logs, methods);
    }

    Effort effort(Progress progress) {
        return new Effort(
                values.get(SAMPLES).intValue(),
                values.get(Seed.SEED).longValue(),
                planner.target().map(Target::pf).orElse(RAREST),
                progress);
    }

    /** The dates in whole steps from the start of service, and the end. */
    double[] dates() {
        double step = values.get(ScheduleInputs.STEP);
        return IntStream.rangeClosed(1, (int) Math.ceil(planner.end() / step - 1e-9))
                .mapToDouble(i -> Math.min(planner.end(), Double.parseDouble(Numbers.exact(i * step))))
                .toArray();
    }
}
