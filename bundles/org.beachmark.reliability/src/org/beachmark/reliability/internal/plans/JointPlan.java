package org.beachmark.reliability.internal.plans;

import java.util.Optional;
import org.beachmark.reliability.internal.inspection.Belief;
import org.beachmark.reliability.internal.inspection.Plan;
import org.beachmark.reliability.internal.inspection.Target;
import org.beachmark.reliability.internal.inspection.Update;

/**
 * All that was found for one joint.
 *
 * @param latest if each date was to be the latest that holds the target since the last inspection
 */
public record JointPlan(Planner asked, Belief belief, Optional<Plan> latest, Choice choice) {
    /** The years of the inspections to come. */
    public double[] dates() {
        Outlook outlook = choice.outlook();
        return latest.map(plan ->
                        plan.planned().stream().mapToDouble(Update::year).toArray())
                .orElseGet(() -> outlook.inspections().stream()
                        .mapToDouble(outlook.timeline()::date)
                        .toArray());
    }

    /** True if there is no target. */
    public boolean holds() {
        return latest.map(plan -> plan.held() && !isUndoneByFindings())
                .orElseGet(() -> asked.target().map(choice.outlook()::holds).orElse(true));
    }

    /** Whether the latest dates, which assume that nothing is found, clearly miss their target over all that may be. */
    public boolean isUndoneByFindings() {
        if (latest.filter(plan -> plan.held() && !plan.planned().isEmpty()).isEmpty()) {
            return false;
        }
        Target target = asked.target().orElseThrow();
        Outlook.Sampled pf = choice.outlook().sampled(Outlook.measureOf(target.basis()));
        return pf.value() - 2 * pf.error() > target.pf();
    }
}
