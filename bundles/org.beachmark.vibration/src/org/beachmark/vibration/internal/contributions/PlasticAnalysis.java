package org.beachmark.vibration.internal.contributions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Analysis;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.internal.Seed;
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
                    "dcr",
                    "Damage at failure",
                    NumberType.positive(Dimension.NONE),
                    "Its mean. The paper's tests gave 0.907 to 1.403.")
            .withSymbol("μDcr")
            .withDefault("1");
    private static final Parameter<Double> CRITICAL_COV =
            PlasticInputs.cov("dcr", "Dcr").withDefault("0.2");
    private static final Parameter<Double> B_COV = PlasticInputs.cov("b", "b");
    private static final Parameter<Double> NA_COV = PlasticInputs.cov("na", "Na");
    private static final Parameter<Double> SIMULATED = Parameter.of(
                    "simulate",
                    "Periods simulated",
                    NumberType.of(Dimension.NONE).atLeast(0).atMost(1e9).whole(),
                    "For the cross-check in time; 0 for none.")
            .withDefault("100000");

    private static final Output BETA = new Output("beta", "Reliability index β", "");
    private static final Output PF = new Output("pf", "Probability of failure", "");
    private static final Output DAMAGE = new Output("damage", "Expected damage", "");
    private static final Output DAMAGE_COV = new Output("damageCov", "CoV of the damage", "");
    private static final Output G = new Output("G", "Excursions in a period, G", "");
    private static final Output I = new Output("I", "Damage of an excursion × Na, I", "");
    private static final Output ELASTIC = new Output("elasticDamage", "Damage if it stayed elastic", "");
    private static final Output SIMULATED_DAMAGE = new Output("simulatedDamage", "Damage by simulation", "");
    private static final Output SIMULATED_LOW = new Output("simulatedLow", "Its 95 % interval, from", "");
    private static final Output SIMULATED_HIGH = new Output("simulatedHigh", "Its 95 % interval, to", "");
    private static final Output SIMULATED_GI = new Output("simulatedGI", "G·I by simulation", "");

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
        Map<String, Double> variances =
                new LinkedHashMap<>(Map.of("Size of the excursions", Math.pow(model.scatter(), 2)));
        variances.putAll(oscillator.variances());
        variances.put("Exponent b", values.get(B_COV) == 0 ? 0 : Math.pow(model.byExponent() * values.get(B_COV), 2));
        variances.put("Life at yield Na", Math.pow(values.get(NA_COV), 2));
        double damageCov = Math.sqrt(
                variances.values().stream().mapToDouble(Double::doubleValue).sum());
        variances.put("Damage at failure Dcr", Math.pow(values.get(CRITICAL_COV), 2));
        double spread = Math.hypot(damageCov, values.get(CRITICAL_COV));
        double scale = oscillator.cycles() / values.get(PlasticInputs.NA);
        PlasticReliability reliability = new PlasticReliability(model, scale, values.get(CRITICAL), spread);
        double logDamage = reliability.logDamage();
        double beta = reliability.beta();

        Result.Builder result = new Result.Builder()
                .verdict("In " + Numbers.text(oscillator.cycles(), 3) + " natural periods the expected damage is "
                        + Numbers.text(Math.exp(logDamage), 3) + ": β = " + Numbers.text(beta, 3)
                        + ", and the probability of failure is " + Numbers.text(Gaussian.cdf(-beta), 3) + ".")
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
                    "Reliability",
                    "β = ln(μDcr/μD)/√(δDcr² + δD²); Pf = Φ(−β)",
                    Numbers.fill(
                            "β = (ln %s − %s)/√(%s² + %s²) = %s",
                            values.get(CRITICAL), logDamage, values.get(CRITICAL_COV), damageCov, beta),
                    "Ang and Cornell, first order"));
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
            result.warning("The simulation met only " + run.excursions()
                    + " excursions, too few for a cross-check. Simulate more periods.");
            return;
        }
        result.value(
                        SIMULATED_DAMAGE,
                        scale * run.mean(),
                        "the closed form is " + Numbers.text(Math.exp(model.logDamage()) / run.mean(), 3)
                                + " times this")
                .value(SIMULATED_LOW, scale * (run.mean() - run.halfWidth()))
                .value(SIMULATED_HIGH, scale * (run.mean() + run.halfWidth()))
                .value(SIMULATED_GI, run.mean());
        if (run.mean() - run.halfWidth() > Math.exp(model.logDamage())) {
            result.warning("The simulation gives more damage than the closed form, so β is on the unsafe side here.");
        }
    }

    private static void addSteps(Excursions model, double cycles, Values values, Result.Builder result) {
        double rate = Math.exp(model.logRate());
        result.step(new Step(
                "Clumps of excursions",
                "λa/ν0 = 2 exp(−r²/2) [1 − exp(−√(π/2) r q)], q = √(1 − (1 − (2/π) asin h)²/(1 − h²))",
                Numbers.fill("r = %s, q = %s: λa/ν0 = %s", model.r(), model.bandwidth(), Math.exp(model.logClumps())),
                "Vanmarcke"));
        result.step(new Step(
                "Excursions",
                "G = (λa/ν0)/(1 − P0)², P0 = ½ erfc(r √(πh)/2)",
                Numbers.fill("P0 = %s: G = %s", model.repetition(), rate),
                PlasticInputs.SOURCE));
        result.step(new Step(
                "Damage of one excursion",
                "I = mean of (1 + y/xy)^b, with y/xy exponential of mean 1/(2r²); δ = √(I[2b]/I[b]² − 1)",
                Numbers.fill(
                        "Mean y/xy = %s: I = %s, δ = %s",
                        0.5 / (model.r() * model.r()), model.meanDamage(), model.scatter()),
                "Karnopp and Scharton; the exponential law is a reading of the paper"));
        result.step(new Step(
                "Expected damage",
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
                "Uncertain parameters",
                "δD² = δ² + δν0² + δNa² + Kr²δr² + Kh²δh² + Kb²δb² + 2 Kr ρ δr δν0 + 2 Kr Kh ρ δr δh, with K ="
                        + " ∂ln(G I)/∂ln x",
                Numbers.fill(
                        "Kr = %s, Kh = %s, Kb = %s; the table of shares has the terms",
                        model.byRatio(), model.byDamping(), model.byExponent()),
                PlasticInputs.SOURCE));
    }

    private static Table shares(Map<String, Double> variances, double spread) {
        return new Table(
                "shares",
                "Shares of the variance",
                List.of(
                        new Output("source", "Source", ""),
                        new Output("variance", "δ²", ""),
                        new Output("share", "Share", "%")),
                variances.entrySet().stream()
                        .filter(entry -> entry.getValue() != 0)
                        .map(entry -> List.<Cell>of(
                                new Cell.Words(entry.getKey()),
                                new Cell.Numeric(entry.getValue()),
                                new Cell.Numeric(100 * entry.getValue() / (spread * spread))))
                        .toList());
    }
}
