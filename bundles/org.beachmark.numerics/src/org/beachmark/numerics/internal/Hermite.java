package org.beachmark.numerics.internal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Means over a standard normal variable, by Gauss-Hermite quadrature. */
public final class Hermite {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().hermite(40);

    private Hermite() {}

    public static double mean(DoubleUnaryOperator f) {
        return RULE.integrate(x -> f.applyAsDouble(Math.sqrt(2) * x)) / Math.sqrt(Math.PI);
    }
}
