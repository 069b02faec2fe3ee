package org.beachmark.reliability.internal.methods;

import java.util.function.DoublePredicate;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.beachmark.numerics.internal.Roots;

/**
 * The distance still to go, along the ray from the origin, to where g changes sign. It is smooth where g has a step.
 */
record Boundary(LimitState state, boolean originFails) implements Surface {
    private static final double STRIDE = 0.5;
    private static final double FARTHEST = 16;
    private static final int HALVINGS = 44;

    @Override
    public int size() {
        return state.size();
    }

    @Override
    public double at(double[] u) {
        RealVector point = new ArrayRealVector(u);
        DoublePredicate beyond = radius -> state.at(point.mapMultiply(radius / point.getNorm())) < 0 != originFails;
        double far = STRIDE;
        while (far < FARTHEST && !beyond.test(far)) {
            far += STRIDE;
        }
        if (far >= FARTHEST) {
            return Double.NaN;
        }
        double distance =
                new Roots.Bracket(far, far - STRIDE).halved(beyond, HALVINGS).holds() - point.getNorm();
        return originFails ? -distance : distance;
    }
}
