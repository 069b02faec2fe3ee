package org.beachmark.reliability.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beachmark.core.Numbers;
import org.beachmark.reliability.internal.inspection.Plan;
import org.beachmark.reliability.internal.inspection.Posterior;
import org.beachmark.reliability.internal.inspection.Target;
import org.beachmark.reliability.internal.plans.JointPlan;
import org.beachmark.reliability.internal.plans.Outlook;
import org.beachmark.reliability.internal.plans.Risk;
import org.beachmark.reliability.internal.plans.Schedule;

/** Where a plan misses its target, misleads, or rests on too few samples. */
public final class PlanWarnings {
    private static final double ROUGH_BETA = 0.1;
    private static final double ROUGH_PF = 0.1;

    /** One year has fewer samples than a life. The highest of many noisy years errs on the safe side. */
    private static final double ROUGH_ANNUAL_PF = 0.2;

    private static final double ROUGH_COST = 0.03;

    /** A smaller relative error of Pf moves β by less than 0.01. */
    private static final double NOTICEABLE = 0.03;

    private final JointPlan plan;
    private final Outlook outlook;
    private final List<String> warnings = new ArrayList<>();

    private PlanWarnings(JointPlan plan) {
        this.plan = plan;
        this.outlook = plan.choice().outlook();
    }

    public static List<String> of(JointPlan plan) {
        PlanWarnings found = new PlanWarnings(plan);
        if (plan.latest().isPresent()) {
            found.ofLatest(plan.latest().get(), plan.asked().target().orElseThrow());
        } else {
            found.ofChoice();
            found.ofSampling();
        }
        plan.asked()
                .costs()
                .map(costs -> found.outlook.sampled(risk -> risk.cost(costs)))
                .filter(cost -> cost.error() > ROUGH_COST * cost.value())
                .ifPresent(cost -> found.warnings.add(Messages.COST_IS_ROUGH.text(percent(cost))));
        Outlook.Sampled repairs = found.outlook.sampled(Risk::repairs);
        if (repairs.error() > ROUGH_PF * repairs.value()) {
            found.warnings.add(Messages.REPAIRS_ARE_ROUGH.text(percent(repairs)));
        }
        return found.warnings;
    }

    private static String percent(Outlook.Sampled sampled) {
        return Numbers.text(100 * sampled.error() / sampled.value(), 2);
    }

    private void ofLatest(Plan latest, Target target) {
        double end = plan.asked().end();
        if (!latest.held()) {
            warnings.add(Messages.THIS_IS_NO_PLAN_FOR_WHOLE.text(whyOpen(latest).text()));
        }
        Posterior last = latest.before(end);
        boolean near = latest.held() && Words.beta(last.pf(end, target.isAnnual())) < target.beta() + 1;
        double worst = latest.planned().stream()
                .mapToDouble(next -> next.before().error(next.year() + latest.step(), target.isAnnual()))
                .max()
                .orElse(near ? last.error(end, target.isAnnual()) : 0);
        if (worst > ROUGH_BETA) {
            warnings.add(Messages.NEAR_TARGET_HAS_STANDARD_ERROR.text(Numbers.text(worst, 2)));
        }
        double lifetime = outlook.risk().lifetime();
        if (plan.isUndoneByFindings()) {
            warnings.add(Messages.FINDINGS_UNDO_TARGET.text(
                    Words.target(target),
                    Numbers.text(Words.beta(Outlook.measureOf(target.basis()).applyAsDouble(outlook.risk())), 3),
                    Numbers.text(Words.beta(lifetime), 3)));
        } else if (!target.isAnnual() && latest.held() && !latest.planned().isEmpty() && lifetime > target.pf()) {
            warnings.add(Messages.WHOLE_LIFE_IS_BELOW_TARGET.text(
                    Numbers.text(target.beta()), Numbers.text(Words.beta(lifetime), 3)));
        }
    }

    private Messages whyOpen(Plan latest) {
        boolean inspectable = plan.asked().policy().isPresent();
        if (latest.planned().isEmpty() || inspectable && !plan.belief().hasKnownCrack()) {
            return Messages.TARGET_IS_MISSED_WITHIN_ONE_STEP;
        }
        return inspectable ? Messages.JOINT_HAS_KNOWN_CRACK_REPAIR_IT : Messages.GIVE_PROBABILITY_OF_DETECTION;
    }

    private void ofChoice() {
        Schedule schedule = plan.choice().schedule();
        if (!plan.holds()) {
            warnings.add((schedule.isSearch() ? Messages.NO_PLAN_HOLDS : Messages.PLAN_MISSES_TARGET)
                    .text(Words.target(plan.asked().target().orElseThrow())));
        } else if (schedule.isSearch()
                && plan.choice().chosen() == plan.choice().tried().get(0)
                && schedule.family() == Schedule.Family.INTERVAL
                && plan.choice().tried().size() > 1) {
            warnings.add(Messages.BEST_IS_SHORTEST.text());
        }
        double highest = outlook.risk().highestAnnual();
        if (schedule.family() == Schedule.Family.ANNUAL_LIMIT
                && highest > plan.choice().chosen().setting()) {
            warnings.add(Messages.LIMIT_IS_PASSED.text(Numbers.text(highest, 2)));
        }
        if (plan.belief().hasKnownCrack()) {
            warnings.add(Messages.CRACK_IS_LEFT.text());
        }
    }

    private void ofSampling() {
        Optional<Target> target = plan.asked().target();
        Outlook.Sampled pf =
                outlook.sampled(Outlook.measureOf(target.map(Target::basis).orElse(Target.Basis.WHOLE_LIFE)));
        double allowed = target.map(Target::pf).orElse(0.0);
        double rough = target.filter(Target::isAnnual).isPresent() ? ROUGH_ANNUAL_PF : ROUGH_PF;
        if (pf.error() > rough * pf.value() && pf.value() > allowed / 10) {
            warnings.add(Messages.PF_IS_ROUGH.text(percent(pf)));
        } else if (pf.error() > NOTICEABLE * pf.value() && Math.abs(pf.value() - allowed) < 2 * pf.error()) {
            warnings.add(Messages.TARGET_IS_WITHIN_ERROR.text(percent(pf)));
        }
    }
}
