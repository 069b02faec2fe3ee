package org.beachmark.reliability.probability;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.beachmark.reliability.internal.methods.DesignPoint;
import org.beachmark.reliability.internal.methods.Estimate;
import org.beachmark.reliability.internal.methods.Findings;
import org.beachmark.reliability.internal.methods.LimitState;

/** What a method found of a limit state. Read its warnings: they say when the figure is not to be trusted. */
public final class FailureProbability {
    private final LimitState state;
    private final Findings found;

    FailureProbability(LimitState state, Findings found) {
        this.state = state;
        this.found = found;
    }

    /** The reliability index β = −Φ⁻¹(Pf). */
    public double beta() {
        return found.beta();
    }

    /** The probability of failure. */
    public double pf() {
        return found.pf();
    }

    /** The standard error of Pf, if it was sampled. */
    public OptionalDouble standardError() {
        return found.sampled().stream().mapToDouble(Estimate::error).findFirst();
    }

    /** The variables' values at the nearest design point, in their order; empty for a method that has none. */
    public List<Double> designPoint() {
        return ofNearest(point -> state.values(point.u().toArray()));
    }

    /** Each variable's α at that point, positive where more of it is worse; empty for a method that has none. */
    public List<Double> alpha() {
        return ofNearest(point -> state.space().importance(point.alpha().toArray()));
    }

    /** The warnings, as whole sentences. */
    public List<String> warnings() {
        return List.copyOf(found.warnings());
    }

    private List<Double> ofNearest(Function<DesignPoint, double[]> values) {
        return found.points().isEmpty()
                ? List.of()
                : Arrays.stream(values.apply(found.points().get(0))).boxed().toList();
    }
}
