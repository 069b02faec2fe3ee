package org.beachmark.fracture.internal.flaws;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Analysis;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.fracture.internal.diagram.AssessmentLine;
import org.beachmark.fracture.internal.diagram.Demand;
import org.beachmark.fracture.internal.diagram.Diagram;
import org.beachmark.fracture.internal.diagram.FlawProblem;

/** Whether a flaw is acceptable on the failure assessment diagram, and how much it has in hand. */
public final class FlawAnalysis implements Analysis {
    static final Output LR = new Output("Lr", Messages.LR.text(), "");
    static final Output KR = new Output("Kr", Messages.KR.text(), "");

    private static final Output RESERVE = new Output("reserveFactor", Messages.RESERVE.text(), "");
    private static final Output ALLOWED = new Output("allowedKr", Messages.ALLOWED_KR.text(), "");
    private static final Output UTILISATION = new Output("utilisation", Messages.UTILISATION.text(), "");
    private static final Output CRITICAL = new Output("criticalSize", Messages.CRITICAL_SIZE.text(), "mm");
    private static final Output SIZE_RESERVE = new Output("sizeReserve", Messages.SIZE_RESERVE.text(), "");
    private static final Output TOUGHNESS_RESERVE =
            new Output("toughnessReserve", Messages.TOUGHNESS_RESERVE.text(), "");
    private static final Output REFERENCE = new Output("referenceStress", Messages.REFERENCE_STRESS.text(), "MPa");
    private static final Output TOUGHNESS = new Output("toughness", Messages.TOUGHNESS_LABEL.text(), "MPa√m");

    @Override
    public List<Parameter<?>> parameters() {
        return FlawInputs.PARAMETERS;
    }

    @Override
    public List<Role<?>> needs() {
        return List.of(Role.GEOMETRY);
    }

    @Override
    public List<Role<?>> mayUse() {
        return List.of(Role.JOINT_TYPE);
    }

    @Override
    public List<Output> outputs() {
        return List.of(
                RESERVE, LR, KR, ALLOWED, UTILISATION, CRITICAL, SIZE_RESERVE, TOUGHNESS_RESERVE, REFERENCE, TOUGHNESS);
    }

    @Override
    public Result run(AnalysisContext context) {
        return FlawInputs.BINDINGS.guard(() -> assess(FlawInputs.problem(context), context));
    }

    private static Result assess(FlawProblem problem, AnalysisContext context) {
        Diagram diagram = problem.diagram();
        Demand demand = problem.demand();
        Diagram.Point point = diagram.worse(demand);
        double reserve = diagram.reserve(demand);
        Result.Builder result = new Result.Builder()
                .value(RESERVE, reserve, Double.isFinite(reserve) ? "" : Messages.NO_PRIMARY_LOAD.text())
                .value(LR, point.lr())
                .value(KR, point.kr())
                .value(ALLOWED, diagram.line().at(point.lr()))
                .value(UTILISATION, diagram.line().ratio(point.lr(), point.kr()));
        // The searches that follow cost far more, and a sample may not need them.
        if (context.soleOutput()
                .filter(List.of(RESERVE, LR, KR, ALLOWED, UTILISATION)::contains)
                .isPresent()) {
            return result.build();
        }
        double critical = problem.criticalSize();
        String end = critical >= problem.largestSize() ? Messages.END_OF_GEOMETRY.text() : "";
        double spare = diagram.toughnessReserve(demand);
        result.value(CRITICAL, critical, critical == 0 ? Messages.NO_SIZE_IS_ACCEPTABLE.text() : end)
                .value(SIZE_RESERVE, critical / problem.size())
                .value(TOUGHNESS_RESERVE, spare, Double.isFinite(spare) ? "" : Messages.FLAW_STAYS_SHUT.text())
                .value(REFERENCE, demand.reference())
                .value(TOUGHNESS, diagram.toughness());
        if (context.isSample()) {
            return result.build();
        }
        result.verdict(verdict(problem, point, reserve) + margins(problem, reserve, critical));
        problem.warnings(critical).forEach(result::warning);
        if (context.wantsWorking()) {
            FlawWorking.add(problem, result);
        }
        if (context.wantsCharts()) {
            result.chart(DiagramChart.of(problem, reserve, critical));
            problem.flaw().geometry().sketch().ifPresent(result::sketch);
        }
        return result.build();
    }

    private static String verdict(FlawProblem problem, Diagram.Point point, double reserve) {
        AssessmentLine line = problem.diagram().line();
        String size = Numbers.text(problem.size(), 3);
        String flaw = problem.flaw().geometry().front().isPresent()
                ? Messages.FLAW_OF_TWO_SIZES.text(
                        size, Numbers.text(problem.flaw().length(problem.size()), 3))
                : Messages.FLAW_OF_ONE_SIZE.text(size);
        String lr = Numbers.text(point.lr(), 3);
        if (point.lr() >= line.cutOff()) {
            return Messages.COLLAPSES.text(flaw, lr, Numbers.text(line.cutOff(), 3));
        }
        double allowed = line.at(point.lr());
        if (point.kr() < allowed && !problem.isAcceptable()) {
            return Messages.FAILS_ON_THE_WAY.text(flaw, Numbers.text(100 * reserve, 3));
        }
        return (point.kr() < allowed ? Messages.IS_ACCEPTABLE : Messages.IS_NOT_ACCEPTABLE)
                .text(flaw, Numbers.text(point.kr(), 3), Numbers.text(allowed, 3), lr);
    }

    private static String margins(FlawProblem problem, double reserve, double critical) {
        String load = Double.isFinite(reserve) ? Messages.RESERVE_IS.text(Numbers.text(reserve, 3)) : "";
        Messages size = critical >= problem.largestSize() ? Messages.EVERY_SIZE_HOLDS : Messages.CRITICAL_SIZE_IS;
        return Stream.of(load, critical == 0 ? Messages.NO_SIZE_HOLDS.text() : size.text(Numbers.text(critical, 3)))
                .filter(sentence -> !sentence.isEmpty())
                .map(Messages.FURTHER::text)
                .collect(Collectors.joining());
    }
}
