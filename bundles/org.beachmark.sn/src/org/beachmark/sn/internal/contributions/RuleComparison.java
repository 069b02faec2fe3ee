package org.beachmark.sn.internal.contributions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.WeldedDetail;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Step;
import org.beachmark.core.results.Table;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.growth.GrowingCrack;
import org.beachmark.fracture.growth.GrowthLaws;
import org.beachmark.loads.spectra.Loadings;
import org.beachmark.loads.spectra.Spectra;
import org.beachmark.sn.internal.damage.DamageSum;

/**
 * Every damage rule beside crack growth, on one spectrum. Without a material, the crack's C and ΔKth are set so that
 * its constant-amplitude line is the design curve; then the lives differ only by how low ranges are treated.
 */
final class RuleComparison {
    private static final NumberType LENGTH = NumberType.positive(Dimension.LENGTH);
    private static final Parameter<Double> INITIAL = Parameter.of(
                    "a0", Messages.A0_LABEL.text(), LENGTH, Messages.A0_HELP.text())
            .withSymbol("a0")
            .withDefault("1")
            .inGroup(Groups.RULE_COMPARISON);
    private static final Parameter<Double> FINAL = Parameter.of(
                    "af", Messages.AF_LABEL.text(), LENGTH, Messages.A0_HELP.text())
            .withSymbol("af")
            .withDefault("16")
            .inGroup(Groups.RULE_COMPARISON);

    static final List<Parameter<?>> PARAMETERS = List.of(INITIAL, FINAL);

    private static final int POINTS = 60;
    private static final int MAX_LEVELS = 100_000;
    private static final double LONGEST = 1e11;

    /** A life against a factor on the spectrum. A main one is drawn as a solid line. */
    private record Compared(String name, boolean main, DoubleUnaryOperator life) {}

    private RuleComparison() {}

    static void add(DamageSum sum, AnalysisContext context, Result.Builder result) {
        if (sum.spectrum().maxRange() == 0) {
            return;
        }
        List<Compared> lives = new ArrayList<>();
        context.alternatives(Role.DAMAGE_RULE)
                .forEach((name, rule) -> lives.add(new Compared(
                        name, lives.isEmpty(), factor -> sum.scaled(factor).life(rule))));
        crackGrowth(sum, context)
                .ifPresent(life -> lives.add(new Compared(
                        Messages.CRACK_GROWTH.text(), true, factor -> sum.allowed() * life.applyAsDouble(factor))));
        List<List<Cell>> rows = new ArrayList<>();
        for (Compared compared : List.copyOf(lives)) {
            String name = compared.name();
            try {
                double cycles = compared.life().applyAsDouble(1);
                rows.add(List.of(
                        new Cell.Words(name),
                        new Cell.Numeric(sum.cycles() * sum.allowed() / cycles),
                        new Cell.Numeric(cycles)));
            } catch (ConvergenceException e) {
                rows.add(List.of(
                        new Cell.Words(name), new Cell.Words(Messages.DID_NOT_CONVERGE.text()), new Cell.Words("")));
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                // Another rule's bug must not fail this analysis.
                context.warn(Messages.IS_LEFT_OUT_OF_COMPARISON_IT.text(name, e));
                lives.remove(compared);
            }
        }
        result.table(new Table(
                "rules",
                Messages.ALL_RULES_AND_CRACK_GROWTH.text(),
                List.of(
                        new Output("rule", Messages.RULE.text(), ""),
                        new Output("damage", Messages.DAMAGE.text(), ""),
                        DamageAnalysis.LIFE),
                rows));
        if (context.wantsCharts() && sum.spectrum().levels().length <= MAX_LEVELS) {
            result.chart(chart(sum, lives, context));
        }
    }

