package org.beachmark.fracture.internal.contributions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.Proposal;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.Presetting;
import org.beachmark.core.internal.inspection.Inspectable;
import org.beachmark.core.internal.inspection.ServiceCrack;
import org.beachmark.core.internal.spectral.GaussianStress;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.fracture.internal.estimates.Estimate;
import org.beachmark.fracture.internal.flaws.DiagramEnding;
import org.beachmark.fracture.internal.lefm.CrackPath;
import org.beachmark.fracture.internal.lefm.GrowthProblem;
import org.beachmark.fracture.internal.lefm.Stresses;
import org.beachmark.fracture.internal.results.HistoryReport;
import org.beachmark.fracture.internal.results.IntegralReport;
import org.beachmark.fracture.internal.results.LifeOutputs;
import org.beachmark.fracture.internal.results.TrafficLife;
import org.beachmark.fracture.internal.stress.Mouth;

/** The crack growth life of a welded joint under variable amplitude, beside Miner's (Yamada). */
public final class LifeAnalysis implements Inspectable, Presetting {
    /** Beside the growth law: the flaw, the tests that give an equivalent one, and what the steel bears. */
    private static final Set<String> FLAW_AND_MATERIAL = Set.of(
            "a0",
            "geometry.aspect",
            "test-range",
            "test-cycles",
            "sn-strength",
            "toughness",
            "ctod",
            "j-integral",
            "charpy");

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(
                        Estimate.PARAMETERS,
                        CrackSizes.PARAMETERS,
                        LifeInputs.PARAMETERS,
                        DiagramEnding.PARAMETERS,
                        AllowableValues.PARAMETERS)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Role<?>> needs() {
        return List.of(Role.GEOMETRY, Role.GROWTH_LAW, Role.LOADING);
    }

    @Override
    public List<Role<?>> mayUse() {
        return List.of(Role.JOINT_TYPE, Role.CURVE, Role.RETARDATION, Role.TESTS);
    }

    @Override
    public List<Role<?>> setsAside(Map<String, String> texts) {
        return Estimate.setsAside(texts);
    }

    @Override
    public Map<String, String> presets(Map<String, String> texts) {
        return Estimate.presets(texts);
    }

    @Override
    public Optional<Proposal> propose(Role<?> role, Values values) {
        return Estimate.propose(role, values);
    }

    @Override
    public List<Output> outputs() {
        return Stream.concat(LifeOutputs.ALL.stream(), AllowableValues.OUTPUTS.stream())
                .toList();
    }

    @Override
    public Result run(AnalysisContext context) {
        return LifeInputs.BINDINGS.guard(() -> life(context));
    }

    private static Result life(AnalysisContext context) {
        List<GrowthProblem> ways = LifeInputs.ways(context);
        GrowthProblem problem = ways.get(0);
        StressCycles loading = problem.stresses().loading();
        Result.Builder result = new Result.Builder();
        Optional<Output> sole = context.soleOutput()
                .filter(output -> output == LifeOutputs.LIFE
                        || output == LifeOutputs.YEARS && loading.cycleRate().isPresent());
        if (sole.isPresent()) {
            double life = problem.life();
            return result.value(
                            sole.get(),
                            sole.get() == LifeOutputs.LIFE
                                    ? life
                                    : loading.years(life).orElseThrow(),
                            Double.isFinite(life) ? "" : Messages.CRACK_STOPS.text())
                    .build();
        }
        Optional<CrackPath> path = problem.exactPath();
        Optional<Double> measured = context.values().find(AllowableValues.SIZE);
        String verdict = path.isPresent()
                ? IntegralReport.add(problem, path.get(), measured, context, result)
                : HistoryReport.add(problem, measured, context, result);
        TrafficLife.add(problem.stresses().loading(), context, result);
        GaussianStress.of(loading).ifPresent(stress -> stress.compare(byLife(problem), context, result));
        result.verdict(verdict + AllowableValues.add(ways, context.values(), result));
        if (context.wantsCharts()) {
            problem.crack().geometry().sketch().ifPresent(result::sketch);
        }
        return result.build();
    }

    /** The share of the life that one cycle of another loading takes. */
    private static GaussianStress.Measure byLife(GrowthProblem problem) {
        Stresses own = problem.stresses();
        return new GaussianStress.Measure(
                other -> {
                    if (problem.failure().isSet()) {
                        GaussianStress.of(other).ifPresent(GaussianStress::checkPeak);
                    }
                    Stresses stresses = Stresses.of(other, own.joint(), own.factor(), own.level());
                    return 1 / problem.under(stresses).life();
                },
                1,
                OptionalDouble.empty());
    }

    @Override
    public ServiceCrack crack(AnalysisContext context, double horizon) {
        return LifeInputs.BINDINGS.guard(
                () -> CrackInService.of(LifeInputs.problem(context), Mouth.of(context.part(Role.GEOMETRY)), horizon));
    }

    @Override
    public boolean isRenewed(String path) {
        return path.startsWith("growthLaw.") || FLAW_AND_MATERIAL.contains(path);
    }
}
