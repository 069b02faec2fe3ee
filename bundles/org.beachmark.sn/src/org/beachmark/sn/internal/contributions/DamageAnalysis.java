package org.beachmark.sn.internal.contributions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Analysis;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.DamageModel;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.Proposal;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.Lives;
import org.beachmark.core.internal.Service;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.internal.spectral.GaussianStress;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.sn.internal.damage.DamageChecks;
import org.beachmark.sn.internal.damage.DamageSum;
import org.beachmark.sn.internal.damage.SpectralDamage;
import org.beachmark.sn.internal.damage.Timeline;
import org.beachmark.sn.internal.results.DamageWorking;
import org.beachmark.sn.internal.results.PastWorking;

/** The everyday S-N check: the damage of a loading on a design curve. */
public final class DamageAnalysis implements Analysis {
    private static final Parameter<Double> CYCLES = Parameter.of(
                    "cycles",
                    Messages.CYCLES_LABEL.text(),
                    NumberType.positive(Dimension.CYCLES),
                    Messages.CYCLES_HELP.text())
            .optional();
    private static final Parameter<Double> SERVICE_LIFE = Parameter.of(
                    "service-life",
                    Messages.SERVICE_LIFE_LABEL.text(),
                    NumberType.positive(Dimension.TIME).needingUnit(),
                    Messages.SERVICE_LIFE_HELP.text())
            .optional();
    private static final Parameter<Double> GAMMA = Parameter.of(
                    "gamma-Ff",
                    Messages.GAMMA_FF_LABEL.text(),
                    NumberType.positive(Dimension.NONE),
                    Messages.GAMMA_FF_HELP.text())
            .withSymbol("γFf")
            .withDefault("1")
            .inGroup(Groups.FACTORS);
    private static final Parameter<Double> ALLOWED = Parameter.of(
                    "allowed-damage",
                    Messages.ALLOWED_DAMAGE_LABEL.text(),
                    NumberType.positive(Dimension.NONE),
                    Messages.ALLOWED_DAMAGE_HELP.text())
            .optional()
            .inGroup(Groups.FACTORS);

    private static final Output DAMAGE = new Output("damage", Messages.DAMAGE.text(), "");
    private static final Output UTILISATION = new Output("utilisation", Messages.UTILISATION_ON_STRESS.text(), "");
    static final Output LIFE = new Output("life", Messages.LIFE.text(), "cycles");
    private static final Output YEARS = new Output(Lives.YEARS, Messages.LIFE_IN_YEARS.text(), "years");
    private static final Output SUMMED = new Output("totalCycles", Messages.CYCLES_SUMMED.text(), "cycles");
    private static final Output MAX_RANGE = new Output("maxRange", Messages.LARGEST_RANGE.text(), "MPa");
    private static final Output FATIGUE_LIMIT = new Output("fatigueLimit", Messages.FATIGUE_LIMIT.text(), "MPa");
    private static final Output EQUIVALENT_RANGE =
            new Output("equivalentRange", Messages.EQUIVALENT_RANGE_M.text(), "MPa");

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(
                        List.<Parameter<?>>of(CYCLES, SERVICE_LIFE, GAMMA, ALLOWED),
                        MeanStress.PARAMETERS,
                        RuleComparison.PARAMETERS)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Role<?>> needs() {
        return List.of(Role.CURVE, Role.DAMAGE_RULE, Role.LOADING);
    }

    @Override
    public List<Role<?>> mayUse() {
        return List.of(Role.JOINT_TYPE, Role.GEOMETRY, Role.GROWTH_LAW);
    }

    @Override
    public Optional<Proposal> propose(Role<?> role, Values values) {
        return role == Role.DAMAGE_RULE ? Optional.of(new Proposal("standard", Map.of(), "")) : Optional.empty();
    }

    @Override
    public List<Output> outputs() {
        return List.of(
                DAMAGE,
                UTILISATION,
                LIFE,
                YEARS,
                SUMMED,
                MAX_RANGE,
                FATIGUE_LIMIT,
                EQUIVALENT_RANGE,
                PastWorking.USED,
                PastWorking.REMAINING);
    }