    /** The life of the compared crack against a factor on the spectrum. */
    private static Optional<DoubleUnaryOperator> crackGrowth(DamageSum sum, AnalysisContext context) {
        double from = context.values().get(INITIAL);
        double to = context.values().get(FINAL);
        if (from >= to) {
            throw INITIAL.fault(Messages.MUST_BE_BELOW_AF.text(LENGTH.format(to), LENGTH.format(from)));
        }
        GeometryFactor geometry = context.find(Role.GEOMETRY).orElse(size -> 2 / Math.PI);
        if (from < geometry.smallestSize() || to > geometry.largestSize()) {
            context.warn(Messages.CRACK_GROWTH_IS_LEFT_OUT.text());
            return Optional.empty();
        }
        Optional<GrowthCurve> material = context.find(Role.GROWTH_LAW);
        if (material.filter(law -> law.dependsOnRatio() || Double.isFinite(law.toughness()))
                .isPresent()) {
            context.warn(Messages.CRACK_GROWTH_IS_LEFT_OUT_OF_COMPARISON_SINCE.text());
            return Optional.empty();
        }
        if (geometry.front().isPresent()) {
            context.step(new Step(
                    Messages.SHAPE_OF_COMPARED_STEP.text(),
                    Messages.SHAPE_OF_COMPARED_FORMULA.text(),
                    Messages.SHAPE_OF_COMPARED_NUMBERS.text(),
                    ""));
        }
        if (context.find(Role.JOINT_TYPE)
                .filter(joint -> joint instanceof WeldedDetail weld
                        && weld.misalignment().bending() > 0)
                .isPresent()) {
            context.warn(Messages.COMPARED_CRACK_TAKES_MISALIGNMENT_AS_FACTOR.text());
        }
        GrowingCrack crack = GrowingCrack.of(new FirstShape(geometry), from, to).watchedBy(context);
        GrowthCurve law;
        try {
            law = material.orElseGet(() -> matched(sum.curve(), crack, geometry, context));
        } catch (InputException e) {
            context.warn(Messages.CRACK_GROWTH_IS_LEFT_OUT_OF_COMPARISON.text(e.getMessage()));
            return Optional.empty();
        }
        StressCycles loading = Loadings.of(sum.spectrum());
        return Optional.of(
                factor -> crack.withStressFactor(factor).life(law, loading).cycles());
    }

    /** The Paris law whose life under a constant range is that of the curve's first slope. */
    private static GrowthCurve matched(
            DesignCurve curve, GrowingCrack crack, GeometryFactor geometry, Context context) {
        double from = context.values().get(INITIAL);
        double to = context.values().get(FINAL);
        SnLine.Piece first = curve.line().pieces().get(0);
        StressCycles constant = Loadings.of(Spectra.constant(first.range()));
        double c = crack.life(GrowthLaws.paris(1, first.slope(), 0), constant).cycles() / first.cycles();
        GrowthCurve matched = GrowthLaws.paris(c, first.slope(), curve.fatigueLimit() * crack.leastIntensity());
        context.step(new Step(
                Messages.CRACK_GROWTH_STEP.text(),
                Messages.CRACK_GROWTH_FORMULA.text(),
                Messages.CRACK_GROWTH_NUMBERS.fill(from, to, geometry.at(from), c, first.slope(), matched.threshold()),
                ""));
        return matched;
    }

    /** A geometry whose crack keeps its first shape. */
    private record FirstShape(GeometryFactor geometry) implements GeometryFactor {
        @Override
        public double at(double size) {
            return geometry.at(size);
        }

        @Override
        public List<Double> corners() {
            return geometry.corners();
        }

        @Override
        public boolean isRising() {
            return geometry.isRising();
        }
    }

    private static Chart chart(DamageSum sum, List<Compared> lives, Context context) {
        double equivalent = sum.spectrum().equivalentRange(3);
        double limit = Math.max(sum.curve().fatigueLimit(), sum.curve().line().rangeAt(1e8))
                / sum.spectrum().maxRange();
        double[] factors = Numbers.logGrid(Math.min(0.8, 0.7 * limit), Math.max(1.25, 4 * limit), POINTS);
        List<Series> series = new ArrayList<>();
        lives.forEach(compared -> {
            List<Series.Point> points = new ArrayList<>();
            for (double factor : factors) {
                context.checkCancelled();
                double cycles = lifeOrUnlimited(compared.life(), factor);
                points.add(new Series.Point(
                        cycles > LONGEST && factor < 1 ? Double.POSITIVE_INFINITY : cycles, factor * equivalent));
            }
            series.add(new Series(
                    compared.name(), compared.main() ? Series.Style.LINE : Series.Style.DASHED, series.size(), points));
        });
        double chosen = lives.get(0).life().applyAsDouble(1);
        series.add(new Series(
                Messages.THIS_LOADING.text(), Series.Style.MARKERS, 0, List.of(new Series.Point(chosen, equivalent))));
        return new Chart(
                "rules",
                Messages.RULES_COMPARED.text(),
                Chart.Axis.of(new Output("life", Messages.LIFE.text(), "cycles"), true),
                Chart.Axis.of(new Output("equivalentRange", Messages.EQUIVALENT_RANGE.text(), "MPa"), true),
                series,
                Messages.SAME_SPECTRUM_SCALED_UP_AND_DOWN.text());
    }

    /** A life too near its limit to converge is off the chart. */
    private static double lifeOrUnlimited(DoubleUnaryOperator life, double factor) {
        try {
            return life.applyAsDouble(factor);
        } catch (ConvergenceException e) {
            return Double.POSITIVE_INFINITY;
        }
    }
}
