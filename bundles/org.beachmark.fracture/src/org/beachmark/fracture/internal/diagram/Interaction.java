package org.beachmark.fracture.internal.diagram;

import org.beachmark.numerics.internal.Powers;

/** The two routes by which BS 7910 allows for the plasticity of primary and secondary stress together. */
public enum Interaction {
    /** Kr = (Kp + Ks)/Kmat + ρ. */
    RHO,
    /** Kr = (Kp + V Ks)/Kmat. */
    V;

    /** The χ = Ks Lr/Kp at which the fit of ρ1 reaches its ceiling. */
    private static final double CEILING = 5.2;

    /** ρ, which is 0 on the other route. */
    double rho(double chi, double lr) {
        if (this != RHO) {
            return 0;
        }
        double full =
                chi >= CEILING ? 0.25 : 0.1 * Math.pow(chi, 0.714) - 0.007 * chi * chi + 0.00003 * Powers.of(chi, 5);
        return full * Math.max(0, Math.min(1, 4 * (1.05 - lr)));
    }

    /** V, which is 1 on the other route. */
    double v(double chi, double lr) {
        return this != V || lr >= 1.05 ? 1 : Math.min(1 + 0.2 * lr + 0.02 * chi * (1 + 2 * lr), 3.1 - 2 * lr);
    }
}
