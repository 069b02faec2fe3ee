package org.beachmark.traffic.internal.checks;

import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.traffic.internal.counts.Count;
import org.beachmark.traffic.internal.models.JapaneseLoad;
import org.beachmark.traffic.internal.models.ModelInputs;
import org.beachmark.traffic.internal.results.PassageCharts;
import org.beachmark.traffic.internal.service.Bridge;

/** The Japanese check: a detail passes if no range exceeds its limit, or else if the damage is at most 1. */
final class JapaneseCheck {
    static final Output DAMAGE = new Output("damage", Messages.DAMAGE.text(), "");

    private JapaneseCheck() {}

    static Result of(Detail detail) {
        detail.checkIsNew();
        Bridge bridge = detail.bridge();
        if (!(bridge.traffic() instanceof JapaneseLoad.Load load)
                || load.perYear().isEmpty()) {
            throw CheckInputs.CODE.fault(Messages.NEEDS_JAPANESE_LOAD.text());
        }
        SnLine line = detail.curve().line();
        if (line.pieces().size() != 1 || line.last().end() == 0) {
            detail.context().warn(Messages.CURVE_IS_NOT_JSSC.text());
        }
        detail.context().warn(Messages.JAPANESE_CHECK_IS_UNCHECKED.text());
        Overrides.ofLength(detail, load.values().find(ModelInputs.DYNAMIC).isPresent());
        // One axle makes the same cycles in both directions.
        Count count = bridge.counts().get(0);
        double years = CheckInputs.years(detail.values(), 100);
        double passages = years * load.perYear().getAsDouble();
        double largest = detail.joint().governing(count.cycles().largest());
        double simple = largest == 0 ? 0 : largest / detail.curve().fatigueLimit();
        DoubleUnaryOperator damageOver = divisor -> passages
                * count.cycles()
                        .sum((range, mean) -> 1 / line.cyclesAt(detail.joint().governing(range) / divisor));
        double sum = damageOver.applyAsDouble(1);
        double damage = simple <= 1 ? 0 : sum;
        double summed = largest == 0 ? 0 : divisorAtFailure(damageOver);
        double utilisation = Math.min(simple, summed);

        Result.Builder result = new Result.Builder()
                .verdict(CheckInputs.verdict(Messages.JAPANESE_CHECK, utilisation))
                .value(CheckInputs.UTILISATION, utilisation)
                .value(CheckInputs.RANGE, largest)
                .value(DAMAGE, damage)
                .step(new Step(
                        Messages.SIMPLE_STEP.text(),
                        "Δσmax / Δσce",
                        Numbers.fill("%s / %s = %s", largest, detail.curve().fatigueLimit(), simple),
                        ""))
                .step(new Step(
                        Messages.DETAILED_STEP.text(),
                        "D = Σ n/N(Δσ); Σ n/N(Δσ/u) = 1",
                        Messages.DETAILED_NUMBERS.fill(passages, years, sum, summed),
                        ""));
        CheckInputs.addYears(CheckInputs.YEARS, years / damage, result);
        if (detail.context().wantsCharts()) {
            PassageCharts.of(detail.site(), count.groups().get().get(0).worst()).forEach(result::chart);
        }
        return result.build();
    }

    /**
     * The divisor on every range that brings the damage to 1. Unlike D^(1/m), it does not jump where a range passes the
     * cut-off. The damage does, so the root is found by halving.
     */
    private static double divisorAtFailure(DoubleUnaryOperator damageOver) {
        double low = 1e-12;
        double high = 1e12;
        for (int i = 0; i < 60; i++) {
            double middle = Math.sqrt(low * high);
            if (damageOver.applyAsDouble(middle) > 1) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
