package org.beachmark.vibration.internal.contributions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Analysis;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.internal.Seed;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.results.Table;
import org.beachmark.core.results.Value;
import org.beachmark.core.units.Dimension;
import org.beachmark.numerics.internal.Gaussian;
import org.beachmark.vibration.internal.oscillators.Excursions;
import org.beachmark.vibration.internal.oscillators.PlasticReliability;
import org.beachmark.vibration.internal.oscillators.Simulation;

/** First-order reliability against plastic fatigue under random excitation (Koike and Kameda). */
public final class PlasticAnalysis implements Analysis {
    private static final Parameter<Double> CRITICAL = Parameter.of(
                    "dcr", Messages.DCR_LABEL.text(), NumberType.positive(Dimension.NONE), Messages.DCR_HELP.text())
            .withSymbol("μDcr")
            .withDefault("1")
            .inGroup(Groups.FATIGUE_CONSTANTS);
    private static final Parameter<Double> CRITICAL_COV =
            PlasticInputs.cov("dcr", "Dcr").withDefault("0.2");
    private static final Parameter<Double> B_COV = PlasticInputs.cov("b", "b");
    private static final Parameter<Double> NA_COV = PlasticInputs.cov("na", "Na");
    private static final Parameter<Double> SIMULATED = Parameter.of(
                    "simulate",
                    Messages.SIMULATE_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(0).atMost(1e9).whole(),
                    Messages.SIMULATE_HELP.text())
            .withDefault("100000")
            .inGroup(Groups.SAMPLING);

    private static final Output BETA = new Output("beta", Messages.RELIABILITY_INDEX.text(), "");
    private static final Output PF = new Output("pf", Messages.PROBABILITY_OF_FAILURE.text(), "");
    private static final Output DAMAGE = new Output("damage", Messages.EXPECTED_DAMAGE.text(), "");
    private static final Output DAMAGE_COV = new Output("damageCov", Messages.COV_OF_DAMAGE.text(), "");
    private static final Output G = new Output("G", Messages.EXCURSIONS_IN_PERIOD_G.text(), "");
    private static final Output I = new Output("I", Messages.DAMAGE_OF_EXCURSION_NA_I.text(), "");
    private static final Output ELASTIC = new Output("elasticDamage", Messages.DAMAGE_IF_IT_STAYED_ELASTIC.text(), "");
    private static final Output SIMULATED_DAMAGE =
            new Output("simulatedDamage", Messages.DAMAGE_BY_SIMULATION.text(), "");
    private static final Output SIMULATED_LOW = new Output("simulatedLow", Messages.ITS_INTERVAL_FROM.text(), "");
    private static final Output SIMULATED_HIGH = new Output("simulatedHigh", Messages.ITS_INTERVAL_TO.text(), "");
    private static final Output SIMULATED_GI = new Output("simulatedGI", Messages.G_I_BY_SIMULATION.text(), "");

    private static final List<Output> BY_SIMULATION =
            List.of(SIMULATED_DAMAGE, SIMULATED_LOW, SIMULATED_HIGH, SIMULATED_GI);

    private static final int ENOUGH_EXCURSIONS = 100;

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(
                        List.<Parameter<?>>of(Oscillator.KIND),
                        Oscillator.INPUTS,
                        Cantilever.INPUTS,
                        List.<Parameter<?>>of(
                                PlasticInputs.DAMPING, PlasticInputs.B, PlasticInputs.NA, CRITICAL, CRITICAL_COV),
                        Oscillator.SCATTER,
                        Cantilever.SCATTER,
                        List.<Parameter<?>>of(
                                Oscillator.DAMPING_COV, B_COV, NA_COV, PlasticCharts.LEVELS, SIMULATED, Seed.SEED))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Role<?>> needs() {
        return List.of();
    }

    @Override
    public List<Output> outputs() {
        return List.of(
                BETA,
                PF,
                DAMAGE,
                DAMAGE_COV,
                G,
                I,
                ELASTIC,
                Cantilever.R,
                Cantilever.FREQUENCY,
                Cantilever.YIELD_DISPLACEMENT,
                Cantilever.R_COV,
                Cantilever.FREQUENCY_COV,
                SIMULATED_DAMAGE,
                SIMULATED_LOW,
                SIMULATED_HIGH,
                SIMULATED_GI);
    }

