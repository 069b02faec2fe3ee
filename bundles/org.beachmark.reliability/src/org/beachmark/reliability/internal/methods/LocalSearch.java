package org.beachmark.reliability.internal.methods;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * From one start to a design point: min ½|u|² with g = 0, by sequential quadratic programming. Its first step is
 * Hasofer, Lind, Rackwitz and Fiessler's; BFGS then learns the curvature. A step is halved until it lowers the merit
 * ½|u|² + c|g|, so it also backs out of where g is not defined.
 */
final class LocalSearch {
    private static final int MAX_STEPS = 100;
    private static final double DIFFERENCE = 1e-4;
    private static final double FARTHEST = 1000;

    private final Surface state;
    private RealVector u;
    private double g;
    private RealVector gradient;
    private RealMatrix curvature;

    private LocalSearch(Surface state, RealVector start) {
        this.state = state;
        this.u = start;
        this.g = state.at(start);
        this.gradient = gradientAt(state, start, g);
        this.curvature = MatrixUtils.createRealIdentityMatrix(state.size());
    }

    /** The point and the gradient there; empty if it does not converge. */
    static Optional<List<RealVector>> from(Surface state, RealVector start) {
        LocalSearch search = new LocalSearch(state, start);
        boolean fresh = true;
        for (int step = 0; step < MAX_STEPS && search.isUsable() && !search.isWithin(1e-8, 1e-5); step++) {
            boolean moved = search.step();
            if (!moved && fresh) {
                break;
            }
            fresh = !moved;
            search.curvature = moved ? search.curvature : MatrixUtils.createRealIdentityMatrix(state.size());
        }
        // An angle of 0.003 moves β by 5e-6 of itself.
        return search.isUsable() && search.isWithin(1e-6, 3e-3) && search.crosses()
                ? Optional.of(List.of(search.u, search.gradient))
                : Optional.empty();
    }

    private boolean isUsable() {
        return Double.isFinite(g + gradient.getNorm()) && gradient.getNorm() > 0 && u.getNorm() < FARTHEST;
    }

    private boolean isWithin(double distance, double angle) {
        double scale = Math.max(1, u.getNorm());
        return Math.abs(g) <= distance * scale * gradient.getNorm()
                && u.getDistance(gradient.unitVector().mapMultiply(u.dotProduct(gradient.unitVector())))
                        <= angle * scale;
    }

    /** Where g only touches 0, there is no failure. */
    private boolean crosses() {
        RealVector nudge = gradient.unitVector().mapMultiply(1e-3);
        return state.at(u.add(nudge)) > 0 && !(state.at(u.subtract(nudge)) >= 0);
    }

    private boolean step() {
        DecompositionSolver solver = new LUDecomposition(curvature).getSolver();
        if (!solver.isNonSingular()) {
            return false;
        }
        RealVector normal = gradient.unitVector();
        double slope = gradient.getNorm();
        RealVector towards = solver.solve(normal);
        double multiplier = (g / slope - towards.dotProduct(u)) / towards.dotProduct(normal);
        RealVector direction = solver.solve(u).combine(-1, -multiplier, towards);
        double penalty = 2 * Math.max(Math.abs(multiplier), u.getNorm()) / slope;
        double merit = u.dotProduct(u) / 2 + penalty * Math.abs(g);
        double longest = Math.min(1, Math.max(5, u.getNorm()) / direction.getNorm());
        for (double length = longest; length > 1e-7 * longest; length /= 2) {
            RealVector trial = u.combine(1, length, direction);
            // The second try is pulled back to the surface, which lets a full step follow a curved one.
            for (int attempt = 0; attempt < (length == 1 ? 2 : 1) && Double.isFinite(trial.getNorm()); attempt++) {
                double value = state.at(trial);
                if (trial.dotProduct(trial) / 2 + penalty * Math.abs(value) < merit) {
                    moveTo(trial, value, multiplier / slope);
                    return true;
                }
                trial = trial.combine(1, -value / slope, normal);
            }
        }
        return false;
    }

    /** With Powell's damping, which keeps the curvature positive definite. */
    private void moveTo(RealVector next, double value, double multiplier) {
        RealVector nextGradient = gradientAt(state, next, value);
        RealVector s = next.subtract(u);
        RealVector y = s.add(nextGradient.subtract(gradient).mapMultiply(multiplier));
        RealVector expected = curvature.operate(s);
        double known = s.dotProduct(expected);
        double share = s.dotProduct(y) >= 0.2 * known ? 1 : 0.8 * known / (known - s.dotProduct(y));
        y = y.combine(share, 1 - share, expected);
        RealMatrix updated = curvature
                .add(y.outerProduct(y).scalarMultiply(1 / s.dotProduct(y)))
                .subtract(expected.outerProduct(expected).scalarMultiply(1 / known));
        curvature = updated.getFrobeniusNorm() < 1e6 ? updated : MatrixUtils.createRealIdentityMatrix(state.size());
        u = next;
        g = value;
        gradient = nextGradient;
    }

    /** Central differences; one-sided beside a place where g is not finite. */
    static RealVector gradientAt(Surface state, RealVector point, double value) {
        double[] slopes = new double[state.size()];
        for (int i = 0; i < slopes.length && Double.isFinite(value); i++) {
            double[] moved = point.toArray();
            moved[i] += DIFFERENCE;
            double ahead = state.at(moved) - value;
            moved[i] -= 2 * DIFFERENCE;
            double behind = value - state.at(moved);
            double oneSided = Double.isFinite(ahead) ? ahead : behind;
            slopes[i] = (Double.isFinite(ahead + behind) ? (ahead + behind) / 2 : oneSided) / DIFFERENCE;
        }
        return new ArrayRealVector(slopes, false);
    }
}