    @Override
    public Result run(AnalysisContext context) {
        Values values = context.values();
        DesignCurve stated = context.part(Role.CURVE);
        StressCycles given = context.part(Role.LOADING);
        DesignCurve curve = DamageSum.curveUnder(stated, given);
        JointStress joint = context.find(Role.JOINT_TYPE).orElse(nominal -> nominal);
        DamageChecks.checkJoint(curve, joint, context::warn);
        Function<StressCycles, Spectrum> ranges = MeanStress.of(values.get(GAMMA), joint, curve, context);
        DamageModel rule = context.part(Role.DAMAGE_RULE);
        Timeline timeline = new Timeline(
                SpectralDamage.withRanges(given, ranges, curve, rule),
                ranges,
                spectrum -> SpectralDamage.perCycle(curve, rule, spectrum));
        StressCycles loading = timeline.loading();
        OptionalDouble cycles = cycles(timeline, values);
        double allowed = values.find(ALLOWED).orElseGet(() -> DamageChecks.usualLimit(curve, loading, context::warn));

        DamageSum sum = timeline.hasPast()
                ? timeline.sum(curve, serviceYears(values).orElse(0.0) - timeline.age(), allowed)
                : new DamageSum(curve, timeline.spectrum(), cycles.orElse(1), allowed);
        boolean counted = timeline.hasPast() || cycles.isPresent();
        SnLine line = rule.line(curve, sum.spectrum());
        double damage = sum.damage(line);
        double life = sum.life(rule);
        OptionalDouble years =
                timeline.hasPast() ? OptionalDouble.of(timeline.life(line, allowed)) : loading.years(life);
        OptionalDouble utilisation =
                counted && context.soleOutput().orElse(UTILISATION).equals(UTILISATION)
                        ? OptionalDouble.of(sum.utilisation(rule, damage))
                        : OptionalDouble.empty();

        Result.Builder result = new Result.Builder().value(DAMAGE, damage, counted ? "" : Messages.OF_ONE_CYCLE.text());
        utilisation.ifPresent(ratio -> result.value(
                UTILISATION, ratio, damage == 0 && ratio > 0 ? Messages.OF_STRESS_THAT_WOULD_FAIL.text() : ""));
        addLives(
                sum,
                life,
                years,
                GaussianStress.of(loading).map(GaussianStress::peakNote).orElse(""),
                result);
        result.verdict(
                timeline.hasPast()
                        ? PastWorking.add(timeline, line, years.orElseThrow(), result)
                                + serviceYears(values)
                                        .map(all -> Messages.DAMAGE_AT_END_OF_SERVICE.text(
                                                Numbers.text(all, 3), Numbers.text(damage, 3), Numbers.text(allowed)))
                                        .orElse("")
                        : verdict(sum, damage, life, loading, counted));
        DamageChecks.checkSum(sum, loading, rule, damage, result::warning);
        SpectralDamage.check(loading, line, damage, result::warning);
        if (counted && !context.isSample()) {
            DamageChecks.checkMargin(sum, rule, damage, result::warning);
        }
        if (!context.isSample()) {
            Service.of(loading).flatMap(traffic -> traffic.caveat(damage > 0)).ifPresent(result::warning);
        }
        if (context.wantsWorking() || context.wantsCharts()) {
            addTraffic(
                    stated, loading, own -> line.damageAbove(ranges.apply(own)).applyAsDouble(0), context, result);
            DamageWorking.add(sum, line, utilisation, result);
        }
        addComparisons(
                sum, loading, own -> SpectralDamage.perCycle(curve, rule, ranges.apply(own)), counted, context, result);
        return result.build();
    }

    private static void addComparisons(
            DamageSum sum,
            StressCycles loading,
            ToDoubleFunction<StressCycles> damage,
            boolean counted,
            AnalysisContext context,
            Result.Builder result) {
        GaussianStress.of(loading).ifPresent(stress -> {
            OptionalDouble seconds = counted
                    ? OptionalDouble.of(sum.cycles() / loading.cycleRate().orElseThrow())
                    : OptionalDouble.empty();
            stress.compare(new GaussianStress.Measure(damage, sum.allowed(), seconds), context, result);
        });
        if ((context.wantsWorking() || context.wantsCharts()) && !SpectralDamage.isOfOneSlope(loading)) {
            RuleComparison.add(sum, context, result);
        }
    }