    @Override
    public Result run(AnalysisContext context) {
        Values values = context.values();
        List<Value> derived = new ArrayList<>();
        Oscillator oscillator =
                values.get(Oscillator.KIND).equals("ratio") ? Oscillator.of(context) : Cantilever.of(context, derived);
        Excursions model = oscillator.excursions();
        List<Variance> variances = new ArrayList<>(
                List.of(new Variance(Messages.SIZE_OF_EXCURSIONS.text(), Math.pow(model.scatter(), 2))));
        variances.addAll(oscillator.variances());
        variances.add(new Variance(
                Messages.EXPONENT_B.text(),
                values.get(B_COV) == 0 ? 0 : Math.pow(model.byExponent() * values.get(B_COV), 2)));
        variances.add(new Variance(Messages.LIFE_AT_YIELD_NA.text(), Math.pow(values.get(NA_COV), 2)));
        double damageCov =
                Math.sqrt(variances.stream().mapToDouble(Variance::value).sum());
        variances.add(new Variance(Messages.DAMAGE_AT_FAILURE_DCR.text(), Math.pow(values.get(CRITICAL_COV), 2)));
        double spread = Math.hypot(damageCov, values.get(CRITICAL_COV));
        double scale = oscillator.cycles() / values.get(PlasticInputs.NA);
        PlasticReliability reliability = new PlasticReliability(model, scale, values.get(CRITICAL), spread);
        double logDamage = reliability.logDamage();
        double beta = reliability.beta();

        Result.Builder result = new Result.Builder()
                .verdict(Messages.IN_NATURAL_PERIODS_EXPECTED.text(
                        Numbers.text(oscillator.cycles(), 3),
                        Numbers.text(Math.exp(logDamage), 3),
                        Numbers.text(beta, 3),
                        Numbers.text(Gaussian.cdf(-beta), 3)))
                .value(BETA, beta)
                .value(PF, Gaussian.cdf(-beta))
                .value(DAMAGE, Math.exp(logDamage))
                .value(DAMAGE_COV, damageCov)
                .value(G, Math.exp(model.logRate()))
                .value(I, model.meanDamage())
                .value(ELASTIC, reliability.elasticDamage());
        derived.forEach(value -> result.value(value.output(), value.number()));
        reliability.warn(result::warning);
        if (values.get(SIMULATED) > 0
                && context.soleOutput().map(BY_SIMULATION::contains).orElse(true)) {
            simulate(model, scale, context, result);
        }
        if (context.wantsWorking()) {
            addSteps(model, oscillator.cycles(), values, result);
            result.step(new Step(
                    Messages.RELIABILITY_STEP.text(),
                    "β = ln(μDcr/μD)/√(δDcr² + δD²); Pf = Φ(−β)",
                    Numbers.fill(
                            "β = (ln %s − %s)/√(%s² + %s²) = %s",
                            values.get(CRITICAL), logDamage, values.get(CRITICAL_COV), damageCov, beta),
                    Messages.RELIABILITY_SOURCE.text()));
            result.table(shares(variances, spread));
        }
        if (context.wantsWorking() || context.wantsCharts()) {
            new PlasticCharts(oscillator, values.get(PlasticInputs.NA) * values.get(CRITICAL), spread)
                    .add(values, result);
        }
        return result.build();
    }

    private static void simulate(Excursions model, double scale, Context context, Result.Builder result) {
        Simulation run = Simulation.of(
                model,
                context.values().get(SIMULATED),
                context.values().get(Seed.SEED).longValue(),
                context);
        if (run.excursions() < ENOUGH_EXCURSIONS) {
            result.warning(Messages.SIMULATION_MET_ONLY_EXCURSIONS.text(run.excursions()));
            return;
        }
        result.value(
                        SIMULATED_DAMAGE,
                        scale * run.mean(),
                        Messages.CLOSED_FORM_IS_TIMES_THIS.text(
                                Numbers.text(Math.exp(model.logDamage()) / run.mean(), 3)))
                .value(SIMULATED_LOW, scale * (run.mean() - run.halfWidth()))
                .value(SIMULATED_HIGH, scale * (run.mean() + run.halfWidth()))
                .value(SIMULATED_GI, run.mean());
        if (run.mean() - run.halfWidth() > Math.exp(model.logDamage())) {
            result.warning(Messages.SIMULATION_GIVES_MORE_DAMAGE.text());
        }
    }

    private static void addSteps(Excursions model, double cycles, Values values, Result.Builder result) {
        double rate = Math.exp(model.logRate());
        result.step(new Step(
                Messages.CLUMPS_OF_EXCURSIONS_STEP.text(),
                "λa/ν0 = 2 exp(−r²/2) [1 − exp(−√(π/2) r q)], q = √(1 − (1 − (2/π) asin h)²/(1 − h²))",
                Numbers.fill("r = %s, q = %s: λa/ν0 = %s", model.r(), model.bandwidth(), Math.exp(model.logClumps())),
                Messages.CLUMPS_OF_EXCURSIONS_SOURCE.text()));
        result.step(new Step(
                Messages.EXCURSIONS_STEP.text(),
                "G = (λa/ν0)/(1 − P0)², P0 = ½ erfc(r √(πh)/2)",
                Numbers.fill("P0 = %s: G = %s", model.repetition(), rate),
                PlasticInputs.SOURCE));
        result.step(new Step(
                Messages.DAMAGE_OF_ONE_STEP.text(),
                Messages.DAMAGE_OF_ONE_FORMULA.text(),
                Messages.DAMAGE_OF_ONE_NUMBERS.fill(0.5 / (model.r() * model.r()), model.meanDamage(), model.scatter()),
                Messages.DAMAGE_OF_ONE_SOURCE.text()));
        result.step(new Step(
                Messages.EXPECTED_DAMAGE.text(),
                "μD = (N0/Na) G I",
                Numbers.fill(
                        "μD = %s/%s × %s × %s = %s",
                        cycles,
                        values.get(PlasticInputs.NA),
                        rate,
                        model.meanDamage(),
                        cycles / values.get(PlasticInputs.NA) * rate * model.meanDamage()),
                PlasticInputs.SOURCE));
        result.step(new Step(
                Messages.UNCERTAIN_PARAMETERS_STEP.text(),
                Messages.UNCERTAIN_PARAMETERS_FORMULA.text(),
                Messages.UNCERTAIN_PARAMETERS_NUMBERS.fill(model.byRatio(), model.byDamping(), model.byExponent()),
                PlasticInputs.SOURCE));
    }

    private static Table shares(List<Variance> variances, double spread) {
        return new Table(
                "shares",
                Messages.SHARES_OF_VARIANCE.text(),
                List.of(
                        new Output("source", Messages.SOURCE.text(), ""),
                        new Output("variance", "δ²", ""),
                        new Output("share", Messages.SHARE.text(), "%")),
                variances.stream()
                        .filter(entry -> entry.value() != 0)
                        .map(entry -> List.<Cell>of(
                                new Cell.Words(entry.source()),
                                new Cell.Numeric(entry.value()),
                                new Cell.Numeric(100 * entry.value() / (spread * spread))))
                        .toList());
    }
}
