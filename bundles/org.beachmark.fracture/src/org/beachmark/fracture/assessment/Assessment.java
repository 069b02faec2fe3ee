package org.beachmark.fracture.assessment;

import java.util.List;
import java.util.stream.Stream;
import org.beachmark.fracture.internal.diagram.Demand;
import org.beachmark.fracture.internal.diagram.FlawProblem;

/** Where a flaw lies on the diagram, and how much it has in hand. It holds no safety factor. Immutable. */
public final class Assessment {
    private final FlawProblem problem;
    private final Demand demand;
    private final List<String> doubts;

    Assessment(FlawProblem problem, List<String> doubts) {
        this.problem = problem;
        this.demand = problem.demand();
        this.doubts = List.copyOf(doubts);
    }

    /** Whether every tip stays inside the line as the primary stress rises to its full value. */
    public boolean isAcceptable() {
        return problem.isAcceptable();
    }

    /** Lr = σref/σy. */
    public double lr() {
        return problem.diagram().worse(demand).lr();
    }

    /** Kr of the worse tip. */
    public double kr() {
        return problem.diagram().worse(demand).kr();
    }

    /** The factor on primary stress at which a tip first reaches the line; infinite if there is no such stress. */
    public double reserveFactor() {
        return problem.diagram().reserve(demand);
    }

    /** The toughness over the least with which the flaw is acceptable; 0 if none would do. */
    public double toughnessReserve() {
        return problem.diagram().toughnessReserve(demand);
    }

    /** The size up to which every flaw of this shape is acceptable; the end of the geometry if all are. */
    public double criticalSize() {
        return problem.criticalSize();
    }

    /** The warnings, as whole sentences. */
    public List<String> warnings() {
        return Stream.concat(doubts.stream(), problem.warnings(criticalSize()).stream())
                .toList();
    }
}