    private static void addLives(
            DamageSum sum, double life, OptionalDouble years, String peakNote, Result.Builder result) {
        Spectrum spectrum = sum.spectrum();
        String harmless = spectrum.maxRange() == 0
                ? Messages.LOADING_HAS_NO_CYCLES.text()
                : Messages.NO_RANGE_IS_HIGH_ENOUGH_TO_DO.text();
        result.value(LIFE, life, Double.isFinite(life) ? "" : harmless);
        years.ifPresent(all -> result.value(YEARS, all, Double.isFinite(all) ? "" : harmless));
        result.value(SUMMED, sum.cycles())
                .value(MAX_RANGE, spectrum.maxRange(), peakNote)
                .value(FATIGUE_LIMIT, sum.curve().fatigueLimit())
                .value(EQUIVALENT_RANGE, spectrum.equivalentRange(3));
    }

    private static void addTraffic(
            DesignCurve stated,
            StressCycles loading,
            ToDoubleFunction<StressCycles> damage,
            AnalysisContext context,
            Result.Builder result) {
        Service.of(loading).ifPresent(traffic -> traffic.describe(damage, context.wantsCharts(), result));
        if (loading.source().isAveraged()
                && stated.safeBelowLimit()
                && GaussianStress.of(loading).isEmpty()) {
            result.step(new Step(Messages.NO_WAIVER_STEP.text(), Messages.NO_WAIVER_FORMULA.text(), "", ""));
        }
    }

    private static Optional<Double> serviceYears(Values values) {
        return values.find(SERVICE_LIFE).map(seconds -> seconds / Dimension.SECONDS_PER_YEAR);
    }

    /** The cycles that are asked for, if the loading were new today. */
    private static OptionalDouble cycles(Timeline timeline, Values values) {
        StressCycles loading = timeline.loading();
        boolean traffic = loading.source() instanceof Service;
        if (traffic && values.find(CYCLES).isPresent()) {
            throw CYCLES.fault(Messages.CYCLES_ARE_NOT_VEHICLES.text());
        }
        if (values.find(SERVICE_LIFE).isEmpty()) {
            return values.find(CYCLES).map(OptionalDouble::of).orElse(loading.blockCycles());
        }
        if (values.find(CYCLES).isPresent()) {
            throw SERVICE_LIFE.fault(Messages.CANNOT_BE_GIVEN_TOGETHER.text());
        }
        double years = serviceYears(values).orElseThrow();
        if (years < timeline.age() * (1 - 1e-9)) {
            throw SERVICE_LIFE.fault(Messages.SERVICE_LIFE_IS_BELOW_AGE.fill(timeline.age(), years));
        }
        double rate = loading.cycleRate()
                .orElseThrow(() -> SERVICE_LIFE.fault(
                        (traffic ? Messages.NEEDS_VEHICLES_A_YEAR : Messages.NEEDS_LOADING_WITH_CYCLE_RATE).text()));
        return OptionalDouble.of(
                values.get(SERVICE_LIFE) * rate * (loading.source().steadyYears(years) / years));
    }

    private static String verdict(DamageSum sum, double damage, double life, StressCycles loading, boolean counted) {
        if (!Double.isFinite(life)) {
            return Messages.LOADING_DOES_NO_DAMAGE_AND_LIFE.text();
        }
        OptionalDouble years = loading.years(life);
        String lasts = years.isPresent()
                ? Messages.CYCLES_OR_YEARS.text(Numbers.text(life, 3), Numbers.text(years.getAsDouble(), 3))
                : Messages.CYCLES.text(Numbers.text(life, 3));
        if (!counted) {
            return Messages.LIFE_IS.text(lasts);
        }
        return (damage > sum.allowed() * (1 + 1e-12)
                        ? Messages.DAMAGE_OF_CYCLES_IS_ABOVE
                        : Messages.DAMAGE_OF_CYCLES_IS_WITHIN)
                .text(Numbers.text(sum.cycles(), 3), Numbers.text(damage, 3), Numbers.text(sum.allowed()), lasts);
    }
}
