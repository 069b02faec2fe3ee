package org.beachmark.fracture.internal.flaws;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.UnitStress;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.results.Table;
import org.beachmark.fracture.internal.diagram.AssessmentLine;
import org.beachmark.fracture.internal.diagram.CrackedSection;
import org.beachmark.fracture.internal.diagram.Demand;
import org.beachmark.fracture.internal.diagram.Diagram;
import org.beachmark.fracture.internal.diagram.FlawProblem;
import org.beachmark.fracture.internal.diagram.Interaction;
import org.beachmark.fracture.internal.diagram.Sectioned;
import org.beachmark.fracture.internal.diagram.StressedFlaw;

/** The steps of an assessment, and the table of its points. */
final class FlawWorking {
    private FlawWorking() {}

    static void add(FlawProblem problem, Result.Builder result) {
        Diagram diagram = problem.diagram();
        Demand demand = problem.demand();
        result.step(reference(problem, demand));
        if (diagram.relaxing()) {
            result.step(new Step(
                    Messages.RELAXATION_LABEL.text(),
                    Messages.RELAXATION_FORMULA.text(),
                    Numbers.fill(
                            "σf = %s MPa, Qm = %s MPa",
                            diagram.line().steel().flowStrength(), diagram.residual(demand)),
                    Messages.SOURCE.text()));
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < demand.tips().size(); i++) {
            Diagram.Point point = diagram.point(demand, demand.tips().get(i));
            String name = tipName(demand, i);
            result.step(intensities(problem, i == 0, name, point));
            result.step(fractureRatio(diagram, name, point));
            List<Cell> row = new ArrayList<>(List.of(new Cell.Words(name)));
            row.addAll(Cell.row(point.primary(), point.secondary(), point.rho(), point.v(), point.lr(), point.kr()));
            rows.add(row);
        }
        result.step(line(diagram.line(), diagram.worse(demand).lr()));
        result.table(new Table(
                "points",
                Messages.POINTS.text(),
                List.of(
                        new Output("point", Messages.POINT.text(), ""),
                        new Output("Kp", "Kp", "MPa√m"),
                        new Output("Ks", "Ks", "MPa√m"),
                        new Output("rho", "ρ", ""),
                        new Output("V", "V", ""),
                        new Output("Lr", "Lr", ""),
                        new Output("Kr", "Kr", "")),
                rows));
    }

    static String tipName(Demand demand, int tip) {
        if (demand.tips().size() == 1) {
            return Messages.TIP.text();
        }
        return (tip == 0 ? Messages.DEPTH_TIP : Messages.LENGTH_TIP).text();
    }

    private static Step reference(FlawProblem problem, Demand demand) {
        StressedFlaw flaw = problem.flaw();
        Optional<CrackedSection> section = Sectioned.of(flaw.geometry());
        String numbers = Numbers.fill("Pm = %s MPa, Pb = %s MPa", flaw.sectionMembrane(), flaw.sectionBending())
                + section.map(cut -> Numbers.fill(", α = %s", cut.lost(problem.size(), flaw.length(problem.size()))))
                        .orElse("")
                + Numbers.fill(
                        ": σref = %s MPa, Lr = σref/σy = %s",
                        demand.reference(), problem.diagram().worse(demand).lr());
        return new Step(
                Messages.REFERENCE_STRESS.text(),
                section.map(cut -> formula(cut, flaw.pinned()) + "; S(u, D) = [u + √(u² + 9 Pm² D)]/(3D)")
                        .orElse(Messages.NET_SECTION_FORMULA.text()),
                numbers,
                section.isPresent() ? Messages.SOURCE.text() : "");
    }

    private static String formula(CrackedSection section, boolean pinned) {
        return switch (section.shape()) {
            case THROUGH -> "σref = S(Pb, 1)/(1 − α), α = " + (section.hole() > 0 ? "(d + n c)/W" : "2a/W");
            case EDGE -> Messages.EDGE_FORMULA.text();
            case SURFACE -> "σref = S(Pb" + (pinned ? " + 3 Pm α" : "") + ", (1 − α)²), α = (a/t) 2c/min(W, 2c + 2t)";
            case EMBEDDED -> "σref = S(Pb + 3 Pm α, (1 − α)² + α (2 − 4a/t)), α = (2a/t) 2c/min(W, 2c + 2t)";
        };
    }

    private static Step intensities(FlawProblem problem, boolean deep, String name, Diagram.Point point) {
        StressedFlaw flaw = problem.flaw();
        double size = problem.size();
        return new Step(
                Messages.INTENSITIES_STEP.text(name),
                Messages.INTENSITIES_FORMULA.text(),
                Numbers.fill(
                        "√(πa) = %s √m; Fm Pm = %s × %s, Fb Pb = %s × %s, Fs Qm = %s × %s: Kp = %s, Ks = %s MPa√m",
                        Math.sqrt(Math.PI * size / 1000),
                        flaw.factor(size, deep, UnitStress.MEMBRANE),
                        flaw.membrane(),
                        flaw.factor(size, deep, UnitStress.BENDING),
                        flaw.openingBending(),
                        flaw.factor(size, deep, UnitStress.SECONDARY),
                        problem.diagram().residual(problem.demand()),
                        point.primary(),
                        point.secondary()),
                "");
    }

    private static Step fractureRatio(Diagram diagram, String name, Diagram.Point point) {
        Messages route = diagram.interaction() == Interaction.RHO ? Messages.RHO_FORMULA : Messages.V_FORMULA;
        return new Step(
                Messages.KR_STEP.text(name),
                (point.lr() == 0 ? Messages.UNLOADED_FORMULA : route).text(),
                Numbers.fill(
                        "Kr = (%s + %s × %s)/%s + %s = %s",
                        point.primary(), point.v(), point.secondary(), diagram.toughness(), point.rho(), point.kr()),
                Messages.SOURCE.text());
    }

    private static Step line(AssessmentLine line, double lr) {
        boolean continuous = line.plateau() != AssessmentLine.Plateau.YES;
        List<String> formulas = new ArrayList<>();
        if (continuous) {
            formulas.add(Messages.CONTINUOUS_FORMULA.fill(line.mu()));
        }
        if (line.hasPlateau()) {
            formulas.add(Messages.PLATEAU_FORMULA.fill(line.lambda()));
        }
        if (formulas.size() > 1) {
            formulas.add(Messages.LOWER_LINE_HOLDS.text());
        }
        formulas.add(Messages.BEYOND_YIELD_FORMULA.fill(line.hardening(), line.cutOff()));
        return new Step(
                Messages.LINE.text(),
                String.join("; ", formulas),
                Numbers.fill("f(%s) = %s", lr, line.at(lr)),
                Messages.SOURCE.text());
    }
}
