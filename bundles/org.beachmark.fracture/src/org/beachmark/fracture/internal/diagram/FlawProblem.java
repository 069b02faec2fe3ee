package org.beachmark.fracture.internal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.CrackFront;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.UnitStress;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.stress.EstimatedResidual;
import org.beachmark.numerics.internal.Roots;

/**
 * One flaw on one diagram: what a script and a study both assess.
 *
 * @param size a, in mm
 */
public record FlawProblem(StressedFlaw flaw, double size, Diagram diagram) {
    /** a. */
    public static final Quantity SIZE = new Quantity(Messages.FLAW_SIZE.text());
    /** Whether the ends are pinned. */
    public static final Quantity RESTRAINT = new Quantity(Messages.RESTRAINT.text());

    /** In mm: where the search for a critical size ends, in a geometry that has no end. */
    private static final double FARTHEST = 1e5;

    private static final int SCANNED = 160;

    /** Refuses a flaw that does not fit its geometry. */
    public FlawProblem {
        GeometryFactor geometry = flaw.geometry();
        SIZE.checked(NumberType.positive(Dimension.LENGTH), size);
        if (size < geometry.smallestSize() || size > geometry.largestSize()) {
            throw SIZE.fault(
                    Messages.MUST_FIT_THE_GEOMETRY.fill(geometry.smallestSize(), geometry.largestSize(), size));
        }
        boolean surface = Sectioned.of(geometry)
                .filter(cut -> cut.shape() == CrackedSection.Shape.SURFACE)
                .isPresent();
        if (flaw.pinned() && !surface) {
            throw RESTRAINT.fault(Messages.ONLY_A_SURFACE_FLAW_IS_PINNED.text());
        }
        References.check(geometry, size, flaw.length(size), unheard -> {});
    }

    /** Of the flaw as it is. */
    public Demand demand() {
        return flaw.demand(size);
    }

    /** Whether the flaw stays inside the diagram up to the full load. */
    public boolean isAcceptable() {
        return diagram.holds(demand());
    }

    /** The largest size that is searched. */
    public double largestSize() {
        return Math.max(size, Math.min(flaw.geometry().largestSize(), FARTHEST));
    }

    /**
     * The size up to which every flaw of this shape is acceptable: 0 if none is, and {@link #largestSize} if all are.
     */
    public double criticalSize() {
        DoublePredicate holds = other -> diagram.holds(flaw.demand(other));
        double from = Math.max(flaw.geometry().smallestSize(), 1e-9 * largestSize());
        double to = largestSize();
        double knee = Math.max(from, Math.min(size, to / 100));
        // Equal ratios find a small critical size, and equal steps a narrow window near the far face.
        double[] sizes = Stream.of(
                        Arrays.stream(Numbers.logGrid(from, knee, SCANNED / 4)),
                        Arrays.stream(Numbers.logGrid(knee, to, SCANNED / 2)),
                        Arrays.stream(Numbers.linearGrid(knee, to, SCANNED / 4)),
                        flaw.landmarks(from, to).sizes(),
                        DoubleStream.of(size))
                .flatMapToDouble(some -> some)
                .filter(other -> other >= from && other <= to)
                .sorted()
                .distinct()
                .toArray();
        for (int i = 0; i < sizes.length; i++) {
            if (!holds.test(sizes[i])) {
                return i == 0
                        ? 0
                        : new Roots.Bracket(sizes[i - 1], sizes[i])
                                .narrowedInRatio(holds, 1e-11)
                                .holds();
            }
        }
        return to;
    }

    /** What is assumed or doubted, given the critical size. */
    public List<String> warnings(double critical) {
        List<String> warnings = new ArrayList<>(List.of(Messages.FORMULAS_ARE_UNCHECKED.text()));
        GeometryFactor geometry = flaw.geometry();
        References.check(geometry, size, flaw.length(size), warnings::add);
        if (flaw.hasUnusedBending()) {
            warnings.add(Messages.SHARE_OF_BENDING_IS_UNUSED.text());
        }
        if (flaw.takesBendingAsTension(size)) {
            warnings.add(Messages.BENDING_IS_TAKEN_AS_TENSION.fill(flaw.openingBending()));
        }
        List<String> own = validity(size);
        warnings.addAll(own);
        if (critical > size) {
            validity(critical).stream()
                    .filter(warning -> !own.contains(warning))
                    .forEach(warning -> warnings.add(Messages.AT_THE_CRITICAL_SIZE.text(warning)));
        }
        if (critical < size * (1 - 1e-9) && isAcceptable()) {
            warnings.add(Messages.A_SMALLER_FLAW_FAILS.text());
        }
        doubtOfSecondary(size)
                .or(() -> critical > size && critical < largestSize() ? doubtOfSecondary(critical) : Optional.empty())
                .ifPresent(warnings::add);
        if (diagram.relaxing()) {
            warnings.add(Messages.RELAXATION_IS_UNCONFIRMED.text());
        }
        if (flaw.residual() > 0) {
            EstimatedResidual.warning(geometry).ifPresent(warnings::add);
        }
        if (flaw.residual() < 0) {
            warnings.add(Messages.COMPRESSION_EARNS_NO_CREDIT.text());
        }
        return warnings;
    }

    private Optional<String> doubtOfSecondary(double at) {
        return diagram.doubtOfSecondary(flaw.demand(at), flaw.demand(at, UnitStress.RESIDUAL));
    }

    private List<String> validity(double at) {
        Optional<CrackFront> front = flaw.geometry().front();
        if (front.isEmpty()) {
            return flaw.geometry().warnings(at, at);
        }
        List<String> warnings = new ArrayList<>(front.get().warnings(at, flaw.length(at)));
        if (at > 0.8 * (1 + 1e-9) * front.get().largestDepth()) {
            warnings.add(Messages.FLAW_IS_DEEP.text());
        }
        return warnings;
    }
}
