package org.beachmark.reliability.internal.results;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.beachmark.core.Numbers;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.numerics.internal.Gaussian;
import org.beachmark.reliability.internal.inspection.Event;
import org.beachmark.reliability.internal.inspection.Target;
import org.beachmark.reliability.internal.methods.Subset;
import org.beachmark.reliability.internal.plans.Costs;

/** What the reports of inspection plans say alike. */
final class Words {
    private Words() {}

    static double beta(double pf) {
        return -Gaussian.quantile(pf);
    }

    static Cell index(double beta) {
        return Double.isFinite(beta)
                ? new Cell.Numeric(beta)
                : new Cell.Words(beta > 0 ? Messages.NONE_FAIL.text() : Messages.ALL_FAIL.text());
    }

    static Cell whether(boolean yes) {
        return yes ? new Cell.Named("yes", Messages.YES.text()) : new Cell.Named("no", Messages.NO.text());
    }

    static String target(Target target) {
        return switch (target.basis()) {
            case ANNUAL -> Messages.ANNUAL_OF.fill(target.beta());
            case SINCE_INSPECTION -> "β = " + Numbers.text(target.beta());
            case WHOLE_LIFE -> Messages.WHOLE_LIFE_OF.fill(target.beta());
        };
    }

    static String years(double[] years) {
        return (years.length == 1 ? Messages.IN_YEAR : Messages.IN_YEARS)
                .text(Arrays.stream(years).mapToObj(Numbers::text).collect(Collectors.joining(", ")));
    }

    static String finding(Event event) {
        boolean onLength =
                event.detection().filter(method -> method.curve().onLength()).isPresent();
        return switch (event.kind()) {
            case NOTHING -> Messages.NOTHING.text();
            case FOUND -> Messages.CRACK_FOUND.text();
            case MEASURED ->
                onLength
                        ? Messages.LONG.text(Dimension.LENGTH.text(event.value()))
                        : Dimension.LENGTH.text(event.value());
            case REPAIRED -> Messages.RENEWED.text();
            case MONITORED -> Messages.STRESS_TIMES.fill(event.value());
            case STANDING -> Messages.STANDING.text();
        };
    }

    static Step updating() {
        return new Step(
                Messages.UPDATING_STEP.text(),
                Messages.UPDATING_FORMULA.text(),
                Messages.UPDATING_NUMBERS.text(Subset.RUNS),
                Messages.UPDATING_SOURCE.text());
    }

    static Step histories() {
        return new Step(
                Messages.HISTORIES_STEP.text(),
                Messages.HISTORIES_FORMULA.text(),
                Messages.HISTORIES_NUMBERS.text(Subset.RUNS),
                "");
    }

    static Step costs(Costs costs) {
        return new Step(
                Messages.EXPECTED_COST.text(),
                Messages.COST_FORMULA.text(),
                Numbers.fill(
                        "Ci = %s, Cr = %s, Cf = %s, r = %s",
                        costs.inspection(), costs.repair(), costs.failure(), costs.discount()),
                "");
    }
}
